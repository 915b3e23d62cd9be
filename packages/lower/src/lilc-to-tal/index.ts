// From LILC to TAL over virtual registers: labels become offsets, and types are erased as far as inference finds them.

import { at, type Diagnostic } from "@grail/core";
import type * as Lilc from "@grail/lilc/syntax";
import type { Provenance } from "@grail/tables/syntax";
import { fallingThrough, withoutEmptyBlocks } from "@grail/tal/kit/blocks";
import { readsOf } from "@grail/tal/operands";
import type { Block, Func, Instruction, Program, Requirement } from "@grail/tal/syntax";
import { verify } from "@grail/tal/verify";
import { versionOf } from "@grail/tal/version";
import { type Context, contextOf } from "./context.ts";
import { lowerBinding } from "./operations.ts";
import { Requirements } from "./requirements.ts";
import { Scope } from "./scope.ts";
import { lowerImports, lowerSignature } from "./signatures.ts";
import { lowerTail } from "./transfers.ts";

export { type Context, contextOf };

export type FunctionLowering = (context: Context, func: Lilc.Func) => Func;

/**
 * Nearly every function checks with its signature alone, and is then the easier to read and to rewrite. One that does
 * not is lowered again, with its types as preconditions. Verdicts are remembered, so no program is checked twice.
 */
export function lilcToTal(
  program: Lilc.Program,
  lower: FunctionLowering = lowerFunction,
  faultsIn: (program: Program) => readonly Diagnostic[] = verify,
): Program {
  const context = contextOf(program);
  const imports = program.imports && lowerImports(program.imports, context);
  const bare = withFunctions(
    program,
    imports,
    program.functions.map((func) => lower(context, func)),
  );
  const unproved = new Set(faultsIn(bare).map(({ within }) => within));
  if (unproved.size === 0) return bare;
  const again = (func: Lilc.Func, index: number): Func =>
    unproved.has(func.name) ? lowerAnnotated(context, func) : at(bare.functions, index);
  return withFunctions(program, imports, program.functions.map(again));
}

function withFunctions(
  { classes, globals, displayWidth, vtables, entries }: Lilc.Program,
  imports: Program["imports"],
  functions: readonly Func[],
): Program {
  const version = versionOf(functions);
  return {
    language: "tal",
    version,
    registers: "virtual",
    classes,
    globals,
    displayWidth,
    vtables,
    functions,
    entries,
    ...(imports && { imports }),
  };
}

export function lowerFunction(context: Context, func: Lilc.Func): Func {
  return lowerIn(new Scope(context, func, false));
}

/** The same code, with all that the checker needs to follow the reasoning of LILC's verifier. */
export function lowerAnnotated(context: Context, func: Lilc.Func): Func {
  return lowerIn(new Scope(context, func, true));
}

function lowerIn(scope: Scope): Func {
  const { func, context } = scope;
  const requirements = scope.isLiteral ? new Requirements(scope) : undefined;
  const signature = lowerSignature(func, (name) => scope.registerOf(name), context);
  const lowered = func.blocks.map((): Block[] => []);
  // In this order a variable's binding comes before its uses.
  for (const node of scope.graph.order) {
    const blocks = lowerBlock(scope, node, requirements);
    lowered[node] = at(func.blocks, node).cold ? blocks.map((block) => ({ ...block, cold: true })) : blocks;
  }
  const header = { name: func.name, ...signature, frame: 0, ...provenanceOf(func) };
  const { blocks } = withoutEmptyBlocks({ ...header, blocks: withoutUnusedTags(scope, lowered.flat()) });
  return { ...header, blocks: fallingThrough(blocks) };
}

/** Only a block can have a precondition, so one that is needed halfway starts a new block. */
function lowerBlock(scope: Scope, node: number, requirements: Requirements | undefined): Block[] {
  const block = at(scope.func.blocks, node);
  const blocks: Block[] = [];
  let [name, requires] = [block.name, requirements?.onEntry(node)];
  let body: Instruction[] = [];
  const cut = (next: Requirement | undefined): void => {
    if (!next) return;
    const target = scope.blockNames.fresh(block.name);
    blocks.push({ name, ...(requires && { requires }), body, tail: { kind: "jump", target } });
    [name, requires, body] = [target, next, []];
  };
  for (const binding of block.body) {
    cut(requirements?.before(binding));
    body.push(...lowerBinding(scope, binding));
  }
  cut(requirements?.beforeTail(block.tail));
  const ending = lowerTail(scope, name, body, block.tail);
  return [...blocks, ...(requires ? ending.with(0, { ...at(ending, 0), requires }) : ending)];
}

function provenanceOf({ method, source, library, cold }: Provenance): Provenance {
  return {
    ...(method !== undefined && { method }),
    ...(source !== undefined && { source }),
    ...(library && { library }),
    ...(cold && { cold }),
  };
}

/** A tag whose vtable was compared in its place need not be loaded. */
function withoutUnusedTags({ vtablesOfTags }: Scope, blocks: readonly Block[]): readonly Block[] {
  if (vtablesOfTags.size === 0) return blocks;
  const read = new Set(blocks.flatMap(({ body, tail }) => [...body.flatMap(readsOf), ...readsOf(tail)]));
  return blocks.map((block) => ({
    ...block,
    body: block.body.filter((each) => each.kind !== "load" || !vtablesOfTags.has(each.to) || read.has(each.to)),
  }));
}
