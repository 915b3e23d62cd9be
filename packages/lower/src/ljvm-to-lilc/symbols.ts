// Readable names, each unique in the program, for functions, fields and slots.

import { entry, Names } from "@grail/core";
import type * as Ljvm from "@grail/ljvm/syntax";
import { type MemberRef, memberKey, tracedName } from "@grail/model";
import { itableLabel } from "@grail/tables/memory/layout";

export interface Naming {
  function(method: MemberRef): string;
  /** The label of a field, of a static field, or of the slot that a method introduces. */
  label(member: MemberRef): string;
  /** A name for a function that no method gives rise to. The key tells it from every other. */
  routine(hint: string, key: string): string;
}

export class Symbols implements Naming {
  private readonly functionNames = new Names();
  private readonly labelNames: Names;
  private readonly functions = new Map<string, string>();
  private readonly labels = new Map<string, string>();

  constructor(program: Ljvm.Program) {
    this.labelNames = new Names(program.classes.map(({ name }) => itableLabel(name)));
    for (const { name: owner, methods } of program.classes) {
      for (const { name, descriptor, blocks } of methods) if (blocks) this.function({ owner, name, descriptor });
    }
  }

  /** `Shape.area`. Overloads are numbered: `Shape.area'1`. */
  function(method: MemberRef): string {
    return entry(this.functions, memberKey(method), () => this.functionNames.fresh(tracedName(method)));
  }

  label(member: MemberRef): string {
    return entry(this.labels, memberKey(member), () => this.labelNames.fresh(tracedName(member)));
  }

  routine(hint: string): string {
    return this.functionNames.fresh(hint);
  }
}
