// The JDK's tools and the command, as the tests of rebuilding use them.

import { execFileSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { expect } from "vitest";
import { grail, run } from "../grail.ts";

const QUICK = "-XX:TieredStopAtLevel=1";

export const LEVELS = ["-O0", "-O2"];
export const fixture = (name: string) => fileURLToPath(new URL(name, import.meta.url));
export const jdk = (tool: string, ...args: string[]) =>
  execFileSync(tool, [`-J${QUICK}`, ...args], { encoding: "utf8", stdio: "pipe" });
export const java = (...args: string[]) => run("java", [QUICK, ...args]);
export const ok = (stdout: string) => ({ status: 0, stdout, stderr: "" });

export async function rebuild(input: string, level: string, ...options: string[]) {
  const output = `${input}${level}.jar`;
  expect(await grail("build", input, "--to", "jar", "-o", output, level, ...options)).toEqual(ok(""));
  return output;
}
