// The tables that tell the runtime, for each return address, the frame's size, its roots, its handler and its position.
// runtime/program.h describes them.

import { entry, type Frame } from "@grail/core";
import { kindOf, numberOf } from "@grail/tal/machine/target";
import type { Location } from "@grail/tal/syntax";
import { Pool, quoted } from "./symbols.ts";

export interface Site {
  readonly frameWords: number;
  readonly roots?: readonly Location[];
  readonly handler?: string;
  /** The lines that a stack trace shows for it, innermost first. */
  readonly frames?: readonly Frame[];
}

const ARGUMENT_ROOT = 1 << 20;
const NO_POSITION = -1;

/** In words from the stack pointer. Below it are a return address and then the registers that `grail_refill` pushed. */
function rootNumber(location: Location): number {
  const kind = kindOf(location);
  const number = numberOf(location);
  return kind === "slot" ? number : kind === "argument" ? ARGUMENT_ROOT + number : -2 - number;
}

export class Sites {
  private readonly rows: string[] = [];
  private readonly maps = new Pool("map");
  private readonly texts = new Pool("text");
  private readonly positions = new Map<string, number>();
  private readonly firstPosition: number;

  /** Positions are numbered across all the code in a process, so loaded code goes on from where the rest ended. */
  constructor(firstPosition = 0) {
    this.firstPosition = firstPosition;
  }

  get nextPosition(): number {
    return this.firstPosition + this.positions.size;
  }

  /** The label to put after the call. Sites must be added in the order of their addresses. */
  add({ frameWords, roots = [], handler = "0", frames = [] }: Site): string {
    const label = `.Lr${this.rows.length}`;
    const numbers = [...new Set(roots.map(rootNumber))].sort((a, b) => a - b);
    const map = this.maps.label([frameWords, numbers.length].concat(numbers).join());
    const position = frames.reduceRight((caller, frame) => this.position(frame, caller), NO_POSITION);
    this.rows.push(`\t.long ${label},${handler},${map},${position}`);
    return label;
  }

  private position({ method, file, line = -1 }: Frame, caller: number): number {
    const row = `${this.texts.label(method)},${this.texts.label(file)},${line | 0},${caller}`;
    return entry(this.positions, row, () => this.nextPosition);
  }

  *tables(): Generator<string> {
    yield "\t.balign 16";
    yield* exported("grail_sites", this.rows);
    yield* exported(
      "grail_positions",
      Array.from(this.positions.keys(), (row) => `\t.long ${row}`),
    );
    for (const [map, label] of this.maps.labels) yield `${label}: .long ${map}`;
    for (const [text, label] of this.texts.labels) yield `${label}: .string ${quoted(text)}`;
  }
}

/** Data that the runtime reads from `name` up to `name_end`. */
export function* exported(name: string, lines: Iterable<string>): Generator<string> {
  yield `\t.globl ${name}, ${name}_end`;
  yield `${name}:`;
  yield* lines;
  yield `${name}_end:`;
}
