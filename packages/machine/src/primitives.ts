// The trusted primitives of `grail/Host`, once for all four interpreters.

import { entry, type Frame, showFrame } from "@grail/core";
import type { Numeric, Primitive, RETIRED_PRIMITIVES } from "@grail/model";
import { Exit, stuck } from "./ending.ts";
import type { Host } from "./host.ts";

export type NumberElements = Int8Array | Uint16Array | Int16Array | Int32Array | Float32Array | Float64Array;
/** An array's storage: an `Int8Array` for bytes, an `Int32Array` for ints, and a plain array for references. */
export type Elements = NumberElements | Uint8Array | BigInt64Array | unknown[];

/** What differs between interpreters. `Reference` is whatever one of them uses for an object that is not null. */
export interface Heap<Reference> {
  /** The storage of an array itself, not a copy. Undefined for any other object. */
  elements(reference: Reference): Elements | undefined;
  /** Of two arrays: whether they are of one class, or both hold references and `to` is exactly an `Object[]`. */
  copiesUnchecked(from: Reference, to: Reference): boolean;
  /** The call stack, innermost first, starting at the primitive's caller. Only as much as is needed is taken. */
  frames(): Iterable<Frame>;
  /** Present if the program can load code. */
  load?(request: string): { readonly reply: string; readonly result: Reference | null };
}

export type Argument<Reference> = Numeric | Reference | null;

/** A boolean result is 0 or 1. `exit` throws `Exit`, and an argument of the wrong kind throws `Stuck`. */
export type Implementation<Reference> = (args: readonly Argument<Reference>[]) => Argument<Reference> | undefined;

export interface Primitives<Reference> {
  readonly table: Readonly<Record<Primitive, Implementation<Reference>>>;
  /** Standard output is buffered: call this however the run ends. */
  flush(): void;
}

export function primitives<Reference extends object>(host: Host, heap: Heap<Reference>): Primitives<Reference> {
  const output = new Output(host);
  const hashes = new IdentityHashes();
  const frameNumbers = new Map<string, number>();
  const frameTexts: string[] = [];

  function reference(value: Argument<Reference> | undefined): Reference | null {
    return typeof value === "object" ? value : stuck("a primitive was given a number for a reference");
  }

  function bytes(value: Argument<Reference> | undefined): Uint8Array | undefined {
    const array = reference(value);
    if (array === null) return undefined;
    const elements = heap.elements(array);
    if (!(elements instanceof Int8Array)) return stuck("a primitive was given something else for a byte[]");
    return new Uint8Array(elements.buffer, elements.byteOffset, elements.length);
  }

  function backtrace(into: Reference | null): number {
    const elements = into === null ? new Int32Array() : heap.elements(into);
    if (!(elements instanceof Int32Array)) return stuck("backtrace was given something else for an int[]");
    let count = 0;
    for (const frame of heap.frames()) {
      if (count === elements.length) break;
      const text = showFrame(frame);
      elements[count++] = entry(frameNumbers, text, () => frameTexts.push(text) - 1);
    }
    return count;
  }

  const table: Record<Primitive, Implementation<Reference>> = {
    ...NUMERIC,
    ...RETIRED,
    write([stream, array, offset, count]) {
      const chunk = range(bytes(array), number(offset), number(count));
      if (chunk) output.write(stream === 2 ? "stderr" : "stdout", chunk);
      return undefined;
    },
    read([array, offset, count]) {
      const into = range(bytes(array), number(offset), number(count));
      if (!into?.length) return into ? 0 : -1;
      output.flush();
      return host.read(into) || -1;
    },
    exit([status]) {
      output.flush();
      throw new Exit(number(status) & 0xff);
    },
    argument: ([index, into]) => copyText(host.args[number(index)], bytes(into)),
    identityHash: ([object]) => hashes.of(reference(object)),
    copyArray([first, offset, second, start, count]) {
      const [from, to] = [reference(first), reference(second)];
      const [source, target] = [from && heap.elements(from), to && heap.elements(to)];
      if (!from || !to || !source || !target || !heap.copiesUnchecked(from, to)) return 0;
      return Number(copyElements(source, number(offset), target, number(start), number(count)));
    },
    load([request, reply]) {
      const [asked, into] = [bytes(request), bytes(reply)];
      if (!asked || !into || !heap.load) return null;
      const answer = heap.load(new TextDecoder().decode(asked));
      copyText(answer.reply, into);
      return answer.result;
    },
    backtrace: ([into]) => backtrace(reference(into)),
    frameText: ([frame, into]) => copyText(frameTexts[number(frame)], bytes(into)),
  };
  return { table, flush: () => output.flush() };
}

function number(value: unknown): number {
  return typeof value === "number" ? value : stuck("a primitive was given something else for a number");
}

function inBounds(array: { readonly length: number }, offset: number, count: number): boolean {
  return offset >= 0 && count >= 0 && offset + count <= array.length;
}

function range(bytes: Uint8Array | undefined, offset: number, count: number): Uint8Array | undefined {
  return bytes && inBounds(bytes, offset, count) ? bytes.subarray(offset, offset + count) : undefined;
}

function copyText(text: string | undefined, into: Uint8Array | undefined): number {
  if (text === undefined) return -1;
  const encoded = new TextEncoder().encode(text);
  into?.set(encoded.subarray(0, into.length));
  return encoded.length;
}

function copyElements(from: Elements, offset: number, to: Elements, start: number, count: number): boolean {
  if (!inBounds(from, offset, count) || !inBounds(to, start, count)) return false;
  const target: { [index: number]: unknown } = to;
  if (from === to) to.copyWithin(start, offset, offset + count);
  else for (let index = 0; index < count; index++) target[start + index] = from[offset + index];
  return true;
}

const BUFFER_SIZE = 8192;

/** Standard error is written at once, and after all that came before it. */
class Output {
  private readonly host: Host;
  private readonly buffer = new Uint8Array(BUFFER_SIZE);
  private used = 0;

  constructor(host: Host) {
    this.host = host;
  }

  write(stream: "stdout" | "stderr", bytes: Uint8Array): void {
    if (stream === "stderr" || this.used + bytes.length > BUFFER_SIZE) this.flush();
    if (stream === "stderr" || bytes.length > BUFFER_SIZE) this.host.write(stream, bytes);
    else {
      this.buffer.set(bytes, this.used);
      this.used += bytes.length;
    }
  }

  flush(): void {
    const pending = this.buffer.subarray(0, this.used);
    this.used = 0;
    if (pending.length > 0) this.host.write("stdout", pending);
  }
}

/** The same on every run: the nth object to be asked gets the nth number of a fixed sequence. */
class IdentityHashes {
  private readonly known = new WeakMap<object, number>();
  private count = 0;

  of(object: object | null): number {
    return object ? entry(this.known, object, () => Math.imul(++this.count, 0x9e3779b1) >>> 1) : 0;
  }
}

type Pure = (args: readonly unknown[]) => Numeric;

const bits = new DataView(new ArrayBuffer(8));

function unary(compute: (x: number) => Numeric): Pure {
  return ([x]) => compute(number(x));
}

function binary(compute: (x: number, y: number) => number): Pure {
  return ([x, y]) => compute(number(x), number(y));
}

/** Halves go to the even neighbour. `Math.round` takes them upwards. */
function rint(x: number): number {
  const nearest = Math.round(x);
  return nearest - x === 0.5 && nearest % 2 !== 0 ? nearest - 1 : nearest;
}

const NUMERIC = {
  nanoTime: () => BigInt(Math.round(performance.now() * 1e6)),
  currentTimeMillis: () => BigInt(Date.now()),
  floatToBits: unary((x) => {
    bits.setFloat32(0, x);
    return bits.getInt32(0);
  }),
  bitsToFloat: unary((x) => {
    bits.setInt32(0, x);
    return bits.getFloat32(0);
  }),
  doubleToBits: unary((x) => {
    bits.setFloat64(0, x);
    return bits.getBigInt64(0);
  }),
  bitsToDouble: ([x]) => {
    bits.setBigInt64(0, typeof x === "bigint" ? x : stuck("bitsToDouble was given something else for a long"));
    return bits.getFloat64(0);
  },
  sqrt: unary(Math.sqrt),
} satisfies Partial<Record<Primitive, Pure>>;

const RETIRED: Record<keyof typeof RETIRED_PRIMITIVES, Pure> = {
  floor: unary(Math.floor),
  ceil: unary(Math.ceil),
  rint: unary(rint),
  sin: unary(Math.sin),
  cos: unary(Math.cos),
  tan: unary(Math.tan),
  asin: unary(Math.asin),
  acos: unary(Math.acos),
  atan: unary(Math.atan),
  atan2: binary(Math.atan2),
  sinh: unary(Math.sinh),
  cosh: unary(Math.cosh),
  tanh: unary(Math.tanh),
  exp: unary(Math.exp),
  expm1: unary(Math.expm1),
  log: unary(Math.log),
  log10: unary(Math.log10),
  log1p: unary(Math.log1p),
  pow: binary(Math.pow),
  cbrt: unary(Math.cbrt),
  hypot: binary(Math.hypot),
};
