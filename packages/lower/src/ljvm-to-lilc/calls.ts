// Method calls. Dispatch is two or three loads, and the type of `this` ties the method to the object it came from.

import { required } from "@grail/core";
import type { Value } from "@grail/lilc/syntax";
import type * as Ljvm from "@grail/ljvm/syntax";
import { type Declared, HOST, is, isPrimitiveName, memberKey, resolveMethod, signatureOf } from "@grail/model";
import { itableLabel } from "@grail/tables/memory/layout";
import { ensureInitialised } from "./initialisation.ts";
import { get, pack, vtableOf } from "./records.ts";
import type { Scope } from "./scope.ts";
import { valueType } from "./types.ts";
import { implementation } from "./vtables.ts";

type Invoke = Extract<Ljvm.Operation, { kind: "invoke" }>;

export function invoke(scope: Scope, call: Invoke, hint: string): Value | undefined {
  const { code, context } = scope;
  const method = required(resolveMethod(context.hierarchy, call.method), memberKey(call.method));
  const { result } = signatureOf(method.descriptor);
  if (method.owner === HOST && is("native", method) && isPrimitiveName(method.name)) {
    const operation = {
      kind: "primitive",
      primitive: method.name,
      args: call.args.map((each) => scope.value(each)),
    } as const;
    if (result !== "V") return code.bind(hint, operation);
    code.perform(operation);
    return undefined;
  }
  const operation = { kind: "call", args: calleeAndArguments(scope, call, method) } as const;
  if (result !== "V") return code.bindThrowing(hint, valueType(result), operation);
  code.performThrowing(operation);
  return undefined;
}

function calleeAndArguments(scope: Scope, call: Invoke, method: Declared): [Value, ...Value[]] {
  const { context } = scope;
  const [receiver, ...rest] = call.args;
  if (call.dispatch === "static" || receiver === undefined) {
    ensureInitialised(scope, method.owner);
    return [implementation(context, method, method), ...call.args.map((each) => scope.value(each))];
  }
  const slot = call.dispatch === "special" ? undefined : context.slots.of.get(memberKey(method));
  const target: [Value, Value] = slot
    ? dispatch(scope, receiver, slot)
    : [implementation(context, method, method), scope.nullChecked(receiver, method.owner)];
  return [...target, ...rest.map((each) => scope.value(each))];
}

/** The method found in an object of class `a` wants an `exists c << a. c`, which only that object is known to be. */
function dispatch(scope: Scope, receiver: Ljvm.Value, slot: Declared): [method: Value, self: Value] {
  const { code, context } = scope;
  const opened = scope.opened(receiver, slot.owner);
  const vtable = vtableOf(code, opened.record);
  const table = context.hierarchy.isInterface(slot.owner) ? get(code, "it", vtable, itableLabel(slot.owner)) : vtable;
  const method = get(code, "m", table, context.symbols.label(slot));
  return [method, pack(code, "self", opened.object, opened.class, opened.class)];
}
