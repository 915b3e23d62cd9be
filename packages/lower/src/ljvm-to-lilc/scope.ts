// The state of one method's translation: the function being written, and what each λJVM variable became.

import { entry, required, ScopedMap, Scopes, showOrigin } from "@grail/core";
import type { Jump, Type, Value } from "@grail/lilc/syntax";
import { nullable, subclassOf } from "@grail/lilc/types";
import { valueTypes, variableTypes } from "@grail/ljvm";
import type * as Ljvm from "@grail/ljvm/syntax";
import { type ClassName, type Fault, STRING } from "@grail/model";
import { Builder } from "./builder.ts";
import type { Context } from "./context.ts";
import { failure } from "./faults.ts";
import { isNull, NULL, type Opened, open, pack } from "./records.ts";
import { isNullType, translateType } from "./types.ts";

export class Scope {
  readonly context: Context;
  readonly owner: ClassName;
  readonly code: Builder;
  /** Entered and left along the dominator tree. */
  readonly paths = new Scopes();
  /** The classes whose initialisation has begun on every path to here. */
  readonly initialised = new ScopedMap<ClassName, true>(this.paths);
  readonly typeOf: (value: Ljvm.Value) => Ljvm.Type;
  private readonly values = new Map<Ljvm.Variable, Value>();
  private readonly neverNull = new Set<Value>();
  /** The references that every path to here has tested for null, and those that it has opened too. */
  private readonly tested = new ScopedMap<Value, true>(this.paths);
  private readonly openings = new ScopedMap<Value, Opened>(this.paths);
  private readonly failures = new Map<string, Jump>();

  constructor(context: Context, owner: ClassName, blocks: readonly Ljvm.Block[]) {
    this.context = context;
    this.owner = owner;
    this.code = new Builder(blocks.map(({ name }) => name));
    this.typeOf = valueTypes(variableTypes(blocks));
  }

  translateType(type: Ljvm.Type): Type {
    return translateType(type, this.context.hierarchy);
  }

  /** λJVM's null type fits everywhere, and in LILC only the constant does. */
  define(variable: Ljvm.Variable, value: Value): void {
    this.values.set(variable, isNullType(this.typeOf(variable)) ? NULL : value);
  }

  /** Notes that a value's type is not nullable, so that no test is written for it. */
  notNull(value: Value): Value {
    this.neverNull.add(value);
    return value;
  }

  value(value: Ljvm.Value): Value {
    if (typeof value === "string") return required(this.values.get(value), `the variable ${value}`);
    if (value.kind === "string") return this.notNull(pack(this.code, "s", value, STRING, STRING));
    return value.kind === "null" ? NULL : value;
  }

  jump({ target, args }: Ljvm.Jump): Jump {
    return { target, args: args.map((each) => this.value(each)) };
  }

  /** A reference in a variable. Code that uses a null constant never runs, but still needs a class to verify. */
  reference(value: Ljvm.Value, expected: ClassName): Value {
    const translated = this.value(value);
    if (translated !== NULL) return translated;
    const known = this.typeOf(value);
    const type = isNullType(known) ? nullable(subclassOf(expected)) : this.translateType(known);
    return this.code.bind("none", { kind: "copy", type, args: [NULL] });
  }

  /** Leaves by the jump if the reference is null. */
  unlessNull(reference: Value, exit: () => Jump): void {
    if (this.neverNull.has(reference) || this.tested.has(reference)) return;
    this.code.leaveIf(isNull(reference), true, exit(), "nonnull");
  }

  nullChecked(value: Ljvm.Value, expected: ClassName): Value {
    const reference = this.reference(value, expected);
    this.unlessNull(reference, () => this.sharedFailure("nullPointer"));
    // A handler may be entered with the test having failed, and it is in this block's scope too.
    if (!this.code.handler) this.tested.set(reference, true);
    return reference;
  }

  opened(value: Ljvm.Value, expected: ClassName): Opened {
    const reference = this.nullChecked(value, expected);
    const opened = this.openings.get(reference) ?? open(this.code, reference);
    if (!this.code.handler) this.openings.set(reference, opened);
    return opened;
  }

  /** Checks on one source line that fail alike share their block, unless a handler needs values from each. */
  sharedFailure(fault: Fault): Jump {
    const { origin, handler } = this.code;
    const write = (): Jump => failure(this.context, this.code, fault);
    return handler ? write() : entry(this.failures, `${fault} ${origin ? showOrigin(origin) : ""}`, write);
  }
}
