// What only a whole program can tell: which classes have instances, and so what a call or a test can come to.

import { entry, required } from "@grail/core";
import { type Block, type Class, type Method, type Operation, operationsOf, type Program } from "@grail/ljvm";
import {
  type ClassName,
  type Declared,
  Hierarchy,
  HOST,
  is,
  type MemberRef,
  memberKey,
  needsInitialising,
  outlivedAmong,
  resolveField,
  resolveMethod,
  STRING,
  STRING_VALUE,
  selectMethod,
} from "@grail/model";

export type Invoke = Extract<Operation, { kind: "invoke" }>;

export interface Body {
  readonly owner: Class;
  readonly method: Method;
  readonly blocks: readonly Block[];
}

/** Stands, among the keys of methods, for whatever another unit's class selects. */
const UNKNOWN = "?";

export class World {
  readonly hierarchy: Hierarchy;
  /** Every method that has code, by `memberKey`. */
  readonly bodies = new Map<string, Body>();
  /** Whether the program is only a part of one, so that most of its types may have instances that it knows nothing of. */
  readonly isUnit: boolean;
  private readonly imported = new Set([UNKNOWN]);
  private readonly known: Set<ClassName>;
  private readonly main: ClassName | undefined;
  private readonly outlived: ReadonlySet<ClassName>;
  private readonly instances = new Map<ClassName, ClassName[]>();
  private readonly declarations = new Map<string, Declared | null>();
  private readonly selections = new Map<string, readonly Declared[] | null>();
  private readonly dispatches = new Map<string, readonly string[]>();
  private readonly initialisers = new Map<ClassName, boolean>();

  constructor(program: Program) {
    this.hierarchy = new Hierarchy(program.classes);
    this.main = program.linked?.main;
    this.outlived = outlivedAmong(program.classes);
    const instantiated = new Set([STRING, STRING_VALUE.descriptor]);
    this.isUnit = program.unit !== undefined;
    const finals = program.unit?.whole.filter((name) => is("final", required(this.hierarchy.header(name), name))) ?? [];
    this.known = new Set(program.unit?.sealed);
    for (const name of finals) if (!this.known.has(name)) instantiated.add(name);
    for (const name of finals) this.known.add(name);
    for (const owner of program.classes) {
      for (const method of owner.methods) {
        if (is("native", method) && owner.name !== HOST) this.imported.add(keyOf(owner, method));
        if (!method.blocks) continue;
        this.bodies.set(keyOf(owner, method), { owner, method, blocks: method.blocks });
        for (const block of method.blocks)
          for (const name of operationsOf(block).flatMap(instantiatedBy)) instantiated.add(name);
      }
    }
    for (const name of instantiated) {
      for (const supertype of this.hierarchy.supertypes(name)) entry(this.instances, supertype, () => []).push(name);
    }
  }

  /** Whether a method has code, here or in another unit. */
  hasCode(key: string): boolean {
    return this.bodies.has(key) || this.imported.has(key);
  }

  knowsInstancesOf(type: ClassName): boolean {
    return !this.isUnit || this.known.has(type);
  }

  /** The classes that an object of this type may be an instance of, exactly, as far as they are known. */
  instancesOf(type: ClassName): readonly ClassName[] {
    return this.instances.get(type) ?? [];
  }

  /** The field or method that a reference means. A linked program declares them all. */
  resolve(ref: MemberRef): Declared {
    const search = ref.descriptor.startsWith("(") ? resolveMethod : resolveField;
    const found = entry(this.declarations, memberKey(ref), () => search(this.hierarchy, ref) ?? null);
    if (!found) throw new Error(`${memberKey(ref)} does not resolve`);
    return found;
  }

  /** The method that a call runs whatever its receiver, if there is one. */
  directTarget({ dispatch, method }: Invoke): Declared | undefined {
    return dispatch === "static" || dispatch === "special" ? this.resolve(method) : undefined;
  }

  /** The methods that a dispatched call may run on a receiver of this type, if they are known and none fails. */
  targets(method: MemberRef, receiver: ClassName): readonly Declared[] | undefined {
    if (!this.knowsInstancesOf(receiver)) return undefined;
    const select = (): Declared[] | null => this.select(method, this.instancesOf(receiver)) ?? null;
    return entry(this.selections, `${receiver} ${memberKey(method)}`, select) ?? undefined;
  }

  /** The same, for receivers of exactly these classes. */
  select(method: MemberRef, receivers: readonly ClassName[]): Declared[] | undefined {
    const selected = receivers.map((each) => selectMethod(this.hierarchy, each, this.resolve(method)));
    if (!selected.every((each) => typeof each !== "string")) return undefined;
    return [...new Map(selected.map((each) => [each.owner, each])).values()];
  }

  /** The key of every method that a call may run. */
  callees(call: Invoke): readonly string[] {
    const direct = this.directTarget(call);
    if (direct) return [memberKey(direct)];
    const { method } = call;
    if (!this.knowsInstancesOf(method.owner)) return [UNKNOWN];
    return entry(this.dispatches, memberKey(method), () => {
      const piecemeal = (): Declared[] =>
        this.instancesOf(method.owner).flatMap((each) => this.select(method, [each]) ?? []);
      return (this.targets(method, method.owner) ?? piecemeal()).map(memberKey);
    });
  }

  /** The class that an operation initialises on first use, if that can run any code from within this method. */
  triggeredBy(operation: Operation, { owner, method }: Pick<Body, "owner" | "method">): ClassName | undefined {
    const name = this.usedBy(operation);
    if (name === undefined || !entry(this.initialisers, name, () => needsInitialising(this.hierarchy, name)))
      return undefined;
    const main = owner.library ? undefined : this.main;
    if (name === main || (name === owner.name && is("static", method))) return undefined;
    if (this.hierarchy.isInterface(name) || this.outlived.has(name)) return name;
    return [owner.name, main].some((begun) => begun !== undefined && this.hierarchy.isSubtype(begun, name))
      ? undefined
      : name;
  }

  private usedBy(operation: Operation): ClassName | undefined {
    switch (operation.kind) {
      case "new":
      case "allocate":
      case "initialise":
        return operation.class;
      case "getstatic":
      case "putstatic":
        return this.resolve(operation.field).owner;
      case "invoke":
        return operation.dispatch === "static" ? this.resolve(operation.method).owner : undefined;
      default:
        return undefined;
    }
  }
}

export function keyOf(owner: Class, { name, descriptor }: Method): string {
  return memberKey({ owner: owner.name, name, descriptor });
}

function instantiatedBy(operation: Operation): ClassName[] {
  if (operation.kind === "newarray") return operation.args.map((_, depth) => operation.type.slice(depth));
  return operation.kind === "new" || operation.kind === "allocate" ? [operation.class] : [];
}
