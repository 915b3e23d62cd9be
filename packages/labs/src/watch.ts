// Waits for a student to change their code.

import { readdirSync, statSync } from "node:fs";
import { setTimeout as sleep } from "node:timers/promises";
import { join } from "pathe";

const POLL_MILLISECONDS = 250;

/** Differs whenever a source file does. Polling works on every file system, and however an editor saves. */
function stampOf(folder: string): string {
  const [folders, stamps]: [string[], string[]] = [[folder], []];
  try {
    for (const each of folders) {
      for (const found of readdirSync(each, { withFileTypes: true })) {
        const path = join(each, found.name);
        if (found.name.startsWith(".") || found.name === "node_modules") continue;
        if (found.isDirectory()) folders.push(path);
        else if (/\.[cm]?[jt]s$/.test(path)) stamps.push(`${path} ${statSync(path).mtimeMs}`);
      }
    }
  } catch {
    // A file went away as it was looked at, which is a change like any other.
  }
  return stamps.join("\n");
}

/** Does the work now and after every change, even one made while it was busy. */
export async function watch(folder: string, work: () => Promise<void>): Promise<never> {
  for (;;) {
    const stamp = stampOf(folder);
    await work();
    while (stampOf(folder) === stamp) await sleep(POLL_MILLISECONDS);
  }
}
