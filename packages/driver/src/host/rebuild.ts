// Turns a program into class files, and puts each in its original's place among all else that the inputs held.

import type { Zip, ZipEntry } from "@grail/classfile";
import { type Diagnostic, entry, required, warning } from "@grail/core";
import { hierarchyOf } from "@grail/ljvm";
import { Hierarchy, type Library } from "@grail/model";
import { classFilesOf, lift, type Progress } from "../bytecode.ts";
import type { Program } from "../languages.ts";
import { type Container, isClassPath } from "./containers.ts";
import { type Candidate, contentsOf, NESTED_CLASSES, treatedAsResource } from "./contents.ts";
import { type Loaded, readAll } from "./load.ts";
import { isFolderEntry, unsigned, withMain } from "./repack.ts";

export interface Rebuilt extends Zip {
  readonly warnings: readonly Diagnostic[];
}

type Through = (part: Loaded) => Program;
type Warn = (warning: Diagnostic) => void;

/** `through` runs the passes. */
export function rebuilt(loaded: Loaded, through: Through, onProgress?: Progress): Rebuilt {
  const warnings: Diagnostic[] = [];
  const warn: Warn = (each) => warnings.push(each);
  const unplaced = classFilesFor(loaded, through, warn, onProgress);
  const inputs = loaded.containers.map((container) => ({ container, ...zipOf(container) }));
  const parts = inputs.map(({ container, entries }) => withClasses(container, entries, unplaced, warn));
  const added = [...unplaced].map(([path, bytes]) => ({ path, bytes }));
  const entries = withMain(unsigned(merged([...parts, added], warn), warn), loaded.context.main);
  const [launched, ...others] = inputs.filter(({ envelope }) => envelope?.launcher.length);
  if (others.length > 0) warn(warning("hidden-resource", "several inputs start with a script, and the first is kept"));
  return { entries, envelope: (launched ?? inputs.find(({ envelope }) => envelope))?.envelope, warnings };
}

/** By the paths that their names give. Each release's part of a multi-release jar is a program over those before. */
function classFilesFor(loaded: Loaded, through: Through, warn: Warn, onProgress?: Progress): Map<string, Uint8Array> {
  const { program, context } = loaded;
  const written = new Map(loaded.setAside?.map(({ path, bytes }) => [path, bytes]));
  const write = (part: Loaded, release: number, progress?: Progress): void => {
    for (const { path, bytes } of classFilesOf(through(part), part.context.library, progress))
      written.set(folderOf(release) + path, bytes);
  };
  const releases = byRelease(loaded.containers);
  write(loaded, 0, onProgress);
  let base: Library = program.language === "ljvm" ? hierarchyOf(program, context.library) : context.library;
  for (const [release, classes] of [...releases].filter(([each]) => each > 0).sort(([a], [b]) => a - b)) {
    const library = {
      header: base.header.bind(base),
      declaration: context.library.declaration.bind(context.library),
      body: context.library.body.bind(context.library),
    };
    const { files, warnings } = readAll(classes);
    const lifted = lift(files, library);
    for (const each of [...warnings, ...lifted.warnings]) warn(each);
    write({ ...loaded, program: lifted.program, context: { library } }, release);
    base = new Hierarchy(files, base);
  }
  return written;
}

function byRelease(containers: readonly Container[]): Map<number, Candidate[]> {
  const releases = new Map<number, Candidate[]>();
  for (const container of containers) {
    for (const each of contentsOf(container).classes.values()) entry(releases, each.release, () => []).push(each);
  }
  return releases;
}

function folderOf(release: number): string {
  return release === 0 ? "" : `META-INF/versions/${release}/`;
}

function zipOf(container: Container): Zip {
  const file = (path: string): ZipEntry => ({ path, bytes: required(container.read(path), path) });
  return container.whole?.() ?? { entries: container.paths().map(file) };
}

/**
 * Takes from `unplaced` the classes that came from these entries. One in an archive stays where it was, and a loose one
 * goes where its name says. Of several entries with one path the JVM reads the last, so only that is a class.
 */
function withClasses(
  container: Container,
  entries: readonly ZipEntry[],
  unplaced: Map<string, Uint8Array>,
  warn: Warn,
): ZipEntry[] {
  const last = new Map(entries.map((each) => [each.path, each]));
  return entries.flatMap((each) => {
    const { path } = each;
    const original = contentsOf(container).classes.get(path);
    const isHidden = last.get(path) !== each;
    if (isHidden && isClassPath(path)) warn(treatedAsResource(container.fileOf(path), "a later entry has its path"));
    if (isHidden || !original) return each;
    const proper = `${folderOf(original.release)}${original.name}.class`;
    const bytes = unplaced.get(proper);
    unplaced.delete(proper);
    const stays = container.kind === "archive" || NESTED_CLASSES.test(path);
    return bytes ? { ...each, path: stays ? path : proper, bytes } : [];
  });
}

/** As on a class path, an input hides what later ones hold under the same path. */
function merged(parts: readonly (readonly ZipEntry[])[], warn: Warn): ZipEntry[] {
  const taken = new Set<string>();
  return parts.flatMap((entries) => {
    const kept = entries.filter((each) => {
      if (taken.has(each.path) && !isFolderEntry(each))
        warn(warning("hidden-resource", `several inputs hold ${each.path}, and the first is kept`));
      return !taken.has(each.path);
    });
    for (const { path } of kept) taken.add(path);
    return kept;
  });
}
