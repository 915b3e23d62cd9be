// Calls a plugin's code, and names it if it crashes, hangs or tries to end this process.

import { fileURLToPath } from "node:url";
import { Rejection } from "@grail/core";
import { relative } from "pathe";
import { messageOf, PassFailure, UsageError } from "../failures.ts";
import { confine } from "./confine.ts";
import { tooSlow, withinSeconds } from "./time-limit.ts";

/** The code is a pass, unless it has another `role`, in which it may also refuse the user's request. */
export function withinLimits<T>(name: string, seconds: number, work: () => T, role?: string): T {
  const release = confine(name, role);
  try {
    return withinSeconds(seconds, work, () => {
      throw tooSlow(name, seconds, "finish", role);
    });
  } catch (thrown) {
    if (thrown instanceof PassFailure || thrown instanceof Rejection || (role && thrown instanceof UsageError))
      throw thrown;
    throw new PassFailure(name, `crashed: ${messageOf(thrown)}`, { notes: placeOf(thrown), cause: thrown, role });
  } finally {
    release();
  }
}

/** The innermost line of the stack that is in a file of the user's. */
function placeOf(thrown: unknown): string[] {
  const ours = fileURLToPath(new URL(".", import.meta.url));
  const frames = (thrown instanceof Error ? (thrown.stack ?? "") : "").matchAll(
    /^ +at (?:.*? \()?(?:file:\/\/)?(\/.*:\d+:\d+)\)?$/gm,
  );
  const place = [...frames].map(([, each = ""]) => each.replace(/\?[^:]*/, "")).find((each) => !each.startsWith(ours));
  return place === undefined ? [] : [`thrown from ${relative(process.cwd(), place)}`];
}
