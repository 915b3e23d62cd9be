// Answers the page's questions about a compilation.

import { entry } from "@grail/core";
import { isIn } from "@grail/driver";
import { type InferredState, inferredStates } from "@grail/tal";
import type { Answers, Question, StateReport } from "../protocol.ts";
import { diffOf, passReports } from "./changes.ts";
import type { Compilation } from "./compilation.ts";
import type { Reading } from "./edits.ts";
import { graphReport } from "./graph.ts";

/** By method, since inference is run only for the one that is pointed at. */
const states = new WeakMap<Reading, Map<string, ReadonlyMap<object, InferredState>>>();

export function answer(compilation: Compilation, question: Question): Answers {
  switch (question.kind) {
    case "state": {
      const reading = compilation.readings.get("tal");
      return { state: reading && stateAt(reading, question.line) };
    }
    case "passes":
      return { passes: passReports(compilation) };
    case "diff":
      return { diff: diffOf(compilation, question.pass) };
    case "graph": {
      const reading = compilation.readings.get(question.language);
      return { graph: reading && graphReport(reading, question.method) };
    }
  }
}

/** A heading or a label has the state of the instruction after it. */
function stateAt(reading: Reading, index: number): StateReport | undefined {
  const { program, sheet } = reading;
  const method = sheet.lines[index]?.owner?.method;
  if (!program || !isIn("tal", program) || method === undefined) return undefined;
  const known = entry(states, reading, () => new Map());
  const found = entry(known, method, () => inferredStates(program, (owner) => owner.method === method));
  const line = sheet.lines.slice(index, index + 3).find(({ node }) => node && "kind" in node);
  const state = line?.node && found.get(line.node);
  return state && { ...state, instruction: line.text.trim().replace(/^(\S+) +/, "$1 ") };
}
