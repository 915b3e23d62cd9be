// The files that the compiled library is made from.

import { createHash } from "node:crypto";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

export const ROOT = fileURLToPath(new URL("..", import.meta.url));
export const UNICODE_TABLES = "scripts/UnicodeTables.java";

/** Sorted paths below a folder, with forward slashes. */
export function filesIn(folder: string, extension: string): string[] {
  return readdirSync(folder, { recursive: true, encoding: "utf8" })
    .filter((path) => path.endsWith(extension))
    .map((path) => path.replaceAll("\\", "/"))
    .toSorted();
}

export function javaSources(): string[] {
  return filesIn(join(ROOT, "java"), ".java").map((path) => `java/${path}`);
}

export function hashOfSources(): string {
  const hash = createHash("sha256");
  for (const path of [...javaSources(), UNICODE_TABLES]) {
    hash.update(`${path}\0${readFileSync(join(ROOT, path), "utf8").replaceAll("\r\n", "\n")}\0`);
  }
  return hash.digest("hex");
}
