// The symbolic values that fill a frame, and the inference of their types.

import type { ValueKind } from "@grail/classfile";
import type { Constant, Type } from "@grail/ljvm/syntax";
import { NULL_TYPE, setOf, typeOfConstant } from "@grail/ljvm/types";
import { type Descriptor, elementOf, isArray, isNumeric, isReference } from "@grail/model";
import { ANY_OBJECT } from "./signatures.ts";

/** What is known of a value at once. Which classes a reference may have is known only when every jump has been seen. */
export type Sort = ValueKind | "uninitialised" | "address";

export class Term {
  readonly sort: Sort;
  /**
   * Undefined for a reference whose type is inferred. For the other sorts it also serves as an identity: each `new`
   * instruction and each subroutine has one type object of its own.
   */
  readonly declared: Type | undefined;
  readonly constant: Constant | undefined;
  /** The name that the source gave it. */
  hint: string | undefined = undefined;
  /** The term that stands for this one in the output. */
  replacement: Term | undefined = undefined;
  used = false;
  /** Whether a note is about it, so that it needs a name even if it is not used. */
  isNoted = false;
  name: string | undefined = undefined;
  private inferred: Inferred | undefined = undefined;

  constructor(sort: Sort, declared?: Type, constant?: Constant) {
    this.sort = sort;
    this.declared = declared;
    this.constant = constant;
  }

  static ofType(descriptor: Descriptor): Term {
    if (isReference(descriptor)) return new Term("L", descriptor);
    const type = isNumeric(descriptor) ? descriptor : "I";
    return new Term(type, type);
  }

  static ofConstant(constant: Constant): Term {
    const type = typeOfConstant(constant);
    return new Term(typeof type === "string" && isNumeric(type) ? type : "L", type, constant);
  }

  /** What `aaload` takes from this array, whatever its type turns out to be. */
  element(): Term {
    const element = new Term("L");
    element.inference().ofElements = true;
    element.receive(this);
    return element;
  }

  /** A parameter that can take this term, and any that is compatible with it. */
  parameter(): Term {
    return new Term(this.sort, this.sort === "L" ? undefined : this.declared);
  }

  isCompatible(other: Term): boolean {
    return this.sort === other.sort && (this.sort === "L" || this.declared === other.declared);
  }

  get isWide(): boolean {
    return this.sort === "J" || this.sort === "D";
  }

  /** Final only once the whole method has been executed. */
  get type(): Type {
    if (this.declared !== undefined) return this.declared;
    const inferred = this.inference();
    inferred.type ??= inferred.members.has(ANY_OBJECT) ? ANY_OBJECT : setOf(inferred.members);
    return inferred.type;
  }

  /** Notes that `source` flows into this term: whatever it may be, now or later, this may be too. */
  receive(source: Term): void {
    if (this.declared !== undefined || source.declared === NULL_TYPE) return;
    const inferred = this.inference();
    if (typeof source.declared === "string") {
      spread(inferred, source.declared);
    } else {
      const from = source.inference();
      from.dependents.push(inferred);
      for (const member of from.members) spread(inferred, member);
    }
  }

  /** Follows replacements to the end, and shortens the way. */
  resolved(): Term {
    let last: Term = this;
    while (last.replacement) last = last.replacement;
    for (let term: Term = this; term.replacement; ) {
      const next = term.replacement;
      term.replacement = last;
      term = next;
    }
    return last;
  }

  private inference(): Inferred {
    this.inferred ??= { members: new Set(), dependents: [], ofElements: false, type: undefined };
    return this.inferred;
  }
}

interface Inferred {
  readonly members: Set<Descriptor>;
  readonly dependents: Inferred[];
  ofElements: boolean;
  type: Type | undefined;
}

/** References join by union, so inference needs no hierarchy, and each class crosses each edge once. */
function spread(start: Inferred, descriptor: Descriptor): void {
  const pending = [{ target: start, arriving: descriptor }];
  for (let next = pending.pop(); next; next = pending.pop()) {
    const { target, arriving } = next;
    // What is no array of references has no element. The check of the `aaload` will say so.
    if (target.ofElements && !(isArray(arriving) && arriving.length > 2)) continue;
    const member = target.ofElements ? elementOf(arriving) : arriving;
    if (target.members.has(member)) continue;
    target.members.add(member);
    for (const dependent of target.dependents) pending.push({ target: dependent, arriving: member });
  }
}
