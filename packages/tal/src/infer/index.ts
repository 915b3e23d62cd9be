// Type inference: finds the certificate for a function. It is not trusted, so it is free to guess.

import type { Certificate } from "../check/certificate.ts";
import type { Context } from "../check/context.ts";
import { flowGraph } from "../operands.ts";
import type { Func } from "../syntax.ts";
import { findLiveness } from "./liveness.ts";
import type { Effort } from "./meeting.ts";
import { solve } from "./solve.ts";
import { Survey } from "./survey.ts";

const INTEGER_FAULTS: ReadonlySet<string> = new Set(["out-of-bounds", "maybe-zero", "maybe-negative"]);

/**
 * Most functions check with the bounds of their phis alone, so the costlier guesses are made only once a rule has
 * failed for want of them. If it fails even then, the checker is left to say so.
 */
export function infer(context: Context, func: Func): Certificate {
  const graph = flowGraph(func);
  const liveness = findLiveness(func, graph, context.target !== undefined);
  const isStraight =
    graph.predecessors.every((each) => each.length < 2) && !func.blocks.some(({ requires }) => requires);
  if (isStraight) return { liveness, preconditions: new Map() };

  const survey = new Survey(func, graph, liveness);
  let effort: Effort = { integers: "none", classes: false };
  for (;;) {
    const isLast = effort.integers === "all" && effort.classes;
    const { preconditions, fault } = solve(context, survey, effort, isLast);
    if (fault === undefined || isLast) return { liveness, preconditions };
    effort = greater(effort, fault);
  }
}

function greater({ integers, classes }: Effort, fault: string): Effort {
  if (classes || integers === "all") return { integers: "all", classes: true };
  if (!INTEGER_FAULTS.has(fault)) return { integers: integers === "none" ? "none" : "all", classes: true };
  return { integers: integers === "none" && fault === "out-of-bounds" ? "indices" : "all", classes: false };
}
