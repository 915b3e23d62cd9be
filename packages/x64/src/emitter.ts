// Collects the lines of a program's assembly, and writes TAL operands as x86 ones.
//
// Every expansion keeps one invariant: wherever an int is held, the upper half of the word is zero.

import { type Line, type Origin, type Owner, required } from "@grail/core";
import { bitsOf, isPrimitive } from "@grail/model";
import { type Layout, WORD } from "@grail/tables/memory/layout";
import { kindOf, numberOf } from "@grail/tal/machine/target";
import type { Location, Operand, Width } from "@grail/tal/syntax";
import type { References } from "./references.ts";
import { isRegister, registerName, SCRATCH, type Size, SUFFIX } from "./registers.ts";

/** What the lines being emitted stand for. */
export interface Subject {
  readonly node?: object;
  readonly origin?: Origin;
  readonly owner?: Owner;
}

export interface SlowPath {
  readonly label: string;
  readonly subject: Subject;
  readonly emit: () => void;
}

/** The operands of an arithmetic instruction. */
export interface Binary {
  readonly to: Location;
  readonly left: Operand;
  readonly right: Operand;
  readonly size: Size;
}

export function fitsImmediate(value: bigint): boolean {
  return value === BigInt.asIntN(32, value);
}

/** The value of an int or long constant. */
export function integerOf(operand: Operand): bigint | undefined {
  if (typeof operand === "string") return undefined;
  return operand.kind === "int" || operand.kind === "long" ? BigInt(operand.value) : undefined;
}

export class Emitter {
  /** Of the program or the unit that the code was checked in. */
  readonly layout: Layout;
  readonly references: References;
  readonly lines: Line[] = [];
  /** Those of the function being emitted, which follow its last block. */
  readonly slowPaths: SlowPath[] = [];
  subject: Subject = {};
  private readonly forDebugger: boolean;
  private readonly globalWidths = new Map<string, Width>();

  constructor(layout: Layout, references: References, forDebugger: boolean) {
    this.layout = layout;
    this.references = references;
    this.forDebugger = forDebugger;
    for (const { label, descriptor } of layout.table.globals) {
      this.globalWidths.set(label, isPrimitive(descriptor) ? descriptor : "L");
    }
  }

  widthOfGlobal(label: string): Width {
    return required(this.globalWidths.get(label), `the global ${label}`);
  }

  line(text: string): void {
    const { node, origin, owner } = this.subject;
    this.lines.push({ text, node, origin, owner });
  }

  emit(instruction: string): void {
    this.line(`\t${instruction}`);
  }

  /** A directive that only a debugger needs, and a reader does not. */
  debug(directive: string): void {
    if (this.forDebugger) this.emit(directive);
  }

  freshLabel(): string {
    return this.references.freshLabel();
  }

  /** Leaves the main path on a condition. The slow path comes back at `resume`, just after `mainPath`. */
  unless(condition: string, slowPath: (resume: string) => void, mainPath?: () => void): void {
    const resume = this.freshLabel();
    this.jumpOutOfLine(condition, () => {
      slowPath(resume);
      this.emit(`jmp ${resume}`);
    });
    mainPath?.();
    this.line(`${resume}:`);
  }

  jumpOutOfLine(condition: string, emit: () => void): void {
    const label = this.freshLabel();
    this.slowPaths.push({ label, subject: this.subject, emit });
    this.emit(`j${condition} ${label}`);
  }

  /** A register, a word in memory or an immediate. A constant that can be no immediate lies in memory. */
  operand(operand: Operand, size: Size): string {
    if (typeof operand === "string") {
      const kind = kindOf(operand);
      if (kind === "register") return registerName(operand, size);
      return `${numberOf(operand) * WORD}${kind === "slot" ? "(%rsp)" : "+grail_arguments(%rip)"}`;
    }
    switch (operand.kind) {
      case "int":
      case "long":
        return this.integer(BigInt(operand.value));
      case "float":
      case "double":
        return this.word(bitsOf(operand));
      case "null":
        return "$0";
      case "string":
        return `$${this.references.strings.label(operand.value)}`;
      case "tag":
        return `$${this.references.symbols.tag(operand.class)}`;
      case "vtable":
        return `$${this.references.symbols.vtable(operand.class)}`;
      case "function":
        return `$${this.references.symbols.function(operand.name)}`;
    }
  }

  integer(value: bigint): string {
    return fitsImmediate(value) ? `$${value}` : this.word(value);
  }

  private word(bits: bigint): string {
    return `${this.references.words.label(`0x${BigInt.asUintN(64, bits).toString(16)}`)}(%rip)`;
  }

  /** Moves an integer or a pointer, unless it is there already. The flags stay as they are. */
  move(from: string, to: string, size: Size): void {
    if (from !== to) this.emit(`mov${SUFFIX[size]} ${from}, ${to}`);
  }

  /** The operand's own register, or else the scratch register, loaded with it. */
  inRegister(operand: Operand, size: Size): string {
    const text = this.operand(operand, size);
    if (isRegister(text)) return text;
    this.move(text, SCRATCH[size], size);
    return SCRATCH[size];
  }
}
