// The register file and the calling convention, as data.

import type { Intrinsic, Location } from "../syntax.ts";

export type RegisterFile = "general" | "float";

export interface Target {
  /** How many registers each file has. All of them are caller-saved. */
  readonly registers: Readonly<Record<RegisterFile, number>>;
  /** The registers that take each file's first arguments. The rest go to `a0` and onward, in order. */
  readonly arguments: Readonly<Record<RegisterFile, readonly Location[]>>;
  /** Where a result arrives. An exception arrives in the general one. */
  readonly result: Readonly<Record<RegisterFile, Location>>;
  /** The size of the argument area, in words. */
  readonly argumentWords: number;
  readonly maxFrame: number;
}

/** Of the sixteen general registers, one is the stack pointer, one the heap pointer and one a scratch register. */
export const X86_64: Target = {
  registers: { general: 13, float: 14 },
  arguments: {
    general: ["r1", "r2", "r3", "r4", "r5", "r6", "r7", "r8"],
    float: ["f0", "f1", "f2", "f3", "f4", "f5", "f6", "f7"],
  },
  result: { general: "r0", float: "f0" },
  argumentWords: 256,
  maxFrame: 1 << 16,
};

export type LocationKind = "register" | "virtual" | "slot" | "argument";

const KINDS: Readonly<Record<string, LocationKind>> = {
  r: "register",
  f: "register",
  v: "virtual",
  x: "virtual",
  s: "slot",
  a: "argument",
};

export function isLocation(text: string): boolean {
  return /^[rfvxsa](?:0|[1-9]\d{0,8})$/.test(text);
}

export function kindOf(location: Location): LocationKind | undefined {
  return KINDS[location.charAt(0)];
}

export function numberOf(location: Location): number {
  return Number(location.slice(1));
}

/** The file of a real or virtual register. A slot or an argument word has none, and holds anything. */
export function fileOf(location: Location): RegisterFile | undefined {
  const letter = location.charAt(0);
  return letter === "r" || letter === "v" ? "general" : letter === "f" || letter === "x" ? "float" : undefined;
}

/** The file that holds values of a type. */
export function fileFor(type: unknown): RegisterFile {
  return type === "F" || type === "D" ? "float" : "general";
}

export function registersOf(target: Target, file: RegisterFile): Location[] {
  return Array.from({ length: target.registers[file] }, (_, number) => `${file === "float" ? "f" : "r"}${number}`);
}

/** Where the convention puts arguments of these files. */
export function argumentLocations(target: Target, files: readonly RegisterFile[]): Location[] {
  const taken = { general: 0, float: 0, words: 0 };
  return files.map((file) => target.arguments[file][taken[file]++] ?? `a${taken.words++}`);
}

/** The primitives that are single instructions. */
export const INTRINSICS: readonly Intrinsic[] = ["sqrt", "floatToBits", "bitsToFloat", "doubleToBits", "bitsToDouble"];
