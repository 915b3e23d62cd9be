// The left of the turnstile: the variables in scope at a point in a function, and the facts in force there.

import { type Details, type Diagnostic, error, nearest, Rejection, reject, ScopedMap, Scopes } from "@grail/core";
import { arrayOf, numericTypeOf, OBJECT, STRING, showClass } from "@grail/model";
import { ClassFacts } from "@grail/tables/facts/classes";
import { constant, IntegerFacts, type Sum } from "@grail/tables/facts/integers";
import { classVariable } from "@grail/tables/facts/terms";
import type { Binder, ClassTerm } from "@grail/tables/syntax";
import type { Constant, Type, Value, Variable } from "../syntax.ts";
import { isNullable, nullable, withoutNull } from "../types.ts";
import type { Context } from "./context.ts";

interface Bound {
  /** Absent if the binding was at fault, so that its uses are passed over in silence. */
  readonly type: Type | undefined;
  /** The oldest variable that is known to hold the same value. Facts are filed under it. */
  readonly root: Variable;
}

export class Scope {
  readonly context: Context;
  readonly classes: ClassFacts;
  readonly integers = new IntegerFacts();
  /** Without it the code is taken to verify, and the premises that no type depends on are skipped. */
  private readonly listener: ((diagnostic: Diagnostic) => void) | undefined;
  private readonly scopes = new Scopes();
  private readonly variables = new ScopedMap<Variable, Bound>(this.scopes);
  private readonly classVariables = new ScopedMap<string, true>(this.scopes);
  private readonly notNull = new ScopedMap<Variable, true>(this.scopes);

  constructor(context: Context, listener?: (diagnostic: Diagnostic) => void) {
    this.context = context;
    this.listener = listener;
    this.classes = new ClassFacts(context.layout);
  }

  get checking(): boolean {
    return this.listener !== undefined;
  }

  /** Reports a premise that failed. Where that leaves no type to go on with, a rule calls `reject` instead. */
  report(code: string, message: string, details?: Details): void {
    this.listener?.(error(code, message, details));
  }

  /** Applies a rule. If it rejects, that is reported and there is no result. */
  attempt<T>(rule: () => T): T | undefined {
    try {
      return rule();
    } catch (thrown) {
      if (!(thrown instanceof Rejection)) throw thrown;
      if (!this.listener) throw new Error(`the program does not verify: ${thrown.message}`);
      for (const diagnostic of thrown.diagnostics) this.listener(diagnostic);
      return undefined;
    }
  }

  enter(): void {
    this.classes.enter();
    this.integers.enter();
    this.scopes.enter();
  }

  leave(): void {
    this.classes.leave();
    this.integers.leave();
    this.scopes.leave();
  }

  /** Whatever `work` binds or assumes is forgotten afterwards. */
  nested<T>(work: () => T): T {
    this.enter();
    try {
      return work();
    } finally {
      this.leave();
    }
  }

  /** `same` is a value that the variable is known to equal. */
  bind(name: Variable, type: Type | undefined, same?: Value): void {
    const root = typeof same === "string" ? this.rootOf(same) : name;
    this.variables.set(name, { type, root });
    if (typeof type === "string") {
      if (same !== undefined) this.integers.define(valueSymbol(name), this.sumOf(same));
    } else if (type && (!isNullable(type) || (typeof same === "object" && same.kind !== "null"))) {
      this.assumeNotNull(name);
    }
  }

  bindClass(binder: Binder): void {
    this.classVariables.set(binder.name, true);
    this.classes.bind(binder);
  }

  /** Binds a class variable with these bounds under a name that is not in scope. */
  bindFreshClass(binder: Binder): ClassTerm {
    let { name } = binder;
    while (this.hasClass(name)) name += "'";
    this.bindClass({ ...binder, name });
    return classVariable(name);
  }

  has(name: Variable): boolean {
    return this.variables.has(name);
  }

  hasClass(name: string): boolean {
    return this.classVariables.has(name);
  }

  /** The least type of a value: that of its binding, without the `?` where it is known not to be null. */
  typeOf(value: Value): Type {
    if (typeof value !== "string") return this.typeOfConstant(value);
    const bound = this.variables.get(value);
    if (!bound) {
      const hint = "a variable's scope is the rest of its block, and the blocks that this dominates";
      return reject(error("unbound-variable", `${value} is not in scope`, { hint }));
    }
    if (!bound.type) throw new Rejection([]);
    return this.notNull.has(bound.root) ? withoutNull(bound.type) : bound.type;
  }

  rootOf(name: Variable): Variable {
    return this.variables.get(name)?.root ?? name;
  }

  assumeNotNull(name: Variable): void {
    const root = this.rootOf(name);
    if (!this.notNull.has(root)) this.notNull.set(root, true);
  }

  /** An int, as the integer facts know it. Of a long they know only whether it is zero. */
  sumOf(value: Value): Sum {
    if (typeof value === "string") return this.integers.sum(valueSymbol(value));
    if (value.kind === "int") return constant(value.value);
    return constant(value.kind === "long" && BigInt(value.value) !== 0n ? 1 : 0);
  }

  /** The length of an array. That of anything else, null included, counts as 0. */
  lengthOf(value: Value): Sum {
    if (typeof value !== "string") return constant(0);
    const length = this.integers.sum(lengthSymbol(this.rootOf(value)));
    this.integers.assumeLength(length);
    return length;
  }

  /** Fixes the length of an array that has just been made and bound. */
  defineLength(array: Variable, length: Value): void {
    this.integers.define(lengthSymbol(array), this.sumOf(length));
    this.integers.assumeLength(this.sumOf(length));
  }

  private typeOfConstant(value: Constant): Type {
    const { layout, functions, instantiable } = this.context;
    switch (value.kind) {
      case "null":
        return nullable({ kind: "object", of: OBJECT });
      case "string":
        if (instantiable.has(STRING) && instantiable.has(arrayOf("C"))) return { kind: "object", of: STRING };
        return reject(error("no-vtable", "a string constant needs the vtables of java.lang.String and char[]"));
      case "tag":
        if (layout.exists(value.class)) return { kind: "tag", of: value.class };
        return reject(error("unknown-class", `${showClass(value.class)} is not declared`));
      case "function":
        return functions.get(value.name) ?? reject(unknown("function", value.name, functions.keys()));
      default:
        return numericTypeOf(value);
    }
  }
}

export function valueSymbol(name: Variable): string {
  return `v${name}`;
}

function lengthSymbol(root: Variable): string {
  return `l${root}`;
}

export function unknown(what: "function" | "global" | "block", name: string, known: Iterable<string>): Diagnostic {
  const meant = nearest(name, known);
  return error(`unknown-${what}`, `there is no ${what} ${name}`, { hint: meant && `did you mean ${meant}?` });
}
