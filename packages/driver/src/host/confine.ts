// Keeps a user's code from ending this process, and from writing among the result on standard output.

import { inspect } from "node:util";
import { PassFailure } from "../failures.ts";

/** Lasts until the function that it returns is called. */
export function confine(name: string, role?: string): () => void {
  const { exit, stdout, stderr } = process;
  const { write } = stdout;
  stdout.write = stderr.write.bind(stderr);
  process.exit = (status) => {
    throw new PassFailure(name, `called process.exit(${status === undefined ? "" : inspect(status)})`, { role });
  };
  return () => {
    stdout.write = write;
    process.exit = exit;
  };
}
