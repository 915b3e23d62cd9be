// Moves out of a loop the opens and the loads of vtables, tags and lengths that give the same on every turn.

import { at, dominators, entry, loops } from "@grail/core";
import { type Binding, type Context, type Func, flowGraph, isNullable, type Program, type Scope } from "@grail/lilc";
import { fieldOf, isRecord } from "@grail/lilc/verify/records";
import { onEveryTurn } from "../every-turn.ts";
import { mapFunctions, Rewrite } from "./rewrite.ts";

export function hoistLoads(program: Program): Program {
  return mapFunctions(program, (func, context) => {
    const wanted = candidates(func);
    return wanted.size > 0 ? hoist(func, context, wanted) : func;
  });
}

/** For the block before each loop, what the loop does on every turn. A call would only put the result in a slot. */
function candidates(func: Func): Map<number, Binding[]> {
  const graph = flowGraph(func);
  const tree = dominators(graph);
  const { all, innermost } = loops(graph, tree);
  const wanted = new Map<number, Binding[]>();
  const outer = new Set(all.map(({ parent }) => parent));
  for (const loop of all) {
    const before = at(tree.parent, loop.header);
    if (outer.has(loop) || innermost[before] !== loop.parent) continue;
    const always = onEveryTurn(loop, tree);
    const blocks = always.map((node) => at(func.blocks, node));
    const bindings = blocks.flatMap(({ body }) => body);
    if (blocks.some(({ tail }) => tail.kind === "try") || bindings.some(({ kind }) => kind === "call")) continue;
    for (const binding of bindings) {
      if (binding.kind === "open" || binding.kind === "c2r" || binding.kind === "get")
        entry(wanted, before, () => []).push(binding);
    }
  }
  return wanted;
}

function hoist(func: Func, context: Context, wanted: ReadonlyMap<number, readonly Binding[]>): Func {
  const rewrite = new Rewrite(context);
  const moved = new Set<Binding>();
  const result = rewrite.run(func, {
    binding(binding) {
      if (!moved.has(binding)) rewrite.emit(binding);
    },
    tail(_, block) {
      for (const binding of wanted.get(block) ?? []) {
        if (!canRunHere(rewrite.scope, binding)) continue;
        rewrite.emit(binding);
        moved.add(binding);
      }
      return undefined;
    },
  });
  return moved.size > 0 ? result : func;
}

/** If it is well typed here then it is safe here, even should the loop never run. */
function canRunHere(scope: Scope, binding: Binding): boolean {
  const [operand] = binding.args;
  if (typeof operand !== "string" || !scope.has(operand)) return false;
  const type = scope.typeOf(operand);
  if (binding.kind !== "get") return !isNullable(type);
  const field = isRecord(type) ? fieldOf(scope, type, binding.label) : undefined;
  return field !== undefined && !field.mutable;
}
