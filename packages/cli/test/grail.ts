// Runs the real command, as a user would.

import { execFile, execFileSync } from "node:child_process";
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { afterAll } from "vitest";

export const ROOT = fileURLToPath(new URL("../../../", import.meta.url));
export const example = (name) => join(ROOT, "docs/examples", name);

export function run(command, args, { input = "", ...options } = {}) {
  return new Promise((resolve) => {
    const child = execFile(command, args, { maxBuffer: 2 ** 28, ...options }, (error, stdout, stderr) =>
      resolve({ status: error?.code ?? error?.signal ?? 0, stdout, stderr }),
    );
    child.stdin.on("error", () => {}).end(input);
  });
}

// Whatever set-up has to say is said here, so that it is in no test's standard error.
execFileSync(process.execPath, [join(ROOT, "tools/grail"), "--version"], { stdio: "ignore" });

export const grailWith = (options, ...args) => run(process.execPath, [join(ROOT, "dist/grail.cjs"), ...args], options);
export const grail = (...args) => grailWith({}, ...args);

/** A folder for this test file. Given content, `file` writes it; either way it gives the path. */
export function scratch() {
  const folder = mkdtempSync(join(tmpdir(), "grail-test-"));
  afterAll(() => rmSync(folder, { recursive: true }));
  return function file(name, content) {
    const path = join(folder, name);
    mkdirSync(dirname(path), { recursive: true });
    if (content !== undefined) writeFileSync(path, content);
    return path;
  };
}
