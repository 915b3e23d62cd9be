// What the linker's tables are written from. It only grows, so that a number means the same after every load.

import type { Findings } from "@grail/link/intrinsics/findings";
import { Numbering } from "@grail/link/intrinsics/numbering";
import { arrayOf, type ClassName, type Descriptor, isArray } from "@grail/model";
import type { Source } from "../source/source.ts";

/** A census as plain data. */
export interface Counted {
  /** How many links there have been before the next. */
  readonly generation: number;
  readonly types: readonly Descriptor[];
  readonly instantiated: readonly ClassName[];
  readonly strings: readonly string[];
  /** The types that can be had by name. */
  readonly findable: readonly Descriptor[];
  readonly makesAnyArray: boolean;
}

export const UNCOUNTED: Counted = {
  generation: 0,
  types: [],
  instantiated: [],
  strings: [],
  findable: [],
  makesAnyArray: false,
};

export class Census {
  readonly generation: number;
  readonly numbering = new Numbering(undefined);
  readonly instantiated: Set<ClassName>;
  readonly strings: Set<string>;
  readonly findable: ReadonlySet<Descriptor>;
  makesAnyArray: boolean;
  private readonly source: Source;

  constructor(source: Source, earlier: Counted, findable: readonly Descriptor[]) {
    this.source = source;
    this.generation = earlier.generation;
    this.instantiated = new Set(earlier.instantiated);
    this.strings = new Set(earlier.strings);
    this.findable = new Set([...earlier.findable, ...findable]);
    this.makesAnyArray = earlier.makesAnyArray;
    for (const type of [...earlier.types, ...findable]) this.numbering.idOf(type);
  }

  /** The tables that depend on members and code are written in other ways here. */
  get findings(): Findings {
    const { numbering, instantiated, makesAnyArray, source } = this;
    const none = { members: () => [], bodyOf: () => undefined, keeps: () => true };
    return { world: source.world, judge: source.judge, numbering, instantiated, makesAnyArray, ...none };
  }

  /** Changes whenever a table may have. */
  get size(): number {
    return this.numbering.types().length + this.instantiated.size + this.strings.size + Number(this.makesAnyArray);
  }

  /** Numbering the class of its arrays too lets `Array.newInstance` make them. */
  numberLiteral(type: Descriptor): number {
    const id = this.numbering.idOf(type);
    if (!isArray(type)) this.numbering.idOf(arrayOf(type));
    return id;
  }

  counted(): Counted {
    return {
      generation: this.generation + 1,
      types: this.numbering.types(),
      instantiated: [...this.instantiated],
      strings: [...this.strings],
      findable: [...this.findable],
      makesAnyArray: this.makesAnyArray,
    };
  }
}
