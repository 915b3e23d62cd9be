// A growing big-endian buffer that refuses whatever the class file format has no room for.

import { error, reject } from "@grail/core";

/** The most that a two-byte count or index can be. */
export const LIMIT = 0xffff;

export function exceeded(what: string, found: number, hint?: string): never {
  const details = { expected: "at most 65,535", found: found.toLocaleString("en-US"), hint };
  return reject(error("class-file-limit", `a class file has no room for so many ${what}`, details));
}

export class Output {
  length = 0;
  private buffer = new Uint8Array(64);

  /** Valid until the next write. */
  get bytes(): Uint8Array {
    return this.buffer.subarray(0, this.length);
  }

  u1(value: number): void {
    if (this.length === this.buffer.length) this.reserve(1);
    this.buffer[this.length++] = value;
  }

  u2(value: number): void {
    this.u1(value >> 8);
    this.u1(value);
  }

  u4(value: number): void {
    this.u2(value >> 16);
    this.u2(value);
  }

  append(bytes: Uint8Array): void {
    this.reserve(bytes.length);
    this.buffer.set(bytes, this.length);
    this.length += bytes.length;
  }

  count(what: string, count: number): void {
    this.u2(count > LIMIT ? exceeded(what, count) : count);
  }

  /** A two-byte count, then the items. */
  list<T>(what: string, items: readonly T[], write: (item: T) => void): void {
    this.count(what, items.length);
    for (const item of items) write(item);
  }

  /** A four-byte length, then what `write` writes. */
  sized(write: () => void): void {
    this.u4(0);
    const start = this.length;
    write();
    const end = this.length;
    this.length = start - 4;
    this.u4(end - start);
    this.length = end;
  }

  /** A two-byte length, then modified UTF-8 (JVMS 4.4.7): NUL takes two bytes, and each surrogate three. */
  text(text: string): void {
    this.u2(0);
    const start = this.length;
    for (let index = 0; index < text.length; index++) {
      const unit = text.charCodeAt(index);
      if (unit !== 0 && unit < 0x80) this.u1(unit);
      else {
        if (unit < 0x800) this.u1(0xc0 | (unit >> 6));
        else this.u2(0xe080 | ((unit >> 12) << 8) | ((unit >> 6) & 0x3f));
        this.u1(0x80 | (unit & 0x3f));
      }
    }
    const end = this.length;
    this.length = start - 2;
    this.count("bytes in one string or name", end - start);
    this.length = end;
  }

  private reserve(more: number): void {
    if (this.length + more <= this.buffer.length) return;
    const larger = new Uint8Array(2 * (this.length + more));
    larger.set(this.buffer);
    this.buffer = larger;
  }
}
