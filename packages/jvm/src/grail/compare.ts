// Checks a decompilation by comparing the original class with what its Grail compiles to.

import { type ClassFile, type Code, codeOf, type Decoded, mnemonicOf, placeOf } from "@grail/classfile";
import { at } from "@grail/core";
import { showType } from "@grail/grail/notation";
import { notGrail } from "./not-grail.ts";

export function compareCode(original: ClassFile, rebuilt: ClassFile): void {
  for (const [index, method] of original.methods.entries()) {
    const [found, expected] = [codeOf(original, method), codeOf(rebuilt, at(rebuilt.methods, index))];
    if (!found || !expected) continue;
    const within = (offset?: number): string => placeOf(original, method, offset);
    compareVariables(found, expected, within());
    const [ours, theirs] = [meanings(expected), meanings(found)];
    const differs = theirs.findIndex((meaning, position) => meaning !== ours[position]);
    if (differs < 0) continue;
    const show = (decoded?: Decoded): string => (decoded ? mnemonicOf(decoded.opcode) : "the end of the code");
    notGrail("its code differs from what Grail compiles to", {
      within: within(at(found.instructions, differs).offset),
      expected: show(expected.instructions[differs]),
      found: show(found.instructions[differs]),
    });
  }
}

/** The table must give each variable the slot and the type that the code itself gives it. */
function compareVariables(found: Code, expected: Code, within: string): void {
  const inferred = new Map(expected.variables.map((variable) => [variable.slot, variable]));
  for (const { slot, name, descriptor } of found.variables) {
    const truth = inferred.get(slot);
    if (truth?.name === name && truth.descriptor === descriptor) continue;
    notGrail(`its LocalVariableTable is wrong about slot ${slot}`, {
      within,
      expected: truth ? `${showType(truth.descriptor)} ${truth.name}` : "no variable",
      found: `${showType(descriptor)} ${name}`,
    });
  }
}

/** What each instruction does, apart from its encoding, which depends on the order of the constant pool. */
function meanings({ instructions }: Code): string[] {
  const positions = new Map(instructions.map(({ offset }, position) => [offset, position]));
  return instructions.map(({ instruction }) =>
    JSON.stringify(
      "target" in instruction ? { ...instruction, target: positions.get(instruction.target) } : instruction,
    ),
  );
}
