// Assigns registers in one walk over the blocks, in the manner of a second-chance linear scan.
//
// Warm blocks go first, and so choose the registers wherever they meet cold ones. A cold path then pays for all its own
// saving and reloading, on its own edges.

import { at, entry } from "@grail/core";
import { move } from "@grail/tal/kit/moves";
import type { Profile } from "@grail/tal/kit/profile";
import { fileFor, kindOf, type Target } from "@grail/tal/machine/target";
import { mapRequirement, writeOf } from "@grail/tal/operands";
import type { Block, Func, Instruction, Operation, Tail } from "@grail/tal/syntax";
import { type Context, contextOf, type Edge } from "./context.ts";
import { type Call, conventionalCall, conventionalParameters, shuffle } from "./convention.ts";
import { connect } from "./edges.ts";
import { overwritable } from "./hints.ts";
import { entryRegisters } from "./joins.ts";
import { NEVER, type Step } from "./next-use.ts";
import { Registers } from "./registers.ts";
import { Scan } from "./scan.ts";

/** Every block must be reachable. The frame is left for `packSlots` to size. */
export function assignRegisters(target: Target, func: Func, profile: Profile): Func {
  const context = contextOf(target, func, profile);
  const { graph, cold } = context;
  const blocks = [...func.blocks];
  const arriving = blocks.map((): Edge[] => []);
  const exits = blocks.map((): Edge[] => []);
  for (const node of [...graph.order.filter((each) => !cold[each]), ...graph.order.filter((each) => cold[each])]) {
    const registers = node === 0 ? new Registers() : entryRegisters(context, node, at(arriving, node));
    context.entries[node] = registers;
    const scan = new Scan(context, node, registers);
    if (node === 0) receiveParameters(context, scan);
    blocks[node] = assignBlock(context, scan, node);
    exits[node] = edgesFrom(context, scan, node);
    for (const edge of new Set(at(exits, node))) at(arriving, edge.to).push(edge);
  }
  return { ...func, parameters: conventionalParameters(target, func), blocks: connect(context, blocks, exits) };
}

/** Those in the argument area leave it at once, since the next call will want it. */
function receiveParameters({ target, func }: Context, scan: Scan): void {
  const arrivals = conventionalParameters(target, func)
    .map(({ location }, index) => ({ from: location, virtual: at(func.parameters, index).location }))
    .filter(({ virtual }) => scan.nextUseOf(virtual) !== NEVER);
  for (const { from, virtual } of arrivals) if (kindOf(from) === "register") scan.bind(virtual, from);
  for (const { from, virtual } of arrivals) if (kindOf(from) !== "register") scan.copy(virtual, from);
}

function assignBlock(context: Context, scan: Scan, node: number): Block {
  const block = at(context.func.blocks, node);
  const { steps } = at(context.uses, node);
  const precondition = block.requires && { requires: mapRequirement(block.requires, (each) => scan.placeOf(each)) };
  for (const [index, instruction] of block.body.entries()) {
    scan.begin(at(steps, index), instruction.origin);
    assignInstruction(context, scan, instruction, at(steps, index));
  }
  scan.begin(at(steps, block.body.length), block.tail.origin);
  const tail = assignTail(context, scan, block.tail);
  return { ...block, ...precondition, body: scan.body, tail };
}

function assignInstruction(context: Context, scan: Scan, instruction: Instruction, { write }: Step): void {
  if (instruction.kind === "move") {
    const source = scan.placeOf(instruction.args[0]);
    scan.finishReading();
    if (write?.next !== NEVER) scan.copy(instruction.to, source);
  } else if (instruction.kind === "call" || instruction.kind === "primitive") {
    const call = assignCall(context, scan, instruction);
    scan.body.push(call);
    if (instruction.to !== undefined && call.to !== undefined) scan.bind(instruction.to, call.to);
  } else {
    const assigned = assignOperation(scan, instruction);
    scan.body.push(assigned);
  }
  if (write?.next === NEVER) scan.registers.release(write.location);
}

/** The result may take the register of an operand, since an instruction reads before it writes. */
function assignOperation<Node extends Operation>(scan: Scan, node: Node): Node {
  const operation: Operation = node;
  const address = "address" in operation ? { address: scan.loadAddress(operation.address) } : undefined;
  const args = operation.args.map((operand) => scan.read(operand));
  scan.finishReading();
  const written = writeOf(operation);
  if (written === undefined) return { ...node, ...address, args };
  return { ...node, ...address, args, to: scan.define(written, overwritable(operation, args)) };
}

function assignCall<C extends Call>({ target, storage }: Context, scan: Scan, virtual: C): C {
  const { moves, call } = conventionalCall(target, virtual, (operand) => scan.placeOf(operand));
  scan.finishReading();
  for (const held of [...scan.registers.places.keys()]) scan.evict(held);
  for (const each of shuffle(target, moves, storage.scratch, scan.origin)) scan.body.push(each);
  return call;
}

function assignTail(context: Context, scan: Scan, tail: Tail): Tail {
  switch (tail.kind) {
    case "jump":
      return tail;
    case "branch":
      return { ...tail, args: [scan.read(tail.args[0]), scan.read(tail.args[1])] };
    case "table":
    case "throw":
      return { ...tail, args: [scan.placeOf(tail.args[0])] };
    case "return": {
      if (tail.args.length === 0) return tail;
      const result = context.target.result[fileFor(context.func.result)];
      const source = scan.placeOf(tail.args[0]);
      if (source !== result) scan.body.push(move(result, source, tail.origin));
      return { ...tail, args: [result] };
    }
    case "try":
      return assignTry(context, scan, tail);
  }
}

function assignTry(context: Context, scan: Scan, tail: Tail & { kind: "try" }): Tail {
  const { operation } = tail;
  const exception = context.target.result.general;
  if (operation.kind === "call") {
    const call = assignCall(context, scan, operation);
    if (operation.to !== undefined && call.to !== undefined) scan.bind(operation.to, call.to);
    return { ...tail, operation: call, exception };
  }
  // An allocation keeps the registers, but not for its handler.
  const { first } = at(context.uses, context.graph.indexOf.get(tail.handler) ?? 0);
  for (const virtual of [...scan.registers.dirty])
    if (first.has(virtual) && virtual !== tail.exception) scan.save(virtual);
  return { ...tail, operation: assignOperation(scan, operation), exception };
}

/** The entries of a jump table that lead to one block are one edge. */
function edgesFrom({ func, graph, target }: Context, { registers }: Scan, from: number): Edge[] {
  const { tail } = at(func.blocks, from);
  const edges = new Map<number, Edge>();
  return at(graph.successors, from).map((to, index) => {
    if (tail.kind !== "try" || index === 0) return entry(edges, to, () => ({ from, to, registers }));
    const caught = new Registers();
    caught.bind(tail.exception, target.result.general, true);
    return { from, to, registers: caught };
  });
}
