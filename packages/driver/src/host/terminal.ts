// The process's own standard streams, used synchronously, as interpreters need them.

import { readSync, writeSync } from "node:fs";
import type { Host } from "@grail/machine";
import { errorCode } from "./files.ts";

/** A stream that another process left non-blocking says "try again". */
function patiently(transfer: () => number): number {
  for (;;) {
    try {
      return transfer();
    } catch (thrown) {
      if (errorCode(thrown) !== "EAGAIN") throw thrown;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 2);
    }
  }
}

/** When the reader has gone, as `head` does, there is no one left to tell, and the process ends quietly. */
export function write(stream: "stdout" | "stderr", content: string | Uint8Array): void {
  const bytes = typeof content === "string" ? Buffer.from(content) : content;
  try {
    for (let done = 0; done < bytes.length; )
      done += patiently(() => writeSync(stream === "stdout" ? 1 : 2, bytes, done));
  } catch (thrown) {
    if (errorCode(thrown) !== "EPIPE") throw thrown;
    process.exit(0);
  }
}

export function terminalHost(args: readonly string[]): Host {
  return {
    args,
    write,
    read(into) {
      try {
        return patiently(() => readSync(0, into));
      } catch {
        return 0;
      }
    },
  };
}
