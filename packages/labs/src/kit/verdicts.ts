// The two ways in which a student's stage stops early.

import { error, reject } from "@grail/core";

/** Rejects the program being checked. `node` is the piece of syntax at fault. Any other exception counts as a crash. */
export function fail(node: object, message: string): never {
  return reject(error("rejected", message, { node }));
}

/** Marks a case that is still to be written. The grader names it. */
export function todo(what: string): never {
  throw new Error(`not written yet: ${what}`);
}
