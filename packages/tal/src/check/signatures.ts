// The rules for signatures: a function's own, and what the vtables and the runtime expect of the functions they name.

import { attempt, type Diagnostic, error } from "@grail/core";
import type { SlotTyping } from "@grail/tables/check/vtables";
import { showCode } from "../print-types.ts";
import type { Func, Program, Signature } from "../syntax.ts";
import { followsConvention } from "./calls.ts";
import { isDeclared } from "./constants.ts";
import { type Context, imported } from "./context.ts";
import { serves } from "./fits.ts";
import { write } from "./locations.ts";
import { State } from "./state.ts";
import { EXCEPTION } from "./tails.ts";
import { boundsIn, mapSignature, ownTerm, ownType, signatureOfDescriptor, signatureOfFunction } from "./types.ts";
import { unpack } from "./unpack.ts";
import { parameterSymbol, phiSymbol } from "./values.ts";

/** The state on entry: the bounds hold, and each parameter lies unpacked in its own location. */
export function assumeSignature(state: State): void {
  const { forall = [], parameters, result, frame } = state.func;
  const most = state.context.target?.maxFrame ?? 0;
  if (!Number.isInteger(frame) || frame < 0 || frame > most) {
    state.fail("bad-frame", `a frame has at most ${most} slots here`, { found: `${frame}` });
  }
  for (const { name } of forall) {
    if (state.hasClass(parameterSymbol(name))) state.fail("duplicate-parameter", "a class variable is bound twice");
    state.bindClass(parameterSymbol(name));
  }
  for (const [sub, sup] of boundsIn(forall)) state.assumeBound(ownTerm(state, sub), ownTerm(state, sup));
  const locations = parameters.map(({ location }) => location);
  followsConvention(state, locations, signatureOfFunction(state.func).parameters);
  parameters.forEach(({ location, type }, index) => {
    if (state.locations.has(location)) state.fail("duplicate-parameter", `two parameters lie in ${location}`);
    write(state, location, unpack(state, phiSymbol(0, index), ownType(state, type)));
  });
  if (result) ownType(state, result);
}

export function slotTyping(context: Context): SlotTyping {
  const { functions } = context;
  const suits = serving(context);
  return {
    fits(name, slot, receiver): boolean {
      const func = functions.get(name);
      return func !== undefined && suits(func, signatureOfDescriptor(slot.descriptor, receiver));
    },
    show(name): string | undefined {
      const func = functions.get(name);
      return func && showCode(signatureOfFunction(func));
    },
  };
}

/** The runtime passes nothing, and throws what the two fault entries return. */
export function checkEntries(context: Context, { entries }: Program): Diagnostic[] {
  return (["start", "stackOverflow", "outOfMemory"] as const).flatMap((role) => {
    const func = context.functions.get(entries[role]);
    if (!func) return [error("unknown-function", `there is no function ${entries[role]}`, { node: entries })];
    const wanted = { parameters: [], result: role === "start" ? undefined : EXCEPTION };
    if (serving(context)(func, wanted)) return [];
    const details = { node: entries, expected: showCode(wanted), found: showCode(signatureOfFunction(func)) };
    return [error("entry-signature", `${func.name} cannot be the entry ${role}`, details)];
  });
}

/** Imports name only declared classes. The checker would take any other class to be below none, and so have no values. */
export function checkImports(context: Context, { imports }: Program): readonly Diagnostic[] {
  if (!imports) return [];
  const state = new State(context, imported({ name: "imports", parameters: [] }), { atStart: [], across: [] });
  const outcome = attempt(() => {
    for (const name of imports.vtables) isDeclared(state, name);
    for (const signature of imports.functions) mapSignature(signature, (term) => ownTerm(state, term));
  });
  return outcome.ok ? [] : outcome.diagnostics;
}

/** Says whether a function serves for a signature. Nothing is known but the class table, so one state does for all. */
function serving(context: Context): (func: Func, wanted: Signature) => boolean {
  let state: State | undefined;
  return (func, wanted) => {
    state ??= new State(context, func, { atStart: [], across: [] });
    return serves(state, signatureOfFunction(func), wanted);
  };
}
