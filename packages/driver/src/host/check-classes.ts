// Lifts and verifies class files one at a time, on several threads when there are enough of them.

import { once } from "node:events";
import { availableParallelism } from "node:os";
import { parentPort, Worker, workerData } from "node:worker_threads";
import { readClass } from "@grail/classfile";
import { at, attempt, type Diagnostic, isError } from "@grail/core";
import { liftClass } from "@grail/jvm";
import { verifyClass } from "@grail/ljvm";
import { type ClassName, Hierarchy } from "@grail/model";
import type { Progress } from "../bytecode.ts";
import type { ClassBytes, ClassSource } from "../class-path.ts";
import { UsageError } from "../failures.ts";
import { lookUpMentions, missingClassWarnings } from "../missing-classes.ts";
import { type Container, classAt, classSourceOf, isClassPath, openContainer, resolved } from "./containers.ts";
import { classPathOf, type Inputs } from "./inputs.ts";

export interface CheckReport {
  readonly classes: number;
  /** Those that have code. */
  readonly methods: number;
  /** The methods that were rejected, and the classes that were rejected for a fault outside their methods. */
  readonly rejected: number;
  readonly diagnostics: readonly Diagnostic[];
}

export interface SharingOptions {
  /** A script that calls `serveChecks`. Without one, this thread does all the work. */
  readonly workerScript?: URL;
  readonly onProgress?: Progress;
}

/** Each thread opens the files for itself, and takes the next class by counting `taken` up. */
interface Assignment {
  readonly containers: readonly string[];
  readonly classPath: readonly string[];
  readonly taken: Int32Array;
}

interface Verdict extends Omit<CheckReport, "classes"> {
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
  if (classes === 0) throw new UsageError(`there are no classes in ${containers.join(", ")}`);
  const threads = Math.min(availableParallelism(), MOST_THREADS, Math.floor(classes / CLASSES_PER_THREAD));
  const others = workerScript ? Array.from({ length: threads - 1 }, () => delegate(workerScript, assignment)) : [];
  const shares = [checkShare(assignment, opened, onProgress), ...(await Promise.all(others))];
  onProgress?.(classes, classes);
  const verdicts = shares.flatMap((each) => each.verdicts).sort((a, b) => a.index - b.index);
  return {
    classes,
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
  const library = classPathOf(classPath, true, containers.map(ownClasses));
  const hierarchy = new Hierarchy([], library);
  const work = containers.flatMap((container) =>
    container
      .paths()
      .filter(isClassPath)
      .map((path) => () => classAt(container, path)),
  );
  const verdicts: Verdict[] = [];
  for (let index = Atomics.add(taken, 0, 1); index < work.length; index = Atomics.add(taken, 0, 1)) {
    onProgress?.(index, work.length);
    const outcome = attempt(() => checkClass(at(work, index)(), hierarchy));
    const verdict = outcome.ok ? outcome.value : { methods: 0, rejected: 1, diagnostics: outcome.diagnostics };
    verdicts.push({
      ...verdict,
      index,
      diagnostics: verdict.diagnostics.map((each) => ({ ...each, node: undefined })),
    });
  }
  return { verdicts, missing: [...hierarchy.missing] };
}

/** A loose class file is known by the name inside it, wherever it lies. */
function ownClasses(container: Container): ClassSource {
  if (container.kind === "archive") return classSourceOf(resolved(container));
  const byName = new Map<ClassName, string>();
  for (const path of container.paths().filter(isClassPath).toReversed()) {
    attempt(() => byName.set(readClass(classAt(container, path).bytes, path).name, path));
  }
  return (name) => {
    const path = byName.get(name);
    return path === undefined ? undefined : classAt(container, path);
  };
}

function checkClass({ file, bytes }: ClassBytes, hierarchy: Hierarchy): Omit<Verdict, "index"> {
  const lifted = liftClass(readClass(bytes, file), hierarchy);
  const { methods } = lifted;
  if (lifted.diagnostics.some(isError))
    return { methods, rejected: Math.max(1, lifted.rejected), diagnostics: lifted.diagnostics };
  lookUpMentions(lifted.class, hierarchy);
  const found = verifyClass(lifted.class, { hierarchy, linked: false });
  const rejected = new Set(found.filter(isError).map(({ within }) => within)).size;
  return { methods, rejected, diagnostics: [...lifted.diagnostics, ...found] };
}
