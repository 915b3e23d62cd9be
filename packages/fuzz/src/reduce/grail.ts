// The edits that make a Grail program smaller.

import { at } from "@grail/core";
import {
  armsOf,
  type Binding,
  type Block,
  type Body,
  type Constant,
  type Fun,
  type Method,
  type PrimitiveResult,
  type Program,
  type Result,
  type Value,
  type Variable,
} from "@grail/grail";
import { type Descriptor, descriptorOf, isReference, signatureOf } from "@grail/model";
import { classEdits, isMain, OUT, wholeProgramEdits, withoutUnused } from "./classes.ts";
import type { Edit } from "./shrink.ts";

type Change = (body: Body, here: () => boolean, method: Method) => Body;

function mapMethods(program: Program, change: (method: Method) => Method): Program {
  return { ...program, classes: program.classes.map((each) => ({ ...each, methods: each.methods.map(change) })) };
}

function inMethods(change: Change): Edit<Program> {
  return {
    apply: (program, here) =>
      mapMethods(program, (method) =>
        method.body ? { ...method, body: tidied(change(method.body, here, method)) } : method,
      ),
  };
}

function mapBlocks(body: Body, change: (block: Block) => Block): Body {
  return { ...body, ...change(body), funs: body.funs.map((fun) => ({ ...fun, ...change(fun) })) };
}

function mapArms(result: Result, change: (arm: PrimitiveResult) => PrimitiveResult): Result {
  return result.kind === "if"
    ? { ...result, ifTrue: change(result.ifTrue), ifFalse: change(result.ifFalse) }
    : change(result);
}

function calledBy({ result }: Block): string[] {
  return armsOf(result).flatMap((arm) => (arm.kind === "call" ? arm.fun : []));
}

/** Drops the funs that nothing calls, and the parameters that nothing reads. */
function tidied(body: Body): Body {
  const byName = new Map(body.funs.map((fun) => [fun.name, fun]));
  const reached = new Set(calledBy(body));
  for (const name of reached) for (const next of calledBy(byName.get(name) ?? body)) reached.add(next);
  const funs = body.funs.filter(({ name }) => reached.has(name));
  const live = new Map(funs.map(({ name }) => [name, new Set<Variable>()]));
  const kept = ({ name, parameters }: Fun): Fun["parameters"] =>
    parameters.filter((each) => live.get(name)?.has(each.name));
  const shorten = (arm: PrimitiveResult): PrimitiveResult =>
    arm.kind === "call" ? { ...arm, args: arm.args.filter((each) => live.get(arm.fun)?.has(each)) } : arm;
  for (let isGrowing = true; isGrowing; ) {
    isGrowing = false;
    for (const fun of funs.toReversed()) {
      const needed = readsOf({ ...fun, result: mapArms(fun.result, shorten) });
      isGrowing ||= needed.size > (live.get(fun.name)?.size ?? 0);
      live.set(fun.name, needed);
    }
  }
  const trimmed = { ...body, funs: funs.map((fun) => ({ ...fun, parameters: kept(fun) })) };
  return mapBlocks(trimmed, ({ bindings, result }) => ({ bindings, result: mapArms(result, shorten) }));
}

/** The variables that a block reads before it binds them. */
function readsOf({ bindings, result }: Block): Set<Variable> {
  const variables = (args: readonly Value[]): Variable[] => args.filter((each) => typeof each === "string");
  const reads = new Set([result, ...armsOf(result)].flatMap(({ args }) => variables(args)));
  for (const { name, args } of bindings.toReversed()) {
    if (name !== undefined) reads.delete(name);
    for (const each of variables(args)) reads.add(each);
  }
  return reads;
}

function constantOf(type: Descriptor, value: number): Constant {
  if (isReference(type)) return { kind: "null", type };
  return type === "F" ? { kind: "float", value: value.toFixed(1) } : { kind: "int", value };
}

function returnOf({ descriptor }: Method): PrimitiveResult {
  const { result } = signatureOf(descriptor);
  return result === "V" ? { kind: "unit", args: [] } : { kind: "value", args: [constantOf(result, 0)] };
}

/** The types that a binding may have. Where its own text does not say, the verifier picks among these. */
function typesOf(binding: Binding): Descriptor[] {
  if ("field" in binding) return [binding.field.descriptor];
  if (binding.kind === "new") return [descriptorOf(binding.method.owner)];
  if ("method" in binding) return [signatureOf(binding.method.descriptor).result];
  return binding.kind === "checkcast" ? [binding.type] : ["I", "F"];
}

const emptyMethod: Change = (body, here, method) =>
  here() ? { bindings: [], funs: [], result: returnOf(method) } : body;

const returnEarly: Change = (body, here, method) =>
  mapBlocks(body, ({ bindings, result }) => ({ bindings, result: here() ? returnOf(method) : result }));

function always(arm: "ifTrue" | "ifFalse"): Change {
  return (body, here) =>
    mapBlocks(body, ({ bindings, result }) => ({
      bindings,
      result: result.kind === "if" && here() ? result[arm] : result,
    }));
}

/** A call that is a block's whole result becomes the fun's own code, since its parameters are in scope by name. */
const mergeFuns: Change = (body, here) => {
  const calls = [body, ...body.funs].flatMap(calledBy);
  const once = new Map(
    body.funs.flatMap((fun) => (calls.indexOf(fun.name) === calls.lastIndexOf(fun.name) ? [[fun.name, fun]] : [])),
  );
  return mapBlocks(body, ({ bindings, result }) => {
    const next = result.kind === "call" ? once.get(result.fun) : undefined;
    return next && here() ? { bindings: [...bindings, ...next.bindings], result: next.result } : { bindings, result };
  });
};

/** A binding that nothing reads takes with it those that only it read. */
const dropBindings: Change = (body, here) =>
  mapBlocks(body, ({ bindings, result }) => {
    const kept: Binding[] = [];
    let reads = readsOf({ bindings: [], result });
    let isDropping = false;
    for (const binding of bindings.toReversed()) {
      const isUnread = binding.name !== undefined && !reads.has(binding.name);
      isDropping = here() ? binding.name === undefined || isUnread : isDropping && isUnread;
      if (isDropping) continue;
      kept.push(binding);
      reads = readsOf({ bindings: [binding], result: { kind: "call", fun: "", args: [...reads] } });
    }
    return { bindings: kept.reverse(), result };
  });

function rebind(standIn: (binding: Binding) => Value | undefined): Change {
  return (body, here) =>
    mapBlocks(body, ({ bindings, result }) => ({
      result,
      bindings: bindings.map((binding) => {
        const value = binding.name === undefined ? undefined : standIn(binding);
        return value !== undefined && here() ? { kind: "value", name: binding.name, args: [value] } : binding;
      }),
    }));
}

function toConstant(value: number, guess: number): Change {
  return rebind((binding) => {
    const type = typesOf(binding)[guess];
    return type === undefined ? undefined : constantOf(type, value);
  });
}

/** Puts the value of `val x = v` where the block reads `x`, except as the argument of a fun. */
const propagate: Change = (body, here) =>
  mapBlocks(body, ({ bindings, result }) => {
    const known = new Map<Value, Value>();
    const use = <N extends Binding | Result>(node: N): N =>
      node.kind === "call" ? node : { ...node, args: node.args.map((each) => known.get(each) ?? each) };
    const rewritten = bindings.map((given) => {
      const binding = use(given);
      if (binding.name === undefined) return binding;
      for (const [name, value] of known) if (name === binding.name || value === binding.name) known.delete(name);
      if (binding.kind === "value" && here()) known.set(binding.name, binding.args[0]);
      return binding;
    });
    return withoutDeadValues({ bindings: rewritten, result: mapArms(use(result), use) });
  });

function withoutDeadValues({ bindings, result }: Block): Block {
  const isRead = (name: Variable, index: number): boolean =>
    readsOf({ bindings: bindings.slice(index + 1), result }).has(name);
  return {
    result,
    bindings: bindings.filter(
      ({ kind, name }, index) => kind !== "value" || (name !== undefined && isRead(name, index)),
    ),
  };
}

function printing(bindings: readonly Binding[], name: Variable, type: Descriptor): Block {
  const method = { owner: "java/io/PrintStream", name: "println", descriptor: `(${type})V` };
  return {
    bindings: [...bindings, { kind: "getstatic", field: OUT, args: [], name: "out'" }],
    result: { kind: "invokevirtual", method, args: ["out'", name] },
  };
}

/** A method's code as that of `main`, with made-up arguments. */
function asMain(method: Method, body: Body): Body {
  if (isMain(method)) return body;
  const { parameters } = signatureOf(method.descriptor);
  const args = method.parameters.map(
    (name, index): Binding => ({ kind: "value", name, args: [constantOf(at(parameters, index), 3)] }),
  );
  const unit = (arm: PrimitiveResult): PrimitiveResult => (arm.kind === "value" ? { kind: "unit", args: [] } : arm);
  const returning = mapBlocks(body, ({ bindings, result }) => ({ bindings, result: mapArms(result, unit) }));
  return { ...returning, bindings: [...args, ...returning.bindings] };
}

/** Makes one method the whole program, and may end it by printing one of its numbers as soon as that is known. */
const isolate: Edit<Program> = {
  isSingle: true,
  apply(program, here) {
    for (const method of program.classes.flatMap(({ methods }) => methods)) {
      if (!method.body) continue;
      let isChosen = here();
      const cut = mapBlocks(method.body, ({ bindings, result }) => {
        for (const [index, binding] of bindings.entries()) {
          const type = typesOf(binding).find((each) => binding.name !== undefined && !isReference(each) && here());
          if (type === undefined || binding.name === undefined) continue;
          isChosen = true;
          return printing(bindings.slice(0, index + 1), binding.name, type);
        }
        return { bindings, result };
      });
      const body = isChosen ? tidied(asMain(method, cut)) : undefined;
      const parameters = isMain(method) ? method.parameters : ["args'"];
      if (body)
        return withoutUnused(mapMethods(program, (each) => (isMain(each) ? { ...each, parameters, body } : each)));
    }
    return program;
  },
};

const OPERANDS = [rebind(({ args }) => args[0]), rebind(({ args }) => args.at(-1))];

export const grailEdits: readonly (readonly Edit<Program>[])[] = [
  [isolate],
  [...wholeProgramEdits<Program>(), inMethods(emptyMethod), inMethods(returnEarly)],
  [always("ifFalse"), always("ifTrue"), mergeFuns].map(inMethods),
  [
    ...[dropBindings, toConstant(0, 0), propagate, ...OPERANDS, toConstant(3, 0), toConstant(0, 1)].map(inMethods),
    ...classEdits<Program>(),
  ],
];
