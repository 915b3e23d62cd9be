// Finds the passes that a TypeScript or JavaScript file exports.

import { messageOf, PassFailure, UsageError } from "../failures.ts";
import { faultInPass, isPass, type Pass } from "../pass.ts";
import { confine } from "./confine.ts";
import { readFile } from "./files.ts";
import { importFile, type Modules } from "./import-file.ts";

/** The default export is a pass, a list of them or a pipeline. Failing that, every export that is a pass counts. */
export async function passesOf(path: string, modules: Modules): Promise<Pass[]> {
  // A missing file is the user's mistake, and not the plugin's.
  readFile(path);
  const found = passesIn(await exportsOf(path, modules));
  const fault = found.map(faultInPass).find((each) => each !== undefined);
  if (fault) throw new UsageError(`${path}: ${fault}`);
  if (found.length === 0)
    throw new UsageError(`${path} exports no pass`, "write: export default definePass({ name, from, to, run })");
  return [...new Set(found.filter(isPass))];
}

function passesIn(exported: unknown): unknown[] {
  if (typeof exported !== "object" || exported === null) return [];
  if (Array.isArray(exported)) return exported;
  if ("default" in exported) return passesIn(exported.default);
  if ("passes" in exported) return passesIn(exported.passes);
  return "run" in exported || "from" in exported ? [exported] : Object.values(exported).filter(isPass);
}

async function exportsOf(path: string, modules: Modules): Promise<unknown> {
  const release = confine(path);
  try {
    return await importFile(path, modules);
  } catch (thrown) {
    if (thrown instanceof PassFailure) throw thrown;
    if (thrown instanceof UsageError) throw new UsageError(`${path}: ${thrown.message}`, thrown.hint);
    const [first = "", ...notes] = messageOf(thrown).split("\n");
    throw new PassFailure(path, `could not be loaded: ${first}`, { notes, cause: thrown });
  } finally {
    release();
  }
}
