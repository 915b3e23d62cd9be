// An installation made from the source, and lab folders to grade with it.

import { mkdtempSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { buildSync } from "esbuild";
import { jsonReport } from "../src/index.ts";

export const PACKAGE = fileURLToPath(new URL("..", import.meta.url));

/** Generous, since no test is timed. */
export const LIMITS = { seconds: 120, megabytes: 512 };

export function workshop() {
  const scratch = mkdtempSync(join(tmpdir(), "grail-labs-"));
  const runner = join(scratch, "runner.cjs");
  buildSync({ entryPoints: [join(PACKAGE, "src/runner/main.ts")], outfile: runner, bundle: true, platform: "node" });
  const files = readdirSync(join(PACKAGE, "material"), { recursive: true }).filter((file) => file.includes("."));
  const material = Object.fromEntries(
    files.sort().map((file) => [file, readFileSync(join(PACKAGE, "material", file), "utf8")]),
  );
  return {
    scratch,
    installation: { root: join(PACKAGE, "../.."), material, runner },
    /** Grades a stage.ts with this text. */
    async grade(grader, text, limits = LIMITS) {
      const folder = mkdtempSync(join(scratch, "work-"));
      writeFileSync(join(folder, "stage.ts"), text);
      return JSON.parse(jsonReport(await grader(folder, limits)));
    },
  };
}

export function solutionOf(name) {
  return readFileSync(join(PACKAGE, "test/solutions", `${name}.ts`), "utf8");
}
