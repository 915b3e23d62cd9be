// The function that each lab asks for. It is called once for each method or function of a test program.

import type { Straight } from "@grail/classfile/write/index";
import type * as Grail from "@grail/grail";
import type * as Lilc from "@grail/lilc";
import type * as Ljvm from "@grail/ljvm";
import type { Hierarchy, Test } from "@grail/model";
import type * as Tal from "@grail/tal";
import type { ObjectModel } from "./object-model.ts";

/** A method that is not abstract. */
export type GrailMethod = Grail.Method & { readonly body: Grail.Body };

/** Returns if the method is well typed, and otherwise calls `fail`. */
export type GrailChecker = (hierarchy: Hierarchy, owner: Grail.Class, method: GrailMethod) => void;

export type GrailToJvm = (hierarchy: Hierarchy, owner: Grail.Class, method: GrailMethod) => readonly Bytecode[];

/** A JVM instruction, with names in place of offsets. */
export type Bytecode =
  | Straight
  /** The operand stack must be empty here. */
  | { readonly kind: "label"; readonly name: string }
  | { readonly kind: "goto"; readonly target: string }
  /** With one operand, the other is zero or null. */
  | {
      readonly kind: "if";
      readonly test: Test;
      readonly type: "I" | "L";
      readonly operands: 1 | 2;
      readonly target: string;
    };

export type GrailToLjvm = (hierarchy: Hierarchy, owner: Grail.Class, method: GrailMethod) => readonly Ljvm.Block[];

export type LjvmOptimiser = (blocks: readonly Ljvm.Block[]) => readonly Ljvm.Block[];

/** A method that is not abstract. */
export type LjvmMethod = Ljvm.Method & { readonly blocks: readonly Ljvm.Block[] };

export type LjvmToLilc = (model: ObjectModel, owner: Ljvm.Class, method: LjvmMethod) => readonly Lilc.Block[];

/** What LILC's verifier and the layout know about one function. */
export interface LilcFacts extends Lilc.Types {
  /** Where each label lies in its record, and how wide it is. */
  readonly placements: ReadonlyMap<string, { readonly offset: number; readonly width: Tal.Width }>;
}

export type LilcToTal = (facts: LilcFacts, func: Lilc.Func) => Tal.Func;

export type RegisterAllocator = (target: Tal.Target, func: Tal.Func) => Tal.Func;

export type TalSignature = Pick<Tal.Func, "parameters" | "result">;

/** The rest of the program, which has been checked. */
export interface TalWorld {
  readonly target: Tal.Target;
  readonly layout: Lilc.Layout;
  readonly signatures: ReadonlyMap<string, TalSignature>;
}

/** Returns if the function is safe, and otherwise calls `fail`. */
export type TalChecker = (world: TalWorld, func: Tal.Func) => void;
