// λJVM in the making: blocks over terms that have no names yet, with more parameters and edges than they will keep.

import type { SwitchCase } from "@grail/classfile";
import type { Origin } from "@grail/core";
import type { Descriptor, NumericType, Test } from "@grail/model";
import type { Action } from "./signatures.ts";
import type { Term } from "./values.ts";

/** Whatever takes operands. */
export interface Use {
  readonly args: Term[];
  /** The type that each operand must have, checked once types are inferred. `[` asks for any array. */
  readonly demands: readonly Descriptor[];
  readonly offset: number;
  readonly origin: Origin | undefined;
}

export interface Step extends Use {
  readonly action: Action;
  readonly result: Term | undefined;
}

/** How a block ends. Its edges come in the order in which λJVM lists the jumps. */
export type Exit =
  | { readonly kind: "jump" | "return" | "throw" | "jsr" | "resume" }
  | { readonly kind: "if"; readonly test: Test; readonly type: NumericType | "L" }
  | { readonly kind: "switch"; readonly cases: readonly SwitchCase[] }
  | { readonly kind: "try"; readonly action: Action };

export interface Ending extends Use {
  readonly exit: Exit;
}

export interface Edge {
  readonly to: Draft;
  /** A term for each of the target's parameters. */
  readonly args: Term[];
  /** What a plain jump gives a dispatch block in place of a thrown exception. */
  readonly thrown: Term | undefined;
}

export class Draft {
  readonly hint: string;
  /** Parameters that come first and that no jump lists: the method's arguments, a result, an exception. */
  received: Term[] = [];
  parameters: Term[] = [];
  steps: Step[] = [];
  ending: Ending | undefined = undefined;
  edges: Edge[] = [];
  /** Filled in by pruning, with the edges from reachable blocks. */
  readonly incoming: Edge[] = [];
  /** Whether it has become the rest of the block that jumped to it. */
  merged = false;
  name = "";

  constructor(hint: string) {
    this.hint = hint;
  }
}
