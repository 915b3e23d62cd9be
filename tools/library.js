// Builds dist/lib, which is what `import "grail-toolkit"` finds: modules, their types, and the JSON Schemas.

import { copyFileSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join, relative } from "node:path";
import { pathToFileURL } from "node:url";
import { build } from "esbuild";
import ts from "typescript";
import { ROOT } from "./setup.js";

const LIB = join(ROOT, "dist/lib");
const PACKAGES = join(ROOT, "packages");

const manifest = JSON.parse(readFileSync(join(ROOT, "package.json"), "utf8"));
const entries = Object.values(manifest.exports).flatMap(({ types }) =>
  types ? [join(PACKAGES, relative(join(LIB, "types"), join(ROOT, types)).replace(/\.d\.ts$/, ".ts"))] : [],
);

function write(path, text) {
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, text);
}

/** Entries share chunks, so there is one copy of each class. */
async function buildModules() {
  await build({
    absWorkingDir: ROOT,
    entryPoints: entries,
    outdir: LIB,
    bundle: true,
    splitting: true,
    platform: "node",
    target: "node20",
    format: "esm",
    logLevel: "error",
  });
  copyFileSync(join(PACKAGES, "driver/src/host/import.cjs"), join(LIB, "import.cjs"));
}

/** Writes the declarations that the entries reach, with each `@grail/...` turned into a relative path. */
function buildTypes() {
  const { config } = ts.readConfigFile(join(ROOT, "tsconfig.base.json"), ts.sys.readFile);
  const { options } = ts.convertCompilerOptionsFromJson(config.compilerOptions, ROOT);
  const emitting = { noEmit: false, noCheck: true, declaration: true, emitDeclarationOnly: true };
  // TypeScript emits nothing for a file that it finds through node_modules.
  const paths = Object.fromEntries(
    readdirSync(PACKAGES).flatMap((name) => [
      [`@grail/${name}`, [join(PACKAGES, name, "src/index.ts")]],
      [`@grail/${name}/*`, [join(PACKAGES, name, "src/*.ts")]],
    ]),
  );
  const program = ts.createProgram(entries, { ...options, ...emitting, paths });
  const reached = new Set(entries);
  for (const file of reached) {
    const relocate = (_, keyword, specifier) => {
      const target = sourceNamed(specifier, file);
      reached.add(target);
      return `${keyword}"./${relative(dirname(file), target).replaceAll("\\", "/").replace(/\.ts$/, ".js")}"`;
    };
    const { emitSkipped } = program.emit(program.getSourceFile(file), (_, text) =>
      write(
        join(LIB, "types", relative(PACKAGES, file).replace(/\.ts$/, ".d.ts")),
        text.replace(/(^(?:import|export) (?:.* from )?|\bimport\()"([^"]+)"/gm, relocate),
      ),
    );
    if (emitSkipped) throw new Error(`no declarations could be made for ${file}`);
  }
  // TypeScript lets a module of either kind import CommonJS types, and there is no default export for it to mistake.
  write(join(LIB, "types/package.json"), '{ "type": "commonjs" }\n');
}

function sourceNamed(specifier, file) {
  if (specifier.startsWith(".")) return join(dirname(file), specifier);
  const [scope, name, ...rest] = specifier.split("/");
  if (scope !== "@grail") throw new Error(`the public types in ${file} depend on ${specifier}`);
  return join(PACKAGES, name, "src", `${rest.join("/") || "index"}.ts`);
}

async function buildSchemas() {
  const { LANGUAGES } = await import(pathToFileURL(join(LIB, "index.js")).href);
  for (const [name, language] of Object.entries(LANGUAGES)) {
    const schema = (await language.schema()).jsonSchema();
    write(join(LIB, `schemas/${name}.json`), `${JSON.stringify(schema, undefined, 2)}\n`);
  }
}

rmSync(LIB, { recursive: true, force: true });
await buildModules();
buildTypes();
await buildSchemas();
