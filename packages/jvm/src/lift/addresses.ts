// Follows return addresses over the stack and into locals, since a `ret` may use that of any subroutine around it.
//
// Each node learns from the first edge that reaches it. Executing the method checks that the other edges agree.

import type { Instruction } from "@grail/classfile";
import { required } from "@grail/core";
import { slotsOf } from "@grail/model";
import type { Context } from "./context.ts";
import { SHUFFLES } from "./frame.ts";
import { instructionsOf, type Node } from "./nodes.ts";
import { signatureOfAction } from "./signatures.ts";

/** An address is known by the node at which its subroutine starts. */
interface Places {
  /** An entry for each word. */
  readonly stack: readonly (Node | undefined)[];
  /** Each store makes an object of its own, which tells what a subroutine stored from what it found. */
  readonly locals: ReadonlyMap<number, { readonly address: Node }>;
}

export class Addresses {
  private readonly context: Context;
  private readonly before = new Map<Node, Places>();
  private readonly after = new Map<Node, Places>();

  constructor(context: Context, first: Node) {
    this.context = context;
    this.before.set(first, { stack: [], locals: new Map() });
  }

  /** Runs a node that has been reached, and tells those that it leads to. */
  visit(node: Node): void {
    const before = required(this.before.get(node), "what reaches a node");
    const stack = node.role.kind === "subroutine" ? [...before.stack, node] : [...before.stack];
    let { locals } = before;
    this.context.spend(stack.length);
    for (const instruction of instructionsOf(this.context, node)) {
      const address = stack.at(-1);
      if (instruction.kind === "store" && address) {
        this.context.spend(4 * locals.size);
        locals = new Map(locals).set(instruction.slot, { address });
      }
      this.move(stack, instruction);
    }
    this.after.set(node, { stack, locals });
    for (const next of node.successors) this.reach(next, { stack, locals });
    if (node.handler) this.reach(node.handler, { stack: [undefined], locals: before.locals });
  }

  /** A landing has the stack of the `ret`, and the locals of its `jsr` under those that the subroutine stored. */
  land(landing: Node, subroutine: Node, ret: Node): void {
    const atCall = required(this.before.get(landing), "what a jsr leaves");
    const atStart = required(this.before.get(subroutine), "what a subroutine finds");
    const { stack, locals } = required(this.after.get(ret), "what a ret leaves");
    const stored = [...locals].filter(([slot, held]) => held !== atStart.locals.get(slot));
    this.context.spend(4 * (atCall.locals.size + locals.size));
    this.before.set(landing, { stack, locals: new Map([...atCall.locals, ...stored]) });
  }

  /** The subroutine whose address is in a local at the end of a node. */
  heldIn(node: Node, slot: number): Node | undefined {
    return this.after.get(node)?.locals.get(slot)?.address;
  }

  private reach(node: Node, places: Places): void {
    if (!this.before.has(node)) this.before.set(node, places);
  }

  /** Only a shuffle can move an address. Whatever else an instruction pushes is none. */
  private move(stack: (Node | undefined)[], instruction: Instruction): void {
    const pop = (words: number): (Node | undefined)[] => stack.splice(Math.max(0, stack.length - words));
    if (instruction.kind === "shuffle") {
      const { pops, pushes } = SHUFFLES[instruction.shuffle];
      const groups = pops.toReversed().map(pop).reverse();
      stack.push(...pushes.flatMap((group) => groups[group] ?? []));
    } else {
      const [taken, given] = this.wordsOf(instruction);
      pop(taken);
      stack.push(...Array.from({ length: given }, () => undefined));
    }
  }

  private wordsOf(instruction: Exclude<Instruction, { kind: "shuffle" }>): readonly [taken: number, given: number] {
    switch (instruction.kind) {
      case "nop":
      case "iinc":
      case "goto":
      case "jsr":
      case "ret":
      case "return":
      case "athrow":
        return [0, 0];
      case "null":
        return [0, 1];
      case "load":
        return [0, slotsOf(instruction.type)];
      case "store":
        return [slotsOf(instruction.type), 0];
      case "if":
        return [instruction.operands, 0];
      case "switch":
        return [1, 0];
      default: {
        const { parameters, result } = signatureOfAction(instruction, this.context.classFile.name);
        return [parameters.reduce((words, type) => words + slotsOf(type), 0), slotsOf(result)];
      }
    }
  }
}
