// Puts a method's type annotations back on the slots, handlers and instructions that they were about.

import type { TypeAnnotation } from "@grail/classfile";
import type { Assembler, Label, LabelledTarget } from "@grail/classfile/write/index";
import { entry } from "@grail/core";
import type { Block, Operation } from "@grail/ljvm";
import { THROWABLE } from "@grail/model";
import { type Anchor, sitesOf } from "../notes.ts";
import type { Catch } from "./handlers.ts";
import type { VariableTable } from "./variables.ts";

export class Annotations {
  private readonly assembler: Assembler;
  private readonly annotations: readonly TypeAnnotation<Anchor>[];
  private readonly sites: ReadonlyMap<Operation | undefined, string>;
  private readonly operations = new Map<string | undefined, Label>();
  /** Where each line starts, and for each class that is caught, the handler of each line. */
  private readonly lines = new Map<number, Label>();
  private readonly handlers = new Map<string, Map<number, Label>>();

  constructor(assembler: Assembler, annotations: readonly TypeAnnotation<Anchor>[], blocks: readonly Block[]) {
    this.assembler = assembler;
    this.annotations = annotations;
    this.sites = sitesOf(blocks);
  }

  /** Just before the instruction of an operation, as the method has it. */
  atOperation(source: Operation | undefined): void {
    entry(this.operations, this.sites.get(source), () => this.assembler.here());
  }

  atLine(line = 0): void {
    entry(this.lines, line, () => this.assembler.here());
  }

  atHandler({ class: caught = THROWABLE, region }: Catch, label: Label): void {
    const line = (region.steps[0] ?? region.tail).origin?.line ?? 0;
    const byLine = entry(this.handlers, caught, () => new Map<number, Label>());
    entry(byLine, line, () => label);
  }

  finish(variables: VariableTable): void {
    for (const annotation of this.annotations) {
      const target = this.targetOf(annotation.target, variables);
      if (target) this.assembler.annotation({ ...annotation, target });
    }
  }

  private targetOf(anchor: Anchor, variables: VariableTable): LabelledTarget | undefined {
    if (anchor.kind === "variable") return { kind: "variable", stretches: variables.stretchesOf(anchor.values) };
    if (anchor.kind === "catch") {
      const label = nearest(this.handlers.get(anchor.class) ?? new Map(), anchor.line);
      return label && { kind: "handler", label };
    }
    const label = anchor.kind === "line" ? nearest(this.lines, anchor.line) : this.operations.get(anchor.site);
    return label && { kind: "instruction", label };
  }
}

/** The line itself may have no code left. Then the next that has some is taken, or failing that the last. */
function nearest(labels: ReadonlyMap<number, Label>, line: number): Label | undefined {
  const ordered = [...labels].sort(([a], [b]) => a - b);
  return (ordered.find(([each]) => each >= line) ?? ordered.at(-1))?.[1];
}
