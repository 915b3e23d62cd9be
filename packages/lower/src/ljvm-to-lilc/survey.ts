// What a whole program does with its classes, which decides the tables that they need.

import { required } from "@grail/core";
import { operationsOf } from "@grail/ljvm";
import type * as Ljvm from "@grail/ljvm/syntax";
import {
  type ClassName,
  type Declared,
  type Hierarchy,
  is,
  type MemberRef,
  memberKey,
  resolveMethod,
  STRING,
  STRING_VALUE,
} from "@grail/model";

export interface Survey {
  /** The classes and array classes that may have instances. Each gets a vtable. */
  readonly instantiated: ReadonlySet<ClassName>;
  /** The classes that a cast or an `instanceof` names. */
  readonly tested: ReadonlySet<ClassName>;
  /** The methods that calls dispatch on, by key. Each gets a slot. */
  readonly dispatched: ReadonlyMap<string, Declared>;
}

export function survey(program: Ljvm.Program, hierarchy: Hierarchy): Survey {
  const instantiated = new Set([STRING, STRING_VALUE.descriptor]);
  const tested = new Set<ClassName>();
  const called = new Map<string, MemberRef>();

  function note(operation: Ljvm.Operation): void {
    switch (operation.kind) {
      case "new":
      case "allocate":
        instantiated.add(operation.class);
        break;
      case "newarray":
        for (const depth of operation.args.keys()) instantiated.add(operation.type.slice(depth));
        break;
      case "checkcast":
      case "coerce":
      case "instanceof":
        tested.add(operation.class);
        break;
      case "invoke":
        if (operation.dispatch === "virtual" || operation.dispatch === "interface") {
          called.set(memberKey(operation.method), operation.method);
        }
        break;
      default:
    }
  }

  for (const { blocks = [] } of program.classes.flatMap(({ methods }) => methods)) {
    for (const block of blocks) operationsOf(block).forEach(note);
  }
  const redeclared = redeclaredMethods(program, hierarchy);
  const dispatched = [...called]
    .map(([key, ref]) => required(resolveMethod(hierarchy, ref), key))
    .filter((method) => canBeOverridden(hierarchy, method, redeclared));
  return { instantiated, tested, dispatched: new Map(dispatched.map((method) => [memberKey(method), method])) };
}

/** The methods that a subclass declares again. `final` binds a linked program no longer, so it is not taken on trust. */
function redeclaredMethods({ classes }: Ljvm.Program, hierarchy: Hierarchy): Set<string> {
  const keys = new Set<string>();
  for (const { superclass, methods } of classes) {
    for (const { name, descriptor } of methods) {
      const above = superclass && resolveMethod(hierarchy, { owner: superclass, name, descriptor });
      if (above) keys.add(memberKey(above));
    }
  }
  return keys;
}

function canBeOverridden(hierarchy: Hierarchy, method: Declared, redeclared: ReadonlySet<string>): boolean {
  if (is("abstract", method)) return true;
  const isFinal = is("final", method) || is("final", required(hierarchy.header(method.owner), method.owner));
  return !is("private", method) && (!isFinal || redeclared.has(memberKey(method)));
}
