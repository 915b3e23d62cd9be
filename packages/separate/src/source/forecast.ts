// Says what a method and a vtable will use once they are compiled, so that all that a program lacks is compiled at once.
//
// Nothing rests on it. Optimisation makes most methods use less, and a link asks again for whatever was missed.

import { required } from "@grail/core";
import { checkSelection } from "@grail/link/linkage/selection";
import { operationsOf } from "@grail/ljvm/flow";
import type { Block } from "@grail/ljvm/syntax";
import { slotOf } from "@grail/lower/ljvm-to-lilc/units/slots";
import { type ClassName, HOST, initialisedBefore, is, isArray, selectMethod } from "@grail/model";
import { symbolOf } from "@grail/model/symbols";
import type { Entry } from "@grail/objects/link/reach";
import { NO_USES, type Uses } from "@grail/objects/link/unit";
import type { Source } from "./source.ts";
import { heldBy, initialiserOf } from "./statics.ts";

export function usesIn(source: Source, blocks: readonly Block[]): Uses {
  const { world } = source;
  const [functions, vtables, slots, initialised] = [
    new Set<string>(),
    new Set<string>(),
    new Set<string>(),
    new Set<string>(),
  ];
  for (const operation of blocks.flatMap(operationsOf)) {
    if (operation.kind === "new" || operation.kind === "allocate") vtables.add(operation.class);
    if (operation.kind === "new" || operation.kind === "allocate" || operation.kind === "initialise")
      initialised.add(operation.class);
    if (operation.kind === "newarray")
      for (const depth of operation.args.keys()) vtables.add(operation.type.slice(depth));
    if (operation.kind === "getstatic" || operation.kind === "putstatic") initialised.add(operation.field.owner);
    if (operation.kind !== "invoke" || operation.method.owner === HOST) continue;
    const method = required(world.resolve(operation.method), operation.method.name);
    const slot = operation.dispatch === "special" ? undefined : slotOf(world.hierarchy, method);
    if (slot) slots.add(symbolOf(slot));
    else if (!is("abstract", method)) functions.add(symbolOf(method));
    if (operation.dispatch === "static") initialised.add(method.owner);
  }
  for (const name of initialised) {
    if (runsInitialiser(source, name)) functions.add(symbolOf(initialiserOf(name)));
    if (!world.isTrusted(name))
      for (const earlier of initialisedBefore(world.hierarchy, name)) initialised.add(earlier);
  }
  return { ...NO_USES, functions: [...functions], vtables: [...vtables], slots: [...slots] };
}

export function runsInitialiser({ world }: Source, name: ClassName): boolean {
  return (
    (!world.isTrusted(name) || heldBy(world, name) !== undefined) && world.method(initialiserOf(name)) !== undefined
  );
}

export interface VtableForecast {
  readonly entries: readonly Entry[];
  /** Whether a call fails for instances of the class. Only a whole program says why, as a JVM does. */
  readonly refusesCalls: boolean;
}

/** There is none for a class that can have no instances. */
export function vtableForecast(source: Source, name: ClassName): VtableForecast | undefined {
  const { hierarchy } = source.world;
  const declared = isArray(name) ? hierarchy.header(name) : source.loaded(name);
  if (!declared || is("abstract", declared) || is("interface", declared)) return undefined;
  const slots = [...hierarchy.supertypes(name)].flatMap((above) =>
    hierarchy.header(above) ? source.slotsOf(above) : [],
  );
  const entries = slots.flatMap((slot): Entry[] => {
    const selected = selectMethod(hierarchy, name, slot);
    return typeof selected === "string" ? [] : [[symbolOf(slot), symbolOf(selected)]];
  });
  const isJudged = !isArray(name) && !source.world.isTrusted(name);
  return { entries, refusesCalls: isJudged && slots.some((slot) => checkSelection(hierarchy, name, slot.owner, slot)) };
}
