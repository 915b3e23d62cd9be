// Tells a container's classes from the files that only have a class's name, which are carried along as resources.

import { headerFault, readClass, versionedPath } from "@grail/classfile";
import { attempt, type Diagnostic, entry, required, warning } from "@grail/core";
import { binaryName, type ClassName } from "@grail/model";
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

  function whyNoClass(candidate: Candidate): string | undefined {
    const { name, release, bytes } = candidate;
    if (name !== undefined) {
      const chosen = claims.get(`${release} ${name}`)?.reduce((a, b) => (distance(b) < distance(a) ? b : a));
      return chosen === candidate ? undefined : `${chosen?.path} holds ${binaryName(name)} too`;
    }
    // Where nothing else could be worked on, a version is better reported as the error that it is.
    const fault = headerFault(bytes);
    return fault?.code === "unsupported-version" && !hasClasses && release === 0 ? undefined : fault?.message;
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

/** How far a class lies from where a class loader would look for it. */
function distance({ path, name }: Candidate): number {
  const inside = versionedPath(path)?.path ?? path;
  return ["", "BOOT-INF/classes/", "WEB-INF/classes/"].includes(inside.replace(`${name}.class`, "")) ? 0 : 1;
}
