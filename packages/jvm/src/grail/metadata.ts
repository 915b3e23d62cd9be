// The attribute that names a method's funs and the slots of their parameters.
//
// It sits in the Code attribute and uses no constant pool index, so a tool that renumbers the pool leaves it sound.

import { findAttribute, type RawAttribute } from "@grail/classfile";
import { decodeModifiedUtf8 } from "@grail/classfile/modified-utf8";
import type { Writable } from "@grail/classfile/write/index";
import { SIMPLE_NAME } from "@grail/grail/notation";
import { notGrail } from "./not-grail.ts";

const ATTRIBUTE = "GrailFunctionInfo";
const VERSION = 1;

/** The funs are listed in the order of their code. */
export interface FunInfo {
  readonly name: string;
  readonly slots: readonly number[];
}

export function funsAttribute(funs: readonly FunInfo[]): Writable {
  return {
    name: ATTRIBUTE,
    write(output) {
      output.u2(VERSION);
      output.list("funs", funs, ({ name, slots }) => {
        output.text(name);
        output.list("parameters", slots, (slot) => output.u2(slot));
      });
    },
  };
}

export function readFuns(attributes: readonly RawAttribute[]): FunInfo[] {
  const input =
    findAttribute(attributes, ATTRIBUTE) ??
    notGrail(`it has no ${ATTRIBUTE} attribute, so it was not compiled from Grail`, {
      hint: "any class file can be read as λJVM, with --to ljvm",
    });
  const version = input.u2();
  if (version !== VERSION) {
    notGrail(`its ${ATTRIBUTE} is of an unknown version`, { expected: String(VERSION), found: String(version) });
  }
  const funs = input.list(() => {
    const name = decodeModifiedUtf8(input.take(input.u2())) ?? "";
    if (!SIMPLE_NAME.test(name)) notGrail(`its ${ATTRIBUTE} gives a fun a malformed name`);
    return { name, slots: input.list(() => input.u2()) };
  });
  input.finish();
  return funs;
}
