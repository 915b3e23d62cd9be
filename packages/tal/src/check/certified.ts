// What the checker has established about a program. The code generator works from this and from nothing else.

import { type ClassName, isReference } from "@grail/model";
import type { Layout } from "@grail/tables/memory/layout";
import type { Block, Func, Location, Program } from "../syntax.ts";

export interface CheckedBlock {
  readonly block: Block;
  /** For each of `targetsOf(block.tail)`: false if the edge was proved dead and not followed, so code must not go there. */
  readonly followed: readonly boolean[];
  /**
   * The locations that hold live objects during each call and allocation, by its position in the body; a `try` is at
   * `body.length`. They are slots for a call, and registers and argument words too for an allocation. No other
   * location that holds an object is ever read again. Empty before register allocation.
   */
  readonly roots: ReadonlyMap<number, readonly Location[]>;
}

export interface CheckedFunction {
  readonly func: Func;
  /** In the function's order. A block that no followed edge leads to is left out, and must not be emitted. */
  readonly blocks: readonly CheckedBlock[];
  /** The labels of the vtable and itable slots that it may read. A linker need fill no slot that no function reads. */
  readonly slots: ReadonlySet<string>;
}

/** The packages export this as a type alone, and its private field keeps any other object from passing for one. */
export class Certified {
  readonly program: Program;
  readonly functions: readonly CheckedFunction[];
  readonly #layout: Layout;

  constructor(program: Program, layout: Layout, functions: readonly CheckedFunction[]) {
    this.program = program;
    this.functions = functions;
    this.#layout = layout;
  }

  get layout(): Layout {
    return this.#layout;
  }

  /** The offsets of the fields that the collector must trace in an instance of a class that is not an array. */
  referenceOffsets(name: ClassName): number[] {
    return this.#layout.referenceOffsets(name);
  }

  /** The labels of the globals that the collector must trace. */
  referenceGlobals(): string[] {
    return this.program.globals.flatMap(({ descriptor, label }) => (isReference(descriptor) ? [label] : []));
  }
}
