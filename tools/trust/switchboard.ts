// A set-up file for Vitest. After a test passes, it runs again without each rule that it set off and no test yet needs.

import { setMaxListeners } from "node:events";
import { afterEach, beforeEach, TestRunner } from "vitest";

declare global {
  var isRuleOff: (place: string) => boolean;
  /** It outlives this module, which is loaded afresh for each test file. */
  var neededRules: Set<string> | undefined;
}

declare module "vitest" {
  interface TaskMeta {
    /** The rules without which this test fails. */
    needs?: string[];
  }
}

globalThis.neededRules ??= new Set();
const needed = globalThis.neededRules;
const reached = new Set<string>();
let off: string | undefined;

globalThis.isRuleOff = (place) => {
  reached.add(place);
  return place === off;
};

beforeEach(() => reached.clear());

afterEach(async ({ task, signal }) => {
  if (task.result?.state !== "pass") return;
  const candidates = [...reached].filter((place) => !needed.has(place));
  if (candidates.length === 0) return;
  setMaxListeners(0, signal);
  const test = TestRunner.getTestFn(task);
  // A test that cannot pass twice would seem to need every rule.
  await test();
  task.meta.needs = [];
  for (const place of candidates) {
    off = place;
    try {
      await test();
    } catch {
      task.meta.needs.push(place);
      needed.add(place);
    }
  }
  off = undefined;
});
