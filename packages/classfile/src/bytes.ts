// A big-endian cursor that rejects its input rather than read past the end.

import { type Details, type Diagnostic, error, Rejection, reject } from "@grail/core";

/** Rejects malformed bytes. Whoever knows the file, class or method adds it with `blaming`. */
export function malformed(code: string, message: string, details?: Details): never {
  return reject(error(code, message, details));
}

/** Runs `work`, and says where in any diagnostic of its rejection that does not say so yet. */
export function blaming<T>(place: () => string, work: () => T): T {
  try {
    return work();
  } catch (thrown) {
    if (!(thrown instanceof Rejection)) throw thrown;
    throw new Rejection(thrown.diagnostics.map((each): Diagnostic => ({ ...each, within: each.within ?? place() })));
  }
}

export class ByteReader {
  readonly bytes: Uint8Array;
  position: number;
  /** What the bytes are, as the subject of a sentence. */
  private readonly subject: string;

  constructor(bytes: Uint8Array, subject: string, position = 0) {
    this.bytes = bytes;
    this.subject = subject;
    this.position = position;
  }

  get remaining(): number {
    return this.bytes.length - this.position;
  }

  u1(): number {
    return this.bytes[this.position++] ?? this.truncated();
  }

  u2(): number {
    return (this.u1() << 8) | this.u1();
  }

  u4(): number {
    return this.s4() >>> 0;
  }

  s1(): number {
    return (this.u1() << 24) >> 24;
  }

  s2(): number {
    return (this.u2() << 16) >> 16;
  }

  s4(): number {
    return (this.u2() << 16) | this.u2();
  }

  skip(length: number): void {
    if (length > this.remaining) this.truncated();
    this.position += length;
  }

  take(length: number): Uint8Array {
    this.skip(length);
    return this.bytes.subarray(this.position - length, this.position);
  }

  /** A two-byte count, then that many items. */
  list<T>(item: () => T): T[] {
    const items: T[] = [];
    for (let count = this.u2(); count > 0; count--) items.push(item());
    return items;
  }

  finish(): void {
    if (this.remaining > 0) malformed("trailing-bytes", `${this.subject} has ${this.remaining} bytes after its end`);
  }

  private truncated(): never {
    return malformed("truncated", `${this.subject} is cut short after ${this.bytes.length} bytes`);
  }
}
