// Shares a list of jobs among this thread and as many others as there are cores to spare.
//
// This thread works too, and never has to await. It does again whatever another thread fails at or is too slow with, so
// an error is thrown here as if there had been no threads, and a thread that dies costs only time.

import { availableParallelism } from "node:os";
import { MessageChannel, type MessagePort, receiveMessageOnPort, Worker, workerData } from "node:worker_threads";
import { at, required } from "@grail/core";
import type { Progress } from "../bytecode.ts";

/** What is to be done for each job. Its setup, its jobs and their results are all plain data. */
export interface Task<Setup, Job, Result> {
  readonly name: string;
  /** Called once in each thread but this one. */
  begin(setup: Setup): (job: Job) => Result;
}

export interface Sharing {
  /** A script that calls `serve` when a worker thread starts from it. Without one, this thread does all the work. */
  readonly workerScript?: URL;
  readonly onProgress?: Progress;
}

interface Assignment<Setup> {
  readonly task: string;
  readonly setup: Setup;
  readonly port: MessagePort;
  readonly counters: Int32Array;
}

/** The counters: whether the jobs have been sent, how many have been taken, and how many of them other threads have finished. */
const [SENT, TAKEN, FINISHED] = [0, 1, 2];
/** Each thread has the compiler's code and the library's classes to itself, in a few hundred megabytes. */
const MOST_THREADS = 8;
const LEAST_PATIENCE_MILLISECONDS = 10_000;

export function threadsAvailable({ workerScript }: Sharing): number {
  return workerScript ? Math.min(availableParallelism(), MOST_THREADS) : 1;
}

/** Its threads start at once, and get ready while this one makes the jobs. */
export class Crew<Setup, Job, Result> {
  private readonly counters = new Int32Array(new SharedArrayBuffer(3 * Int32Array.BYTES_PER_ELEMENT));
  private readonly members: { readonly worker: Worker; readonly port: MessagePort }[] = [];
  private readonly onProgress: Progress | undefined;

  constructor({ name }: Task<Setup, Job, Result>, setup: Setup, sharing: Sharing, mostThreads: number) {
    this.onProgress = sharing.onProgress;
    for (let count = Math.min(threadsAvailable(sharing), mostThreads); count > 1 && sharing.workerScript; count--) {
      const { port1, port2 } = new MessageChannel();
      const assignment: Assignment<Setup> = { task: name, setup, port: port2, counters: this.counters };
      const worker = new Worker(sharing.workerScript, { workerData: assignment, transferList: [port2] });
      worker.on("error", () => undefined).unref();
      this.members.push({ worker, port: port1 });
    }
  }

  /** Gives the results in the order of the jobs, and dismisses the threads. This one does `meanwhile` first. */
  run(jobs: readonly Job[], doHere: (job: Job) => Result, meanwhile?: () => void): Result[] {
    const { counters, members } = this;
    const results = new Map<number, Result>();
    const note = (index: number, result: Result): void => {
      results.set(index, result);
      this.onProgress?.(results.size, jobs.length);
    };
    const collect = (): void => {
      for (const { port } of members) {
        for (let got = receiveMessageOnPort(port); got; got = receiveMessageOnPort(port)) {
          if (got.message.isDone) note(got.message.index, got.message.result);
        }
      }
    };
    try {
      for (const { port } of members) port.postMessage(jobs);
      Atomics.store(counters, SENT, 1);
      Atomics.notify(counters, SENT);
      meanwhile?.();
      const started = performance.now();
      let takenHere = 0;
      for (let index = Atomics.add(counters, TAKEN, 1); index < jobs.length; index = Atomics.add(counters, TAKEN, 1)) {
        note(index, doHere(at(jobs, index)));
        takenHere++;
        collect();
      }
      const deadline = performance.now() + Math.max(LEAST_PATIENCE_MILLISECONDS, performance.now() - started);
      for (
        let done = Atomics.load(counters, FINISHED);
        done < jobs.length - takenHere;
        done = Atomics.load(counters, FINISHED)
      ) {
        if (Atomics.wait(counters, FINISHED, done, deadline - performance.now()) === "timed-out") break;
        collect();
      }
      collect();
      for (const [index, job] of jobs.entries()) if (!results.has(index)) note(index, doHere(job));
      return jobs.map((_, index) => required(results.get(index), "a job's result"));
    } finally {
      this.dismiss();
    }
  }

  dismiss(): void {
    for (const { worker, port } of this.members.splice(0)) {
      port.close();
      worker.terminate();
    }
  }
}

/** What a worker thread runs. False if it was started for another task. */
export function serve<Setup, Job, Result>(task: Task<Setup, Job, Result>): boolean {
  const { task: name, setup, port, counters }: Assignment<Setup> = workerData;
  if (name !== task.name) return false;
  const work = task.begin(setup);
  Atomics.wait(counters, SENT, 0);
  const jobs: readonly Job[] = receiveMessageOnPort(port)?.message ?? [];
  for (let index = Atomics.add(counters, TAKEN, 1); index < jobs.length; index = Atomics.add(counters, TAKEN, 1)) {
    try {
      port.postMessage({ isDone: true, index, result: work(at(jobs, index)) });
    } catch {
      port.postMessage({ isDone: false });
    }
    Atomics.add(counters, FINISHED, 1);
    Atomics.notify(counters, FINISHED);
  }
  return true;
}
