// Reads the JDK's lib/modules image, whose index is a perfect hash table: finding a class takes a few small reads.
//
// After the header come a table of redirections, a table of offsets to locations, the locations, their strings, and
// then the resources. A resource is called `/MODULE/PATH`, and `/packages/NAME` lists the modules of a package.

import { entry } from "@grail/core";
import { ByteReader, blaming, malformed } from "../bytes.ts";
import { decodeModifiedUtf8 } from "../modified-utf8.ts";
import {
  type Archive,
  type ArchiveOptions,
  type ByteSource,
  checkEntrySize,
  corrupt,
  inflateExactly,
  readRange,
  viewOf,
} from "./archive.ts";

const MAGIC = 0xcafedada;
const HEADER_SIZE = 28;
const COMPRESSED_MAGIC = 0xcafefafa;
const COMPRESSED_HEADER_SIZE = 29;
const HASH_MULTIPLIER = 0x01000193;
/** A location has seven attributes, each of a leading byte and up to eight more, and a byte to end them. */
const LONGEST_LOCATION = 64;

interface Location {
  readonly module: string;
  readonly path: string;
  readonly offset: number;
  /** Zero if it is stored as it is. */
  readonly compressedSize: number;
  readonly size: number;
}

/** The image's modules as one archive, or only the named ones. Their `module-info` classes are left out. */
export function openImage(
  source: ByteSource,
  file: string,
  options: ArchiveOptions & { readonly modules?: readonly string[] } = {},
): Archive {
  const within = <T>(work: () => T): T => blaming(() => file, work);
  const image = within(() => new Image(source, options));
  const wanted = (module: string): boolean => options.modules?.includes(module) ?? true;
  const read = (path: string): Uint8Array | undefined => {
    for (const module of image.modulesOf(path).filter(wanted)) {
      const location = image.find(module, path);
      if (location) return image.contents(location);
    }
    return undefined;
  };
  const paths = (): string[] => {
    const held = image
      .locations()
      .filter(({ module, path }) => wanted(module) && image.modulesOf(path).includes(module));
    return [...new Set(held.map(({ path }) => path))].sort();
  };
  return { paths: () => within(paths), read: (path) => within(() => read(path)) };
}

class Image {
  private readonly source: ByteSource;
  private readonly options: ArchiveOptions;
  private readonly littleEndian: boolean;
  private readonly slots: number;
  private readonly locationsStart: number;
  private readonly stringsStart: number;
  private readonly resourcesStart: number;
  private readonly strings = new Map<number, string>();
  private readonly packages = new Map<string, string[]>();

  constructor(source: ByteSource, options: ArchiveOptions) {
    this.source = source;
    this.options = options;
    this.littleEndian = viewOf(readRange(source, 0, 4)).getUint32(0, true) === MAGIC;
    if (this.u4(0) !== MAGIC) corrupt("this is not a JDK image");
    if (this.u4(4) >>> 16 !== 1)
      malformed("unsupported-archive", `image version ${this.u4(4) >>> 16} is not supported`);
    this.slots = this.u4(16);
    this.locationsStart = HEADER_SIZE + 8 * this.slots;
    this.stringsStart = this.locationsStart + this.u4(20);
    this.resourcesStart = this.stringsStart + this.u4(24);
    if (this.slots === 0 || this.resourcesStart > source.size) corrupt("the image's index is cut short");
  }

  /** The modules that have the package of this path. */
  modulesOf(path: string): string[] {
    const name = path.slice(0, Math.max(0, path.lastIndexOf("/"))).replaceAll("/", ".");
    return entry(this.packages, name, () => {
      const location = this.find("packages", name);
      const pairs = viewOf(location ? this.contents(location) : new Uint8Array());
      const count = Math.floor(pairs.byteLength / 8);
      return Array.from({ length: count }, (_, i) => this.string(pairs.getUint32(8 * i + 4, this.littleEndian)));
    });
  }

  find(module: string, path: string): Location | undefined {
    const name = `/${module}/${path}`;
    const redirection = this.u4(HEADER_SIZE + 4 * (hash(name, HASH_MULTIPLIER) % this.slots)) | 0;
    if (redirection === 0) return undefined;
    const location = this.location(redirection < 0 ? -1 - redirection : hash(name, redirection) % this.slots);
    return location.module === module && location.path === path ? location : undefined;
  }

  locations(): Location[] {
    return Array.from({ length: this.slots }, (_, slot) => this.location(slot));
  }

  contents({ path, offset, compressedSize, size }: Location): Uint8Array {
    checkEntrySize(path, Math.max(size, compressedSize));
    const stored = readRange(this.source, this.resourcesStart + offset, compressedSize || size);
    if (compressedSize === 0) return stored;
    const header = viewOf(stored);
    if (stored.length < COMPRESSED_HEADER_SIZE || header.getUint32(0, this.littleEndian) !== COMPRESSED_MAGIC) {
      corrupt(`${path} is corrupt`);
    }
    const method = this.string(header.getUint32(20, this.littleEndian));
    if (method !== "zip")
      malformed("unsupported-archive", `the image is compressed by ${method}, and only zip is read`);
    // A zlib stream is raw DEFLATE between a header of two bytes and a checksum of four.
    return inflateExactly(stored.subarray(COMPRESSED_HEADER_SIZE + 2, -4), size, this.options);
  }

  /** Each attribute's first byte gives its kind and, in the low three bits, the length of its big-endian value. */
  private location(slot: number): Location {
    const start = this.locationsStart + this.u4(HEADER_SIZE + 4 * (this.slots + slot));
    const input = new ByteReader(this.upTo(start, LONGEST_LOCATION), "a location in the image");
    const values: number[] = [];
    for (let lead = input.u1(); lead >> 3 !== 0; lead = input.u1()) {
      values[lead >> 3] = input.take((lead & 7) + 1).reduce((value, byte) => value * 256 + byte, 0);
    }
    const [, module = 0, parent = 0, base = 0, extension = 0, offset = 0, compressedSize = 0, size = 0] = values;
    const [folder, suffix] = [this.string(parent), this.string(extension)];
    const path = `${folder && `${folder}/`}${this.string(base)}${suffix && `.${suffix}`}`;
    return { module: this.string(module), path, offset, compressedSize, size };
  }

  private string(offset: number): string {
    return entry(this.strings, offset, () => {
      const short = this.upTo(this.stringsStart + offset, 128);
      const bytes = short.includes(0) ? short : this.upTo(this.stringsStart + offset, 0x10000);
      const end = bytes.indexOf(0);
      return (end < 0 ? undefined : decodeModifiedUtf8(bytes, 0, end)) ?? corrupt("a name in the image is corrupt");
    });
  }

  private upTo(offset: number, length: number): Uint8Array {
    return readRange(this.source, offset, Math.max(1, Math.min(length, this.source.size - offset)));
  }

  private u4(offset: number): number {
    return viewOf(readRange(this.source, offset, 4)).getUint32(0, this.littleEndian);
  }
}

/** FNV-1 over the name in modified UTF-8. */
function hash(name: string, seed: number): number {
  let value = seed;
  const mix = (byte: number): void => {
    value = Math.imul(value, HASH_MULTIPLIER) ^ byte;
  };
  for (let index = 0; index < name.length; index++) {
    const unit = name.charCodeAt(index);
    if (unit > 0 && unit < 0x80) {
      mix(unit);
      continue;
    }
    if (unit >= 0x800) mix(0xe0 | (unit >> 12));
    mix(unit >= 0x800 ? 0x80 | ((unit >> 6) & 0x3f) : 0xc0 | (unit >> 6));
    mix(0x80 | (unit & 0x3f));
  }
  return value & 0x7fffffff;
}
