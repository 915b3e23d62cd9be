// What is known of values at one point of a walk down the dominator tree.

import { ScopedMap } from "@grail/core";
import {
  initialised,
  isVariable,
  membersOf,
  type Operation,
  resultType,
  type Type,
  type Value,
  type Variable,
  valueTypes,
} from "@grail/ljvm";
import { type ClassName, classOf, STRING } from "@grail/model";
import { dereferencedBy, isNull } from "../analysis/values.ts";
import type { World } from "../analysis/world.ts";

export class Knowledge {
  readonly types = new Map<Variable, Type>();
  readonly typeOf = valueTypes(this.types);
  readonly definitions = new Map<Value, Operation>();
  /** Classes whose initialisation has begun. */
  readonly initialised = new ScopedMap<ClassName, true>();
  private readonly notNull = new ScopedMap<Variable, true>();

  enter(): void {
    this.notNull.enter();
    this.initialised.enter();
  }

  leave(): void {
    this.notNull.leave();
    this.initialised.leave();
  }

  /** Takes in an operation that has completed. */
  learn(operation: Operation, name: Variable | undefined): void {
    const dereferenced = dereferencedBy(operation);
    if (dereferenced !== undefined) this.assumeNotNull(dereferenced);
    if (name === undefined) return;
    this.types.set(name, resultType(operation, this.typeOf) ?? "V");
    this.definitions.set(name, operation);
    if (operation.kind === "allocate" || operation.kind === "newarray") this.assumeNotNull(name);
  }

  assumeNotNull(value: Value): void {
    const original = this.uncast(value);
    if (isVariable(original) && !this.notNull.has(original)) this.notNull.set(original, true);
  }

  isNotNull(value: Value): boolean {
    const original = this.uncast(value);
    return isVariable(original) ? this.notNull.has(original) : !isNull(original);
  }

  /** The classes that a reference may be an instance of, exactly, if they are known. */
  classesOf(value: Value, world: World): readonly ClassName[] | undefined {
    const original = this.uncast(value);
    const made = this.definitions.get(original);
    if (made?.kind === "allocate") return [made.class];
    if (made?.kind === "newarray") return [made.type];
    if (!isVariable(original)) return isNull(original) ? [] : [STRING];
    const types = (membersOf(initialised(this.typeOf(value))) ?? []).map(classOf);
    return types.every((each) => world.knowsInstancesOf(each))
      ? types.flatMap((each) => world.instancesOf(each))
      : undefined;
  }

  /** The same reference, before any casts. */
  private uncast(value: Value): Value {
    let original = value;
    for (
      let made = this.definitions.get(original);
      made?.kind === "checkcast" || made?.kind === "coerce";
      made = this.definitions.get(original)
    ) {
      original = made.args[0];
    }
    return original;
  }
}
