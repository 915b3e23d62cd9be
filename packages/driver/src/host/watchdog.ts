// A thread that frees this one when it is too busy, or too blocked, to notice that its time is up.

import { readFileSync } from "node:fs";
import { Worker } from "node:worker_threads";

/** Linux lists the processes that each thread has started. */
const CHILDREN = `/proc/${process.pid}/task/${process.pid}/children`;

/**
 * Once the time is up, and until the watch is called off, it interrupts JavaScript as a debugger would. That cannot
 * reach a thread that waits for a command, so it also ends the processes that were started under the watch.
 */
const WATCHDOG = `
  const { readdirSync, readFileSync } = require("node:fs");
  const ifPossible = (work) => { try { return work(); } catch { return []; } };
  const listedIn = (path) => ifPossible(() => readFileSync(path, "utf8").match(/\\d+/g) ?? []);
  const childrenOf = (pid) => ifPossible(() => readdirSync(\`/proc/\${pid}/task\`))
    .flatMap((thread) => listedIn(\`/proc/\${pid}/task/\${thread}/children\`));

  function interrupt() {
    const session = new (require("node:inspector").Session)();
    session.connectToMainThread();
    session.post("Runtime.terminateExecution");
    session.disconnect();
  }

  function endAllBut(spared) {
    const doomed = listedIn("${CHILDREN}").filter((pid) => !spared.includes(pid));
    for (const pid of doomed) doomed.push(...childrenOf(pid));
    for (const pid of doomed) ifPossible(() => process.kill(Number(pid), "SIGKILL"));
  }

  require("node:worker_threads").parentPort.on("message", ({ calledOff, deadline, interrupts, spared }) => {
    Atomics.wait(calledOff, 0, 0, deadline - Date.now());
    while (Atomics.wait(calledOff, 0, 0, 500) === "timed-out") {
      if (interrupts) ifPossible(interrupt);
      endAllBut(spared);
    }
  });`;

let watchdog: Worker | undefined;

/** Lasts until the function that it returns is called. Work that has an interruption of its own needs no other. */
export function watch(milliseconds: number, { interrupts }: { readonly interrupts: boolean }): () => void {
  const calledOff = new Int32Array(new SharedArrayBuffer(4));
  watchdog ??= new Worker(WATCHDOG, { eval: true, execArgv: [] });
  watchdog.unref();
  watchdog.postMessage({ calledOff, deadline: Date.now() + milliseconds, interrupts, spared: children() });
  return () => {
    Atomics.store(calledOff, 0, 1);
    Atomics.notify(calledOff, 0);
  };
}

function children(): string[] {
  try {
    return readFileSync(CHILDREN, "utf8").split(" ");
  } catch {
    return [];
  }
}
