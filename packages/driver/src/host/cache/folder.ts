// The cache's folder: where it is, which files in it are ours, and how it is kept within its limit.

import { lstatSync, readdirSync, rmSync } from "node:fs";
import { homedir } from "node:os";
import { isAbsolute, join, resolve } from "pathe";
import { UsageError } from "../../failures.ts";
import { parseSize } from "../sizes.ts";

export const KINDS = ["executable", "library", "classes", "javac", "runtime", "bytecode"] as const;
export type Kind = (typeof KINDS)[number];

const DEFAULT_LIMIT = "512m";

/** Every write lists the folder, which must stay quick. */
const MOST_FILES = 2000;

/** An entry, the draft of one, or what release 0.1.0 kept. The folder may hold the user's files too. */
const OURS = new RegExp(String.raw`^\.?(${KINDS.join("|")})-[0-9a-f]{24,64}(?:\.o)?(?:\.\d+\.tmp)?$`);

export interface CacheFile {
  readonly path: string;
  readonly kind: Kind;
  readonly size: number;
  readonly usedAt: number;
}

/** It need not exist. A variable that is empty counts as unset. */
export function cacheFolder(): string | undefined {
  if (process.env.GRAIL_CACHE) return resolve(process.env.GRAIL_CACHE);
  const caches = [process.env.XDG_CACHE_HOME ?? "", join(homedir(), ".cache")].find(isAbsolute);
  return caches && join(caches, "grail-toolkit");
}

/** In bytes. With 0, the cache is neither read nor written. */
export function cacheLimit(): number {
  const text = process.env.GRAIL_CACHE_LIMIT || DEFAULT_LIMIT;
  const limit = parseSize(text);
  if (limit !== undefined) return limit;
  throw new UsageError(`GRAIL_CACHE_LIMIT is '${text}', which is not a size`, "write 512m or 2g, or 0 for no cache");
}

/** The most recently used first. Another build may be removing some. */
export function filesIn(folder: string): CacheFile[] {
  const files = readdirSync(folder).flatMap((name) => {
    const [path, label] = [join(folder, name), OURS.exec(name)?.[1]];
    const kind = KINDS.find((each) => each === label);
    const stats = kind && lstatSync(path, { throwIfNoEntry: false });
    return kind && stats?.isFile() ? [{ path, kind, size: stats.size, usedAt: stats.mtimeMs }] : [];
  });
  return files.sort((a, b) => b.usedAt - a.usedAt);
}

/** Removes the files that were used longest ago, until the rest fit. */
export function trim(folder: string, limit: number): void {
  let total = 0;
  for (const [index, { path, size }] of filesIn(folder).entries()) {
    total += size;
    if (total > limit || index >= MOST_FILES) rmSync(path, { force: true });
  }
}
