// Finds test files on disk, and the tools that some tests need.

import { spawnSync } from "node:child_process";
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { basename, extname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { decodeSource, type Source } from "@grail/core";

export interface TestFile {
  readonly name: string;
  readonly path: string;
  readonly source: Source;
  /** What a real JVM prints, from `NAME.out`. */
  readonly output?: string;
  /** The class of the exception that it dies of there, from `NAME.throws`. */
  readonly throws?: string;
}

/** The files with this extension in a folder, by name. There must be some. */
export function testFiles(folder: URL, extension: string): TestFile[] {
  const directory = fileURLToPath(folder);
  const names = readdirSync(directory).filter((name) => extname(name) === extension);
  if (names.length === 0) throw new Error(`${directory} holds no ${extension} file`);
  return names.toSorted().map((file) => {
    const name = basename(file, extension);
    const path = join(directory, file);
    const beside = (suffix: string): string | undefined => {
      const other = join(directory, name + suffix);
      return existsSync(other) ? readFileSync(other, "utf8") : undefined;
    };
    const source = decodeSource(file, readFileSync(path));
    return { name, path, source, output: beside(".out"), throws: beside(".throws")?.trim() };
  });
}

/** A folder of the corpus, such as `grail/run` or `java/language`. */
export function programs(folder: string): TestFile[] {
  return testFiles(new URL(`../programs/${folder}/`, import.meta.url), folder.startsWith("grail") ? ".gr" : ".java");
}

/** For `describe.skipIf`: whether a command, or a file given by its path, is absent. Under CI that is a failure. */
export function lacks(need: string): boolean {
  if (need.includes("/") ? existsSync(need) : spawnSync("sh", ["-c", 'command -v "$0"', need]).status === 0)
    return false;
  if (process.env.CI === "true") throw new Error(`${need} is needed to run every test under CI`);
  process.stderr.write(`notice: ${need} is not installed, so the tests that need it are skipped\n`);
  return true;
}
