// Runs the checker's own rules over a function, and weakens each precondition until every edge to it meets it.
//
// The walk goes down the dominator tree, and through a loop's body before its exits. When a block has been walked and
// its precondition then weakens, the walk goes back there at once. So a loop is settled before the code after it is
// looked at, and a thousand loops in a row cost a thousand times one.

import { at, attempt, entry, type Outcome, required } from "@grail/core";
import { checkBlock } from "../check/block.ts";
import type { Precondition } from "../check/certificate.ts";
import type { Context } from "../check/context.ts";
import { run, type Walk } from "../check/function.ts";
import { assumeSignature } from "../check/signatures.ts";
import { State } from "../check/state.ts";
import { Draft } from "./draft.ts";
import type { Effort } from "./meeting.ts";
import type { Survey } from "./survey.ts";

export interface Solution {
  readonly preconditions: ReadonlyMap<number, Precondition>;
  /** The code of the first rule that failed. */
  readonly fault: string | undefined;
}

/** Stops at the first fault, unless it is to `persist` with the paths that avoid it. */
export function solve(context: Context, survey: Survey, effort: Effort, persist: boolean): Solution {
  const { func, graph, tree } = survey;
  const state = new State(context, func, survey.liveness);
  const parents = func.blocks.map((_, block) => survey.parentOf(block));
  const drafts = new Map<number, Draft>();
  const open = new Uint8Array(func.blocks.length);
  /** The joins whose turn has come and gone in the current walk of their parent. */
  const passed = new Uint8Array(func.blocks.length);
  /** For each loop header: the back edges met in its current walk, and whether a whole walk has changed nothing. */
  const turns = new Uint32Array(func.blocks.length);
  const settled = new Uint8Array(func.blocks.length);
  /** The headers of the loops that must be walked once more, for the sake of an exit that was put off. */
  const owing = new Set<number>();
  /** The open block to go back to. Until the walk is there, it only unwinds. */
  let again: number | undefined;
  let fault: string | undefined;

  function result<T>(outcome: Outcome<T>): T | undefined {
    if (outcome.ok) return outcome.value;
    fault ??= outcome.diagnostics[0]?.code;
    if (!persist) again = -1;
    return undefined;
  }

  /** Brings the state to a join, and notes where to go back to if work has been done on what it supposed before. */
  function arrive(target: number): void {
    const parent = parents[target];
    const late = open[target] === 1 || passed[target] === 1;
    const draft = entry(drafts, target, () => new Draft(survey, target, parent, effort));
    const change = draft.meet(state, late);
    turns[target] = at(turns, target) + 1;
    if (change !== "none") settled[target] = 0;
    if (change === "guessed") again = parent ?? (open[target] ? target : undefined);
    else if (change === "weakened" && late) again = open[target] ? target : parent;
  }

  /** Walks a child of the current block, as often as it takes. `before` puts the state as the child finds it. */
  function* settle(block: number, before?: () => void): Walk {
    const { locations } = state;
    do {
      again = undefined;
      state.locations = locations;
      before?.();
      state.enter();
      yield visit(block);
      state.leave();
    } while (again === block);
  }

  function* visit(block: number): Walk {
    const edges = result(attempt(() => checkBlock(state, block, drafts.get(block))));
    if (!edges) return;
    const { locations } = state;
    const joins = at(tree.children, block).filter((child) => parents[child] !== undefined);
    for (const join of joins) passed[join] = 0;
    open[block] = 1;
    turns[block] = 0;
    for (const { target, edge } of steps(block, joins)) {
      if (again !== undefined) break;
      if ((edge === undefined || leadsToChild(block, target)) && putsOff(block, target)) continue;
      if (edge === undefined) {
        passed[target] = 1;
        if (drafts.has(target)) yield settle(target);
        continue;
      }
      state.enter();
      state.locations = locations;
      if (result(attempt(at(edges, edge)))) {
        if (!leadsToChild(block, target)) arrive(target);
        else yield settle(target, survey.hasPrecondition(target) ? () => arrive(target) : undefined);
      }
      state.leave();
    }
    open[block] = 0;
    if (!owing.delete(block) || again !== undefined) return;
    settled[block] = 1;
    again = block;
  }

  /** An exit from the middle of a loop comes up before the back edge, which may yet undo all the work behind it. */
  function putsOff(block: number, child: number): boolean {
    const loop = survey
      .loopsLeftForOthers(block, child)
      .find(({ header, latches }) => !settled[header] && at(turns, header) < latches.length);
    if (loop) owing.add(loop.header);
    return loop !== undefined;
  }

  function leadsToChild(block: number, target: number): boolean {
    return parents[target] === undefined && !tree.dominates(target, block);
  }

  /** First the edges to blocks that are walked elsewhere, then the children, those in the deepest loop first. */
  function steps(block: number, joins: readonly number[]): { target: number; edge?: number }[] {
    const edges = at(graph.successors, block).map((target, edge) => ({ target, edge }));
    const all: { target: number; edge?: number }[] = [...edges, ...joins.map((target) => ({ target }))];
    const urgency = ({ target, edge }: { target: number; edge?: number }): number =>
      edge === undefined || leadsToChild(block, target) ? survey.sharedDepth(block, target) : func.blocks.length;
    return all.length < 2 ? all : all.sort((a, b) => urgency(b) - urgency(a));
  }

  if (attempt(() => assumeSignature(state)).ok) run(settle(0));
  // The checker meets joins in this order, and the listing of types names variables as it meets them.
  const reached = graph.order.filter((block) => drafts.has(block));
  return { preconditions: new Map(reached.map((block) => [block, required(drafts.get(block), "a draft")])), fault };
}
