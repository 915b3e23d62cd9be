// The files that make up the explorer: the built page, and the inputs beside it.

import { spawnSync } from "node:child_process";
import { existsSync, readdirSync } from "node:fs";
import { type FileEntry, UsageError } from "@grail/driver";
import { isFolder, readFile } from "@grail/driver/host/files";
import { join, normalize } from "pathe";
import type { Inputs } from "../project.ts";

/** `root` is a checkout, where the page is built when it is out of date, or the installed package, which has it built. */
export function siteOf(root: string, inputs: Inputs): FileEntry[] {
  const script = join(root, "packages/explorer/scripts/build.js");
  if (existsSync(script) && spawnSync(process.execPath, [script], { stdio: ["ignore", 2, 2] }).status !== 0)
    throw new UsageError("the explorer's page could not be built");
  const folder = join(root, "dist/explorer");
  if (!existsSync(folder))
    throw new UsageError(`the explorer's page is missing from ${folder}`, "reinstall the package");
  const page = readdirSync(folder, { recursive: true, encoding: "utf8" })
    .filter((path) => !isFolder(join(folder, path)))
    .map((path) => ({ path: normalize(path), bytes: readFile(join(folder, path)) }));
  return [...page, { path: "inputs.json", bytes: new TextEncoder().encode(JSON.stringify(inputs)) }];
}
