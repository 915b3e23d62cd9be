// Control-flow graphs over block numbers. Node 0 is the entry. Nothing here or beside it recurses.

import { at } from "../base/invariant.ts";

export interface Graph {
  readonly successors: readonly (readonly number[])[];
  /** One entry for each edge from a reachable node, so a node that branches here twice appears twice. */
  readonly predecessors: readonly (readonly number[])[];
  /** The reachable nodes in reverse postorder: outside loops, each comes after all its predecessors. */
  readonly order: readonly number[];
}

export interface BlockGraph extends Graph {
  readonly indexOf: ReadonlyMap<string, number>;
}

export function graphOf(successors: readonly (readonly number[])[]): Graph {
  const order: number[] = [];
  depthFirst(successors, undefined, (node) => order.push(node));
  order.reverse();
  const predecessors = successors.map((): number[] => []);
  for (const node of order) for (const next of at(successors, node)) at(predecessors, next).push(node);
  return { successors, predecessors, order };
}

/** The graph of named blocks. An edge to a name that no block has is left out, for a verifier to report. */
export function blockGraph<Block extends { readonly name: string }>(
  blocks: readonly Block[],
  targets: (block: Block) => readonly string[],
): BlockGraph {
  const indexOf = new Map<string, number>();
  blocks.forEach(({ name }, index) => void indexOf.set(name, index));
  const successors = blocks.map((block) =>
    targets(block)
      .map((target) => indexOf.get(target))
      .filter((index) => index !== undefined),
  );
  const { predecessors, order } = graphOf(successors);
  return { successors, predecessors, order, indexOf };
}

/** A node on the path from the root, and how many of its edges have been taken. */
interface Step {
  readonly node: number;
  readonly onward: readonly number[];
  taken: number;
  readonly from: Step | undefined;
}

/** Visits what node 0 reaches, along a graph's successors or a tree's children. The root's parent is -1. */
export function depthFirst(
  edges: readonly (readonly number[])[],
  enter?: (node: number, parent: number) => void,
  leave?: (node: number) => void,
): void {
  if (edges.length === 0) return;
  const seen = new Uint8Array(edges.length);
  seen[0] = 1;
  enter?.(0, -1);
  for (let top: Step | undefined = { node: 0, onward: at(edges, 0), taken: 0, from: undefined }; top; ) {
    const next: number | undefined = top.onward[top.taken++];
    if (next === undefined) {
      leave?.(top.node);
      top = top.from;
    } else if (!seen[next]) {
      seen[next] = 1;
      enter?.(next, top.node);
      top = { node: next, onward: at(edges, next), taken: 0, from: top };
    }
  }
}
