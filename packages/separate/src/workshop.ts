// What separate compilation asks of the driver: to run the pipeline, and to keep what it gave.

import type { Diagnostic } from "@grail/core";
import type { LibraryCode } from "@grail/link";
import type { Class, Program } from "@grail/ljvm/syntax";
import type { ClassName } from "@grail/model";
import type { Encoding, Unit } from "@grail/objects/link/unit";
import type { Program as Tal } from "@grail/tal/syntax";
import type { Realm } from "./libraries.ts";
import type { Item } from "./orders.ts";
import type { Source } from "./source/source.ts";

/** Compiles a unit of λJVM to allocated TAL, verifying each stage. */
export type Pipeline = (unit: Program) => Tal;

/** The library's units for one link. */
export interface Stock<Code> {
  readonly sources: Readonly<Record<Realm, Source>>;
  /** Units that were compiled before and may have code of this class. Each is given once. */
  kept(owner: ClassName): readonly Unit<Code>[];
  /** Does the work `meanwhile` on this thread, while others begin on the library's. */
  compile(items: readonly Item[], meanwhile: () => void): readonly Unit<Code>[];
}

export interface Workshop<Code> {
  /** The class path, and then the platform. The first must have no class in the packages of the second. */
  readonly library: LibraryCode;
  readonly platform: LibraryCode;
  readonly encoding: Encoding<Code>;
  readonly pipeline: Pipeline;
  /** For a program whose inputs and objects have these classes, which come before the class path's. */
  stockBehind(declared: readonly Class[]): Stock<Code>;
  /** The file that a class of the library is in. */
  placeOf(name: ClassName): string;
  onWarning(warning: Diagnostic): void;
}
