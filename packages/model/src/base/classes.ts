// What a class declares, apart from its code.

import type { ClassName } from "./descriptors.ts";

/** The access flags of the class file format. A bit may mean one thing on a field and another on a method. */
export const Access = {
  public: 0x0001,
  private: 0x0002,
  protected: 0x0004,
  static: 0x0008,
  final: 0x0010,
  super: 0x0020,
  synchronized: 0x0020,
  volatile: 0x0040,
  bridge: 0x0040,
  transient: 0x0080,
  varargs: 0x0080,
  native: 0x0100,
  interface: 0x0200,
  abstract: 0x0400,
  strict: 0x0800,
  synthetic: 0x1000,
  annotation: 0x2000,
  enum: 0x4000,
  module: 0x8000,
} as const;

export function is(flag: keyof typeof Access, declaration: { readonly access: number }): boolean {
  return (declaration.access & Access[flag]) !== 0;
}

export interface MemberHeader {
  readonly access: number;
  readonly name: string;
  readonly descriptor: string;
}

export interface ClassHeader {
  readonly access: number;
  readonly name: ClassName;
  /** Absent for `java/lang/Object` alone. An interface names `java/lang/Object`. */
  readonly superclass?: ClassName;
  readonly interfaces: readonly ClassName[];
  readonly fields: readonly MemberHeader[];
  readonly methods: readonly MemberHeader[];
}

/** A field or method as an instruction names it. The owner may only inherit it. */
export interface MemberRef {
  readonly owner: ClassName;
  readonly name: string;
  readonly descriptor: string;
}

/** The classes outside a program. */
export interface Library {
  header(name: ClassName): ClassHeader | undefined;
}

export const NO_LIBRARY: Library = { header: () => undefined };

/** A key for maps. No name holds a dot or a semicolon, so different members have different keys. */
export function memberKey({ owner, name, descriptor }: MemberRef): string {
  return `${owner}.${name};${descriptor}`;
}
