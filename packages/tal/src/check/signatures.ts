// The rules for signatures: a function's own, and what the vtables and the runtime expect of the functions they name.

import { at, type Diagnostic, error } from "@grail/core";
import type { ClassTerm } from "@grail/lilc/class-table";
import { ClassFacts } from "@grail/lilc/facts/classes";
import type { SlotTyping } from "@grail/lilc/tables/check-vtables";
import { OBJECT } from "@grail/model";
import { showSignature } from "../show.ts";
import type { Func, Program, Type } from "../syntax.ts";
import { followsConvention, type Signature, signatureOfDescriptor, signatureOfFunction } from "./calls.ts";
import type { Context } from "./context.ts";
import { write } from "./locations.ts";
import type { State } from "./state.ts";
import { EXCEPTION } from "./tails.ts";
import { ownTerm, ownType, unpack } from "./types.ts";
import { phiSymbol } from "./values.ts";

/** The state on entry: the bounds hold, and each parameter lies unpacked in its own location. */
export function assumeSignature(state: State): void {
  const { forall = [], parameters, result, frame } = state.func;
  const most = state.context.target?.maxFrame ?? 0;
  if (!Number.isInteger(frame) || frame < 0 || frame > most) {
    state.fail("bad-frame", `a frame has at most ${most} slots here`, { found: `${frame}` });
  }
  if (state.classParameters.size < forall.length) state.fail("duplicate-parameter", "a class variable is bound twice");
  for (const { name, upper, lower = [] } of forall) {
    const variable = ownTerm(state, { kind: "variable", name });
    for (const bound of upper) state.classes.assume(variable, ownTerm(state, bound));
    for (const bound of lower) state.classes.assume(ownTerm(state, bound), variable);
  }
  const locations = parameters.map(({ location }) => location);
  followsConvention(state, locations, signatureOfFunction(state.func).parameters);
  parameters.forEach(({ location, type }, index) => {
    if (state.locations.has(location)) state.fail("duplicate-parameter", `two parameters lie in ${location}`);
    write(state, location, unpack(state, phiSymbol(0, index), ownType(state, type)));
  });
  if (result) ownType(state, result);
}

export function slotTyping({ functions, layout }: Context): SlotTyping {
  const classes = new ClassFacts(layout);
  return {
    fits(name, slot, receiver): boolean {
      const func = functions.get(name);
      return func !== undefined && serves(classes, func, signatureOfDescriptor(slot.descriptor, receiver));
    },
    show(name): string | undefined {
      const func = functions.get(name);
      return func && showSignature(signatureOfFunction(func));
    },
  };
}

/** The runtime passes nothing, and throws what the two fault entries return. */
export function checkEntries({ functions, layout }: Context, { entries }: Program): Diagnostic[] {
  return (["start", "stackOverflow", "outOfMemory"] as const).flatMap((role) => {
    const func = functions.get(entries[role]);
    if (!func) return [error("unknown-function", `there is no function ${entries[role]}`, { node: entries })];
    const wanted = { parameters: [], result: role === "start" ? undefined : EXCEPTION };
    if (serves(new ClassFacts(layout), func, wanted)) return [];
    const details = { node: entries, expected: showSignature(wanted), found: showSignature(signatureOfFunction(func)) };
    return [error("entry-signature", `${func.name} cannot be the entry ${role}`, details)];
  });
}

/** A function serves for a signature if it accepts at least its arguments, and returns at most its result. */
function serves(classes: ClassFacts, { forall = [], parameters, result }: Func, wanted: Signature): boolean {
  if (forall.length > 0 || parameters.length !== wanted.parameters.length) return false;
  if (!parameters.every(({ type }, index) => isSubtype(classes, at(wanted.parameters, index), type))) return false;
  return result && wanted.result ? isSubtype(classes, result, wanted.result) : result === wanted.result;
}

function isSubtype(classes: ClassFacts, sub: Type, sup: Type): boolean {
  if (typeof sub === "string" || typeof sup === "string") return sub === sup;
  if ((sub.kind !== "sub" && sub.kind !== "instance") || (sup.kind !== "sub" && sup.kind !== "instance")) return false;
  if (sub.nullable && !sup.nullable) return false;
  const bounds = sub.kind === "sub" ? [...sub.bounds, OBJECT] : [sub.of];
  const isBelow = (term: ClassTerm): boolean => bounds.some((bound) => classes.isSubclass(bound, term));
  return sup.kind === "sub" && sup.bounds.every(isBelow);
}
