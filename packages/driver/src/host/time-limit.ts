// Time limits on a user's code, whether it runs in this process or in a shell.

import { type SpawnSyncOptionsWithStringEncoding, type SpawnSyncReturns, spawnSync } from "node:child_process";
import { runInNewContext } from "node:vm";
import { PassFailure } from "../failures.ts";
import { errorCode } from "./files.ts";
import { watch } from "./watchdog.ts";

/** Node's timers take no more than 31 bits. */
function millisecondsIn(seconds: number): number {
  return Math.min(Math.ceil(seconds * 1000), 2 ** 31 - 1);
}

/** Interrupts work that is not asynchronous, and then gives what `late` does. The work cannot catch that. */
export function withinSeconds<T>(seconds: number, work: () => T, late: () => T): T {
  const timeout = millisecondsIn(seconds);
  const callOff = watch(timeout, { interrupts: false });
  try {
    return runInNewContext("work()", { work }, { timeout, displayErrors: false });
  } catch (thrown) {
    const code = typeof thrown === "object" && thrown !== null && "code" in thrown ? thrown.code : undefined;
    if (code === "ERR_SCRIPT_EXECUTION_TIMEOUT") return late();
    throw thrown;
  } finally {
    callOff();
  }
}

export function tooSlow(name: string, seconds: number, task = "finish", role?: string): PassFailure {
  return new PassFailure(name, `did not ${task} in ${seconds} s`, {
    notes: ["if it is only slow, raise --pass-timeout"],
    role,
  });
}

/** Throws `late` if the work takes too long, whether it waits or spins. Nothing else may be busy meanwhile. */
async function inTime<T>(seconds: number, late: Error, work: () => Promise<T>): Promise<T> {
  const milliseconds = millisecondsIn(seconds);
  const callOff = watch(milliseconds, { interrupts: true });
  let timer: NodeJS.Timeout | undefined;
  const expiry = new Promise<never>((_, reject) => {
    timer = setTimeout(reject, milliseconds, late);
  });
  try {
    // Work that is interrupted takes its callers with it, so it starts from a stack of its own.
    return await Promise.race([expiry, new Promise(setImmediate).then(work)]);
  } finally {
    clearTimeout(timer);
    callOff();
  }
}

/** Loading includes compiling the file, which a limit that was chosen for a quick pass does not allow for. */
const LEAST_LOADING_SECONDS = 10;

export function loadedInTime<T>(path: string, passSeconds: number, load: (path: string) => Promise<T>): Promise<T> {
  const seconds = Math.max(passSeconds, LEAST_LOADING_SECONDS);
  return inTime(seconds, tooSlow(path, seconds, "load"), () => load(path));
}

/** Ctrl-C does not reach another process group, so a watcher ends the group if this process dies before the command. */
const WATCHED = `( (while kill -0 $$; do kill -0 $PPID || kill -s KILL 0; sleep 1; done) >/dev/null 2>&1 & )
exec /bin/sh -c "$0"`;

/** Runs a shell command in a process group of its own, so that all of a pipeline ends when it is cut short. */
export function runShell(
  command: string,
  seconds: number,
  options: SpawnSyncOptionsWithStringEncoding,
): SpawnSyncReturns<string> {
  const limited = { ...options, timeout: millisecondsIn(seconds), killSignal: "SIGKILL" } as const;
  if (process.platform === "win32") return spawnSync(command, { ...limited, shell: true });
  const detached = { ...limited, detached: true };
  const done = spawnSync("/bin/sh", ["-c", WATCHED, command], detached);
  if (done.pid > 0 && (done.status !== 0 || errorCode(done.error) === "ETIMEDOUT")) endGroup(done.pid);
  return done;
}

function endGroup(leader: number): void {
  try {
    process.kill(-leader, "SIGKILL");
  } catch {
    // It has ended already.
  }
}
