// Makes one TAL program of what a link has reached, for the TAL machine and for reading.

import { required } from "@grail/core";
import { OBJECT } from "@grail/model";
import type { Layout } from "@grail/tables/memory/layout";
import { signatureOfDescriptor } from "@grail/tal/check/types";
import { argumentLocations, fileFor, X86_64 } from "@grail/tal/machine/target";
import type { Block, Func, Instruction, Program, Signature } from "@grail/tal/syntax";
import { versionOf } from "@grail/tal/version";
import { type Linkage, UNREACHED } from "./link/check.ts";
import { layoutOf } from "./link/definitions.ts";
import type { Encoding } from "./link/unit.ts";

export const AS_TAL: Encoding<Func> = () => (checked) => checked.func;

export function merge({ layout, globals, vtables, functions: reached, entries }: Linkage<Func>): Program {
  const held = vtables.flatMap(({ methods, itables }) => [...methods, ...itables.flatMap((each) => each.methods)]);
  const functions = [
    ...reached.map(({ unit, definition }) => relocated(definition.code, layoutOf(unit), layout)),
    ...[...new Set(held)].filter((name) => name.startsWith(UNREACHED)).map(standIn),
  ];
  const { classes, displayWidth } = layout.table;
  const version = versionOf(functions);
  return { language: "tal", version, registers: "x86-64", classes, globals, displayWidth, vtables, functions, entries };
}

/** Only an itable lies at a negative offset with no index. */
function relocated(func: Func, own: Layout, joint: Layout): Func {
  const relocate = (instruction: Instruction): Instruction => {
    const name = instruction.kind === "load" && !instruction.address.index && own.itableAt(instruction.address.offset);
    if (!name) return instruction;
    const offset = required(joint.itableOffsets.get(name), "an itable's offset");
    return { ...instruction, address: { ...instruction.address, offset } };
  };
  return { ...func, blocks: func.blocks.map((block) => ({ ...block, body: block.body.map(relocate) })) };
}

/** Fills a slot that nothing reads. A loop is the smallest body of any type. */
function standIn(name: string): Func {
  const loop = { body: [], tail: { kind: "jump", target: "never" } } as const;
  const blocks = [
    { name: "entry", ...loop },
    { name: "never", ...loop },
  ];
  return allocatedFunction(name, signatureOfDescriptor(name.slice(UNREACHED.length), OBJECT), blocks);
}

/** A function of the linker's own, with no frame, whose parameters lie where the convention puts them. */
export function allocatedFunction(
  name: string,
  { parameters: types, result }: Signature,
  blocks: readonly Block[],
): Func {
  const locations = argumentLocations(X86_64, types.map(fileFor));
  const parameters = types.map((type, index) => ({ location: required(locations[index], "a location"), type }));
  return { name, parameters, ...(result && { result }), frame: 0, library: true, blocks };
}
