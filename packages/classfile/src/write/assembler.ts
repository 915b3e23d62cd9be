// Assembles one method's Code attribute from the instructions that the reader decodes, with labels for offsets.

import { required } from "@grail/core";
import { type ClassName, type Descriptor, NEGATED, slotsOf, type Test } from "@grail/model";
import type { TypeAnnotation } from "../code-types.ts";
import { opcodeOf } from "../opcodes.ts";
import { table, type Writable, writeAttributes } from "./attributes.ts";
import { encode, type Straight } from "./encode.ts";
import { type Jump, type LabelledCase, Layout, suitsTable } from "./jumps.ts";
import { type Frame, Label, type Range, sizeOf } from "./labels.ts";
import { LIMIT, Output } from "./output.ts";
import type { PoolBuilder } from "./pool.ts";
import { writeStackMap } from "./stack-map.ts";
import { type LabelledTarget, typeAnnotationTables } from "./type-annotations.ts";

/** With one operand, the other is zero or null. */
export interface Condition {
  readonly test: Test;
  readonly type: "I" | "L";
  readonly operands: 1 | 2;
}

export interface HandlerRange extends Range {
  readonly target: Label;
  /** Without one, it catches everything. */
  readonly class?: ClassName;
}

export interface VariableRange extends Range {
  readonly slot: number;
  readonly name: string;
  readonly descriptor: Descriptor;
  /** The generic type, for LocalVariableTypeTable. */
  readonly signature?: string | undefined;
}

/** It works out `max_stack` and `max_locals`, and picks each instruction's shortest form. It checks no types. */
export class Assembler {
  private readonly pool: PoolBuilder;
  private readonly entry: Frame;
  /** Every instruction but the jumps, whose sizes are not yet known. */
  private readonly straight = new Output();
  private readonly jumps: Jump[] = [];
  private readonly framed: Label[] = [];
  private readonly handlers: HandlerRange[] = [];
  private readonly lines: { readonly position: number; readonly jumps: number; readonly line: number }[] = [];
  private readonly variables: VariableRange[] = [];
  private readonly annotations: TypeAnnotation<LabelledTarget>[] = [];
  private readonly attributes: Writable[] = [];
  private currentLine: number | undefined;
  private fallsThrough = true;
  private height = 0;
  private maxStack = 0;
  private maxLocals: number;

  constructor(pool: PoolBuilder, entry: Frame) {
    this.pool = pool;
    this.entry = entry;
    this.maxLocals = entry.locals.length;
  }

  /** A label needs a frame if anything jumps to it. Of several frames at one offset, the last counts. */
  place(label: Label, frame?: Frame): void {
    if (label.position >= 0) throw new Error("a label is placed twice");
    label.position = this.straight.length;
    label.jumps = this.jumps.length;
    if (!frame) return;
    label.frame = frame;
    label.entered ||= !this.fallsThrough;
    this.framed.push(label);
    this.height = frame.stack.reduce((slots: number, type) => slots + sizeOf(type), 0);
    this.maxStack = Math.max(this.maxStack, this.height);
    this.maxLocals = Math.max(this.maxLocals, frame.locals.length + sizeOf(frame.locals.at(-1)) - 1);
  }

  /** A new label, placed here. */
  here(): Label {
    const label = new Label();
    this.place(label);
    return label;
  }

  /** The source line of the instructions that follow. One that a class file cannot hold changes nothing. */
  line(line: number | undefined): void {
    if (line !== undefined && line >= 0 && line <= LIMIT) this.currentLine = line;
  }

  emit(instruction: Straight): void {
    const { kind } = instruction;
    this.begin(kind !== "return" && kind !== "athrow");
    if (kind === "convert" && instruction.to === "Z") this.maxStack = Math.max(this.maxStack, this.height + 1);
    if (kind === "load" || kind === "store") this.useLocal(instruction.slot, instruction.type);
    this.height += encode(this.straight, this.pool, instruction);
    if (this.height > this.maxStack) this.maxStack = this.height;
  }

  goto(target: Label): void {
    this.jump({ kind: "goto", position: this.straight.length, target }, 0);
  }

  /**
   * A jump of more than 32 KB makes the next instruction a target, so it needs a frame. Unless a label there has one,
   * `next` is asked for it, when the whole method has been assembled.
   */
  branch(condition: Condition, target: Label, next?: () => Frame): void {
    const opcode = opcodeOfCondition(condition);
    const opposite = opcodeOfCondition({ ...condition, test: NEGATED[condition.test] });
    this.jump({ kind: "if", position: this.straight.length, target, opcode, opposite, next }, condition.operands);
  }

  /** The keys are distinct, and in any order. */
  switch(cases: readonly LabelledCase[], otherwise: Label, isFrugal = false): void {
    const sorted = cases.toSorted((a, b) => a.key - b.key);
    for (const { target } of cases) target.entered = true;
    const kind = suitsTable(sorted, isFrugal) ? "tableswitch" : "lookupswitch";
    this.jump({ kind, position: this.straight.length, target: otherwise, cases: sorted }, 1);
  }

  /** Earlier handlers are tried first. */
  handler(handler: HandlerRange): void {
    handler.target.entered = true;
    this.handlers.push(handler);
  }

  /** Names are only for debuggers, so those that the table has no room for are left out. */
  variable(variable: VariableRange): void {
    this.useLocal(variable.slot, variable.descriptor);
    if (this.variables.length < LIMIT) this.variables.push(variable);
  }

  annotation(annotation: TypeAnnotation<LabelledTarget>): void {
    this.annotations.push(annotation);
  }

  /** A further attribute of the code. */
  attribute(attribute: Writable): void {
    this.attributes.push(attribute);
  }

  /** Writes the contents of the Code attribute. */
  writeTo(output: Output): void {
    const { pool } = this;
    const layout = new Layout(this.straight.bytes, this.jumps);
    const covers = (range: Range): boolean => layout.lengthOf(range) > 0;
    const [handlers, variables] = [this.handlers.filter(covers), this.variables.filter(covers)];
    const variableTable = (title: string, type: "descriptor" | "signature"): Writable[] =>
      table(
        title,
        variables.filter((each) => each[type] !== undefined),
        (_, each) => {
          const texts = [each.name, required(each[type], "a variable's type")].map((text) => pool.utf8(text));
          for (const word of [layout.offsetOf(each.start), layout.lengthOf(each), ...texts, each.slot]) output.u2(word);
        },
      );
    output.count("stack entries", this.maxStack);
    output.count("local variables", this.maxLocals);
    output.sized(() => layout.write(output));
    output.list("exception handlers", handlers, (handler) => {
      for (const label of [handler.start, handler.end, handler.target]) output.u2(layout.offsetOf(label));
      output.u2(handler.class === undefined ? 0 : pool.className(handler.class));
    });
    const stackMap = { entry: this.entry, frames: this.frames(layout) };
    const write = (): void => writeStackMap(output, pool, layout, stackMap);
    writeAttributes(output, pool, [
      ...(stackMap.frames.length > 0 ? [{ name: "StackMapTable", write }] : []),
      ...table("LineNumberTable", this.lines, (_, entry) => output.u4((layout.offsetOf(entry) << 16) | entry.line)),
      ...variableTable("LocalVariableTable", "descriptor"),
      ...variableTable("LocalVariableTypeTable", "signature"),
      ...typeAnnotationTables(
        this.annotations,
        pool,
        layout,
        handlers.map(({ target }) => target),
      ),
      ...this.attributes,
    ]);
  }

  /** The frames that the JVM asks for, in order of offset. */
  private frames(layout: Layout): (readonly [number, Frame])[] {
    const given = new Map(this.framed.map((label) => [layout.offsetOf(label), label.frame]));
    const needed = new Set(this.framed.filter(({ entered }) => entered).map((label) => layout.offsetOf(label)));
    for (const [index, jump] of this.jumps.entries()) {
      needed.add(layout.offsetOf(jump.target));
      if (jump.kind !== "if" || !layout.far.has(jump)) continue;
      const after = layout.offsetOf({ position: jump.position, jumps: index + 1 });
      needed.add(after);
      if (!given.has(after)) given.set(after, jump.next?.());
    }
    return [...needed]
      .filter((offset) => offset < layout.length)
      .sort((a, b) => a - b)
      .map((offset) => [offset, required(given.get(offset), "the frame at a jump's target")]);
  }

  private jump(jump: Jump, operands: number): void {
    this.begin(jump.kind === "if");
    jump.target.entered = true;
    this.height -= operands;
    this.jumps.push(jump);
  }

  private begin(fallsThrough: boolean): void {
    const line = this.currentLine;
    if (line !== undefined && line !== this.lines.at(-1)?.line) {
      this.lines.push({ position: this.straight.length, jumps: this.jumps.length, line });
    }
    this.fallsThrough = fallsThrough;
  }

  private useLocal(slot: number, type: Descriptor): void {
    this.maxLocals = Math.max(this.maxLocals, slot + slotsOf(type));
  }
}

function opcodeOfCondition({ test, type, operands }: Condition): number {
  if (operands === 2) return opcodeOf(`if_${type === "I" ? "i" : "a"}cmp${test}`);
  return opcodeOf(type === "I" ? `if${test}` : test === "eq" ? "ifnull" : "ifnonnull");
}
