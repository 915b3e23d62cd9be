// Gets plugins ready for the page: their code as one script, and their languages in the order of the panes.

import { createRequire } from "node:module";
import { type FileEntry, isTranslation, messageOf, UsageError } from "@grail/driver";
import type * as Esbuild from "esbuild";
import { resolve } from "pathe";
import type { Setup } from "../compiler/setup.ts";
import { BUILT_IN_LANGUAGES, type LanguagePane, PLUGINS_FILE } from "../project.ts";

/** What they import of the toolkit and of Node is left to a `require` that the worker supplies. */
export function scriptOf(paths: readonly string[]): FileEntry {
  // It finds its own executable beside its own files, so it cannot be part of the command's bundle.
  const esbuild: typeof Esbuild = createRequire(import.meta.url)("esbuild");
  const required = paths.map((path) => `require(${JSON.stringify(resolve(path))})`);
  try {
    const { outputFiles } = esbuild.buildSync({
      stdin: { contents: `module.exports = [${required.join(", ")}];`, resolveDir: process.cwd() },
      bundle: true,
      platform: "node",
      format: "cjs",
      external: ["grail-toolkit"],
      // A tsconfig.json's `paths` must not lead to another copy of the toolkit.
      tsconfigRaw: {},
      // This drops the comments that name each file, which would tell how the author's disk is laid out.
      minify: true,
      banner: { js: "export default (require) => { const module = {};" },
      footer: { js: "return module.exports; };" },
      write: false,
      logLevel: "silent",
    });
    return { path: PLUGINS_FILE, bytes: Buffer.concat(outputFiles.map(({ contents }) => contents)) };
  } catch (thrown) {
    const [, ...reasons] = messageOf(thrown).split("\n");
    throw new UsageError("the plugins cannot be bundled for a browser", undefined, reasons);
  }
}

/** A plugin's language stands after the last one that leads to it, or else first. */
export function languagesOf({ registry, plugins }: Setup): LanguagePane[] {
  const placed: LanguagePane[] = [...BUILT_IN_LANGUAGES];
  const isPlaced = (name: string): boolean => placed.some((each) => each.name === name);
  const sourcesOf = (name: string): string[] =>
    plugins.filter((pass) => isTranslation(pass) && pass.to === name).map(({ from }) => from);
  for (;;) {
    const left = registry.languages.filter(({ name }) => !isPlaced(name));
    const next = left.find(({ name }) => sourcesOf(name).every(isPlaced)) ?? left[0];
    if (!next) return placed;
    const after = placed.findLastIndex(({ name }) => sourcesOf(next.name).includes(name));
    placed.splice(after + 1, 0, { name: next.name, title: next.title ?? next.name });
  }
}
