// Writes a LILC function one instruction at a time, in the order in which it reads.

import { Names, type Origin, required } from "@grail/core";
import { flowGraph } from "@grail/lilc/kit";
import type { Block, Jump, Operation, Parameter, Throwing, Transfer, Type, Value, Variable } from "@grail/lilc/syntax";
import type { ClassTerm } from "@grail/tables/syntax";

export type Heading = Omit<Block, "name" | "body" | "tail">;

/** A tail with two ways out, before it knows where they lead. */
export type Condition = (arms: { readonly ifTrue: Jump; readonly ifFalse: Jump }) => Transfer;

export function jumpTo(target: string, ...args: Value[]): Jump {
  return { target, args };
}

export class Builder {
  /** Stamped on everything that is written. */
  origin: Origin | undefined;
  /** Where whatever is thrown goes, if not out of the function. */
  handler: Jump | undefined;
  private readonly variables = new Names();
  private readonly classVariables = new Names();
  private readonly labels: Names;
  private readonly written: Block[] = [];
  private current: (Omit<Block, "tail"> & { readonly body: Block["body"][number][] }) | undefined;

  constructor(takenLabels: Iterable<string> = []) {
    this.labels = new Names(takenLabels);
  }

  label(hint: string): string {
    return this.labels.fresh(hint);
  }

  parameter(hint: string, type: Type): Parameter {
    return { name: this.variables.fresh(hint), type };
  }

  classVariable(hint = "a"): Extract<ClassTerm, { kind: "variable" }> {
    return { kind: "variable", name: this.classVariables.fresh(hint) };
  }

  start(name: string, heading: Heading = { parameters: [] }): void {
    this.current = { name, ...heading, body: [] };
  }

  startCold(name: string, ...parameters: Parameter[]): void {
    this.start(name, { parameters, cold: true });
  }

  perform(operation: Operation): void {
    this.block().body.push(this.origin ? { ...operation, origin: this.origin } : operation);
  }

  bind(hint: string, operation: Operation): Variable {
    const name = this.variables.fresh(hint);
    this.block().body.push(this.origin ? { ...operation, name, origin: this.origin } : { ...operation, name });
    return name;
  }

  /** An operation that may throw. Under a handler it ends the block, and its result arrives in the next. */
  bindThrowing(hint: string, type: Type, operation: Throwing): Variable {
    if (!this.handler) return this.bind(hint, operation);
    const result = this.parameter(hint, type);
    this.guard(operation, this.handler, [result]);
    return result.name;
  }

  performThrowing(operation: Throwing): void {
    if (this.handler) this.guard(operation, this.handler, []);
    else this.perform(operation);
  }

  end(transfer: Transfer): void {
    this.written.push({ ...this.block(), tail: this.origin ? { ...transfer, origin: this.origin } : transfer });
    this.current = undefined;
  }

  jump(target: string, ...args: Value[]): void {
    this.end({ kind: "jump", jump: { target, args } });
  }

  /** Leaves by the jump if the condition has this outcome, and otherwise carries on in a new block. */
  leaveIf(condition: Condition, outcome: boolean, exit: Jump, hint: string): void {
    const onward = jumpTo(this.label(hint));
    const { cold } = this.block();
    this.end(condition(outcome ? { ifTrue: exit, ifFalse: onward } : { ifTrue: onward, ifFalse: exit }));
    this.start(onward.target, { parameters: [], ...(cold && { cold }) });
  }

  /** Writes a cold block on the side, then returns to the block in hand. */
  aside(hint: string, write: () => void): Jump {
    const interrupted = this.current;
    const name = this.label(hint);
    this.startCold(name);
    write();
    this.current = interrupted;
    return jumpTo(name);
  }

  /** Without any handler that nothing came to need, and with the cold blocks last, out of a reader's way. */
  blocks(): Block[] {
    const blocks = this.written.toSorted((a, b) => Number(a.cold ?? false) - Number(b.cold ?? false));
    const reached = new Set(flowGraph({ blocks }).order);
    return blocks.filter((_, index) => reached.has(index));
  }

  private guard(operation: Throwing, handler: Jump, parameters: Parameter[]): void {
    const { cold } = this.block();
    const next = jumpTo(this.label("returned"));
    this.end({ kind: "try", operation, next, handler });
    this.start(next.target, { parameters, ...(cold && { cold }) });
  }

  private block(): NonNullable<Builder["current"]> {
    return required(this.current, "a block to write in");
  }
}
