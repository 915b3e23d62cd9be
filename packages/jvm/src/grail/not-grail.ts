// How the decompiler refuses a class.

import { type Details, error, reject } from "@grail/core";

export function notGrail(reason: string, details?: Details): never {
  return reject(error("not-grail", `this is not Grail: ${reason}`, details));
}
