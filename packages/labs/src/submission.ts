// Bundles a lab folder's TypeScript into one script, and finds its lines again in stack traces.

import { realpathSync } from "node:fs";
import { createRequire, SourceMap } from "node:module";
import { messageOf } from "@grail/driver";
import type * as Esbuild from "esbuild";
import { isAbsolute, join } from "pathe";
import { Fault } from "./fault.ts";
import { SCRIPT_NAME } from "./runner/protocol.ts";

export const STAGE_FILE = "stage.ts";

const MOST_FRAMES = 4;

export interface Submission {
  readonly script: string;
  /** The student's own frames of a stack trace, as `at stage.ts:12:5`. */
  framesIn(stack: string): string[];
}

/** Packages stay outside the bundle, where the runner decides what they are. A path must stay in the folder. */
export async function readSubmission(folder: string): Promise<Submission> {
  const { outputFiles, metafile } = await bundle(realpathSync(folder));
  const outsider = Object.keys(metafile.inputs).find(
    (path) => isAbsolute(path) || path.split("/").some((part) => part === ".." || part === "node_modules"),
  );
  if (outsider) throw new Fault(`${outsider} is not available in this lab`, "a path must lead to a file of your own");
  const textOf = (suffix: string): string => outputFiles.find(({ path }) => path.endsWith(suffix))?.text ?? "";
  const map = new SourceMap(JSON.parse(textOf(".map")));
  const framesIn = (stack: string): string[] =>
    [...stack.matchAll(new RegExp(`${SCRIPT_NAME}:(\\d+):(\\d+)`, "g"))]
      .map(([, line, column]) => map.findEntry(Number(line) - 1, Number(column) - 1))
      .flatMap((at) =>
        "originalSource" in at ? [`  at ${at.originalSource}:${at.originalLine + 1}:${at.originalColumn + 1}`] : [],
      )
      .slice(0, MOST_FRAMES);
  return { script: textOf(".js"), framesIn };
}

async function bundle(folder: string): Promise<{ outputFiles: Esbuild.OutputFile[]; metafile: Esbuild.Metafile }> {
  // esbuild runs a binary that lies beside it, so it cannot be part of the toolkit's own bundle.
  const { build }: typeof Esbuild = createRequire(import.meta.url)("esbuild");
  try {
    return await build({
      absWorkingDir: folder,
      entryPoints: [`./${STAGE_FILE}`],
      outfile: join(folder, "bundle.js"),
      bundle: true,
      packages: "external",
      platform: "node",
      target: "node20",
      format: "cjs",
      supported: { "dynamic-import": false },
      banner: { js: '"use strict";' },
      tsconfigRaw: {},
      sourcemap: "external",
      metafile: true,
      write: false,
      logLevel: "silent",
    });
  } catch (thrown) {
    throw new Fault("your code does not compile", ...messageOf(thrown).split("\n").slice(1));
  }
}
