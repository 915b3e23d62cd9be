// Builds a constant pool (JVMS 4.4) and its bootstrap methods. Each constant is entered once, on first use.

import { entry } from "@grail/core";
import {
  type AttributePart,
  type Bootstrapped,
  bitsOf,
  type ClassName,
  HANDLE_KINDS,
  type MemberRef,
  type MethodHandle,
  type NumericConstant,
} from "@grail/model";
import { Tag } from "../opcodes.ts";
import type { ConstantPool } from "../pool.ts";
import { exceeded, LIMIT, Output } from "./output.ts";

/** Whatever a pool index can stand for, apart from a member or a call site. */
export type PoolConstant = Exclude<AttributePart, { readonly kind: "bytes" }>;

/** For each tag of an entry that points at others, where its contents have their indices. */
const INDICES: Readonly<Record<number, readonly number[]>> = {
  ...{ [Tag.class]: [0], [Tag.string]: [0], [Tag.methodType]: [0], [Tag.module]: [0], [Tag.package]: [0] },
  ...{ [Tag.field]: [0, 2], [Tag.method]: [0, 2], [Tag.interfaceMethod]: [0, 2], [Tag.nameAndType]: [0, 2] },
  ...{ [Tag.methodHandle]: [1], [Tag.dynamic]: [2], [Tag.invokeDynamic]: [2] },
};

export class PoolBuilder {
  /** Each is a method handle's index, followed by those of its arguments. */
  readonly bootstrapMethods: (readonly number[])[] = [];
  private readonly output = new Output();
  private readonly texts = new Map<string, number>();
  /** For each tag, the entries that hold four bytes or fewer, by those bytes. */
  private readonly small: Map<number, number>[] = [];
  private readonly large = new Map<string, number>();
  private readonly bootstraps = new Map<string, number>();
  private readonly scratch = new DataView(new ArrayBuffer(8));
  private next = 1;

  /** Given a pool that has been checked, it starts as a copy, so that code written for that pool is right for this. */
  constructor(original?: ConstantPool) {
    if (!original) return;
    for (; this.next < original.size; this.next++) {
      if (original.tag(this.next) === 0) continue;
      this.output.u1(original.tag(this.next));
      this.output.append(original.contents(this.next));
      this.adopt(original, this.next);
    }
    for (const { handle, arguments: rest } of original.bootstrapMethods) {
      const number = this.bootstrapMethods.push([handle, ...rest]) - 1;
      entry(this.bootstraps, [handle, ...rest].map((index) => this.adopt(original, index)).join(), () => number);
    }
  }

  /** Makes a copied entry one that can be found. Gives the index that will be, since a pool may repeat itself. */
  private adopt(original: ConstantPool, index: number): number {
    const tag = original.tag(index);
    if (tag === Tag.utf8) return entry(this.texts, original.utf8(index), () => index);
    const wide = tag === Tag.long || tag === Tag.double ? original.loadable(index) : undefined;
    if (wide && "value" in wide) return entry(this.large, wide.kind + wide.value, () => index);
    const bytes = original.contents(index).slice();
    const view = new DataView(bytes.buffer);
    for (const at of INDICES[tag] ?? []) view.setUint16(at, this.adopt(original, view.getUint16(at)));
    const entries = this.small[tag] ?? new Map<number, number>();
    this.small[tag] = entries;
    return entry(
      entries,
      bytes.reduce((contents, byte) => (contents << 8) | byte, 0),
      () => index,
    );
  }

  writeTo(output: Output): void {
    output.u2(this.next);
    output.append(this.output.bytes);
  }

  utf8(text: string): number {
    const known = this.texts.get(text);
    if (known !== undefined) return known;
    const index = this.begin(Tag.utf8);
    this.output.text(text);
    this.texts.set(text, index);
    return index;
  }

  className(name: ClassName): number {
    return this.enter(Tag.class, 2, this.utf8(name));
  }

  member({ owner, name, descriptor }: MemberRef, onInterface = false): number {
    const tag = !descriptor.startsWith("(") ? Tag.field : onInterface ? Tag.interfaceMethod : Tag.method;
    return this.pair(tag, this.className(owner), this.nameAndType(name, descriptor));
  }

  callSite(site: Bootstrapped): number {
    return this.bootstrapped(Tag.invokeDynamic, site);
  }

  constant(constant: PoolConstant): number {
    switch (constant.kind) {
      case "utf8":
        return this.utf8(constant.value);
      case "int":
        return this.enter(Tag.int, 4, constant.value);
      case "float":
        return this.enter(Tag.float, 4, Number(bitsOf(constant)));
      case "long":
      case "double":
        return this.twoSlots(constant);
      case "string":
      case "module":
      case "package":
        return this.enter(Tag[constant.kind], 2, this.utf8(constant.value));
      case "class":
        return this.className(constant.name);
      case "methodType":
        return this.enter(Tag.methodType, 2, this.utf8(constant.descriptor));
      case "nameAndType":
        return this.nameAndType(constant.name, constant.descriptor);
      case "methodHandle":
        return this.methodHandle(constant);
      case "dynamic":
        return this.bootstrapped(Tag.dynamic, constant);
    }
  }

  private nameAndType(name: string, descriptor: string): number {
    return this.pair(Tag.nameAndType, this.utf8(name), this.utf8(descriptor));
  }

  private methodHandle({ behaviour, member, onInterface }: MethodHandle): number {
    const index = this.member(member, onInterface === true || behaviour === "invokeinterface");
    return this.enter(Tag.methodHandle, 3, ((HANDLE_KINDS.indexOf(behaviour) + 1) << 16) | index);
  }

  private bootstrapped(tag: number, { name, descriptor, bootstrap, arguments: rest }: Bootstrapped): number {
    const method = [bootstrap, ...rest].map((constant) => this.constant(constant));
    const number = entry(this.bootstraps, method.join(), () => this.bootstrapMethods.push(method) - 1);
    return this.pair(tag, number, this.nameAndType(name, descriptor));
  }

  private twoSlots(constant: NumericConstant): number {
    return entry(this.large, constant.kind + constant.value, () => {
      this.scratch.setBigInt64(0, bitsOf(constant));
      const index = this.begin(Tag[constant.kind], 2);
      this.output.append(new Uint8Array(this.scratch.buffer));
      return index;
    });
  }

  private pair(tag: number, first: number, second: number): number {
    return this.enter(tag, 4, (first << 16) | second);
  }

  private enter(tag: number, size: number, contents: number): number {
    const entries = this.small[tag] ?? new Map<number, number>();
    const known = entries.get(contents);
    if (known !== undefined) return known;
    const index = this.begin(tag);
    for (let byte = size - 1; byte >= 0; byte--) this.output.u1(contents >> (8 * byte));
    this.small[tag] = entries.set(contents, index);
    return index;
  }

  private begin(tag: number, slots = 1): number {
    this.next += slots;
    if (this.next > LIMIT) exceeded("constants", this.next, "split the class");
    this.output.u1(tag);
    return this.next - slots;
  }
}
