// Builds the page into dist/explorer, unless it is up to date. `grail explore` runs this in a checkout.

import { createHash } from "node:crypto";
import {
  appendFileSync,
  existsSync,
  readdirSync,
  readFileSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

const PACKAGE = fileURLToPath(new URL("..", import.meta.url));
const ROOT = join(PACKAGE, "../..");
const OUTPUT = join(ROOT, "dist/explorer");
const BUILT = join(ROOT, "dist/.explorer-built");

/** Vite gathers the licences of the page's libraries, and not of these. */
const IN_THE_WORKER = ["@dagrejs/dagre", "diff"];

/** Of the size and time of each file that could go into the page. */
function stampOfSources() {
  const packages = readdirSync(join(ROOT, "packages")).map((name) => join(ROOT, "packages", name));
  const folders = [
    ...packages.flatMap((each) => [join(each, "src"), join(each, "compiled")]).filter(existsSync),
    ...["page", "examples", "scripts"].map((name) => join(PACKAGE, name)),
  ];
  const files = folders.flatMap((folder) => readdirSync(folder, { recursive: true }).map((file) => join(folder, file)));
  const hash = createHash("sha1");
  for (const file of [...files, join(ROOT, "pnpm-lock.yaml")]) {
    const stats = statSync(file, { throwIfNoEntry: false });
    hash.update(`${file} ${stats?.size} ${stats?.mtimeMs}\n`);
  }
  return hash.digest("hex");
}

const stamp = stampOfSources();
const isBuilt = () => existsSync(OUTPUT) && existsSync(BUILT) && readFileSync(BUILT, "utf8") === stamp;

if (!isBuilt()) {
  console.error("grail: building the explorer");
  const { build } = await import("vite");
  const draft = `${OUTPUT}.${process.pid}.draft`;
  try {
    await build({
      configFile: false,
      root: join(PACKAGE, "page"),
      // Every address is relative, so the page works from any folder of any host.
      base: "./",
      logLevel: "error",
      oxc: { jsx: { runtime: "automatic", importSource: "preact" } },
      build: { outDir: draft, emptyOutDir: true, license: { fileName: "licences.md" }, reportCompressedSize: false },
      // The page reads no JSON form, so it never loads a schema, nor arktype with it.
      worker: { format: "es", rolldownOptions: { external: /\/schema\.ts$/ } },
    });
    for (const name of IN_THE_WORKER) {
      const licence = readFileSync(join(PACKAGE, "node_modules", name, "LICENSE"), "utf8");
      appendFileSync(join(draft, "licences.md"), `\n## ${name}\n\n${licence}`);
    }
    // Another command may have built the same page meanwhile, and be reading it.
    if (!isBuilt()) {
      rmSync(OUTPUT, { recursive: true, force: true });
      renameSync(draft, OUTPUT);
      writeFileSync(BUILT, stamp);
    }
  } finally {
    rmSync(draft, { recursive: true, force: true });
  }
}
