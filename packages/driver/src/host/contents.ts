// Tells a container's classes from the files that only have a class's name, which are carried along as resources.

import { headerFault, readClass, versionedPath } from "@grail/classfile";
import { at, attempt, type Diagnostic, entry, required, warning } from "@grail/core";
import { binaryName, type ClassName } from "@grail/model";
import { dirname } from "pathe";
import type { FileEntry } from "../bytecode.ts";
import type { ClassBytes } from "../class-path.ts";
import { type Container, classAt, isClassPath } from "./containers.ts";

export interface Candidate extends ClassBytes {
  readonly path: string;
  /** The release of Java that it is for, or 0 outside `META-INF/versions`. */
  readonly release: number;
  /** Undefined if the file cannot be read. */
  readonly name: ClassName | undefined;
}

export interface Contents {
  /** By path. One that is damaged is among them, and is rejected when it is read. */
  readonly classes: ReadonlyMap<string, Candidate>;
  readonly warnings: readonly Diagnostic[];
}

/** Where a web application or a Spring Boot jar keeps its classes. */
export const NESTED_CLASSES = /^(?:BOOT|WEB)-INF\/classes\//;

const known = new WeakMap<Container, Contents>();

export function contentsOf(container: Container): Contents {
  const contents = known.get(container) ?? sortOut(container);
  known.set(container, contents);
  return contents;
}

/** The classes outside `META-INF/versions`. */
export function classesIn(container: Container): ClassBytes[] {
  return [...contentsOf(container).classes.values()].filter(({ release }) => release === 0);
}

export function resourcesIn(container: Container): FileEntry[] {
  const { classes } = contentsOf(container);
  return container
    .paths()
    .filter((path) => !classes.has(path))
    .map((path) => ({ path, bytes: required(container.read(path), path) }));
}

export function treatedAsResource(file: string, reason: string): Diagnostic {
  return warning("class-as-resource", `${file} is taken for a resource, and left as it is: ${reason}`);
}

function sortOut(container: Container): Contents {
  const candidates = container
    .paths()
    .filter(isClassPath)
    .map((path) => candidateAt(container, path));
  const claims = new Map<string, Candidate[]>();
  for (const each of candidates) entry(claims, `${each.release} ${each.name}`, () => []).push(each);
  const hasClasses = candidates.some(({ name }) => name !== undefined);
  const packages = new Set(candidates.filter(isInPlace).map(({ path }) => dirname(path)));

  function whyUnreadable({ path, release, bytes }: Candidate): string | undefined {
    const fault = headerFault(bytes);
    if (!fault)
      return packages.size > 0 && !packages.has(dirname(path)) ? "it is damaged, and in no package" : undefined;
    // Where nothing else could be worked on, a version is better reported as the error that it is.
    return fault.code === "unsupported-version" && !hasClasses && release === 0 ? undefined : fault.message;
  }

  function whyNoClass(candidate: Candidate): string | undefined {
    const { name, release } = candidate;
    if (name === undefined) return whyUnreadable(candidate);
    if (container.kind === "archive" && packages.size > 0 && !isInPlace(candidate))
      return `no class loader would look there for ${binaryName(name)}`;
    const rivals = claims.get(`${release} ${name}`) ?? [];
    const chosen = rivals.find(isInPlace) ?? at(rivals, 0);
    return chosen === candidate ? undefined : `${chosen.path} holds ${binaryName(name)} too`;
  }

  const classes = new Map<string, Candidate>();
  const warnings: Diagnostic[] = [];
  for (const candidate of candidates) {
    const reason = container.kind === "class" ? undefined : whyNoClass(candidate);
    if (reason === undefined) classes.set(candidate.path, candidate);
    else warnings.push(treatedAsResource(candidate.file, reason));
  }
  return { classes, warnings };
}

function candidateAt(container: Container, path: string): Candidate {
  const { file, bytes } = classAt(container, path);
  const read = attempt(() => readClass(bytes, file).name);
  return { file, bytes, path, release: versionedPath(path)?.release ?? 0, name: read.ok ? read.value : undefined };
}

/** Whether a class lies where a class loader would look for it. */
function isInPlace({ path, name }: Candidate): boolean {
  const inside = (versionedPath(path)?.path ?? path).replace(NESTED_CLASSES, "");
  return name !== undefined && inside === `${name}.class`;
}
