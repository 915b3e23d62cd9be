// Loads the passes that a TypeScript or JavaScript file exports.

import { createRequire } from "node:module";
import { pathToFileURL } from "node:url";
import { resolve } from "pathe";
import type * as Tsx from "tsx/esm/api";
import { messageOf, PassFailure, UsageError } from "../failures.ts";
import { faultInPass, isPass, type Pass } from "../pass.ts";
import { readFile } from "./files.ts";

/** The default export is a pass, a list of them or a pipeline. Failing that, every export that is a pass counts. */
export async function loadPlugin(path: string): Promise<Pass[]> {
  readFile(path);
  const exported = await importFile(path);
  const found = passesIn(exported);
  const fault = found.map(faultInPass).find((each) => each !== undefined);
  if (fault) throw new UsageError(`${path}: ${fault}`);
  if (found.length === 0)
    throw new UsageError(`${path} exports no pass`, "write: export default definePass({ name, from, to, run })");
  return found.filter(isPass);
}

function passesIn(exported: unknown): unknown[] {
  if (typeof exported !== "object" || exported === null) return [];
  if (Array.isArray(exported)) return exported;
  if ("default" in exported) return passesIn(exported.default);
  if ("passes" in exported) return passesIn(exported.passes);
  return "run" in exported || "name" in exported ? [exported] : Object.values(exported).filter(isPass);
}

export async function importFile(path: string): Promise<unknown> {
  const { tsImport }: typeof Tsx = createRequire(import.meta.url)("tsx/esm/api");
  try {
    return await tsImport(pathToFileURL(resolve(path)).href, import.meta.url);
  } catch (thrown) {
    const [first = "", ...notes] = messageOf(thrown).split("\n");
    throw new PassFailure(path, `could not be loaded: ${first}`, { notes, cause: thrown });
  }
}
