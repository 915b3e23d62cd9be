// Reads a zip file through its central directory (PKWARE's APPNOTE, section 4), zip64 included, an entry at a time.

import { blaming, malformed } from "../bytes.ts";
import {
  ARCHIVE_LIMITS,
  type Archive,
  type ArchiveOptions,
  type ByteSource,
  checkEntrySize,
  checkSize,
  corrupt,
  inflateExactly,
  readRange,
  viewOf,
} from "./archive.ts";
import { crc32 } from "./crc32.ts";

/** Each record's signature, and its size without the parts that vary. */
export const LOCAL_HEADER = { signature: 0x04034b50, size: 30 } as const;
export const CENTRAL_HEADER = { signature: 0x02014b50, size: 46 } as const;
export const END = { signature: 0x06054b50, size: 22 } as const;
export const END_64 = { signature: 0x06064b50, size: 56 } as const;
export const LOCATOR_64 = { signature: 0x07064b50, size: 20 } as const;
export const STORED = 0;
export const DEFLATED = 8;

interface Entry {
  readonly flags: number;
  readonly method: number;
  readonly crc: number;
  readonly size: number;
  readonly compressedSize: number;
  readonly offset: number;
}

interface Directory {
  readonly bytes: Uint8Array;
  /** The length of whatever comes before the zip proper, such as a launcher script, and which offsets leave out. */
  readonly prefix: number;
}

export function openZip(source: ByteSource, file: string, options: ArchiveOptions = {}): Archive {
  const entries = blaming(
    () => file,
    () => readEntries(findDirectory(source)),
  );
  return {
    paths: () => [...entries.keys()],
    read: (path) =>
      blaming(
        () => `${file}!/${path}`,
        () => {
          const entry = entries.get(path);
          return entry && extract(source, path, entry, options);
        },
      ),
  };
}

/** The end record is followed by a comment, which may itself look like one, so each candidate is tried. */
function findDirectory(source: ByteSource): Directory {
  const start = Math.max(0, source.size - END.size - 0xffff);
  const tail = viewOf(readRange(source, start, source.size - start));
  for (let at = tail.byteLength - END.size; at >= 0; at--) {
    if (tail.getUint32(at, true) !== END.signature) continue;
    const { end, size, offset } = readEnd64(source, start + at) ?? {
      end: start + at,
      size: tail.getUint32(at + 12, true),
      offset: tail.getUint32(at + 16, true),
    };
    const prefix = end - size - offset;
    const isLast = at + END.size + tail.getUint16(at + 20, true) === tail.byteLength;
    if (prefix < 0 || (size === 0 ? !isLast : !hasSignature(source, end - size, CENTRAL_HEADER.signature))) continue;
    checkSize("the archive's directory", size, ARCHIVE_LIMITS.entry);
    return { bytes: readRange(source, end - size, size), prefix };
  }
  return corrupt("this is not a zip archive, or it is cut short: its directory is missing");
}

function hasSignature(source: ByteSource, offset: number, signature: number): boolean {
  return offset >= 0 && viewOf(readRange(source, offset, 4)).getUint32(0, true) === signature;
}

function readEnd64(source: ByteSource, after: number): { end: number; size: number; offset: number } | undefined {
  const locator = after - LOCATOR_64.size;
  if (!hasSignature(source, locator, LOCATOR_64.signature)) return undefined;
  // The locator's own pointer is wrong in a prefixed archive, so the usual place comes first.
  const usual = locator - END_64.size;
  const end = hasSignature(source, usual, END_64.signature) ? usual : u8(viewOf(readRange(source, locator + 8, 8)), 0);
  if (end > usual || !hasSignature(source, end, END_64.signature)) return undefined;
  const record = viewOf(readRange(source, end, END_64.size));
  return { end, size: u8(record, 40), offset: u8(record, 48) };
}

function u8(view: DataView, at: number): number {
  return Number(view.getBigUint64(at, true));
}

/** Goes by the directory's size, since some tools let the count of entries wrap around. */
function readEntries({ bytes, prefix }: Directory): Map<string, Entry> {
  const view = viewOf(bytes);
  const decoder = new TextDecoder();
  const entries = new Map<string, Entry>();
  let total = 0;
  for (let at = 0; at < bytes.length; ) {
    const name = at + CENTRAL_HEADER.size;
    if (name > bytes.length || view.getUint32(at, true) !== CENTRAL_HEADER.signature)
      corrupt("the directory is corrupt");
    const extra = name + view.getUint16(at + 28, true);
    const comment = extra + view.getUint16(at + 30, true);
    if (comment > bytes.length) corrupt("the directory is cut short");
    const widen = wideFields(view, extra, comment);
    const entry = {
      flags: view.getUint16(at + 8, true),
      method: view.getUint16(at + 10, true),
      crc: view.getUint32(at + 16, true),
      size: widen(view.getUint32(at + 24, true)),
      compressedSize: widen(view.getUint32(at + 20, true)),
      offset: widen(view.getUint32(at + 42, true)) + prefix,
    };
    const path = decoder.decode(bytes.subarray(name, extra));
    if (!path.endsWith("/")) entries.set(path, entry);
    // Entries may overlap, so even what they read can add up to far more than the file.
    total += Math.max(entry.size, entry.compressedSize);
    at = comment + view.getUint16(at + 32, true);
  }
  checkSize("the archive's contents", total, ARCHIVE_LIMITS.archive);
  return entries;
}

/** A field of all ones stands for the next value in the zip64 block, among the extra data between these positions. */
function wideFields(view: DataView, start: number, end: number): (field: number) => number {
  let block = start;
  while (block + 4 <= end && view.getUint16(block, true) !== 1) block += 4 + view.getUint16(block + 2, true);
  let next = block + 4;
  return (field) => {
    if (field !== 0xffffffff) return field;
    next += 8;
    return next <= end ? u8(view, next - 8) : corrupt("an entry lacks its zip64 sizes");
  };
}

function extract(source: ByteSource, path: string, entry: Entry, options: ArchiveOptions): Uint8Array {
  const { flags, method, size, compressedSize, offset } = entry;
  if (flags & 1) malformed("unsupported-archive", "this entry is encrypted");
  if (method !== STORED && method !== DEFLATED) {
    malformed("unsupported-archive", `this entry is compressed by method ${method}, and a jar allows only DEFLATE`);
  }
  checkEntrySize(path, size);
  const header = viewOf(readRange(source, offset, LOCAL_HEADER.size));
  if (header.getUint32(0, true) !== LOCAL_HEADER.signature) corrupt("this entry is not where the directory says");
  const start = offset + LOCAL_HEADER.size + header.getUint16(26, true) + header.getUint16(28, true);
  const stored = readRange(source, start, compressedSize);
  const bytes = method === STORED ? stored : inflateExactly(stored, size, options);
  return bytes.length === size && crc32(bytes) === entry.crc ? bytes : corrupt("this entry fails its checksum");
}
