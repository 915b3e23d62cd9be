// Dominator trees, by the semi-NCA algorithm of Georgiadis, Tarjan and Werneck, "Finding Dominators in Practice".

import { at } from "../base/invariant.ts";
import { depthFirst, type Graph } from "./graph.ts";

export interface Dominators {
  /** Each node's immediate dominator; -1 for the entry and for unreachable nodes. */
  readonly parent: readonly number[];
  /** In reverse postorder, so `depthFirst` over them meets a node after all its predecessors outside loops. */
  readonly children: readonly (readonly number[])[];
  /** Whether every path to `below` passes `above`. A reachable node dominates itself. */
  dominates(above: number, below: number): boolean;
}

export function dominators(graph: Graph): Dominators {
  const parent = immediateDominators(graph);
  const children = parent.map((): number[] => []);
  for (const node of graph.order) if (node !== 0) at(children, at(parent, node)).push(node);
  const entered = parent.map(() => -1);
  const left = parent.map(() => -1);
  let clock = 0;
  depthFirst(
    children,
    (node) => (entered[node] = clock++),
    (node) => (left[node] = clock),
  );
  const dominates = (above: number, below: number): boolean =>
    at(entered, above) <= at(entered, below) && at(entered, below) < at(left, above);
  return { parent, children, dominates };
}

/** Works on preorder numbers throughout, and returns to node numbers at the end. */
function immediateDominators({ successors, predecessors }: Graph): number[] {
  const nodes: number[] = [];
  const numberOf = successors.map(() => -1);
  const dominator: number[] = [];
  depthFirst(successors, (node, parent) => {
    numberOf[node] = nodes.push(node) - 1;
    dominator.push(parent < 0 ? 0 : at(numberOf, parent));
  });
  const semi = nodes.map((_, number) => number);
  const least = [...semi];
  const ancestor = [...dominator];

  /** The least semidominator among the finished ancestors of a node, compressing the path as it goes. */
  function evaluate(start: number, current: number): number {
    const path: number[] = [];
    for (let v = start; at(ancestor, v) > current; v = at(ancestor, v)) path.push(v);
    for (const v of path.reverse()) {
      least[v] = Math.min(at(least, v), at(least, at(ancestor, v)));
      ancestor[v] = at(ancestor, at(ancestor, v));
    }
    return at(least, start);
  }

  for (let w = nodes.length - 1; w > 0; w--) {
    for (const predecessor of at(predecessors, at(nodes, w))) {
      semi[w] = Math.min(at(semi, w), evaluate(at(numberOf, predecessor), w));
    }
    least[w] = at(semi, w);
  }
  const parent = successors.map(() => -1);
  for (let w = 1; w < nodes.length; w++) {
    while (at(dominator, w) > at(semi, w)) dominator[w] = at(dominator, at(dominator, w));
    parent[at(nodes, w)] = at(nodes, at(dominator, w));
  }
  return parent;
}
