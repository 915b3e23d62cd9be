// Lifts and verifies class files one at a time, on several threads when there are enough of them.

import { once } from "node:events";
import { availableParallelism } from "node:os";
import { parentPort, Worker, workerData } from "node:worker_threads";
import { headerFault, readClass, versionedPath } from "@grail/classfile";
import { at, attempt, type Diagnostic, isError } from "@grail/core";
import { liftClass } from "@grail/jvm";
import { verifyClass } from "@grail/ljvm";
import type { ClassName } from "@grail/model";
import type { Progress } from "../bytecode.ts";
import { UsageError } from "../failures.ts";
import { lookUpMentions, missingClassWarnings } from "../missing-classes.ts";
import { type Container, classAt, isClassPath, openContainer } from "./containers.ts";
import { treatedAsResource } from "./contents.ts";
import { classPathOf, type Inputs } from "./inputs.ts";
import { Surroundings } from "./surroundings.ts";

export interface CheckReport {
  readonly classes: number;
  /** Those that have code. */
  readonly methods: number;
  /** The methods that were rejected, and the classes that were rejected for a fault outside their methods. */
  readonly rejected: number;
  readonly diagnostics: readonly Diagnostic[];
}

export interface SharingOptions {
  /** A script that calls `serveAnyTask`. Without one, this thread does all the work. */
  readonly workerScript?: URL;
  readonly onProgress?: Progress;
}

/** Each thread opens the files for itself, and takes the next class by counting `taken` up. */
interface Assignment {
  readonly containers: readonly string[];
  readonly classPath: readonly string[];
  readonly taken: Int32Array;
}

interface Verdict extends CheckReport {
  readonly index: number;
}

interface Share {
  readonly verdicts: readonly Verdict[];
  readonly missing: readonly ClassName[];
}

/** A thread starts with none of its code optimised, and needs about this many classes to repay that. */
const CLASSES_PER_THREAD = 1000;
const MOST_THREADS = 4;

export async function checkClasses(
  { containers, classPath }: Inputs,
  { workerScript, onProgress }: SharingOptions,
): Promise<CheckReport> {
  const assignment = { containers, classPath, taken: new Int32Array(new SharedArrayBuffer(4)) };
  const opened = containers.map(openContainer);
  const classes = opened.reduce((sum, each) => sum + each.paths().filter(isClassPath).length, 0);
  const threads = Math.min(availableParallelism(), MOST_THREADS, Math.floor(classes / CLASSES_PER_THREAD));
  const others = workerScript ? Array.from({ length: threads - 1 }, () => delegate(workerScript, assignment)) : [];
  const shares = [checkShare(assignment, opened, onProgress), ...(await Promise.all(others))];
  onProgress?.(classes, classes);
  const verdicts = shares.flatMap((each) => each.verdicts).sort((a, b) => a.index - b.index);
  if (verdicts.every((each) => each.classes === 0))
    throw new UsageError(`there are no classes in ${containers.join(", ")}`);
  return {
    classes: verdicts.reduce((sum, each) => sum + each.classes, 0),
    methods: verdicts.reduce((sum, { methods }) => sum + methods, 0),
    rejected: verdicts.reduce((sum, { rejected }) => sum + rejected, 0),
    diagnostics: [
      ...verdicts.flatMap((each) => each.diagnostics),
      ...missingClassWarnings(shares.flatMap((each) => each.missing)),
    ],
  };
}

async function delegate(script: URL, assignment: Assignment): Promise<Share> {
  const [share] = await once(new Worker(script, { workerData: assignment }), "message");
  return share;
}

/** What a worker thread runs. */
export function serveChecks(): void {
  const assignment: Assignment = workerData;
  parentPort?.postMessage(checkShare(assignment, assignment.containers.map(openContainer)));
}

function checkShare({ classPath, taken }: Assignment, containers: readonly Container[], onProgress?: Progress): Share {
  const surroundings = new Surroundings(containers, classPathOf(classPath, true));
  const work = containers.flatMap((container) =>
    container
      .paths()
      .filter(isClassPath)
      .map((path) => () => checkClass(container, path, surroundings)),
  );
  const verdicts: Verdict[] = [];
  for (let index = Atomics.add(taken, 0, 1); index < work.length; index = Atomics.add(taken, 0, 1)) {
    onProgress?.(index, work.length);
    const outcome = attempt(at(work, index));
    const verdict = outcome.ok
      ? outcome.value
      : { classes: 1, methods: 0, rejected: 1, diagnostics: outcome.diagnostics };
    verdicts.push({
      ...verdict,
      index,
      diagnostics: verdict.diagnostics.map((each) => ({ ...each, node: undefined })),
    });
  }
  return { verdicts, missing: surroundings.missing() };
}

function checkClass(container: Container, path: string, surroundings: Surroundings): Omit<Verdict, "index"> {
  const { bytes, file } = classAt(container, path);
  const fault = container.kind === "class" ? undefined : headerFault(bytes);
  // A class that is too new cannot be said to verify, unless the jar keeps it for a Java that is too new as well.
  if (fault && (fault.code !== "unsupported-version" || versionedPath(path)))
    return { classes: 0, methods: 0, rejected: 0, diagnostics: [treatedAsResource(file, fault.message)] };
  const classFile = readClass(bytes, file);
  const hierarchy = surroundings.hierarchyFor(classFile, path);
  const lifted = liftClass(classFile, hierarchy);
  const { methods } = lifted;
  if (lifted.diagnostics.some(isError))
    return { classes: 1, methods, rejected: Math.max(1, lifted.rejected), diagnostics: lifted.diagnostics };
  lookUpMentions(lifted.class, hierarchy);
  const found = verifyClass(lifted.class, { hierarchy, linked: false });
  const rejected = new Set(found.filter(isError).map(({ within }) => within)).size;
  return { classes: 1, methods, rejected, diagnostics: [...lifted.diagnostics, ...found] };
}
