// A function as the machine runs it, decoded once into steps over numbered words, and an activation of one.

import { entry } from "@grail/core";
import { stuck } from "@grail/machine";
import { fileOf, isLocation, kindOf, numberOf, X86_64 } from "../machine/target.ts";
import type { Block, Func, Instruction, Location, Tail } from "../syntax.ts";
import type { Word } from "./words.ts";

export type Action = (activation: Activation) => void;

export interface Step {
  readonly node: Instruction | Tail;
  readonly block: Block;
  readonly run: Action;
  /** The step that follows, unless `run` chooses another. */
  readonly next: number;
  /** Where a call's result goes. */
  readonly result: number | undefined;
  readonly handler: { readonly step: number; readonly exception: number } | undefined;
}

export class Routine {
  readonly func: Func;
  readonly steps: Step[] = [];
  /** The word of an activation that stands for each location that the function mentions. */
  readonly locations = new Map<Location, number>();
  /** The real registers and argument words among them. */
  readonly clobbered: number[] = [];
  /** Constants take the negative numbers. */
  readonly constants: Word[] = [];

  constructor(func: Func) {
    this.func = func;
    for (const { location } of func.parameters) this.word(location);
    if (this.locations.size < func.parameters.length) stuck(`two parameters of ${func.name} share a location`);
  }

  word(location: Location): number {
    return entry(this.locations, location, () => {
      const kind = kindOf(location);
      if (!isLocation(location) || numberOf(location) >= this.countOf(location)) stuck(`there is no ${location}`);
      if (kind === "register" || kind === "argument") this.clobbered.push(this.locations.size);
      return this.locations.size;
    });
  }

  constant(word: Word): number {
    return -this.constants.push(word);
  }

  private countOf(location: Location): number {
    const kind = kindOf(location);
    if (kind === "virtual") return Number.POSITIVE_INFINITY;
    const file = fileOf(location);
    return file ? X86_64.registers[file] : kind === "slot" ? this.func.frame : X86_64.argumentWords;
  }
}

/** Since a call clobbers every register, each activation can have registers of its own. */
export class Activation {
  readonly routine: Routine;
  readonly words: Word[];
  /** Whether the runtime made this call, for an exception to throw. */
  readonly isFault: boolean;
  /** The step being run, which for a caller is its call. */
  current: Step | undefined = undefined;
  next = 0;

  constructor(routine: Routine, isFault: boolean) {
    this.routine = routine;
    this.words = new Array<Word>(routine.locations.size);
    this.isFault = isFault;
  }

  read(operand: number): Word {
    return operand >= 0 ? this.words[operand] : this.routine.constants[~operand];
  }

  clobber(): void {
    for (const word of this.routine.clobbered) this.words[word] = undefined;
  }
}
