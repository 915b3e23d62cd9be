// A language in the middle of the pipeline: λJVM with one more instruction, `square`.
//
//   grail build primes.gr --plugin squares.ts --to squares --only Primes
//   grail diff primes.gr --plugin squares.ts --via squares

import { builtIn, defineLanguage, definePass, interpret, type PassContext } from "grail-toolkit";
import type { Origin } from "grail-toolkit/core";
import type { Program as Lilc } from "grail-toolkit/lilc";
import { type Binding, type Block, type Class, type Program as Ljvm, ljvm, type Method } from "grail-toolkit/ljvm";

interface Square {
  readonly kind: "square";
  readonly name?: string;
  readonly operand: string;
  readonly origin?: Origin;
}

type With<Node, Changes> = Omit<Node, keyof Changes> & Readonly<Changes>;
type MethodOf<B> = With<Method, { blocks?: readonly With<Block, { body: readonly B[] }>[] }>;
type ClassOf<B> = With<Class, { methods: readonly MethodOf<B>[] }>;

export type Squares = With<Ljvm, { language: "squares"; classes: readonly ClassOf<Binding | Square>[] }>;

function mapBindings<A, B>(classes: readonly ClassOf<A>[], change: (binding: A) => B): ClassOf<B>[] {
  const inMethod = ({ blocks, ...method }: MethodOf<A>): MethodOf<B> =>
    blocks ? { ...method, blocks: blocks.map((block) => ({ ...block, body: block.body.map(change) })) } : method;
  return classes.map((each) => ({ ...each, methods: each.methods.map(inMethod) }));
}

function recognise(binding: Binding): Binding | Square {
  if (binding.kind !== "binary" || binding.operator !== "mul" || binding.type !== "I") return binding;
  const [operand, other] = binding.args;
  const { name, origin } = binding;
  return typeof operand === "string" && operand === other ? { kind: "square", name, operand, origin } : binding;
}

/** The new instruction's meaning, and its typing rule, are those of the code that it stands for. */
function expand(program: Squares, expansions = new Map<object | undefined, Square>()): Ljvm {
  const classes = mapBindings(program.classes, (binding): Binding => {
    if (binding.kind !== "square") return binding;
    const { name, operand, origin } = binding;
    const product: Binding = { kind: "binary", operator: "mul", type: "I", args: [operand, operand], name, origin };
    expansions.set(product, binding);
    return product;
  });
  return { ...program, language: "ljvm", classes };
}

export const squares = defineLanguage<Squares>({
  name: "squares",
  verify: (program, library) => ljvm.verify(expand(program), library),
  interpret: (program, ...rest) => interpret(expand(program), ...rest),
  print(program, options) {
    const expansions = new Map<object | undefined, Square>();
    return ljvm.print(expand(program, expansions), options).map((line) => {
      const node = expansions.get(line.node);
      return node ? { ...line, node, text: line.text.replace(/mul int (\S+) \S+/, "square $1") } : line;
    });
  },
});

export const ljvmToSquares = definePass({
  name: "ljvm-to-squares",
  from: "ljvm",
  to: "squares",
  needs: { linked: true },
  purpose: "finds the ints that are multiplied by themselves",
  run: (program: Ljvm): Squares => ({
    ...program,
    language: "squares",
    classes: mapBindings(program.classes, recognise),
  }),
});

export const squaresToLilc = definePass({
  name: "squares-to-lilc",
  from: "squares",
  to: "lilc",
  purpose: "expands each square, and lowers the rest as λJVM",
  run: (program: Squares, context: PassContext): Lilc => builtIn.ljvmToLilc.run(expand(program), context),
});
