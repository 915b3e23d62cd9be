// Builds the exception table, with each range as long as the JVM's verifier will allow.

import type { Assembler, Label, VerificationType } from "@grail/classfile/write/index";
import type { ClassName } from "@grail/model";
import type { Locals } from "./frames.ts";

/** Where the exceptions of some instructions land. */
export interface Landing {
  /** What the slots must hold throughout a range. */
  readonly locals: Locals;
  readonly entries: readonly { readonly class?: ClassName | undefined; readonly label: Label }[];
}

export class Ranges {
  private readonly assembler: Assembler;
  private open: { readonly landing: Landing; readonly start: Label; end: Label } | undefined;

  constructor(assembler: Assembler) {
    this.assembler = assembler;
  }

  get isOpen(): boolean {
    return this.open !== undefined;
  }

  /** Writes instructions that may throw, to a landing or out of the method. */
  guarded(landing: Landing | undefined, write: () => void): void {
    if (this.open?.landing !== landing) this.close();
    if (landing && !this.open) {
      const start = this.assembler.here();
      this.open = { landing, start, end: start };
    }
    write();
    if (this.open) this.open.end = this.assembler.here();
  }

  /** A range runs on over a store only if the handler's frame still fits afterwards. */
  stored(slot: number, type: VerificationType | undefined): void {
    const locals = this.open?.landing.locals;
    if (!locals || (type !== undefined && locals[slot] === type)) return;
    const isWide = (each: VerificationType | undefined): boolean => each === "J" || each === "D";
    if (locals[slot] || isWide(locals[slot - 1]) || (isWide(type) && locals[slot + 1])) this.close();
  }

  /** And over a label only if its frame has all that the handler's has. */
  framed(locals: Locals): void {
    if (this.open?.landing.locals.some((type, slot) => type !== locals[slot])) this.close();
  }

  close(): void {
    if (!this.open) return;
    const { landing, start, end } = this.open;
    for (const { label, class: name } of landing.entries)
      this.assembler.handler({ start, end, target: label, class: name });
    this.open = undefined;
  }
}
