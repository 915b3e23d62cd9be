// The constant pool (JVMS 4.4). Reading it only finds where entries start; each is decoded and checked on first use.

import {
  type AttributePart,
  type Bootstrapped,
  type ClassName,
  constantOfBits,
  HANDLE_KINDS,
  intConstant,
  isArray,
  isClassName,
  isMethodDescriptor,
  type Loadable,
  type MemberRef,
  type MethodHandle,
  numericConstant,
} from "@grail/model";
import { ByteReader, malformed } from "./bytes.ts";
import { decodeModifiedUtf8 } from "./modified-utf8.ts";
import { checkMember } from "./names.ts";
import { Tag } from "./opcodes.ts";

/** For each tag: what it is called, the bytes that follow it, and the class file version that brought it in. */
const ENTRIES: Readonly<Record<number, { name: string; size: number; since: number }>> = {
  [Tag.utf8]: { name: "a text", size: 2, since: 45 },
  [Tag.int]: { name: "an int", size: 4, since: 45 },
  [Tag.float]: { name: "a float", size: 4, since: 45 },
  [Tag.long]: { name: "a long", size: 8, since: 45 },
  [Tag.double]: { name: "a double", size: 8, since: 45 },
  [Tag.class]: { name: "a class", size: 2, since: 45 },
  [Tag.string]: { name: "a string", size: 2, since: 45 },
  [Tag.field]: { name: "a field", size: 4, since: 45 },
  [Tag.method]: { name: "a method of a class", size: 4, since: 45 },
  [Tag.interfaceMethod]: { name: "a method of an interface", size: 4, since: 45 },
  [Tag.nameAndType]: { name: "a name and type", size: 4, since: 45 },
  [Tag.methodHandle]: { name: "a method handle", size: 3, since: 51 },
  [Tag.methodType]: { name: "a method type", size: 2, since: 51 },
  [Tag.dynamic]: { name: "a dynamic constant", size: 4, since: 55 },
  [Tag.invokeDynamic]: { name: "a call site", size: 4, since: 51 },
  [Tag.module]: { name: "a module", size: 2, since: 53 },
  [Tag.package]: { name: "a package", size: 2, since: 53 },
};

/** Dynamic constants may share their arguments, or even be their own, while the data that we make of them is a tree. */
const DEEPEST_CONSTANT = 100;
const LARGEST_CONSTANT = 100_000;

export interface BootstrapMethod {
  readonly handle: number;
  readonly arguments: readonly number[];
}

export class ConstantPool {
  /** One more than the last index. */
  readonly size: number;
  /** Set by the reader when it reaches the attribute, at the far end of the file. */
  bootstrapMethods: readonly BootstrapMethod[] = [];
  private readonly bytes: Uint8Array;
  private readonly major: number;
  /** Where each entry's contents start, just after its tag. Zero for an index that is no entry. */
  private readonly offsets: number[] = [0];
  private readonly texts: (string | undefined)[];
  private readonly classes: (ClassName | undefined)[];
  private readonly members: (MemberRef | undefined)[];

  constructor(input: ByteReader, major: number) {
    this.bytes = input.bytes;
    this.major = major;
    this.size = input.u2();
    while (this.offsets.length < this.size) this.scanEntry(input);
    if (this.offsets.length > this.size) malformed("bad-constant", "the last constant does not fit in the pool");
    this.texts = new Array(this.size);
    this.classes = new Array(this.size);
    this.members = new Array(this.size);
  }

  private scanEntry(input: ByteReader): void {
    const index = this.offsets.length;
    const tag = input.u1();
    const entry = ENTRIES[tag] ?? malformed("bad-constant", `constant #${index} has the unknown tag ${tag}`);
    if (this.major < entry.since) {
      malformed("bad-constant", `constant #${index} is ${entry.name}, which needs class version ${entry.since}`);
    }
    this.offsets.push(input.position);
    input.skip(tag === Tag.utf8 ? input.u2() : entry.size);
    if (entry.size === 8) this.offsets.push(0);
  }

  /** Zero if there is no such entry. */
  tag(index: number): number {
    const offset = this.offsets[index];
    return offset ? (this.bytes[offset - 1] ?? 0) : 0;
  }

  /** An entry's bytes after its tag. There are none for an index that is no entry. */
  contents(index: number): Uint8Array {
    const [tag, offset] = [this.tag(index), this.offsets[index] ?? 0];
    return this.bytes.subarray(offset, offset + (ENTRIES[tag]?.size ?? 0) + (tag === Tag.utf8 ? this.u2(offset) : 0));
  }

  utf8(index: number): string {
    const known = this.texts[index];
    if (known !== undefined) return known;
    const offset = this.locate(index, Tag.utf8);
    const text = decodeModifiedUtf8(this.bytes, offset + 2, offset + 2 + this.u2(offset));
    this.texts[index] = text;
    return text ?? malformed("bad-utf8", `constant #${index} is not modified UTF-8`);
  }

  className(index: number): ClassName {
    const known = this.classes[index];
    if (known !== undefined) return known;
    const name = this.indirect(index, Tag.class);
    if (!isClassName(name)) malformed("bad-name", `${JSON.stringify(name)} is not the name of a class`);
    this.classes[index] = name;
    return name;
  }

  nameAndType(index: number): { readonly name: string; readonly descriptor: string } {
    const offset = this.locate(index, Tag.nameAndType);
    return { name: this.utf8(this.u2(offset)), descriptor: this.utf8(this.u2(offset + 2)) };
  }

  /** A field or a method, which must have the given tag. */
  member(index: number, tag: number): MemberRef {
    const offset = this.locate(index, tag);
    const known = this.members[index];
    if (known) return known;
    const owner = this.className(this.u2(offset));
    const { name, descriptor } = this.nameAndType(this.u2(offset + 2));
    checkMember(tag === Tag.field ? "field" : "method", name, descriptor);
    if (tag !== Tag.field && (name === "<clinit>" || (name === "<init>" && isArray(owner)))) {
      malformed("bad-name", `constant #${index} names ${name}, which cannot be called`);
    }
    const member = { owner, name, descriptor };
    this.members[index] = member;
    return member;
  }

  /** Whether a static or special call's method belongs to an interface, which became possible in version 52. */
  isOnInterface(index: number): boolean {
    return this.major >= 52 && this.tag(index) === Tag.interfaceMethod;
  }

  loadable(index: number): Loadable {
    return this.expand(index, 0, { left: LARGEST_CONSTANT });
  }

  callSite(index: number): Bootstrapped {
    return this.bootstrapped(index, Tag.invokeDynamic, 0, { left: LARGEST_CONSTANT });
  }

  /** Whatever an attribute may point at. */
  part(index: number): AttributePart {
    switch (this.tag(index)) {
      case Tag.utf8:
        return { kind: "utf8", value: this.utf8(index) };
      case Tag.module:
        return { kind: "module", value: this.indirect(index, Tag.module) };
      case Tag.package:
        return { kind: "package", value: this.indirect(index, Tag.package) };
      case Tag.nameAndType:
        return { kind: "nameAndType", ...this.nameAndType(index) };
      default:
        return this.loadable(index);
    }
  }

  /** Rejects the pool unless the entry has this tag. Gives the position of its contents. */
  locate(index: number, tag: number): number {
    if (this.tag(index) !== tag) this.mismatch(index, ENTRIES[tag]?.name ?? "something else");
    return this.offsets[index] ?? 0;
  }

  private expand(index: number, depth: number, budget: { left: number }): Loadable {
    if (depth > DEEPEST_CONSTANT || budget.left-- === 0) {
      malformed("constant-too-large", `dynamic constant #${index} contains itself, or nests too much`);
    }
    switch (this.tag(index)) {
      case Tag.int:
        return intConstant(this.view(index).getInt32(0));
      case Tag.float:
        return constantOfBits("F", BigInt(this.view(index).getUint32(0)));
      case Tag.long:
        return numericConstant("J", this.view(index).getBigInt64(0));
      case Tag.double:
        return constantOfBits("D", this.view(index).getBigUint64(0));
      case Tag.string:
        return { kind: "string", value: this.indirect(index, Tag.string) };
      case Tag.class:
        return { kind: "class", name: this.className(index) };
      case Tag.methodType:
        return { kind: "methodType", descriptor: this.methodType(index) };
      case Tag.methodHandle:
        return this.methodHandle(index);
      case Tag.dynamic:
        return { kind: "dynamic", ...this.bootstrapped(index, Tag.dynamic, depth, budget) };
      default:
        return this.mismatch(index, "a loadable constant");
    }
  }

  private methodType(index: number): string {
    const descriptor = this.indirect(index, Tag.methodType);
    if (!isMethodDescriptor(descriptor)) malformed("bad-descriptor", `${JSON.stringify(descriptor)} is no method type`);
    return descriptor;
  }

  private methodHandle(index: number): MethodHandle {
    const input = new ByteReader(this.bytes, "the pool", this.locate(index, Tag.methodHandle));
    const code = input.u1();
    const target = input.u2();
    const behaviour = HANDLE_KINDS[code - 1] ?? malformed("bad-constant", `method handle #${index} has kind ${code}`);
    if (!behaviour.includes("invoke"))
      return { kind: "methodHandle", behaviour, member: this.member(target, Tag.field) };
    const either = behaviour === "invokestatic" || behaviour === "invokespecial";
    const onInterface = either ? this.isOnInterface(target) : behaviour === "invokeinterface";
    const member = this.member(target, onInterface ? Tag.interfaceMethod : Tag.method);
    if ((member.name === "<init>") !== (behaviour === "newinvokespecial")) {
      malformed("bad-constant", `method handle #${index} cannot ${behaviour} ${member.name}`);
    }
    return { kind: "methodHandle", behaviour, member, ...(onInterface && { onInterface }) };
  }

  private bootstrapped(index: number, tag: number, depth: number, budget: { left: number }): Bootstrapped {
    const offset = this.locate(index, tag);
    const method = this.bootstrapMethods[this.u2(offset)];
    if (!method) return malformed("bad-constant", `constant #${index} names a bootstrap method that is not there`);
    const { name, descriptor } = this.nameAndType(this.u2(offset + 2));
    checkMember(tag === Tag.dynamic ? "field" : "method", name, descriptor);
    if (tag === Tag.invokeDynamic && name.startsWith("<")) {
      malformed("bad-constant", `call site #${index} is not that of an ordinary method`);
    }
    const values = method.arguments.map((each) => this.expand(each, depth + 1, budget));
    return { name, descriptor, bootstrap: this.methodHandle(method.handle), arguments: values };
  }

  private indirect(index: number, tag: number): string {
    return this.utf8(this.u2(this.locate(index, tag)));
  }

  private u2(offset: number): number {
    return ((this.bytes[offset] ?? 0) << 8) | (this.bytes[offset + 1] ?? 0);
  }

  private view(index: number): DataView {
    return new DataView(this.bytes.buffer, this.bytes.byteOffset + (this.offsets[index] ?? 0));
  }

  private mismatch(index: number, expected: string): never {
    const found = ENTRIES[this.tag(index)]?.name ?? "no entry";
    return malformed("bad-constant", `constant #${index} should be ${expected}`, { expected, found });
  }
}
