// Bundles the command line into dist/: the compiler as one file, and the small launcher that starts it.

import { createHash } from "node:crypto";
import { mkdirSync, readdirSync, readFileSync, renameSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { build } from "esbuild";
import { ROOT } from "./setup.js";

// A bundle knows its own digest, under which the cache keeps what it builds.
const BLANK = "the digest of this bundle";
const stamped = (text) => text.replace(BLANK, createHash("sha256").update(text).digest("hex"));

const { outputFiles } = await build({
  absWorkingDir: ROOT,
  entryPoints: {
    cli: "packages/cli/src/main.ts",
    grail: "packages/cli/src/launch.ts",
    "lab-runner": "packages/labs/src/runner/main.ts",
  },
  outdir: "dist",
  outExtension: { ".js": ".cjs" },
  bundle: true,
  platform: "node",
  target: "node20",
  format: "cjs",
  banner: { js: '"use strict"; const moduleUrl = require("node:url").pathToFileURL(__filename).href;' },
  define: { "import.meta.url": "moduleUrl", BUNDLE_DIGEST: JSON.stringify(BLANK) },
  logLevel: "error",
  write: false,
}).catch(() => process.exit(1));

// esbuild leaves other characters than ASCII in comments and regular expressions. The launcher expects none.
const escaped = (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`;
for (const file of outputFiles) file.contents = Buffer.from(stamped(file.text).replace(/[\u0080-\uffff]/g, escaped));

outputFiles.push({
  path: join(ROOT, "dist/import.cjs"),
  contents: readFileSync(join(ROOT, "packages/driver/src/host/import.cjs")),
});

// The labs' handouts, starters and tests, by path.
const material = join(ROOT, "packages/labs/material");
const labFiles = readdirSync(material, { recursive: true })
  .filter((path) => /\.(md|ts|gr|tal)$/.test(path))
  .map((path) => [path.replaceAll("\\", "/"), readFileSync(join(material, path), "utf8")]);
outputFiles.push({ path: join(ROOT, "dist/labs.json"), contents: JSON.stringify(Object.fromEntries(labFiles.sort())) });

// Each file is swapped in whole, since another command may be starting from it.
mkdirSync(join(ROOT, "dist"), { recursive: true });
for (const { path, contents } of outputFiles) {
  writeFileSync(`${path}.draft`, contents, { mode: 0o755 });
  renameSync(`${path}.draft`, path);
}
