// Loads what a TypeScript or JavaScript file adds to the toolkit.

import { messageOf, PassFailure, UsageError } from "../failures.ts";
import { type Addition, additionsIn } from "../plugin.ts";
import { confine } from "./confine.ts";
import { readFile } from "./files.ts";
import { importFile, type Modules } from "./import-file.ts";

export async function additionsOf(path: string, modules: Modules): Promise<Addition[]> {
  // A missing file is the user's mistake, and not the plugin's.
  readFile(path);
  return additionsIn(await exportsOf(path, modules), path);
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
