// Imports a user's TypeScript or JavaScript through tsx, with some modules provided from this process's memory.

import { existsSync, readFileSync } from "node:fs";
import { createRequire, Module } from "node:module";
import { pathToFileURL } from "node:url";
import { dirname, join, resolve } from "pathe";
import type * as CommonJs from "tsx/cjs/api";
import type * as Esm from "tsx/esm/api";

/** Modules by specifier. Each wins over anything of that name that is installed near the file. */
export type Modules = Readonly<Record<string, object>>;

let importer: Promise<Esm.ScopedImport> | undefined;

/** Node's hooks last as long as the process, so the first call's modules stand. */
export async function importFile(path: string, modules: Modules): Promise<unknown> {
  importer ??= importerWith(modules);
  const importEsm = await importer;
  const file = resolve(path);
  // tsx can import CommonJS too, but then a stack trace names no file or line.
  return isEsm(file) ? importEsm(pathToFileURL(file).href, import.meta.url) : createRequire(file)(file);
}

/** By Node's rule: the extension decides, or else the nearest package.json does. */
function isEsm(file: string): boolean {
  if (/\.[cm][jt]s$/.test(file)) return /\.m[jt]s$/.test(file);
  for (let folder = dirname(file); ; folder = dirname(folder)) {
    const manifest = join(folder, "package.json");
    if (existsSync(manifest)) return JSON.parse(readFileSync(manifest, "utf8")).type === "module";
    if (folder === dirname(folder)) return false;
  }
}

async function importerWith(modules: Modules): Promise<Esm.ScopedImport> {
  const require = createRequire(import.meta.url);
  const commonJs: typeof CommonJs = require("tsx/cjs/api");
  const esm: typeof Esm = await require("./import.cjs")("tsx/esm/api");
  commonJs.register();
  const scope = esm.register({ namespace: "grail-plugins" });
  // The last hook is asked first, so these overrule the `paths` of a tsconfig.json too.
  provideToRequire(modules);
  provideToImport(modules);
  return scope.import;
}

function provideToRequire(modules: Modules): void {
  const original = Module.prototype.require;
  Module.prototype.require = function (specifier: string): unknown {
    return Object.hasOwn(modules, specifier) ? modules[specifier] : original.call(this, specifier);
  };
}

/** A hook runs on a thread of its own, so it can only name text, which then finds the module through a global. */
function provideToImport(modules: Modules): void {
  const key = "grail-toolkit/provided";
  Reflect.set(globalThis, Symbol.for(key), modules);
  const urls = Object.entries(modules).map(([specifier, module]) => [
    specifier,
    urlOf(`export const { ${Object.keys(module).join(", ")} } = globalThis[Symbol.for("${key}")]["${specifier}"];`),
  ]);
  Module.register(
    urlOf(`
      const urls = new Map(${JSON.stringify(urls)});
      export const resolve = (specifier, context, next) =>
        urls.has(specifier) ? { url: urls.get(specifier), shortCircuit: true } : next(specifier, context);
    `),
  );
}

function urlOf(source: string): string {
  return `data:text/javascript,${encodeURIComponent(source)}`;
}
