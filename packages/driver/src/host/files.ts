// Reads and writes files, with errors that a user can act on and no half-written output.

import * as fs from "node:fs";
import { tmpdir } from "node:os";
import { error, reject } from "@grail/core";
import { basename, dirname, join } from "pathe";
import type { FileEntry } from "../bytecode.ts";
import { messageOf, UsageError } from "../failures.ts";

/** Well above any real input, and below what a JavaScript string can hold. */
export const MAX_FILE_SIZE = 500 * 2 ** 20;

const REASONS: Readonly<Record<string, string>> = {
  ENOENT: "there is no such file or folder",
  EACCES: "permission is denied",
  EISDIR: "it is a folder",
  ENOTDIR: "part of its path is not a folder",
  EEXIST: "a file is in the way",
  ENOSPC: "the disk is full",
};

export function errorCode(thrown: unknown): string | undefined {
  return thrown instanceof Error && "code" in thrown ? String(thrown.code) : undefined;
}

/** Turns the operating system's refusal into a usage error. */
export function trying<T>(action: "read" | "write", path: string, work: () => T): T {
  try {
    return work();
  } catch (thrown) {
    const code = errorCode(thrown);
    if (code === undefined) throw thrown;
    throw new UsageError(`cannot ${action} ${path}: ${REASONS[code] ?? messageOf(thrown)}`);
  }
}

export function readFile(path: string): Uint8Array {
  if (trying("read", path, () => fs.statSync(path)).size > MAX_FILE_SIZE) {
    reject(error("too-large", `${path} is larger than the limit of ${MAX_FILE_SIZE / 2 ** 20} MiB`));
  }
  return trying("read", path, () => fs.readFileSync(path));
}

export function isFolder(path: string): boolean {
  return trying("read", path, () => fs.statSync(path)).isDirectory();
}

/** Has `make` write a file beside the real one, and swaps it in only when it is whole. */
export function replaceFile(path: string, make: (draft: string) => void): void {
  trying("write", path, () => {
    fs.mkdirSync(dirname(path), { recursive: true });
    const target = fs.existsSync(path) ? fs.realpathSync(path) : path;
    const draft = join(dirname(target), `.${basename(target).slice(0, 100)}.${process.pid}.tmp`);
    try {
      make(draft);
      fs.renameSync(draft, target);
    } finally {
      fs.rmSync(draft, { force: true });
    }
  });
}

export function writeFile(path: string, content: string | Uint8Array): void {
  const isDevice = fs.existsSync(path) && !fs.statSync(path).isFile();
  if (isDevice) trying("write", path, () => fs.writeFileSync(path, content));
  else replaceFile(path, (draft) => fs.writeFileSync(draft, content));
}

/** The paths come from a program's own names, so each is checked before anything is written. */
export function checkPaths(entries: readonly FileEntry[]): void {
  for (const { path } of entries) {
    if (staysInside(path)) continue;
    reject(error("unsafe-path", `${JSON.stringify(path)} would be written outside the output folder`));
  }
}

export function writeFolder(folder: string, entries: readonly FileEntry[]): void {
  checkPaths(entries);
  trying("write", folder, () => fs.mkdirSync(folder, { recursive: true }));
  for (const { path, bytes } of entries) writeFile(join(folder, path), bytes);
}

export function staysInside(path: string): boolean {
  return (
    !/[\0\\]|^[A-Za-z]:/.test(path) && path.split("/").every((part) => part !== "" && part !== "." && part !== "..")
  );
}

/** A new folder that is removed when the process ends. */
export function scratchFolder(): string {
  const folder = trying("write", `in the temporary folder ${tmpdir()}`, () => fs.mkdtempSync(join(tmpdir(), "grail-")));
  if (scratch.length === 0) process.once("exit", removeScratch);
  scratch.push(folder);
  return folder;
}

const scratch: string[] = [];

export function removeScratch(): void {
  for (const folder of scratch.splice(0)) fs.rmSync(folder, { recursive: true, force: true });
  process.off("exit", removeScratch);
}
