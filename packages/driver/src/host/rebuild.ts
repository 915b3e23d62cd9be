// Writes a program as class files, beside everything else that its jar held.

import { deflateRawSync } from "node:zlib";
import { writeJar as jarBytes, MANIFEST, versionedPath } from "@grail/classfile";
import { type Diagnostic, entry, warning } from "@grail/core";
import { hierarchyOf } from "@grail/ljvm";
import { binaryName, type ClassName, Hierarchy, type Library } from "@grail/model";
import { classFilesOf, type FileEntry, lift, type Progress } from "../bytecode.ts";
import type { ClassBytes } from "../class-path.ts";
import type { Program } from "../languages.ts";
import { declaresMain } from "../main-class.ts";
import { classAt, isClassPath } from "./containers.ts";
import { checkPaths, writeFile } from "./files.ts";
import { type Loaded, readAll } from "./load.ts";

export interface Rebuilt {
  readonly entries: readonly FileEntry[];
  readonly warnings: readonly Diagnostic[];
}

const SIGNATURE = /^META-INF\/(?:[^/]+\.(?:SF|RSA|DSA|EC)|SIG-[^/]+)$/i;

/** `through` runs the passes. Each release's part of a multi-release jar is a program of its own, over those before. */
export function rebuilt(loaded: Loaded, through: (part: Loaded) => Program, onProgress?: Progress): Rebuilt {
  const places = placesIn(loaded);
  const entries = classFilesOf(through(loaded), loaded.context.library, onProgress).map(({ path, bytes }) => ({
    path: places.get(path) ?? path,
    bytes,
  }));
  const warnings: Diagnostic[] = [];
  const { program, context } = loaded;
  let base: Library = program.language === "ljvm" ? hierarchyOf(program, context.library) : context.library;
  for (const [release, classes] of [...versionedClasses(loaded)].sort(([a], [b]) => a - b)) {
    const library = {
      header: base.header.bind(base),
      declaration: context.library.declaration.bind(context.library),
      body: context.library.body.bind(context.library),
    };
    const { files } = readAll(classes);
    const part = through({ ...loaded, program: lift(files, library).program, context: { library } });
    base = new Hierarchy(files, base);
    for (const { path, bytes } of classFilesOf(part, library))
      entries.push({ path: `META-INF/versions/${release}/${path}`, bytes });
  }
  const taken = new Set(entries.map(({ path }) => path));
  for (const resource of loaded.resources()) {
    const { path } = resource;
    if (SIGNATURE.test(path))
      warnings.push(warning("signature-dropped", `${path} is left out: it signs classes that have changed`));
    else if (taken.has(path))
      warnings.push(warning("hidden-resource", `several inputs hold ${path}, and the first is kept`));
    else entries.push(resource);
    taken.add(path);
  }
  return { entries, warnings };
}

/** Where a web application or a Spring Boot jar keeps its classes. */
const NESTED_CLASSES = /^(?:BOOT|WEB)-INF\/classes\//;

/** The entries that are not at the path that their class's name gives, by that path. */
function placesIn({ containers }: Loaded): Map<string, string> {
  const nested = containers.flatMap((each) => each.paths()).filter((path) => NESTED_CLASSES.test(path));
  return new Map(nested.map((path) => [path.replace(NESTED_CLASSES, ""), path]));
}

function versionedClasses({ containers }: Loaded): Map<number, ClassBytes[]> {
  const releases = new Map<number, ClassBytes[]>();
  for (const container of containers) {
    for (const path of container.paths().filter(isClassPath)) {
      const version = versionedPath(path);
      if (version) entry(releases, version.release, () => []).push(classAt(container, path));
    }
  }
  return releases;
}

/** A jar that has no manifest gets one, which names the main class if there is no doubt about it. */
export function writeJar(path: string, entries: readonly FileEntry[], { program, context }: Loaded): void {
  checkPaths(entries);
  const mains = program.language === "grail" || program.language === "ljvm" ? program.classes.filter(declaresMain) : [];
  const main = context.main ?? (mains.length === 1 ? mains[0]?.name : undefined);
  const all = entries.some((each) => each.path === MANIFEST) ? entries : [manifest(main), ...entries];
  writeFile(path, jarBytes(all, { deflate: deflateRawSync }));
}

/** A line of a manifest holds at most 72 bytes, and goes on after a space. */
function manifest(main: ClassName | undefined): FileEntry {
  const named = main === undefined || /[\0\r\n]/.test(main) ? "" : `Main-Class: ${binaryName(main)}`;
  const folded = Buffer.from(named)
    .toString("latin1")
    .replace(/.{70}(?=.)/gs, "$&\r\n ");
  return { path: MANIFEST, bytes: Buffer.from(`Manifest-Version: 1.0\r\n${folded}\r\n${folded && "\r\n"}`, "latin1") };
}
