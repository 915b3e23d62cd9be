// Cuts a whole program of LILC into units, so that the rest of its way can be shared among threads, and kept.
//
// The slices have the program's own layouts, and each function is compiled just as it would be among all the others.

import { at } from "@grail/core";
import type { Func, Program } from "@grail/lilc/syntax";
import { functionType } from "@grail/lilc/types";

/** In instructions. Each slice pays for checking the class table again. */
const SLICE_SIZE = 6000;

/** A program with no function or vtable of its own, which imports them all. */
export function frameOf(program: Program): Program {
  const { functions, vtables } = program;
  const imported = functions.map(({ name, blocks, result }) => ({ name, type: functionType(at(blocks, 0), result) }));
  const imports = { functions: imported, vtables: vtables.map((each) => each.class), allVtables: vtables };
  return { ...program, functions: [], vtables: [], imports };
}

/** The inputs' functions are kept apart from the library's, which an edit seldom changes. */
export function slicesOf({ functions }: Program): Func[][] {
  return [false, true].flatMap((isLibrary) => {
    const slices: Func[][] = [];
    let size = SLICE_SIZE;
    for (const func of functions.filter(({ library = false }) => library === isLibrary)) {
      if (size >= SLICE_SIZE) size = 0;
      if (size === 0) slices.push([]);
      at(slices, slices.length - 1).push(func);
      size += func.blocks.reduce((sum, { body }) => sum + body.length + 1, 0);
    }
    return slices;
  });
}

/** The slice with no functions is the one that has the vtables. */
export function sliceIn(frame: Program, functions: readonly Func[]): Program {
  return functions.length > 0 ? { ...frame, functions } : { ...frame, vtables: frame.imports?.allVtables ?? [] };
}
