// Looks classes up in a list of places, and lifts what the linker asks for.

import { type ClassFile, headerOf, readClass } from "@grail/classfile";
import { Tag } from "@grail/classfile/opcodes";
import { entry, error, reject, required } from "@grail/core";
import { corelibClass } from "@grail/corelib";
import { liftDeclaration, liftMethod } from "@grail/jvm";
import type { LibraryCode } from "@grail/link";
import { type Block, type Class, programOf } from "@grail/ljvm";
import {
  binaryName,
  type ClassHeader,
  type ClassName,
  classOf,
  descriptorOf,
  Hierarchy,
  type MemberHeader,
} from "@grail/model";
import { SUBROUTINE_PASSES } from "./passes.ts";

export interface ClassBytes {
  /** For diagnostics: `lib.jar!/a/B.class`. */
  readonly file: string;
  readonly bytes: Uint8Array;
}

/** A folder, an archive, or any other place that holds classes under their names. */
export type ClassSource = (name: ClassName) => ClassBytes | undefined;

export const CORELIB: ClassSource = (name) => {
  const bytes = corelibClass(name);
  return bytes && { file: `corelib!/${name}.class`, bytes };
};

export class ClassPath implements LibraryCode {
  /** Each class that has been looked up and found. */
  readonly found = new Map<ClassName, ClassBytes>();
  private readonly missing = new Set<ClassName>();
  private readonly sources: readonly ClassSource[];
  private readonly headers = new Map<ClassName, ClassHeader>();
  private readonly files = new Map<ClassName, ClassFile>();
  private readonly declarations = new Map<ClassName, Class>();
  private readonly hierarchy = new Hierarchy([], this);
  private beyondCorelib: ClassPath | undefined;

  /** The first source that has a class wins. */
  constructor(sources: readonly ClassSource[]) {
    this.sources = sources;
  }

  header(name: ClassName): ClassHeader | undefined {
    const known = this.headers.get(name);
    const file = known ? undefined : this.file(name);
    return file ? entry(this.headers, name, () => headerOf(file)) : known;
  }

  declaration(name: ClassName): Class | undefined {
    const file = this.file(name);
    return file && entry(this.declarations, name, () => liftDeclaration(file));
  }

  body(owner: ClassName, member: MemberHeader): readonly Block[] {
    const blocks = liftMethod(required(this.file(owner), owner), member, this.hierarchy);
    if (!blocks.some(({ tail }) => tail.kind === "jsr")) return blocks;
    const alone = { ...required(this.declaration(owner), owner), methods: [{ ...member, blocks }] };
    const ready = SUBROUTINE_PASSES.reduce((program, pass) => pass.run(program, { library: this }), programOf([alone]));
    return required(ready.classes[0]?.methods[0]?.blocks, member.name);
  }

  namedBy(name: ClassName): ClassName[] {
    const { pool, fields, methods } = required(this.file(name), name);
    const descriptors = [...fields, ...methods].map(({ descriptor }) => descriptor);
    for (let index = 1; index < pool.size; index++) {
      if (pool.tag(index) === Tag.class) descriptors.push(descriptorOf(pool.className(index)));
      if (pool.tag(index) === Tag.nameAndType) descriptors.push(pool.nameAndType(index).descriptor);
    }
    return [...new Set(descriptors.join("").match(/L[^;]+;/g))].map(classOf);
  }

  replaced(name: ClassName): Class | undefined {
    if (!this.sources.includes(CORELIB) || !corelibClass(name)) return undefined;
    this.beyondCorelib ??= new ClassPath(this.sources.slice(this.sources.indexOf(CORELIB) + 1));
    return this.beyondCorelib.declaration(name);
  }

  /** Every name that has been looked up, whether or not it was found. */
  lookups(): ClassName[] {
    return [...this.found.keys(), ...this.missing];
  }

  /** A class that has been looked up is given as it was then. */
  locate(name: ClassName): ClassBytes | undefined {
    if (this.found.has(name) || this.missing.has(name)) return this.found.get(name);
    for (const source of this.sources) {
      const found = source(name);
      if (found) return found;
    }
    return undefined;
  }

  /** The same places, after one more. */
  behind(source: ClassSource): ClassPath {
    return new ClassPath([source, ...this.sources]);
  }

  private file(name: ClassName): ClassFile | undefined {
    const known = this.files.get(name);
    if (known) return known;
    const found = this.locate(name);
    if (!found) {
      this.missing.add(name);
      return undefined;
    }
    const file = readClass(found.bytes, found.file);
    if (file.name !== name) {
      reject(error("wrong-class", `${found.file} should hold ${binaryName(name)}, but holds ${binaryName(file.name)}`));
    }
    this.files.set(name, file);
    this.found.set(name, found);
    return file;
  }
}
