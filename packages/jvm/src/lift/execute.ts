// Runs a method once over symbolic values, node by node, which turns its stack and its locals into single assignment.

import type { Instruction } from "@grail/classfile";
import { at } from "@grail/core";
import { entryTypes } from "@grail/ljvm/types";
import { is, slotsOf } from "@grail/model";
import { execute } from "./actions.ts";
import type { Context } from "./context.ts";
import { Continuations } from "./continuations.ts";
import { branch, compareAndBranch, dispatch, int, leave, raise, select } from "./control.ts";
import type { Draft } from "./draft.ts";
import { CONSTRUCTED, type Slots } from "./frame.ts";
import type { Policy } from "./join.ts";
import { Machine } from "./machine.ts";
import type { Node } from "./nodes.ts";
import type { SourceTypes } from "./source-types.ts";
import { Term } from "./values.ts";

/** The blocks of the method, the entry first. */
export function executeMethod(context: Context, sourceTypes?: SourceTypes): Draft[] {
  const machine = new Machine(context, sourceTypes);
  const continuations = new Continuations(machine);
  const initial = receiveArguments(machine);
  // Nothing may jump to the entry block, so the code starts in it only if no loop leads back there.
  const inEntry = machine.flow.isReentered(machine.node) ? undefined : machine.node;
  if (!inEntry) machine.jump(machine.joinAt(machine.node));
  for (const node of machine.flow.order) {
    const { role } = node;
    machine.node = node;
    context.offset = node.offset;
    if (role.kind === "exit") {
      machine.joinAt(node).open(exitPolicy(machine, node));
      continue;
    }
    if (node !== inEntry) machine.enter(machine.joinAt(node), policyAt(machine, node, initial));
    if (role.kind === "code") executeRange(machine, continuations, role.start, role.end);
    else if (role.kind === "dispatch") dispatch(machine, role.class);
    else if (role.kind === "subroutine") continuations.receive(node);
    else continuations.land(role.subroutine);
  }
  continuations.finish();
  return machine.blocks;
}

function receiveArguments(machine: Machine): Slots {
  const { classFile, method } = machine.context;
  const isStatic = is("static", method);
  const slots: Slots = new Array(machine.flow.locals + 1).fill(undefined);
  let slot = 0;
  machine.context.offset = 0;
  machine.block.received = entryTypes(classFile.name, method, isStatic).map((type) => {
    const term = typeof type === "string" ? Term.ofType(type) : new Term("uninitialised", type);
    term.hint = slot === 0 && !isStatic ? "this" : (machine.debug.nameAt(slot, 0) ?? `arg${slot}`);
    machine.sourceTypes?.observe(slot, 0, term, "arrival");
    slots[slot] = term;
    slot += typeof type === "string" ? slotsOf(type) : 1;
    return term;
  });
  slots[machine.flow.locals] = slots[0]?.sort === "uninitialised" ? slots[0] : CONSTRUCTED;
  machine.frame.become(slots.slice());
  return slots;
}

/** Where edges are still to come, every live slot gets a parameter, but for an argument that is never assigned. */
function policyAt({ flow, debug }: Machine, node: Node, initial: Slots): Policy {
  const reentered = flow.isReentered(node);
  return {
    keeps: (slot) => flow.isLive(node, slot),
    mayChange: (slot, term) =>
      reentered && slot !== flow.locals && (term !== initial[slot] || flow.isEverWritten(slot)),
    hint: (slot) => (slot < flow.locals ? debug.nameAt(slot, node.offset) : undefined),
  };
}

/** Everything that comes back from a subroutine is a parameter of its continuation. */
function exitPolicy({ flow }: Machine, node: Node): Policy {
  return { keeps: (slot) => flow.isLive(node, slot), mayChange: () => true, hint: () => undefined };
}

function executeRange(machine: Machine, continuations: Continuations, start: number, end: number): void {
  const { context, node } = machine;
  const { instructions, length } = context.code;
  if (start === end) {
    context.offset = at(instructions, start - 1).offset;
    context.reject("falls-off-the-end", "execution can run past the end of the code");
  }
  let localsAreNew = true;
  for (let index = start; index < end; index++) {
    const { offset, instruction } = at(instructions, index);
    const following = instructions[index + 1];
    context.offset = offset;
    // For the JVM's verifier any instruction may throw, so a handler must suit even those that get no `try`.
    if (node.handler && localsAreNew) machine.imagineEdgeTo(machine.handler, machine.frame.withoutStack());
    localsAreNew = instruction.kind === "store";
    const test = index + 2 === end && isComparison(instruction) ? following?.instruction : undefined;
    if (instruction.kind === "binary" && test?.kind === "if" && test.type === "I" && test.operands === 1) {
      compareAndBranch(machine, instruction, test.test);
      return;
    }
    executeInstruction(machine, continuations, instruction, following?.offset ?? length);
  }
  if (!machine.block.ending) machine.jump(machine.successor(0));
}

function isComparison(instruction: Instruction): boolean {
  return instruction.kind === "binary" && instruction.operator.startsWith("cmp");
}

function executeInstruction(
  machine: Machine,
  continuations: Continuations,
  instruction: Instruction,
  nextOffset: number,
): void {
  const { frame } = machine;
  switch (instruction.kind) {
    case "nop":
    case "goto":
      break;
    case "null":
      frame.push(Term.ofConstant({ kind: "null" }));
      break;
    case "constant":
      if ("value" in instruction.constant) frame.push(Term.ofConstant(instruction.constant));
      else execute(machine, instruction);
      break;
    case "load":
      frame.push(frame.load(instruction.slot, instruction.type));
      break;
    case "store":
      assign(machine, instruction.slot, frame.pop(instruction.type), nextOffset);
      break;
    case "iinc": {
      const sum = Term.ofType("I");
      const args = [frame.load(instruction.slot, "I"), int(instruction.by)];
      machine.step({ kind: "binary", operator: "add", type: "I" }, args, [], sum);
      assign(machine, instruction.slot, sum, nextOffset);
      break;
    }
    case "shuffle":
      frame.shuffle(instruction.shuffle);
      break;
    case "if":
      branch(machine, instruction);
      break;
    case "switch":
      select(machine, instruction);
      break;
    case "return":
      leave(machine, instruction);
      break;
    case "athrow":
      raise(machine);
      break;
    case "jsr":
      continuations.call();
      break;
    case "ret":
      continuations.resume(instruction.slot);
      break;
    default:
      execute(machine, instruction);
  }
}

/** A variable's range in the debugging tables starts just after the store that sets it. */
function assign({ frame, debug, sourceTypes }: Machine, slot: number, term: Term, nextOffset: number): void {
  term.resolved().hint ??= debug.nameAt(slot, nextOffset);
  sourceTypes?.observe(slot, nextOffset, term, "store");
  frame.store(slot, term);
}
