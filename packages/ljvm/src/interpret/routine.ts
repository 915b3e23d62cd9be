// A method made ready to run: its variables and constants numbered, and each block turned into closures on first use.

import { at, entry, type Liveness } from "@grail/core";
import {
  type Action,
  actions,
  asNumber,
  asNumeric,
  asReference,
  type Machine,
  narrowing,
  type Result,
  Stuck,
  stuck,
  type Task,
  type Word,
} from "@grail/machine";
import { binaryFunction, binarySignature, holds, signatureOf, widened } from "@grail/model";
import { boundBy, isVariable, liveVariables, valuesOf } from "../flow.ts";
import { canThrow, hasResult, operandTypes, resultType, valueTypes, variableTypes } from "../operations.ts";
import type { Binding, Block, Jump, Method, Operation, Tail, Type, Value, Variable } from "../syntax.ts";
import { isContinuation, kindOf, showIrType } from "../types.ts";
import { actionOf } from "./actions.ts";

export type Locals = (Result | Closure)[];

/** A return continuation: the jump that it makes, and the variables as they were at its `jsr`. */
export class Closure {
  readonly next: Edge;
  readonly locals: Locals;

  constructor(next: Edge, locals: Locals) {
    this.next = next;
    this.locals = locals;
  }
}

export interface Edge {
  readonly target: number;
  readonly sources: readonly number[];
  readonly parameters: readonly number[];
  /** Why taking it gets stuck, if it does. */
  readonly problem: string | undefined;
}

type Run<R = Result> = (locals: Locals) => R | Task;
/** Only a `copy` gives a continuation. */
type Step = Run<Result | Closure>;

type ReadyTail =
  | { readonly kind: "branch"; readonly choose: (locals: Locals) => Edge }
  | { readonly kind: "leave"; readonly run: Run }
  | {
      readonly kind: "try";
      readonly run: Step;
      readonly hasResult: boolean;
      readonly next: Edge;
      readonly handler: Edge;
    }
  | { readonly kind: "jsr"; readonly subroutine: Edge; readonly next: Edge }
  | { readonly kind: "resume"; readonly sources: readonly number[] };

export interface ReadyBlock {
  readonly steps: readonly { readonly node: Binding; readonly run: Step; readonly result: number }[];
  readonly tail: ReadyTail;
  readonly node: Tail;
}

/** Where a result that has no name goes. */
export const DISCARDED = 0;

/**
 * Ints, floats and doubles are all JavaScript numbers, so it is a variable's binding that says which it holds. An
 * instruction that would mix them up becomes one that gets stuck. References are checked as they are used.
 */
export class Routine {
  private readonly machine: Machine;
  private readonly method: Method;
  private readonly blocks: readonly Block[];
  private readonly indexOf: ReadonlyMap<string, number>;
  private readonly typeOf: (value: Value) => Type;
  private readonly slots = new Map<Value, number>();
  /** The locals of a new call: the constants, and nothing else. */
  private readonly template: Locals = [undefined];
  private readonly ready: (ReadyBlock | undefined)[];
  private readonly parameters: readonly number[];
  private liveness: Liveness<Variable> | undefined;

  constructor(machine: Machine, method: Method, blocks: readonly Block[]) {
    this.machine = machine;
    this.method = method;
    this.blocks = blocks;
    this.indexOf = new Map(blocks.map(({ name }, index) => [name, index]));
    this.typeOf = valueTypes(variableTypes(blocks));
    this.ready = blocks.map(() => undefined);
    for (const block of blocks) {
      for (const value of [...boundBy(block), ...block.body.flatMap(valuesOf), ...valuesOf(block.tail)])
        this.slot(value);
    }
    this.parameters = (blocks[0] ?? stuck("a method has no blocks")).parameters.map(({ name }) => this.slot(name));
  }

  enter(args: readonly Word[]): Locals {
    if (args.length !== this.parameters.length) stuck("a method is given the wrong number of values");
    const locals = this.template.slice();
    for (let index = 0; index < args.length; index++) locals[this.parameters[index] ?? DISCARDED] = args[index];
    return locals;
  }

  block(index: number): ReadyBlock {
    this.ready[index] ??= this.readyBlock(at(this.blocks, index));
    return this.ready[index];
  }

  /** The values that a block or what follows it may still read. */
  liveIn(index: number, locals: Locals): Locals {
    this.liveness ??= liveVariables(this.blocks);
    const live = [...at(this.liveness.liveIn, index), ...boundBy(at(this.blocks, index))];
    return live.map((name) => locals[this.slot(name)]);
  }

  private slot(value: Value): number {
    return entry(this.slots, value, () => {
      const initial = isVariable(value) ? undefined : value.kind === "null" ? null : this.machine.literal(value);
      return this.template.push(initial) - 1;
    });
  }

  private readyBlock(block: Block): ReadyBlock {
    this.machine.onBlock?.(block);
    const { body, tail } = block;
    const steps = body.map((node) => ({
      node,
      run: deferring(
        () => this.operation(node),
        (run) => run,
      ),
      result: node.name === undefined ? DISCARDED : this.slot(node.name),
    }));
    return {
      steps,
      tail: deferring(
        () => this.tail(tail),
        (run) => ({ kind: "leave", run }),
      ),
      node: tail,
    };
  }

  private mismatch(found: readonly Type[], wanted: readonly Type[]): string | undefined {
    if (found.length !== wanted.length) return `${wanted.length} values are wanted, and ${found.length} given`;
    const sort = (type: Type): string => (isContinuation(type) ? type.kind : kindOf(type));
    const index = found.findIndex((type, position) => sort(type) !== sort(at(wanted, position)));
    return index < 0 ? undefined : `${showIrType(at(found, index))} is used as ${showIrType(at(wanted, index))}`;
  }

  private operands(values: readonly Value[], wanted: readonly Type[]): number[] {
    const problem = this.mismatch(values.map(this.typeOf), wanted);
    return problem ? stuck(problem) : values.map((value) => this.slot(value));
  }

  /** Arithmetic reads its operands where they are. All the rest is an action of the machine. */
  private operation(operation: Operation): Step {
    if (operation.kind === "copy") {
      const source = this.slot(operation.args[0]);
      return (locals) => locals[source];
    }
    const sources = this.operands(operation.args, operandTypes(operation));
    const [first = DISCARDED, second = DISCARDED] = sources;
    if (operation.kind === "binary" && !binarySignature(operation.operator, operation.type)) stuck("no such operator");
    if (operation.kind === "binary" && !canThrow(operation)) {
      const compute = binaryFunction(operation.operator, operation.type);
      return (locals) => compute(asNumeric(locals[first]), asNumeric(locals[second]));
    }
    return withOperands(actionOf(this.machine, operation), sources);
  }

  private tail(tail: Tail): ReadyTail {
    switch (tail.kind) {
      case "jump": {
        const edge = this.edge(tail.jump);
        return { kind: "branch", choose: () => edge };
      }
      case "if":
        return { kind: "branch", choose: this.test(tail) };
      case "switch": {
        const source = at(this.operands(tail.args, ["I"]), 0);
        const cases = new Map(tail.cases.map(({ key, jump }) => [key, this.edge(jump)]));
        const otherwise = this.edge(tail.otherwise);
        return { kind: "branch", choose: (locals) => cases.get(asNumber(locals[source])) ?? otherwise };
      }
      case "return": {
        const { result } = signatureOf(this.method.descriptor);
        const [source] = this.operands(tail.args, result === "V" ? [] : [widened(result)]);
        const narrow = narrowing(result);
        return { kind: "leave", run: (locals) => (source === undefined ? undefined : narrow(wordIn(locals, source))) };
      }
      case "throw":
        return {
          kind: "leave",
          run: withOperands(
            actions.throwException(this.machine),
            tail.args.map((each) => this.slot(each)),
          ),
        };
      case "try": {
        const result = resultType(tail.operation, this.typeOf);
        const [next, handler] = [this.edge(tail.next, result ? [result] : []), this.edge(tail.handler, [REFERENCE])];
        return {
          kind: "try",
          run: this.operation(tail.operation),
          hasResult: hasResult(tail.operation),
          next,
          handler,
        };
      }
      case "jsr":
        return {
          kind: "jsr",
          subroutine: this.edge(tail.subroutine, [CONTINUATION]),
          next: this.edge(tail.next, "any"),
        };
      case "resume": {
        const type = this.typeOf(tail.args[0]);
        return {
          kind: "resume",
          sources: this.operands(tail.args, [CONTINUATION, ...(isContinuation(type) ? type.parameters : [])]),
        };
      }
    }
  }

  private test({ test, type, args, ifTrue, ifFalse }: Extract<Tail, { kind: "if" }>): (locals: Locals) => Edge {
    const [left = DISCARDED, right = DISCARDED] = this.operands(
      args,
      type === "L" ? [REFERENCE, REFERENCE] : [type, type],
    );
    const [yes, no] = [this.edge(ifTrue), this.edge(ifFalse)];
    if (type !== "L") return (locals) => (holds(test, asNumeric(locals[left]), asNumeric(locals[right])) ? yes : no);
    if (test !== "eq" && test !== "ne") stuck("references have no order");
    return (locals) => ((asReference(locals[left]) === asReference(locals[right])) === (test === "eq") ? yes : no);
  }

  /** `supplied` are the types of what the tail passes before the jump's own arguments. */
  private edge({ target, args }: Jump, supplied: readonly Type[] | "any" = []): Edge {
    const index = this.indexOf.get(target);
    if (index === undefined)
      return { target: 0, sources: [], parameters: [], problem: `there is no function ${target}` };
    const { parameters } = at(this.blocks, index);
    const wanted = parameters.map(({ type }) => type);
    const first = supplied === "any" ? wanted.slice(0, Math.max(0, wanted.length - args.length)) : supplied;
    return {
      target: index,
      sources: args.map((value) => this.slot(value)),
      parameters: parameters.map(({ name }) => this.slot(name)),
      problem: this.mismatch([...first, ...args.map(this.typeOf)], wanted),
    };
  }
}

const REFERENCE: Type = "Ljava/lang/Object;";
const CONTINUATION: Type = { kind: "continuation", parameters: [] };

/** An instruction that cannot be made ready is stuck when it is reached, and not before. */
function deferring<T>(make: () => T, instead: (run: Run) => T): T {
  try {
    return make();
  } catch (thrown) {
    if (!(thrown instanceof Stuck)) throw thrown;
    return instead(() => {
      throw thrown;
    });
  }
}

function wordIn(locals: Locals, slot: number): Word {
  const value = locals[slot];
  return value === undefined || value instanceof Closure ? stuck("a variable holds no value") : value;
}

function withOperands(action: Action, sources: readonly number[]): Run {
  const [first = DISCARDED, second = DISCARDED] = sources;
  if (sources.length === 1) return (locals) => action([wordIn(locals, first)]);
  if (sources.length === 2) return (locals) => action([wordIn(locals, first), wordIn(locals, second)]);
  return (locals) => action(sources.map((source) => wordIn(locals, source)));
}
