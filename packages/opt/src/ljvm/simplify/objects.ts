// Operations on objects that a whole program, and what is known at one point in it, make needless.

import { canThrow, initialised, isAssignable, type Operation, type Value } from "@grail/ljvm";
import { descriptorOf, intConstant } from "@grail/model";
import type { Body, World } from "../analysis/world.ts";
import type { Knowledge } from "./knowledge.ts";

export interface Site {
  readonly world: World;
  readonly within: Pick<Body, "owner" | "method">;
  readonly known: Knowledge;
}

/** The operation's result, if that is known and the operation can do nothing else. */
export function knownResult(operation: Operation, { world, known }: Site): Value | undefined {
  switch (operation.kind) {
    case "checkcast":
    case "coerce": {
      const [value] = operation.args;
      return isAssignable(world.hierarchy, initialised(known.typeOf(value)), descriptorOf(operation.class))
        ? value
        : undefined;
    }
    case "instanceof": {
      const [value] = operation.args;
      const answers = known.classesOf(value, world)?.map((each) => world.hierarchy.isSubtype(each, operation.class));
      if (!answers) return undefined;
      if (!answers.includes(true)) return intConstant(0);
      return known.isNotNull(value) && !answers.includes(false) ? intConstant(1) : undefined;
    }
    case "length": {
      const made = known.definitions.get(operation.args[0]);
      return made?.kind === "newarray" ? made.args[0] : undefined;
    }
    default:
      return undefined;
  }
}

/** Whether all that the operation could do is fail, and it cannot. With one thread, that goes for monitors too. */
export function isIdle(operation: Operation, site: Site): boolean {
  const { kind } = operation;
  const onlyChecks = kind === "nullcheck" || kind === "monitorenter" || kind === "monitorexit" || kind === "initialise";
  return onlyChecks && !mayFail(operation, site);
}

export function mayFail(operation: Operation, { world, within, known }: Site): boolean {
  switch (operation.kind) {
    case "getfield":
    case "putfield":
    case "length":
    case "nullcheck":
    case "monitorenter":
    case "monitorexit":
      return !known.isNotNull(operation.args[0]);
    case "getstatic":
    case "putstatic":
    case "initialise": {
      const triggered = world.triggeredBy(operation, within);
      return triggered !== undefined && !known.initialised.has(triggered);
    }
    default:
      return canThrow(operation);
  }
}
