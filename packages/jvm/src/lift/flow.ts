// The order in which to visit a method's nodes, and which local variables matter at each.

import { at, depthFirst } from "@grail/core";
import { slotsOf } from "@grail/model";
import type { Context } from "./context.ts";
import { findNodes, lastOf, type Node } from "./nodes.ts";
import { edgesOf, findSubroutines, type Subroutine } from "./subroutines.ts";

const NO_SUBROUTINES: ReadonlyMap<Node, Subroutine> = new Map();

export class Flow {
  readonly locals: number;
  /** The reachable nodes, each after at least one of its predecessors. Dead code goes no further. */
  readonly order: readonly Node[];
  readonly subroutines: ReadonlyMap<Node, Subroutine>;
  /** The nodes that some edge reaches only after they have been visited. */
  private readonly reentered: boolean[];
  /** Sets of locals, as `words` 32-bit words for each node in turn. */
  private readonly words: number;
  private readonly live: number[];
  private readonly written: boolean[];

  constructor(context: Context) {
    const { all, locals } = findNodes(context);
    const found = all.some((node) => isCallOrReturn(context, node)) ? findSubroutines(context, all) : undefined;
    this.locals = locals;
    this.order = found?.order ?? reversePostorder(all);
    this.subroutines = found?.byEntry ?? NO_SUBROUTINES;
    this.reentered = findReentered(all.length, this.order);
    this.words = (locals + 31) >> 5;
    context.spend(all.length * this.words);
    this.live = new Array(all.length * this.words).fill(0);
    this.written = new Array(locals).fill(false);
    if (this.order.length > 1 || this.reentered[0]) this.solveLiveness(context);
  }

  isReentered(node: Node): boolean {
    return this.reentered[node.index] === true;
  }

  /** Whether some path from the start of the node reads the local before it writes it. */
  isLive(node: Node, slot: number): boolean {
    return this.has(this.live, node, slot);
  }

  isEverWritten(slot: number): boolean {
    return this.written[slot] === true;
  }

  private solveLiveness(context: Context): void {
    const { live, words } = this;
    const killed = [...live];
    for (const node of this.order) this.summarise(context, node, killed);
    const backwards = this.order.toReversed();
    const cyclic = this.subroutines.size > 0 || this.reentered.includes(true);
    for (let changed = true; changed; changed &&= cyclic) {
      changed = false;
      context.spend(live.length);
      for (const { index, successors, handler } of backwards) {
        for (let word = 0; word < words; word++) {
          let after = 0;
          for (const next of successors) after |= live[next.index * words + word] ?? 0;
          const own = index * words + word;
          // A handler sees the locals as they are before the node's first instruction too, so nothing hides its reads.
          const caught = handler ? (live[handler.index * words + word] ?? 0) : 0;
          const before = (live[own] ?? 0) | (after & ~(killed[own] ?? 0)) | caught;
          changed ||= before !== live[own];
          live[own] = before;
        }
      }
    }
  }

  /** After a `jsr`, what the subroutine writes comes through its exit, and all else through the landing. */
  private summarise(context: Context, node: Node, killed: number[]): void {
    const { role } = node;
    if (role.kind === "landing" || role.kind === "exit") {
      const writes = this.subroutines.get(role.subroutine)?.writes;
      context.spend(this.locals);
      for (let slot = 0; slot < this.locals; slot++) {
        if (writes?.has(slot) === (role.kind === "landing")) this.add(killed, node, slot);
      }
    }
    if (role.kind !== "code") return;
    for (let index = role.start; index < role.end; index++) {
      const { instruction } = at(context.code.instructions, index);
      const { kind } = instruction;
      if (kind !== "load" && kind !== "store" && kind !== "iinc" && kind !== "ret") continue;
      const { slot } = instruction;
      if (kind === "store" || kind === "iinc") this.written[slot] = true;
      if (kind === "store") {
        this.add(killed, node, slot);
        this.add(killed, node, slot + slotsOf(instruction.type) - 1);
      } else if (!this.has(killed, node, slot)) {
        this.add(this.live, node, slot);
      }
    }
  }

  private has(sets: readonly number[], node: Node, slot: number): boolean {
    return ((sets[node.index * this.words + (slot >> 5)] ?? 0) & (1 << slot)) !== 0;
  }

  private add(sets: number[], node: Node, slot: number): void {
    const word = node.index * this.words + (slot >> 5);
    sets[word] = (sets[word] ?? 0) | (1 << slot);
  }
}

function isCallOrReturn(context: Context, node: Node): boolean {
  const kind = lastOf(context, node)?.instruction.kind;
  return kind === "jsr" || kind === "ret";
}

/** What is searched first comes last, so handlers follow the code, and the code keeps to the order of its source. */
function reversePostorder(all: readonly Node[]): Node[] {
  const first = at(all, 0);
  if (first.successors.length === 0 && !first.handler) return [first];
  const edges = all.map(({ successors, handler }) => {
    const targets = successors.map(({ index }) => index);
    if (targets.length > 2) targets.sort((a, b) => b - a);
    return handler ? [handler.index, ...targets] : targets;
  });
  const order: Node[] = [];
  depthFirst(edges, undefined, (index) => order.push(at(all, index)));
  return order.reverse();
}

function findReentered(count: number, order: readonly Node[]): boolean[] {
  const visited = new Array<boolean>(count).fill(false);
  const reentered = [...visited];
  for (const node of order) {
    visited[node.index] = true;
    for (const { index } of edgesOf(node)) if (visited[index]) reentered[index] = true;
  }
  return reentered;
}
