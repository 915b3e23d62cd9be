// What the rules for one method share: the variables in scope with their types, and the errors so far.

import { type Details, type Diagnostic, error, nearest } from "@grail/core";
import {
  binaryName,
  classOf,
  type Descriptor,
  type Hierarchy,
  isReference,
  showClass,
  showType,
  widened,
} from "@grail/model";
import type { Class, Method, Type, Value, Variable } from "../syntax.ts";
import { isAssignable, isUninitialised, membersOf, showIrType, typeOfConstant } from "../types.ts";

export interface Setting {
  readonly hierarchy: Hierarchy;
  /** Whether the code is part of a linked program. */
  readonly linked?: boolean;
  /** Whether that program is a unit, which imports its native methods. */
  readonly isUnit?: boolean;
}

export interface Bound {
  /** Undefined once an error has been reported about it, so that no other follows from that one. */
  type: Type | undefined;
  /** The block from which it is seen. */
  block: number;
  /** For an uninitialised object, the `new` that made it. */
  readonly site: object | undefined;
}

/** Beyond this many variables, a search for the one that was meant costs more than it helps. */
const MOST_SUGGESTIONS = 200;

export class Scope {
  readonly diagnostics: Diagnostic[] = [];
  readonly variables = new Map<Variable, Bound>();
  readonly hierarchy: Hierarchy;
  readonly linked: boolean;
  readonly owner: Class;
  readonly method: Method;
  /** The block being checked, and the piece of it that an error is blamed on. */
  block = 0;
  node: object;
  /** Whether this is a constructor that has not yet called another. */
  thisIsPending = false;
  private readonly dominates: (above: number, below: number) => boolean;

  constructor(setting: Setting, owner: Class, method: Method, dominates: (above: number, below: number) => boolean) {
    this.hierarchy = setting.hierarchy;
    this.linked = setting.linked === true;
    this.owner = owner;
    this.method = method;
    this.node = method;
    this.dominates = dominates;
  }

  report(code: string, message: string, details: Details = {}): undefined {
    const within = `${binaryName(this.owner.name)}.${this.method.name}`;
    this.diagnostics.push(error(code, message, { node: this.node, within, ...details }));
  }

  bind(name: Variable, type: Type | undefined, site?: object): void {
    const twice = this.variables.has(name);
    if (twice) this.report("duplicate-variable", `${name} is bound twice`, { hint: "give each binding its own name" });
    this.variables.set(name, { type: twice ? undefined : type, block: twice ? 0 : this.block, site });
  }

  /** x : t, if a binding of x dominates this point. An uninitialised x is seen by its own block alone. */
  typeOf(value: Value): Type | undefined {
    if (typeof value !== "string") {
      if (value.kind !== "null" || value.type === undefined) return typeOfConstant(value);
      if (isReference(value.type)) return this.mention(value.type) ? value.type : undefined;
      return this.report("bad-type", `there is no null of type ${showType(value.type)}`);
    }
    const bound = this.variables.get(value);
    if (bound?.block === this.block) return bound.type;
    if (!bound || !this.dominates(bound.block, this.block)) return this.unbound(value);
    if (!isUninitialised(bound.type)) return bound.type;
    return this.report("uninitialised-capture", `${value} is uninitialised, and belongs to another function`, {
      hint: "pass it as an argument",
    });
  }

  private unbound(name: Variable): undefined {
    const similar = this.variables.size <= MOST_SUGGESTIONS ? nearest(name, this.variables.keys()) : undefined;
    const hint = this.variables.has(name)
      ? "some path gets here without binding it: pass it as an argument"
      : similar && `did you mean ${similar}?`;
    return this.report("unbound-variable", `${name} is not in scope`, { hint });
  }

  /** Checks that a value fits a type. */
  expect(value: Value, wanted: Type, role: string): void {
    this.fit(this.typeOf(value), typeof wanted === "string" ? widened(wanted) : wanted, role);
  }

  fit(found: Type | undefined, wanted: Type, role: string): void {
    if (found === undefined || isAssignable(this.hierarchy, found, wanted)) return;
    const details = { expected: showIrType(wanted), found: showIrType(found) };
    if (isUninitialised(found) && membersOf(wanted)) {
      this.report("uninitialised-use", `${role} is used before a constructor has run on it`, details);
    } else this.report("type-mismatch", `${role} has the wrong type`, details);
  }

  /** Checks that as many values are given as are wanted. */
  counts(found: number, expected: number, receiver: string): boolean {
    if (found === expected) return true;
    const message = `${receiver} takes ${expected} ${expected === 1 ? "value" : "values"}, and is given ${found}`;
    this.report("wrong-arity", message);
    return false;
  }

  /** Checks that a linked program declares the class in a type. */
  mention(type: Descriptor): boolean {
    const name = this.linked ? undeclaredIn(this.hierarchy, type) : undefined;
    if (name !== undefined) this.report("unknown-class", `the program does not declare ${showClass(name)}`);
    return name === undefined;
  }
}

export function undeclaredIn(hierarchy: Hierarchy, type: Descriptor): string | undefined {
  const element = type.slice(type.lastIndexOf("[") + 1);
  return isReference(element) && !hierarchy.header(classOf(element)) ? classOf(element) : undefined;
}
