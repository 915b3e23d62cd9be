// A thread that ends the runner when it overruns, since a main thread in an endless loop can notice nothing.

import { Worker } from "node:worker_threads";
import { OUT_OF_TIME } from "./protocol.ts";

/** It counts processor time, so that a busy machine costs no marks, and all memory, since V8's limit misses typed arrays. */
const SCRIPT = `
  const { workerData: { deadline, bytes, parent } } = require("node:worker_threads");
  setInterval(() => {
    const { user, system } = process.cpuUsage();
    const milliseconds = Atomics.load(deadline, 0);
    if (milliseconds > 0 && (user + system) / 1000 > milliseconds) process.kill(process.pid, "${OUT_OF_TIME}");
    if (process.memoryUsage.rss() > bytes) process.kill(process.pid, "SIGKILL");
    try { process.kill(parent, 0); } catch { process.kill(process.pid, "SIGKILL"); }
  }, 50);`;

/** Gives a way to run work within the time limit. The limit on memory always holds. */
export function startWatchdog(seconds: number, bytes: number): <T>(work: () => T) => T {
  const deadline = new Uint32Array(new SharedArrayBuffer(4));
  new Worker(SCRIPT, { eval: true, workerData: { deadline, bytes, parent: process.ppid } }).unref();
  return (work) => {
    const { user, system } = process.cpuUsage();
    Atomics.store(deadline, 0, Math.min((user + system) / 1000 + seconds * 1000, 2 ** 32 - 1));
    const result = work();
    Atomics.store(deadline, 0, 0);
    return result;
  };
}
