// The numbers by which a running program tells its classes apart.

import { entry } from "@grail/core";
import type { Field } from "@grail/ljvm/syntax";
import { Access, type ClassName, type Descriptor, type MemberRef, signatureOf } from "@grail/model";

/** The class whose methods corelib declares native, and the linker writes. */
export const LINKED: ClassName = "grail/Linked";

/** Passes copy numbers into code, so a linked program records its numbering here for the next link to go on from. */
export const NUMBERED: MemberRef = { owner: LINKED, name: "numbered", descriptor: "Ljava/lang/String;" };

/** These come first, in an order that `java.lang.Class` knows. */
export const PRIMITIVE_NAMES = new Map<Descriptor, string>([
  ["Z", "boolean"],
  ["B", "byte"],
  ["C", "char"],
  ["S", "short"],
  ["I", "int"],
  ["J", "long"],
  ["F", "float"],
  ["D", "double"],
  ["V", "void"],
]);

export class Numbering {
  private readonly ids = new Map<Descriptor, number>();

  constructor(earlier: Field | undefined) {
    const recorded = earlier?.constant?.kind === "string" ? earlier.constant.value : "";
    for (const type of [...PRIMITIVE_NAMES.keys(), ...signatureOf(`(${recorded})V`).parameters]) this.idOf(type);
  }

  idOf(type: Descriptor): number {
    return entry(this.ids, type, () => this.ids.size);
  }

  has(type: Descriptor): boolean {
    return this.ids.has(type);
  }

  /** Every type that has a number so far, in order. */
  types(): Descriptor[] {
    return [...this.ids.keys()];
  }

  record(): Field {
    const value = this.types().slice(PRIMITIVE_NAMES.size).join("");
    const { name, descriptor } = NUMBERED;
    return { access: Access.static | Access.final, name, descriptor, constant: { kind: "string", value } };
  }
}
