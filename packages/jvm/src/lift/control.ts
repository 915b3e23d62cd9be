// Executes the instructions that transfer control, and the dispatch of an exception among handlers.

import { type ClassName, descriptorOf, intConstant, NEGATED, signatureOf, type Test, THROWABLE } from "@grail/model";
import { attempt, kindOf, popOperands } from "./actions.ts";
import type { Machine } from "./machine.ts";
import { ANY_OBJECT, type InstructionOf } from "./signatures.ts";
import { Term } from "./values.ts";

const EXCEPTION = descriptorOf(THROWABLE);

export function int(value: number): Term {
  return Term.ofConstant(intConstant(value));
}

/** Compilers jump when the source's condition fails, so the negated test, with the next instruction first, is it. */
export function branch(machine: Machine, { test, type, operands }: InstructionOf<"if">): void {
  const { frame } = machine;
  const right = operands === 2 ? frame.pop(type) : type === "I" ? int(0) : Term.ofConstant({ kind: "null" });
  const left = frame.pop(type);
  if (comparesUninitialised(left, right) && (operands === 1 || machine.context.classFile.version.major >= 50)) {
    machine.end({ kind: "if", test: NEGATED[test], type: "I" }, [int(0), int(left === right ? 0 : 1)]);
  } else {
    machine.end({ kind: "if", test: NEGATED[test], type }, [left, right], type === "L" ? [ANY_OBJECT, ANY_OBJECT] : []);
  }
  machine.edgeTo(machine.successor(1));
  machine.edgeTo(machine.successor(0));
}

/** The JVM lets code compare an uninitialised object, though the answer is known: it equals itself alone. */
function comparesUninitialised(left: Term, right: Term): boolean {
  if (left.sort === "address" || right.sort === "address") return false;
  return left.sort === "uninitialised" || right.sort === "uninitialised";
}

/** The tests that hold of what each comparison gives for a NaN, unlike the same tests on the floats themselves. */
const TRUE_ON_NAN: Readonly<Record<string, readonly Test[]>> = { cmpl: ["lt", "le"], cmpg: ["gt", "ge"] };

/** A comparison and the test of its result against zero, as one `if`. No test on floats is ever negated. */
export function compareAndBranch(machine: Machine, { operator, type }: InstructionOf<"binary">, jumps: Test): void {
  const swapped = TRUE_ON_NAN[operator]?.includes(NEGATED[jumps]) === true;
  machine.end({ kind: "if", test: swapped ? jumps : NEGATED[jumps], type }, popOperands(machine, [type, type]));
  machine.edgeTo(machine.successor(swapped ? 0 : 1));
  machine.edgeTo(machine.successor(swapped ? 1 : 0));
}

export function select(machine: Machine, { cases, otherwise }: InstructionOf<"switch">): void {
  machine.end({ kind: "switch", cases: cases.filter(({ target }) => target !== otherwise) }, [machine.frame.pop("I")]);
  cases.forEach(({ target }, index) => {
    if (target !== otherwise) machine.edgeTo(machine.successor(index));
  });
  machine.edgeTo(machine.successor(cases.length));
}

export function leave(machine: Machine, { type }: InstructionOf<"return">): void {
  const { context, frame } = machine;
  const { result } = signatureOf(context.method.descriptor);
  if (type !== (result === "V" ? "V" : kindOf(result))) {
    context.reject("bad-return", "this is the wrong return instruction for the method's result type");
  }
  if (!frame.isConstructed) {
    context.reject("missing-constructor-call", "a constructor may return here without having called another");
  }
  const demands = result === "V" ? [] : [result];
  machine.end({ kind: "return" }, popOperands(machine, demands), demands);
}

/** `throw` only leaves the method. Under a handler, throwing is a jump, once null has been ruled out. */
export function raise(machine: Machine): void {
  const exception = machine.frame.pop("L");
  if (!machine.node.handler) {
    machine.end({ kind: "throw" }, [exception], [EXCEPTION]);
    return;
  }
  attempt(machine, { kind: "nullcheck" }, [exception], [EXCEPTION]);
  machine.end({ kind: "jump" });
  machine.edgeTo(machine.handler, machine.frame.withoutStack(), exception);
}

/** One link of a chain: `if instanceof C e then handler(checkcast C e) else rest(e)`. */
export function dispatch(machine: Machine, caught: ClassName | undefined): void {
  const { frame, node } = machine;
  const exception = Term.ofType(EXCEPTION);
  exception.hint = "thrown";
  machine.block.received = [exception];
  if (caught === undefined || caught === THROWABLE) {
    const slots = frame.withoutStack();
    if (node.successors.length > 1) machine.imagineEdgeTo(machine.successor(1), slots);
    frame.push(exception);
    machine.jump(machine.successor(0));
    return;
  }
  const matches = Term.ofType("I");
  const taken = machine.newJoin(`caught${node.offset}`);
  const rest = node.successors.length > 1 ? machine.successor(1) : machine.newJoin(`rethrow${node.offset}`);
  machine.step({ kind: "instanceof", class: caught }, [exception], [], matches);
  machine.end({ kind: "if", test: "ne", type: "I" }, [matches, int(0)]);
  machine.edgeTo(taken);
  machine.edgeTo(rest, frame.slots, node.successors.length > 1 ? exception : undefined);

  machine.enter(taken);
  const narrowed = Term.ofType(descriptorOf(caught));
  machine.step({ kind: "checkcast", class: caught }, [exception], [], narrowed);
  frame.push(narrowed);
  machine.jump(machine.successor(0));

  if (node.successors.length > 1) return;
  machine.enter(rest);
  machine.end({ kind: "throw" }, [exception]);
}
