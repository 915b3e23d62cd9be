// Writes a zip file just as it is described. Its bytes depend on nothing else: no clock, no file modes, no host.

import { deflateSync } from "fflate";
import { malformed } from "../bytes.ts";
import { checkSize, type Envelope, type Packing, type Zip, type ZipEntry } from "./archive.ts";
import { crc32 } from "./crc32.ts";
import { CENTRAL_HEADER, DEFLATED, END, END_64, LOCAL_HEADER, LOCATOR_64, STORED, UTF8_NAMES } from "./zip.ts";

export interface JarOptions {
  /** A faster raw DEFLATE than the portable default. The jar is then only as reproducible as that is. */
  readonly deflate?: (bytes: Uint8Array) => Uint8Array;
}

/** A little-endian field: its size in bytes, and its value. */
type Field = readonly [size: 2 | 4 | 8, value: number];

const VERSION = 20;
const VERSION_64 = 45;
/** 1 February 1980, which is in the format's range in every time zone. */
const TIME = ((2 << 5) | 1) << 16;
const NONE = new Uint8Array();
const BARE: Envelope = { launcher: NONE, origin: 0, comment: NONE, trailer: NONE };

export function writeZip({ entries, envelope = BARE }: Zip, { deflate = deflateSync }: JarOptions = {}): Uint8Array {
  const contents = [envelope.launcher];
  const directory: Uint8Array[] = [];
  let offset = envelope.launcher.length - envelope.origin;
  for (const entry of entries) {
    const [packing, data] = packed(entry, deflate);
    const { name, localExtra, extra, comment } = packing;
    const shared = record(
      [2, VERSION],
      [2, packing.isUtf8 ? UTF8_NAMES : 0],
      [2, packing.isStored ? STORED : DEFLATED],
      [4, packing.time],
      [4, crc32(entry.bytes)],
      [4, data.length],
      [4, entry.bytes.length],
      [2, name.length],
    );
    contents.push(record([4, LOCAL_HEADER.signature]), shared, record([2, localExtra.length]), name, localExtra, data);
    directory.push(
      record([4, CENTRAL_HEADER.signature], [2, packing.madeBy]),
      shared,
      record([2, extra.length], [2, comment.length], [2, 0], [2, packing.internal], [4, packing.external], [4, offset]),
      name,
      extra,
      comment,
    );
    offset += LOCAL_HEADER.size + name.length + localExtra.length + data.length;
  }
  const size = lengthOf(directory);
  checkSize("the jar", offset + size, 2 ** 31);
  return concatenated([...contents, ...directory, ...endRecords(entries.length, size, offset, envelope)]);
}

/** An entry that comes from no zip is deflated if that makes it smaller. */
function packed({ path, bytes, packing }: ZipEntry, deflate: Required<JarOptions>["deflate"]): [Packing, Uint8Array] {
  if (packing) return [packing, packing.isStored ? bytes : deflate(bytes)];
  const name = new TextEncoder().encode(path);
  if (name.length > 0xffff) malformed("name-too-long", `a path in a jar cannot take ${name.length} bytes`);
  const deflated = bytes.length > 0 ? deflate(bytes) : bytes;
  const isStored = deflated.length >= bytes.length;
  const blank = { internal: 0, external: 0, localExtra: NONE, extra: NONE, comment: NONE };
  return [{ ...blank, name, isUtf8: true, isStored, time: TIME, madeBy: VERSION }, isStored ? bytes : deflated];
}

/** A count that does not fit in two bytes needs the zip64 records. */
function endRecords(count: number, size: number, offset: number, { comment, trailer }: Envelope): Uint8Array[] {
  const short = Math.min(count, 0xffff);
  const end = record([4, END.signature], [4, 0], [2, short], [2, short], [4, size], [4, offset], [2, comment.length]);
  if (count < 0xffff) return [end, comment, trailer];
  return [
    record([4, END_64.signature], [8, END_64.size - 12], [2, VERSION_64], [2, VERSION_64], [8, 0]),
    record([8, count], [8, count], [8, size], [8, offset]),
    record([4, LOCATOR_64.signature], [4, 0], [8, offset + size], [4, 1]),
    ...[end, comment, trailer],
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
