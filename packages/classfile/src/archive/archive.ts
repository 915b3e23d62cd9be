// What all archives look like from outside, what they are read from, and how far they may inflate.

import { Inflate, inflateSync } from "fflate";
import { malformed } from "../bytes.ts";

/** Random access to a file, or to bytes in memory. */
export interface ByteSource {
  readonly size: number;
  /** Only ever asked for a range inside the source. */
  read(offset: number, length: number): Uint8Array;
}

/** Its methods throw a `Rejection` if what they read is corrupt. */
export interface Archive {
  /** Every file, such as `java/lang/Object.class`, in the archive's own order. */
  paths(): readonly string[];
  read(path: string): Uint8Array | undefined;
  /** All that it takes to write the archive again, where there is more to that than its files. */
  whole?(): Zip;
}

export interface Zip {
  /** In order. The path of a folder ends in a slash, and several entries may have one path. */
  readonly entries: readonly ZipEntry[];
  readonly envelope?: Envelope | undefined;
}

export interface ZipEntry {
  readonly path: string;
  readonly bytes: Uint8Array;
  /** Absent if the entry comes from no zip. */
  readonly packing?: Packing;
}

/** What a zip says of an entry, apart from what follows from its contents and its position. */
export interface Packing {
  /** The path in its own encoding, which need not be UTF-8. */
  readonly name: Uint8Array;
  readonly isUtf8: boolean;
  readonly isStored: boolean;
  /** The date and the time, as MS-DOS kept them. */
  readonly time: number;
  /** The system that made the entry, and the file's attributes there, such as its Unix mode. */
  readonly madeBy: number;
  readonly internal: number;
  readonly external: number;
  /** The extra fields before the contents, and those in the directory. */
  readonly localExtra: Uint8Array;
  readonly extra: Uint8Array;
  readonly comment: Uint8Array;
}

/** What a zip file holds around its entries. */
export interface Envelope {
  /** Whatever comes before the first, which is usually a script that runs the jar. */
  readonly launcher: Uint8Array;
  /** The position that offsets count from: the launcher's end if it was simply put in front, and otherwise 0. */
  readonly origin: number;
  readonly comment: Uint8Array;
  readonly trailer: Uint8Array;
}

/** Inflates raw DEFLATE data that should come to `size` bytes. It may throw, and must give up soon after that size. */
export type Inflater = (compressed: Uint8Array, size: number) => Uint8Array;

export interface ArchiveOptions {
  /** A faster one than the portable default, such as `node:zlib`'s. */
  readonly inflate?: Inflater;
}

const MEBIBYTE = 2 ** 20;

/** In bytes, once inflated. */
export const ARCHIVE_LIMITS = { classFile: 32 * MEBIBYTE, entry: 256 * MEBIBYTE, archive: 1024 * MEBIBYTE } as const;

export function sourceOfBytes(bytes: Uint8Array): ByteSource {
  return { size: bytes.length, read: (offset, length) => bytes.subarray(offset, offset + length) };
}

export function corrupt(message: string): never {
  return malformed("corrupt-archive", message);
}

export function readRange(source: ByteSource, offset: number, length: number): Uint8Array {
  const bytes = offset >= 0 && offset + length <= source.size ? source.read(offset, length) : undefined;
  return bytes?.length === length ? bytes : corrupt("the archive is cut short, or points outside itself");
}

export function viewOf(bytes: Uint8Array): DataView {
  return new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
}

export function checkSize(what: string, size: number, limit: number): void {
  if (size <= limit) return;
  const message = `${what} would take ${Math.ceil(size / MEBIBYTE)} MiB, and the limit is ${limit / MEBIBYTE} MiB`;
  malformed("archive-too-large", message);
}

export function checkEntrySize(path: string, size: number): void {
  checkSize("this entry", size, path.endsWith(".class") ? ARCHIVE_LIMITS.classFile : ARCHIVE_LIMITS.entry);
}

export function inflateExactly(compressed: Uint8Array, size: number, options: ArchiveOptions): Uint8Array {
  let bytes: Uint8Array;
  try {
    bytes = (options.inflate ?? portableInflate)(compressed, size);
  } catch {
    return corrupt(`this entry does not inflate to the ${size} bytes that it declares`);
  }
  return bytes.length === size ? bytes : corrupt(`this entry does not inflate to the ${size} bytes that it declares`);
}

/** DEFLATE expands about a thousandfold at most, so this much input is quick however it lies about its size. */
const SLICE = 16_384;

function portableInflate(compressed: Uint8Array, size: number): Uint8Array {
  // One byte to spare shows an entry that is longer than it says.
  const out = new Uint8Array(size + 1);
  if (compressed.length <= SLICE) return inflateSync(compressed, { out });
  let length = 0;
  const stream = new Inflate((chunk) => {
    out.set(chunk, length);
    length += chunk.length;
  });
  for (let start = 0; start < compressed.length; start += SLICE) {
    stream.push(compressed.subarray(start, start + SLICE), start + SLICE >= compressed.length);
  }
  return out.subarray(0, length);
}
