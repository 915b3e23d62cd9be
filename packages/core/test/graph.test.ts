import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { depthFirst, dominators, graphOf, liveness, loops } from "../src/index.ts";

const graphs = fc
  .integer({ min: 1, max: 14 })
  .chain((size) => fc.array(fc.array(fc.nat(size - 1), { maxLength: 3 }), { minLength: size, maxLength: size }));

function reached(successors, from, avoiding) {
  const seen = new Set(from === avoiding ? [] : [from]);
  for (const node of seen) for (const next of successors[node]) if (next !== avoiding) seen.add(next);
  return seen;
}

describe("dominators", () => {
  test("a node dominates exactly what cannot be reached without it", () => {
    fc.assert(
      fc.property(graphs, (successors) => {
        const graph = graphOf(successors);
        const tree = dominators(graph);
        for (const above of graph.order) {
          const without = reached(successors, 0, above);
          expect(graph.order.filter((below) => tree.dominates(above, below))).toEqual(
            graph.order.filter((below) => !without.has(below)),
          );
        }
      }),
      { numRuns: 1000, seed: 1 },
    );
  });

  test("a chain of 100,000 blocks needs no deep stack", () => {
    const successors = Array.from({ length: 100_000 }, (_, node) => (node < 99_999 ? [node + 1] : [1]));
    const graph = graphOf(successors);
    const tree = dominators(graph);
    let visited = 0;
    depthFirst(tree.children, () => visited++);
    expect(visited).toBe(100_000);
    expect(loops(graph, tree).all.map(({ nodes }) => nodes.length)).toEqual([99_999]);
  });
});

test("a loop holds what reaches a latch without passing the header", () => {
  fc.assert(
    fc.property(graphs, (successors) => {
      const graph = graphOf(successors);
      for (const { header, latches, nodes } of loops(graph, dominators(graph)).all) {
        const inside = (node) =>
          node === header || latches.some((latch) => reached(successors, node, header).has(latch));
        expect(nodes).toEqual(graph.order.filter(inside));
      }
    }),
    { numRuns: 1000, seed: 2 },
  );
});

test("a variable is live around a loop until it is written", () => {
  const graph = graphOf([[1], [2, 3], [1], []]);
  const { liveIn, liveOut } = liveness(graph, [
    { reads: [], writes: new Set(["i", "n"]) },
    { reads: ["i", "n"], writes: new Set() },
    { reads: [], writes: new Set(["i"]) },
    { reads: ["n"], writes: new Set() },
  ]);
  expect(liveIn.map((set) => [...set].sort())).toEqual([[], ["i", "n"], ["n"], ["n"]]);
  expect([...liveOut[2]].sort()).toEqual(["i", "n"]);
});
