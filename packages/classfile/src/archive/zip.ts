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
  type Envelope,
  inflateExactly,
  type Packing,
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
export const UTF8_NAMES = 0x0800;
/** The extra field that holds wide sizes and offsets. */
const ZIP_64 = 1;

interface Entry {
  readonly path: string;
  /** Its record in the directory. */
  readonly record: Uint8Array;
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
  /** Where the directory starts in the file, and where the end record does. */
  readonly start: number;
  readonly end: number;
}

export function openZip(source: ByteSource, file: string, options: ArchiveOptions = {}): Archive {
  const inFile = <T>(work: () => T): T => blaming(() => file, work);
  const inEntry = <T>({ path }: Entry, work: () => T): T => blaming(() => `${file}!/${path}`, work);
  const directory = inFile(() => findDirectory(source));
  const entries = inFile(() => readEntries(directory));
  // Of several entries with one path, the JVM reads the last.
  const files = new Map(entries.filter(({ path }) => !path.endsWith("/")).map((entry) => [entry.path, entry]));
  return {
    paths: () => [...files.keys()],
    read(path) {
      const entry = files.get(path);
      return entry && inEntry(entry, () => extract(source, entry, options));
    },
    whole: () => ({
      entries: entries.map((entry) =>
        inEntry(entry, () => ({
          path: entry.path,
          bytes: extract(source, entry, options),
          packing: packingOf(source, entry),
        })),
      ),
      envelope: inFile(() => envelopeOf(source, directory, entries)),
    }),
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
    return { bytes: readRange(source, end - size, size), prefix, start: end - size, end: start + at };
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
function readEntries({ bytes, prefix }: Directory): Entry[] {
  const view = viewOf(bytes);
  const decoder = new TextDecoder();
  const entries: Entry[] = [];
  let total = 0;
  for (let at = 0; at < bytes.length; ) {
    const name = at + CENTRAL_HEADER.size;
    if (name > bytes.length || view.getUint32(at, true) !== CENTRAL_HEADER.signature)
      corrupt("the directory is corrupt");
    const extra = name + view.getUint16(at + 28, true);
    const comment = extra + view.getUint16(at + 30, true);
    if (comment > bytes.length) corrupt("the directory is cut short");
    const widen = wideFields(view, extra, comment);
    const next = comment + view.getUint16(at + 32, true);
    const entry = {
      path: decoder.decode(bytes.subarray(name, extra)),
      record: bytes.subarray(at, next),
      flags: view.getUint16(at + 8, true),
      method: view.getUint16(at + 10, true),
      crc: view.getUint32(at + 16, true),
      size: widen(view.getUint32(at + 24, true)),
      compressedSize: widen(view.getUint32(at + 20, true)),
      offset: widen(view.getUint32(at + 42, true)) + prefix,
    };
    entries.push(entry);
    // Entries may overlap, so even what they read can add up to far more than the file.
    total += Math.max(entry.size, entry.compressedSize);
    at = next;
  }
  checkSize("the archive's contents", total, ARCHIVE_LIMITS.archive);
  return entries;
}

/** A field of all ones stands for the next value in the zip64 block, among the extra data between these positions. */
function wideFields(view: DataView, start: number, end: number): (field: number) => number {
  let block = start;
  while (block + 4 <= end && view.getUint16(block, true) !== ZIP_64) block += 4 + view.getUint16(block + 2, true);
  let next = block + 4;
  return (field) => {
    if (field !== 0xffffffff) return field;
    next += 8;
    return next <= end ? u8(view, next - 8) : corrupt("an entry lacks its zip64 sizes");
  };
}

function extract(source: ByteSource, entry: Entry, options: ArchiveOptions): Uint8Array {
  const { path, flags, method, size, compressedSize } = entry;
  if (flags & 1) malformed("unsupported-archive", "this entry is encrypted");
  if (method !== STORED && method !== DEFLATED) {
    malformed("unsupported-archive", `this entry is compressed by method ${method}, and a jar allows only DEFLATE`);
  }
  checkEntrySize(path, size);
  const stored = readRange(source, localParts(source, entry).contents, compressedSize);
  const bytes = method === STORED || compressedSize === 0 ? stored : inflateExactly(stored, size, options);
  return bytes.length === size && crc32(bytes) === entry.crc ? bytes : corrupt("this entry fails its checksum");
}

/** Where the extra fields of an entry's own header start, and where its contents do. */
function localParts(source: ByteSource, { offset }: Entry): { extra: number; contents: number } {
  const header = viewOf(readRange(source, offset, LOCAL_HEADER.size));
  if (header.getUint32(0, true) !== LOCAL_HEADER.signature) corrupt("this entry is not where the directory says");
  const extra = offset + LOCAL_HEADER.size + header.getUint16(26, true);
  return { extra, contents: extra + header.getUint16(28, true) };
}

function packingOf(source: ByteSource, entry: Entry): Packing {
  const { record, flags, method } = entry;
  const view = viewOf(record);
  const extra = CENTRAL_HEADER.size + view.getUint16(28, true);
  const comment = extra + view.getUint16(30, true);
  const local = localParts(source, entry);
  return {
    name: record.subarray(CENTRAL_HEADER.size, extra),
    isUtf8: (flags & UTF8_NAMES) !== 0,
    isStored: method === STORED,
    time: view.getUint32(12, true),
    madeBy: view.getUint16(4, true),
    internal: view.getUint16(36, true),
    external: view.getUint32(38, true),
    localExtra: withoutSizes(readRange(source, local.extra, local.contents - local.extra)),
    extra: withoutSizes(record.subarray(extra, comment)),
    comment: record.subarray(comment),
  };
}

/** The zip64 block is the one extra field that would not be true of the entry in another archive. */
function withoutSizes(extra: Uint8Array): Uint8Array {
  const view = viewOf(extra);
  for (let block = 0, next = 0; block + 4 <= extra.length; block = next) {
    next = block + 4 + view.getUint16(block + 2, true);
    if (view.getUint16(block, true) === ZIP_64) return extra.filter((_, index) => index < block || index >= next);
  }
  return extra;
}

function envelopeOf(source: ByteSource, { prefix, start, end }: Directory, entries: readonly Entry[]): Envelope {
  const first = entries.reduce((least, { offset }) => Math.min(least, offset), start);
  const tail = readRange(source, end, source.size - end);
  const trailer = END.size + viewOf(tail).getUint16(20, true);
  return {
    launcher: readRange(source, 0, first),
    origin: prefix,
    comment: tail.subarray(END.size, trailer),
    trailer: tail.subarray(trailer),
  };
}
