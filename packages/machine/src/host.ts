// What an interpreted program can see of the world, and how its run ends.

import type { Diagnostic } from "@grail/core";

export interface Host {
  readonly args: readonly string[];
  /** The bytes are only lent: a host that keeps them copies them. */
  write(stream: "stdout" | "stderr", bytes: Uint8Array): void;
  /** Fills some of `into` from standard input. How many bytes, or 0 at the end. */
  read(into: Uint8Array): number;
}

export interface RunOptions {
  /** Stops the run after this many instructions. */
  readonly fuel?: number;
  /** Roughly how many bytes the program may hold before an allocation throws `OutOfMemoryError`. */
  readonly heapLimit?: number;
  /** Is given each block of λJVM, LILC or TAL that the run enters, at least the first time. */
  readonly onBlock?: (block: object) => void;
}

/** `steps` counts the instructions executed. A verified program is never `stuck`. */
export type Ending =
  | { readonly kind: "exited"; readonly status: number; readonly steps: number }
  | { readonly kind: "stuck"; readonly diagnostic: Diagnostic; readonly steps: number }
  | { readonly kind: "out-of-fuel"; readonly steps: number };

export interface RecordingHost extends Host {
  text(stream: "stdout" | "stderr"): string;
}

/** A host that feeds a program the given input and keeps what it prints. */
export function recordingHost(args: readonly string[] = [], input: Uint8Array = new Uint8Array()): RecordingHost {
  const printed = { stdout: "", stderr: "" };
  const decoders = { stdout: new TextDecoder(), stderr: new TextDecoder() };
  let unread = input;
  return {
    args,
    write(stream, bytes) {
      printed[stream] += decoders[stream].decode(bytes, { stream: true });
    },
    read(into) {
      const chunk = unread.subarray(0, into.length);
      into.set(chunk);
      unread = unread.subarray(chunk.length);
      return chunk.length;
    },
    text: (stream) => printed[stream],
  };
}
