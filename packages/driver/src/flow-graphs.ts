// The control-flow graph of each method, in any of the four languages, as plain data and as Graphviz's DOT.

import { entry, type Line, type Listing, type Owner, type PrintOptions } from "@grail/core";
import * as grail from "@grail/grail";
import * as lilc from "@grail/lilc";
import * as ljvm from "@grail/ljvm";
import * as tal from "@grail/tal";
import { languageOf, type Program } from "./languages.ts";

export interface FlowGraph {
  readonly owner: Owner;
  /** The method or function, as a listing's lines have it. */
  readonly node: object;
  /** The first is the entry. */
  readonly blocks: readonly { readonly name: string; readonly lines: Listing }[];
  /** Between indices of `blocks`. */
  readonly edges: readonly { readonly from: number; readonly to: number; readonly label: string }[];
}

/** What the four languages' blocks have in common. */
interface Outline {
  readonly name: string;
  readonly nodes: readonly object[];
  readonly exits: readonly { readonly target: string; readonly label: string }[];
}

/** A Grail method's top has no name, and this one cannot be a fun's. */
const GRAIL_ENTRY = "(entry)";

export function flowGraphsOf(program: Program, only: PrintOptions["only"] = () => true): FlowGraph[] {
  const methods = outlinersOf(program);
  const listings = new Map<Owner, Line[]>();
  for (const line of languageOf(program).print(program, { only, origins: false })) {
    if (line.owner && line.node) entry(listings, line.owner, () => []).push(line);
  }
  return [...listings].flatMap(([owner, listing]) => {
    const node = listing[0]?.node;
    const outlines = node && methods.get(node)?.();
    return node && outlines?.length ? [{ owner, node, ...graphOf(outlines, listing) }] : [];
  });
}

function graphOf(outlines: readonly Outline[], listing: Listing): Pick<FlowGraph, "blocks" | "edges"> {
  // Blocks may share a node, which is then printed once for each.
  const shown = new Map<object | undefined, Map<string, Line>>();
  for (const line of listing) {
    const text = line.text.trim().replace(/^in /, "");
    entry(shown, line.node, () => new Map()).set(text, { ...line, text });
  }
  const indexOf = new Map(outlines.map(({ name }, index) => [name, index]));
  return {
    blocks: outlines.map(({ name, nodes }) => ({
      name,
      lines: nodes.flatMap((node) => [...(shown.get(node)?.values() ?? [])]),
    })),
    edges: outlines.flatMap(({ exits }, from) =>
      exits.flatMap(({ target, label }) => {
        const to = indexOf.get(target);
        return to === undefined ? [] : [{ from, to, label }];
      }),
    ),
  };
}

/** By method. Most are the library's and are never asked for, so each is outlined on demand. */
function outlinersOf(program: Program): Map<object, () => Outline[]> {
  const table = <M extends object>(all: readonly M[], outline: (method: M) => Outline[]): Map<M, () => Outline[]> =>
    new Map(all.map((method) => [method, () => outline(method)]));
  const targets = (jumps: readonly { readonly target: string }[]): string[] => jumps.map(({ target }) => target);
  switch (program.language) {
    case "grail":
      return table(
        program.classes.flatMap(({ methods }) => methods),
        ({ body }) => (body ? [{ ...body, name: GRAIL_ENTRY }, ...body.funs].map(outlineFun) : []),
      );
    case "ljvm":
      return table(
        program.classes.flatMap(({ methods }) => methods),
        ({ blocks = [] }) => blocks.map((block) => outlineBlock(block, targets(ljvm.jumpsOf(block.tail)))),
      );
    case "lilc":
      return table(program.functions, ({ blocks }) =>
        blocks.map((block) => outlineBlock(block, targets(lilc.jumpsOf(block.tail)))),
      );
    case "tal":
      return table(program.functions, ({ blocks }) =>
        blocks.map((block) => outlineBlock(block, tal.targetsOf(block.tail))),
      );
  }
}

function outlineFun({ name, bindings, result }: grail.Block & { readonly name: string }): Outline {
  const arms = grail.armsOf(result);
  const labels = result.kind === "if" ? ["then", "else"] : [];
  return {
    name,
    nodes: [...new Set([...bindings, result, ...arms])],
    exits: arms.flatMap((arm, index) => (arm.kind === "call" ? [{ target: arm.fun, label: labels[index] ?? "" }] : [])),
  };
}

function outlineBlock({ name, body, tail }: ljvm.Block | lilc.Block | tal.Block, targets: readonly string[]): Outline {
  const labels = edgeLabels(tail);
  return {
    name,
    nodes: [...body, tail],
    exits: targets.map((target, edge) => ({ target, label: labels[edge] ?? "" })),
  };
}

function edgeLabels(tail: ljvm.Tail | lilc.Tail | tal.Tail): readonly string[] {
  switch (tail.kind) {
    case "if":
    case "ifNull":
    case "ifEqTag":
    case "ifParent":
      return ["then", "else"];
    case "switch":
      return [...tail.cases.map(({ key }) => String(key)), "default"];
    case "table":
      return tail.targets.map((_, index) => String(index));
    case "try":
      return ["", "handler"];
    case "jsr":
      return ["jsr", "then"];
    // A branch may be printed with its test negated, and its text names the block that it goes to.
    case "branch":
    case "jump":
    case "return":
    case "throw":
    case "resume":
      return [];
  }
}

/** One digraph, with a cluster for each method. */
export function dotOf(graphs: readonly FlowGraph[]): string {
  const clusters = graphs.flatMap(({ owner, blocks, edges }, method) => [
    `  subgraph cluster_${method} {`,
    `    label="${escaped(owner.method)}";`,
    ...blocks.map(({ name, lines }, index) => {
      const label = [`${name}:`, ...lines.map(({ text }) => `  ${text}`)].map((text) => `${escaped(text)}\\l`);
      return `    m${method}b${index} [label="${label.join("")}"];`;
    }),
    ...edges.map(({ from, to, label }) => {
      const attributes = label && ` [label="${label}"${label === "handler" ? ", style=dashed" : ""}]`;
      return `    m${method}b${from} -> m${method}b${to}${attributes};`;
    }),
    "  }",
  ]);
  return ["digraph program {", '  node [shape=box, fontname="monospace"];', ...clusters, "}", ""].join("\n");
}

/** Graphviz reads entities such as `&lt;` even in a quoted label. */
function escaped(text: string): string {
  return text
    .replace(/["\\]/g, "\\$&")
    .replaceAll("&", "&amp;")
    .replace(/\p{Cc}/gu, "\uFFFD");
}
