// Assembles a student's bytecode into a real class file, and verifies it by lifting it to λJVM.

import { type ClassFile, disassemble, readClass } from "@grail/classfile";
import { type Assembler, Label, writeClass } from "@grail/classfile/write/index";
import { at, attempt, type Diagnostic, type Listing } from "@grail/core";
import { messageOf } from "@grail/driver";
import { liftMethod } from "@grail/jvm/lift/index";
import type * as Ljvm from "@grail/ljvm";
import type { Hierarchy } from "@grail/model";
import { Fault, inListing } from "../fault.ts";
import type { Bytecode } from "../kit/index.ts";
import type { Work } from "./exercise.ts";
import { partName } from "./grail-questions.ts";

/** Java 5, the last whose verifier infers the types at labels, so that a student need write no stack map. */
const VERSION = { major: 49, minor: 0 };

export function assembleAndLift(
  code: readonly Bytecode[],
  owner: Ljvm.Class,
  method: Ljvm.Method,
  hierarchy: Hierarchy,
): Work<readonly Ljvm.Block[]> {
  const file = classFileOf(code, owner, method);
  const listing = (): Listing => {
    const shown = attempt(() => disassemble(file));
    return shown.ok ? shown.value : [];
  };
  const lifted = attempt(() => liftMethod(file, method, hierarchy));
  if (lifted.ok) return { code: lifted.value, listing };
  throw new Fault("your output does not verify", atItsOffset(at(lifted.diagnostics, 0), listing()));
}

function classFileOf(code: readonly Bytecode[], owner: Ljvm.Class, method: Ljvm.Method): ClassFile {
  try {
    const methods = [{ ...method, code: (assembler: Assembler) => assemble(code, assembler) }];
    return readClass(writeClass({ ...owner, version: VERSION, methods }), `${owner.name}.class`);
  } catch (thrown) {
    // The assembler throws on what has no encoding, such as a shift of floats.
    throw new Fault(`your output for ${partName(owner, method)} cannot be assembled: ${messageOf(thrown)}`);
  }
}

function assemble(code: readonly Bytecode[], assembler: Assembler): void {
  const labels = new Map<string, Label>();
  for (const each of code) {
    if (each.kind !== "label") continue;
    if (labels.has(each.name)) throw new Error(`the label ${each.name} is placed twice`);
    labels.set(each.name, new Label());
  }
  const labelled = (name: string): Label => {
    const label = labels.get(name);
    if (!label) throw new Error(`the label ${name} is never placed`);
    return label;
  };
  const frame = { locals: [], stack: [] };
  for (const each of code) {
    if (each.kind === "label") assembler.place(labelled(each.name), frame);
    else if (each.kind === "goto") assembler.goto(labelled(each.target));
    else if (each.kind === "if") assembler.branch(each, labelled(each.target), () => frame);
    else assembler.emit(each);
  }
}

/** The lifter blames an offset, and each line of a disassembly starts with one. */
function atItsOffset(diagnostic: Diagnostic, listing: Listing): string {
  const offset = /at offset (\d+)$/.exec(diagnostic.within ?? "")?.[1];
  const line = listing.find(({ text }) => /^\s*(\d+)\b/.exec(text)?.[1] === (offset ?? "none"));
  return inListing({ ...diagnostic, node: line?.node }, listing);
}
