// Finds and runs the outside programs that some jobs need.

import { type SpawnSyncReturns, spawnSync } from "node:child_process";
import { existsSync, realpathSync } from "node:fs";
import { constants } from "node:os";
import { delimiter } from "node:path";
import { dirname, join } from "pathe";
import { type Behaviour, behaviourOf, ENDLESS, type Observation } from "../behaviour.ts";
import { UsageError } from "../failures.ts";
import { errorCode } from "./files.ts";

export type Tool = "cc" | "java" | "javac";

/** A command and its arguments. It is never given to a shell. */
export type Command = readonly [string, ...string[]];

export function findTool(tool: Tool): string | undefined {
  const home = tool !== "cc" && process.env.JAVA_HOME ? [join(process.env.JAVA_HOME, "bin")] : [];
  const file = process.platform === "win32" ? `${tool}.exe` : tool;
  return [...home, ...(process.env.PATH ?? "").split(delimiter)].map((folder) => join(folder, file)).find(existsSync);
}

export function needTool(tool: Tool, purpose: string): string {
  const path = findTool(tool);
  if (path) return path;
  const hint = tool === "cc" ? "install gcc or clang, or use --on tal" : "install JDK 17, or set JAVA_HOME";
  throw new UsageError(`${purpose} needs ${tool}, which is not on the PATH`, hint);
}

/** The JDK that a tool belongs to. */
export function jdkHome(tool = findTool("java")): string | undefined {
  return tool && dirname(dirname(realpathSync(tool)));
}

export function canRunNatively(): boolean {
  return process.platform === "linux" && process.arch === "x64" && findTool("cc") !== undefined;
}

/** As a shell reports it: a process that a signal ended has 128 plus the signal's number. */
function statusOf({ status, signal, error }: SpawnSyncReturns<unknown>): number {
  if (signal) return 128 + constants.signals[signal];
  if (status === null) throw new UsageError(`cannot start the program: ${error?.message}`);
  return status;
}

/** Runs a command on this process's own streams. */
export function runAttached([program, ...args]: Command): number {
  return statusOf(spawnSync(program, args, { stdio: "inherit" }));
}

export function observeCommand([program, ...args]: Command, seconds: number, given: Observation = {}): Behaviour {
  const done = spawnSync(program, [...args, ...(given.args ?? [])], {
    input: given.input ?? "",
    encoding: "utf8",
    timeout: Math.ceil(seconds * 1000),
    killSignal: "SIGKILL",
    maxBuffer: 2 ** 28,
  });
  const cutShort = errorCode(done.error) === "ETIMEDOUT" || errorCode(done.error) === "ENOBUFS";
  if (cutShort) return { stdout: done.stdout, ending: ENDLESS };
  if (done.signal) return { stdout: done.stdout, ending: `is ended by ${done.signal}` };
  return behaviourOf(statusOf(done), done.stdout, done.stderr);
}
