// The method being lifted, and how any stage of the lifter rejects it.

import { type ClassFile, type Code, placeOf } from "@grail/classfile";
import { type Details, error, reject } from "@grail/core";
import type { Hierarchy, MemberHeader } from "@grail/model";

/** Frames and handler chains grow with products of a method's sizes. This keeps them within memory. */
const WORK_LIMIT = 100_000_000;

export class Context {
  readonly classFile: ClassFile;
  readonly method: MemberHeader;
  readonly code: Code;
  readonly hierarchy: Hierarchy;
  /** The instruction that a rejection blames. */
  offset = 0;
  private work = 0;

  constructor(classFile: ClassFile, method: MemberHeader, code: Code, hierarchy: Hierarchy) {
    this.classFile = classFile;
    this.method = method;
    this.code = code;
    this.hierarchy = hierarchy;
  }

  reject(code: string, message: string, details: Details = {}): never {
    return reject(error(code, message, { ...details, within: placeOf(this.classFile, this.method, this.offset) }));
  }

  /** Accounts for work on about this many words of memory. */
  spend(words: number): void {
    this.work += words;
    if (this.work > WORK_LIMIT) {
      this.reject("method-too-complex", "this method has too many blocks, variables and handlers together");
    }
  }
}
