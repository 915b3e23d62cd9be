// The contract between compiled code, the library and the host: the trusted primitives, and what lowering calls.

import type { MemberRef } from "./classes.ts";
import { binaryName, type ClassName } from "./descriptors.ts";

/** The one class whose methods are native. */
export const HOST: ClassName = "grail/Host";

/**
 * Functions that the library computes in Java, and that only stored programs name. The host's own maths answers for
 * them, so their last bit may differ between engines.
 */
export const RETIRED_PRIMITIVES = {
  floor: "(D)D",
  ceil: "(D)D",
  rint: "(D)D",
  sin: "(D)D",
  cos: "(D)D",
  tan: "(D)D",
  asin: "(D)D",
  acos: "(D)D",
  atan: "(D)D",
  atan2: "(DD)D",
  sinh: "(D)D",
  cosh: "(D)D",
  tanh: "(D)D",
  exp: "(D)D",
  expm1: "(D)D",
  log: "(D)D",
  log10: "(D)D",
  log1p: "(D)D",
  /** As Java defines it, where a NaN exponent always gives NaN, and so does ±1 to an infinite power. */
  pow: "(DD)D",
  cbrt: "(D)D",
  hypot: "(DD)D",
} as const;

/**
 * The trusted primitives, implemented once in `machine` and once in C. None allocates, throws or calls back, and each
 * is safe for every argument of its types: given null or a range outside an array, it touches nothing.
 */
export const PRIMITIVES = {
  /** (stream, bytes, offset, count). Stream 2 is standard error; any other is standard output. */
  write: "(I[BII)V",
  /** (bytes, offset, count) from standard input: how many it read, or -1 at the end. */
  read: "([BII)I",
  exit: "(I)V",
  nanoTime: "()J",
  currentTimeMillis: "()J",
  /** (index, into): copies as much of a command-line argument's UTF-8 as fits. Its whole length, or -1 past the last. */
  argument: "(I[B)I",
  identityHash: "(Ljava/lang/Object;)I",
  /**
   * (from, offset, to, offset, count): copies, and gives true, only if both ranges are in bounds and no element needs
   * a store check, which is when the arrays are of one class, or hold references and `to` is exactly an `Object[]`.
   */
  copyArray: "(Ljava/lang/Object;ILjava/lang/Object;II)Z",
  /** (into): a number for each frame on the stack, inlined ones too, innermost first, as many as fit. How many. */
  backtrace: "([I)I",
  /** (frame, into): as `argument`, for the text `Class.method(File:line)` of a number from `backtrace`. */
  frameText: "(I[B)I",
  /**
   * (request, reply): asks the toolkit for more code, and copies as much of its answer as fits. If code was added, gives
   * a static object of a class in it, and otherwise null. Only a loadable program has a toolkit to ask.
   */
  load: "([B[B)Ljava/lang/Object;",
  floatToBits: "(F)I",
  bitsToFloat: "(I)F",
  doubleToBits: "(D)J",
  bitsToDouble: "(J)D",
  sqrt: "(D)D",
  ...RETIRED_PRIMITIVES,
} as const;

export type Primitive = keyof typeof PRIMITIVES;

export function isPrimitiveName(name: string): name is Primitive {
  return Object.hasOwn(PRIMITIVES, name);
}

/** A string constant is a `java.lang.String` whose field of this name holds its characters. Its other fields are zero. */
export const STRING_VALUE: MemberRef = { owner: "java/lang/String", name: "value", descriptor: "[C" };

/** Where every linked program starts. It runs `main`, reports an uncaught exception and exits. */
export const START: MemberRef = { owner: "grail/Start", name: "run", descriptor: "()V" };

function fault(name: string, parameters = ""): MemberRef {
  return { owner: "grail/Faults", name, descriptor: `(${parameters})Ljava/lang/Throwable;` };
}

/**
 * Static library methods that make, and return, the exceptions that the JVM raises by itself. Their class has no
 * initialiser. A linked program holds those that its code can need, and always the last two.
 */
export const FAULTS = {
  nullPointer: fault("nullPointer"),
  /** (index, length) */
  indexOutOfBounds: fault("indexOutOfBounds", "II"),
  negativeSize: fault("negativeSize", "I"),
  divisionByZero: fault("divisionByZero"),
  /** (value, binary name of the wanted class) */
  classCast: fault("classCast", "Ljava/lang/Object;Ljava/lang/String;"),
  arrayStore: fault("arrayStore", "Ljava/lang/Object;"),
  /** (what an initialiser threw): the same if it is an `Error`, else an `ExceptionInInitializerError`. */
  initialiserFailed: fault("initialiserFailed", "Ljava/lang/Throwable;"),
  /** (binary name of a class whose initialiser failed earlier) */
  noClassDefinition: fault("noClassDefinition", "Ljava/lang/String;"),
  abstractMethod: fault("abstractMethod"),
  incompatibleClassChange: fault("incompatibleClassChange"),
  stackOverflow: fault("stackOverflow"),
  outOfMemory: fault("outOfMemory"),
} as const;

export type Fault = keyof typeof FAULTS;

/** The name of a constructor once it has become an ordinary method, which may be inlined. */
export const OPENED_CONSTRUCTOR = "init-body";

/** A method as a stack trace names it: `geometry.Circle.area`. */
export function tracedName({ owner, name }: Pick<MemberRef, "owner" | "name">): string {
  return `${binaryName(owner)}.${name === OPENED_CONSTRUCTOR ? "<init>" : name}`;
}
