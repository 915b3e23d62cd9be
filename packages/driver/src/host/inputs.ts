// Sorts the files named on a command line by what they are, and sets up the class path that goes with them.

import { readdirSync } from "node:fs";
import { readClass } from "@grail/classfile";
import { attempt, decodeSource, type Source } from "@grail/core";
import { basename, dirname, extname, join, resolve } from "pathe";
import { ClassPath, CORELIB } from "../class-path.ts";
import { extensionOf, type LanguageDefinition } from "../define/language.ts";
import { UsageError } from "../failures.ts";
import { CONTAINER_EXTENSIONS, type Registry } from "../registry.ts";
import { classSourceOf, jdkClasses, openContainer, resolved } from "./containers.ts";
import { isFolder, readFile, trying } from "./files.ts";
import { compileJava } from "./javac.ts";

export interface InputOptions {
  /** Folders and archives, searched in order. */
  readonly classPath?: readonly string[];
  /** Told of each text file that is read, so that diagnostics can quote it. */
  onSource?(source: Source): void;
}

export interface Inputs {
  readonly texts: readonly { readonly source: Source; readonly form: LanguageDefinition | "json" }[];
  /** Class files, folders and archives. Java sources have been compiled to one more folder. */
  readonly containers: readonly string[];
  readonly javaSources: readonly Source[];
  /** The given class path, then the folder that each lone class file was compiled into. */
  readonly classPath: readonly string[];
}

export function sortInputs(registry: Registry, paths: readonly string[], options: InputOptions): Inputs {
  const classPath = (options.classPath ?? []).flatMap(expanded);
  const texts: Inputs["texts"][number][] = [];
  const containers: string[] = [];
  const javaSources: Source[] = [];
  const read = (path: string): Source => decodeSource(path, readFile(path), options.onSource);
  for (const path of new Set(paths)) {
    const extension = extname(path).toLowerCase();
    const form = extension === ".json" ? "json" : registry.languages.find((each) => extensionOf(each) === extension);
    if (isFolder(path) || CONTAINER_EXTENSIONS.includes(extension) || /(^|\/)lib\/modules$/.test(path))
      containers.push(path);
    else if (extension === ".java") javaSources.push(read(path));
    else if (form) texts.push({ source: read(path), form });
    else {
      const endings = registry.languages.map(extensionOf).join(", ");
      const hint = `inputs are ${endings}, .json, .java, .class, .jar, .jmod, .talo, or a folder of classes`;
      throw new UsageError(`cannot tell what ${path} is from its name`, hint);
    }
  }
  if (javaSources.length > 0) containers.push(compileJava(javaSources, [...containers, ...classPath]));
  return { texts, containers, javaSources, classPath: [...new Set([...classPath, ...containers.flatMap(rootOf)])] };
}

/** As for `java`: `lib/*` is every jar in that folder. */
function expanded(path: string): string[] {
  if (basename(path) !== "*") return [path];
  const folder = dirname(path);
  const jars = trying("read", folder, () => readdirSync(folder)).filter(
    (name) => extname(name).toLowerCase() === ".jar",
  );
  return jars.toSorted().map((name) => join(folder, name));
}

/** `out/` for `out/a/B.class`, provided that it holds the class `a.B`. */
function rootOf(path: string): string[] {
  if (extname(path) !== ".class" || isFolder(path)) return [];
  const outcome = attempt(() => `/${readClass(readFile(path), path).name}.class`);
  return outcome.ok && resolve(path).endsWith(outcome.value) ? [resolve(path).slice(0, 1 - outcome.value.length)] : [];
}

/**
 * Code that is linked gets corelib's classes in place of the JDK's. Code that is bound for the JVM, the `platform`,
 * gets the JDK's own, and corelib's only where no JDK is installed.
 */
export function classPathOf(paths: readonly string[], platform: boolean): ClassPath {
  const own = paths.map((path) => classSourceOf(resolved(openContainer(path))));
  const jdk = jdkClasses();
  const library = jdk ? (platform ? [jdk] : [CORELIB, jdk]) : [CORELIB];
  return new ClassPath([...own, ...library]);
}
