// Gathers what a unit holds: the code that it defines, the code that it borrows to inline, and all that these name.

import { attempt, required } from "@grail/core";
import { operationsOf } from "@grail/ljvm/flow";
import type { Block, Operation } from "@grail/ljvm/syntax";
import { type ClassName, type Declared, HOST, is, isArray, type MemberRef, memberKey } from "@grail/model";
import { runsInitialiser } from "../source/forecast.ts";
import type { Source } from "../source/source.ts";

export interface Body {
  readonly method: Declared;
  readonly blocks: readonly Block[];
  readonly isLent?: boolean;
  readonly cold?: boolean;
}

/** Which of other units' methods are worth having to inline. */
export interface Borrowing {
  /** In operations. */
  readonly largest: number;
  /** How many calls away from the unit's own code. */
  readonly farthest: number;
  isAllowed(method: Declared): boolean;
}

export class Contents {
  /** By `memberKey`. */
  readonly bodies = new Map<string, Body>();
  readonly named = new Map<string, MemberRef>();
  readonly vtables = new Set<ClassName>();
  readonly allocated = new Set<ClassName>();
  /** The classes that must be declared whole. So must their supertypes. */
  readonly whole = new Set<ClassName>();
  private readonly source: Source;
  private readonly pending: { readonly body: Body; readonly distance: number }[] = [];

  constructor(source: Source, own: readonly Body[], vtables: readonly ClassName[], borrowing: Borrowing | undefined) {
    this.source = source;
    for (const body of own) this.add(body, 0);
    for (const name of vtables) this.defineVtable(name);
    // Breadth first. The list grows as it is walked.
    for (const { body, distance } of this.pending) {
      const allowance = borrowing && !body.cold && distance < borrowing.farthest ? borrowing : undefined;
      for (const operation of body.blocks.flatMap(operationsOf)) this.note(operation, distance, allowance);
    }
  }

  private add(body: Body, distance: number): void {
    this.bodies.set(memberKey(body.method), body);
    this.name(body.method);
    this.pending.push({ body, distance });
  }

  /** Whether a class has an initialiser shows only in a whole declaration. */
  private name(member: Declared): void {
    const { source } = this;
    this.named.set(memberKey(member), member);
    const isPlain =
      is("static", member) && source.world.isTrusted(member.owner) && !runsInitialiser(source, member.owner);
    if (!isPlain) this.whole.add(member.owner);
  }

  private defineVtable(name: ClassName): void {
    this.vtables.add(name);
    this.whole.add(name);
  }

  private note(operation: Operation, distance: number, borrowing: Borrowing | undefined): void {
    const { world } = this.source;
    if (operation.kind === "initialise") this.whole.add(operation.class);
    else if (operation.kind === "new" || operation.kind === "allocate") this.allocate(operation.class, distance);
    else if ("field" in operation) this.name(required(world.resolve(operation.field), operation.field.name));
    else if (operation.kind === "invoke") {
      const method = required(world.resolve(operation.method), operation.method.name);
      this.name(method);
      if (operation.dispatch === "static" || operation.dispatch === "special") this.call(method, distance, borrowing);
      else if (!isArray(operation.method.owner)) this.whole.add(operation.method.owner);
    }
  }

  /** A lambda's class comes with the code that makes its instances. */
  private allocate(owner: ClassName, distance: number): void {
    const { source } = this;
    this.allocated.add(owner);
    this.whole.add(owner);
    if (!source.isLambda(owner) || this.vtables.has(owner)) return;
    this.defineVtable(owner);
    for (const { access, name, descriptor, blocks } of source.world.class(owner)?.methods ?? []) {
      if (blocks && name !== "<init>") this.call({ owner, access, name, descriptor }, distance, undefined);
    }
  }

  private call(method: Declared, distance: number, borrowing: Borrowing | undefined): void {
    const { source } = this;
    if (this.bodies.has(memberKey(method))) return;
    if (source.isMadeUp(method)) this.add({ method, blocks: source.prepared(method).blocks }, distance);
    else if (borrowing) this.borrow(method, distance + 1, borrowing);
  }

  private borrow(method: Declared, distance: number, { largest, isAllowed }: Borrowing): void {
    const { source } = this;
    if (is("abstract", method) || method.owner === HOST || source.isLinkers(method) || !isAllowed(method)) return;
    const outcome = attempt(() => source.prepared(method));
    if (!outcome.ok || outcome.value.mayMeetImpostors) return;
    const { blocks } = outcome.value;
    const size = blocks.reduce((sum, block) => sum + operationsOf(block).length, 0);
    if (size <= largest) this.add({ method, blocks, isLent: true }, distance);
  }
}
