// A cursor over a method's instructions, with the variables and lines that its metadata claims.

import {
  type ClassFile,
  type Code,
  type Decoded,
  type Instruction,
  type Member,
  mnemonicOf,
  placeOf,
} from "@grail/classfile";
import type { Details } from "@grail/core";
import type { Located, Parameter, Variable } from "@grail/grail";
import { SIMPLE_NAME } from "@grail/grail/notation";
import { type Descriptor, isFieldDescriptor } from "@grail/model";
import { notGrail } from "./not-grail.ts";

export class Bytecode {
  readonly types = new Map<Variable, Descriptor>();
  private readonly variables = new Map<number, Parameter>();
  private readonly code: Code;
  private readonly place: (offset?: number) => string;
  private position = 0;
  /** How many entries of the line table start at or before the next instruction. */
  private linesPassed = 0;

  constructor(classFile: ClassFile, method: Member, code: Code) {
    this.code = code;
    this.place = (offset) => placeOf(classFile, method, offset);
    for (const { slot, name, descriptor } of code.variables) {
      if (!SIMPLE_NAME.test(name) || !isFieldDescriptor(descriptor))
        notGrail(`the entry for slot ${slot} is malformed`);
      if (this.variables.has(slot) || this.types.has(name)) notGrail(`${name} does not have slot ${slot} to itself`);
      this.variables.set(slot, { name, type: descriptor });
      this.types.set(name, descriptor);
    }
  }

  /** That of the next instruction. */
  get offset(): number {
    return this.code.instructions[this.position]?.offset ?? this.code.length;
  }

  peek(): Instruction {
    return this.upcoming().instruction;
  }

  advance(): void {
    this.position++;
  }

  /** The origin of the next instruction. */
  located(): Located {
    const { lines } = this.code;
    while ((lines[this.linesPassed]?.offset ?? Infinity) <= this.offset) this.linesPassed++;
    const line = lines[this.linesPassed - 1]?.line;
    return line === undefined ? {} : { origin: { line } };
  }

  variable(slot: number): Parameter {
    return this.variables.get(slot) ?? notGrail(`its LocalVariableTable does not name slot ${slot}`);
  }

  /** Blames the next instruction. */
  refuse(reason: string, details: Details = {}): never {
    return notGrail(reason, { within: this.place(this.offset), found: mnemonicOf(this.upcoming().opcode), ...details });
  }

  private upcoming(): Decoded {
    return this.code.instructions[this.position] ?? notGrail("its code ends in the middle of a fun");
  }
}
