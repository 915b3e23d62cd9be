// Splits bytecode into basic blocks, and adds the nodes that make its handlers and subroutines explicit.

import { argumentSlots, type Decoded, type Handler, type Instruction } from "@grail/classfile";
import { at, entry } from "@grail/core";
import { type ClassName, is, slotsOf } from "@grail/model";
import type { Context } from "./context.ts";

export type Role =
  /** The instructions from `start` up to but not including `end`. An empty one stands after the last. */
  | { readonly kind: "code"; readonly start: number; readonly end: number }
  /** Receives an exception. It goes to the first successor if it is of the class, else to the second, or out. */
  | { readonly kind: "dispatch"; readonly class: ClassName | undefined }
  /** Receives a continuation, and goes on to the subroutine's first instruction. */
  | { readonly kind: "subroutine" }
  /** Stands between a subroutine's `ret` and everything that it returns to. */
  | { readonly kind: "exit"; readonly subroutine: Node }
  /** Where a subroutine comes back to one `jsr`. */
  | { readonly kind: "landing"; readonly subroutine: Node };

export interface Node {
  readonly index: number;
  readonly offset: number;
  readonly role: Role;
  /** Jump targets in the instruction's order, then what follows it. A `jsr` has its subroutine and its landing. */
  successors: Node[];
  /** The dispatch node that an exception goes to. The same handlers cover the whole of a node. */
  handler: Node | undefined;
}

export interface Nodes {
  /** The first is where the method starts. */
  readonly all: Node[];
  /** How many local variables the method really uses. */
  readonly locals: number;
}

export function addNode(all: Node[], offset: number, role: Role, successors: Node[] = []): Node {
  const node = { index: all.length, offset, role, successors, handler: undefined };
  all.push(node);
  return node;
}

export function lastOf(context: Context, { role }: Node): Decoded | undefined {
  return role.kind === "code" && role.start < role.end ? context.code.instructions[role.end - 1] : undefined;
}

export function instructionsOf(context: Context, { role }: Node): Instruction[] {
  const decoded = role.kind === "code" ? context.code.instructions.slice(role.start, role.end) : [];
  context.spend(10 + decoded.length);
  return decoded.map(({ instruction }) => instruction);
}

export function findNodes(context: Context): Nodes {
  const all: Node[] = [];
  const starting = splitCode(context, all);
  const nodeAt = (offset: number): Node =>
    starting.get(offset) ?? context.reject("bad-target", `no instruction starts at offset ${offset}`);
  const subroutines = new Map<number, Node>();
  for (const node of starting.values()) {
    const last = lastOf(context, node);
    if (!last) continue;
    const { instruction } = last;
    context.offset = last.offset;
    node.successors = targetsOf(instruction).map(nodeAt);
    const next = at(all, node.index + 1);
    if (instruction.kind === "jsr") {
      if (context.classFile.version.major >= 51) context.reject("bad-opcode", "jsr is not allowed from version 51");
      const { target } = instruction;
      const subroutine = entry(subroutines, target, () =>
        addNode(all, target, { kind: "subroutine" }, node.successors),
      );
      node.successors = [subroutine, addNode(all, next.offset, { kind: "landing", subroutine }, [next])];
    } else if (fallsThrough(instruction)) {
      node.successors.push(next);
    }
  }
  chainHandlers(context, all, nodeAt);
  return { all, locals: countLocals(context) };
}

/** A node starts at each target, after each transfer of control, and wherever a handler's range starts or ends. */
function splitCode(context: Context, all: Node[]): Map<number, Node> {
  const { instructions, handlers, length } = context.code;
  const leaders = new Set<number>();
  for (const { start, end, target } of handlers) leaders.add(start).add(end).add(target);
  for (const { instruction } of instructions) for (const target of targetsOf(instruction)) leaders.add(target);
  const starting = new Map<number, Node>();
  let start = 0;
  for (let end = 1; end <= instructions.length; end++) {
    const next = instructions[end];
    const { instruction } = at(instructions, end - 1);
    if (next && fallsThrough(instruction) && instruction.kind !== "if" && !leaders.has(next.offset)) continue;
    const { offset } = at(instructions, start);
    starting.set(offset, addNode(all, offset, { kind: "code", start, end }));
    start = end;
  }
  addNode(all, length, { kind: "code", start, end: start });
  return starting;
}

const NO_TARGETS: readonly number[] = [];

function targetsOf(instruction: Instruction): readonly number[] {
  switch (instruction.kind) {
    case "if":
    case "goto":
    case "jsr":
      return [instruction.target];
    case "switch":
      return [...instruction.cases.map(({ target }) => target), instruction.otherwise];
    default:
      return NO_TARGETS;
  }
}

function fallsThrough({ kind }: Instruction): boolean {
  return !(
    kind === "goto" ||
    kind === "return" ||
    kind === "athrow" ||
    kind === "switch" ||
    kind === "jsr" ||
    kind === "ret"
  );
}

/**
 * Gives each node a chain of dispatch nodes, one for each handler that covers it, in the order of the table.
 * Chains grow at the front, from the end of the table, so that nodes share whatever their chains end with.
 */
function chainHandlers(context: Context, all: Node[], nodeAt: (offset: number) => Node): void {
  const links = new Map<string, Node>();
  const link = ({ target, class: caught }: Handler, rest: Node | undefined): Node =>
    entry(links, caught === undefined ? `${target}` : `${target} ${rest?.index} ${caught}`, () => {
      context.spend(1000);
      const successors = rest && caught !== undefined ? [nodeAt(target), rest] : [nodeAt(target)];
      return addNode(all, target, { kind: "dispatch", class: caught }, successors);
    });
  for (const handler of context.code.handlers.toReversed()) {
    const { start, end } = handler;
    context.offset = start;
    if (start >= end) context.reject("bad-handler", `a handler cannot cover the offsets from ${start} to ${end}`);
    if (end !== context.code.length) nodeAt(end);
    for (let node = nodeAt(start); node.offset < end; node = at(all, node.index + 1)) {
      context.spend(20);
      node.handler = link(handler, node.handler);
    }
  }
}

function countLocals(context: Context): number {
  const { code, method } = context;
  let count = argumentSlots(method.descriptor) + (is("static", method) ? 0 : 1);
  context.offset = 0;
  if (count > code.maxLocals) context.reject("bad-local", `the arguments do not fit in ${code.maxLocals} locals`);
  for (const { offset, instruction } of code.instructions) {
    const { kind } = instruction;
    if (kind === "load" || kind === "store") count = Math.max(count, instruction.slot + slotsOf(instruction.type));
    else if (kind === "iinc" || kind === "ret") count = Math.max(count, instruction.slot + 1);
    if (count <= code.maxLocals) continue;
    context.offset = offset;
    context.reject("bad-local", `there is no local ${count - 1}, since max_locals is ${code.maxLocals}`);
  }
  return count;
}
