// Writes a jar whose bytes depend on its entries alone: no clock, no file modes, no host.

import { deflateSync } from "fflate";
import { malformed } from "../bytes.ts";
import { checkSize } from "./archive.ts";
import { crc32 } from "./crc32.ts";
import { MANIFEST } from "./jar.ts";
import { CENTRAL_HEADER, DEFLATED, END, END_64, LOCAL_HEADER, LOCATOR_64, STORED } from "./zip.ts";

export interface JarEntry {
  readonly path: string;
  readonly bytes: Uint8Array;
}

export interface JarOptions {
  /** A faster raw DEFLATE than the portable default. The jar is then only as reproducible as that is. */
  readonly deflate?: (bytes: Uint8Array) => Uint8Array;
}

/** A little-endian field: its size in bytes, and its value. */
type Field = readonly [size: 2 | 4 | 8, value: number];

const VERSION = 20;
const VERSION_64 = 45;
const UTF8_NAMES = 0x0800;
/** 1 February 1980, which is in the format's range in every time zone. */
const DATE = (2 << 5) | 1;

/** The entries keep their order, but for the manifest, which goes first. Each folder gets an entry too. */
export function writeJar(entries: readonly JarEntry[], { deflate = deflateSync }: JarOptions = {}): Uint8Array {
  const all = arranged(entries);
  const encoder = new TextEncoder();
  const contents: Uint8Array[] = [];
  const directory: Uint8Array[] = [];
  let offset = 0;
  for (const [path, bytes] of all) {
    const name = encoder.encode(path);
    if (name.length > 0xffff) malformed("name-too-long", `a path in a jar cannot take ${name.length} bytes`);
    const deflated = bytes.length > 0 ? deflate(bytes) : bytes;
    const stored = deflated.length < bytes.length ? deflated : bytes;
    const shared = record(
      [2, VERSION],
      [2, UTF8_NAMES],
      [2, stored === bytes ? STORED : DEFLATED],
      [4, DATE << 16],
      [4, crc32(bytes)],
      [4, stored.length],
      [4, bytes.length],
      [2, name.length],
      [2, 0],
    );
    contents.push(record([4, LOCAL_HEADER.signature]), shared, name, stored);
    directory.push(
      record([4, CENTRAL_HEADER.signature], [2, VERSION]),
      shared,
      record([2, 0], [8, 0], [4, offset]),
      name,
    );
    offset += LOCAL_HEADER.size + name.length + stored.length;
  }
  const size = lengthOf(directory);
  checkSize("the jar", offset + size, 2 ** 31);
  return concatenated([...contents, ...directory, ...endRecords(all.size, size, offset)]);
}

function arranged(entries: readonly JarEntry[]): Map<string, Uint8Array> {
  const all = new Map<string, Uint8Array>();
  const isManifest = ({ path }: JarEntry): number => Number(path === MANIFEST);
  for (const { path, bytes } of entries.toSorted((a, b) => isManifest(b) - isManifest(a))) {
    for (const { index } of path.matchAll(/\//g)) all.set(path.slice(0, index + 1), new Uint8Array());
    all.set(path, bytes);
  }
  return all;
}

/** A count that does not fit in two bytes needs the zip64 records. */
function endRecords(count: number, size: number, offset: number): Uint8Array[] {
  const short = Math.min(count, 0xffff);
  const end = record([4, END.signature], [4, 0], [2, short], [2, short], [4, size], [4, offset], [2, 0]);
  if (count < 0xffff) return [end];
  return [
    record([4, END_64.signature], [8, END_64.size - 12], [2, VERSION_64], [2, VERSION_64], [8, 0]),
    record([8, count], [8, count], [8, size], [8, offset]),
    record([4, LOCATOR_64.signature], [4, 0], [8, offset + size], [4, 1]),
    end,
  ];
}

function record(...fields: readonly Field[]): Uint8Array {
  const bytes = new Uint8Array(fields.reduce((length, [size]) => length + size, 0));
  let position = 0;
  for (const [size, value] of fields) {
    // Every value fits in four bytes, and the rest of a wider field stays zero.
    for (let byte = 0; byte < Math.min(size, 4); byte++) bytes[position + byte] = value >>> (8 * byte);
    position += size;
  }
  return bytes;
}

function lengthOf(pieces: readonly Uint8Array[]): number {
  return pieces.reduce((length, piece) => length + piece.length, 0);
}

function concatenated(pieces: readonly Uint8Array[]): Uint8Array {
  const bytes = new Uint8Array(lengthOf(pieces));
  let position = 0;
  for (const piece of pieces) {
    bytes.set(piece, position);
    position += piece.length;
  }
  return bytes;
}
