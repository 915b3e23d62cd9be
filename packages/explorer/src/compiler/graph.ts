// Lays out the control-flow graph of one of the methods that a pane shows.

import { Graph, layout } from "@dagrejs/dagre";
import { at } from "@grail/core";
import { dotOf, type FlowGraph, flowGraphsOf, isBuiltIn } from "@grail/driver";
import type { Drawing, GraphReport, Point } from "../protocol.ts";
import type { Reading } from "./edits.ts";
import { isUsers, linesByNode } from "./sheet.ts";

/** Layout takes more than linear time, and a larger graph is no use on a screen. */
const MOST_EDGES = 300;
const LONGEST_ROW = 56;
const [CHARACTER, ROW, PADDING] = [6, 14, 6];

/** Overloads are told apart by a number. With no such method, the graph is that of the first. */
export function graphReport({ program, sheet }: Reading, wanted: string | undefined): GraphReport | undefined {
  const graphs = program && isBuiltIn(program) ? flowGraphsOf(program, (owner) => sheet.whole || isUsers(owner)) : [];
  if (graphs.length === 0) return undefined;
  const counts = new Map<string, number>();
  const methods = graphs.map(({ owner: { method } }) => {
    const count = (counts.get(method) ?? 0) + 1;
    counts.set(method, count);
    return count === 1 ? method : `${method} (${count})`;
  });
  const index = Math.max(0, methods.indexOf(wanted ?? ""));
  const graph = at(graphs, index);
  const isSmall = Math.max(graph.edges.length, graph.blocks.length) <= MOST_EDGES;
  const drawing = isSmall ? drawingOf(graph, linesByNode(sheet)) : undefined;
  return { methods, method: at(methods, index), dot: dotOf([graph]), drawing };
}

function drawingOf(graph: FlowGraph, lineOf: ReadonlyMap<object, number>): Drawing {
  const blocks = graph.blocks.map(({ name, lines }) => {
    const rows = lines.map(({ text, node }) => ({ text: shortened(text), line: node && lineOf.get(node) }));
    const longest = rows.reduce((most, { text }) => Math.max(most, text.length), name.length);
    const size = { width: longest * CHARACTER + 2 * PADDING, height: (rows.length + 1) * ROW + PADDING };
    return { name, rows, x: 0, y: 0, ...size };
  });
  const edges = graph.edges.map(({ label }) => {
    const size = { width: label.length * CHARACTER, height: label ? ROW : 0 };
    return { label, labelpos: "c" as const, points: [], x: 0, y: 0, ...size };
  });
  // A dock is wide and low, so control flows from left to right. The library writes its results into these objects.
  const sheet = { rankdir: "LR" as const, nodesep: 14, ranksep: 44, marginx: 10, marginy: 10, width: 0, height: 0 };
  const board = new Graph({ multigraph: true }).setGraph(sheet);
  for (const [index, block] of blocks.entries()) board.setNode(`${index}`, block);
  for (const [index, { from, to }] of graph.edges.entries())
    board.setEdge(`${from}`, `${to}`, at(edges, index), `${index}`);
  layout(board);
  return {
    width: sheet.width,
    height: sheet.height,
    blocks: blocks.map((block) => ({ ...block, x: block.x - block.width / 2, y: block.y - block.height / 2 })),
    edges: graph.edges.map(({ from, to }, index) => {
      const { points, label, x, y } = at(edges, index);
      const route = from === to ? points : routed(at(blocks, from), points.slice(1, -1), at(blocks, to), blocks);
      return { points: route, label, middle: { x, y } };
    }),
  };
}

/** Placed by its centre. */
type Box = Point & { readonly width: number; readonly height: number };

/** The library aims at a block's centre, across any wider block in its column. These edges cross a column level. */
function routed(from: Box, between: readonly Point[], to: Box, all: readonly Box[]): Point[] {
  const port = (box: Box, toward: Point): Point[] => {
    const side = Math.sign(toward.x - box.x);
    const reach = box.height / 2 - PADDING;
    const y = Math.min(box.y + reach, Math.max(box.y - reach, toward.y));
    const column = Math.max(...all.filter(({ x }) => x === box.x).map(({ width }) => width));
    return [box.width / 2, column / 2, column / 2 + 2 * PADDING].map((offset) => ({ x: box.x + side * offset, y }));
  };
  return [...port(from, between[0] ?? to), ...between, ...port(to, between.at(-1) ?? from).reverse()];
}

function shortened(text: string): string {
  const tight = text.replace(/^(\S+) +/, "$1 ");
  return tight.length > LONGEST_ROW ? `${tight.slice(0, LONGEST_ROW - 1)}…` : tight;
}
