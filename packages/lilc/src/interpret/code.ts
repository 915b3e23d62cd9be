// A function made ready to run: each variable and constant has a register, and each instruction knows the next.

import { at, entry, type Liveness, liveness } from "@grail/core";
import { flowGraph, valuesOf } from "../kit.ts";
import type { Binding, Block, Func, Tail, Value, Variable } from "../syntax.ts";
import type { Image } from "./image.ts";
import type { Word } from "./values.ts";

/** Does an instruction's work on its frame's registers, and gives the step to take next. */
export type Action = (registers: Word[]) => Step;

export interface Step {
  readonly run: Action;
  readonly node: Binding | Tail;
  readonly block: number;
}

/** Where a jump or a call lands. */
export interface Landing {
  readonly parameters: readonly number[];
  /** The block's steps, which are made when it is first entered. */
  first: Step | undefined;
  readonly block: number;
}

export class Code {
  readonly func: Func;
  /** A new frame's registers, with the constants in place. */
  readonly blank: Word[] = [];
  readonly landings: ReadonlyMap<string, Landing>;
  readonly start: Landing | undefined;
  private readonly registers = new Map<Value, number>();
  private live: Liveness<Variable> | undefined;

  constructor(func: Func, image: Image) {
    this.func = func;
    const place = (value: Value): number =>
      entry(
        this.registers,
        value,
        () => this.blank.push(typeof value === "string" ? undefined : image.constant(value)) - 1,
      );
    const landings = func.blocks.map(({ name, parameters, body, tail }, block): [string, Landing] => {
      for (const node of [...body, tail]) valuesOf(node).forEach(place);
      for (const binding of body) place(binding.name ?? UNNAMED);
      return [name, { parameters: parameters.map((each) => place(each.name)), first: undefined, block }];
    });
    this.landings = new Map(landings);
    this.start = landings[0]?.[1];
  }

  registerOf(value: Value | undefined): number {
    return this.registers.get(value ?? UNNAMED) ?? -1;
  }

  /** The registers that a frame which waits at this step may still read. The rest hold garbage. */
  liveAt({ node, block }: Step): number[] {
    this.live ??= liveness(flowGraph(this.func), this.func.blocks.map(effectOf));
    const { body, tail } = at(this.func.blocks, block);
    const nodes = [...body, tail];
    const read = nodes.slice(nodes.indexOf(node) + 1).flatMap(valuesOf);
    const passed = node.kind === "try" ? [...node.next.args, ...node.handler.args] : [];
    return [...read, ...passed, ...at(this.live.liveOut, block)].map((value) => this.registerOf(value));
  }
}

/** Stands for the result of a binding that has no name. */
const UNNAMED: Value = { kind: "null" };

function effectOf({ parameters, body, tail }: Block): { reads: Variable[]; writes: Set<Variable> } {
  const writes = new Set([...parameters, ...body].flatMap(({ name }) => name ?? []));
  const reads = [...body, tail].flatMap(valuesOf).filter((value) => typeof value === "string");
  return { reads: reads.filter((name) => !writes.has(name)), writes };
}
