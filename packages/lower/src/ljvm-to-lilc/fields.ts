// Making objects, and reading and writing fields.

import { required } from "@grail/core";
import type { Value } from "@grail/lilc/syntax";
import type * as Ljvm from "@grail/ljvm/syntax";
import { type ClassName, type Declared, type MemberRef, memberKey, resolveField } from "@grail/model";
import { ensureInitialised } from "./initialisation.ts";
import { get, pack } from "./records.ts";
import type { Scope } from "./scope.ts";

export function allocate(scope: Scope, name: ClassName, hint: string): Value {
  ensureInitialised(scope, name);
  const object = scope.code.bindThrowing("o", { kind: "object", of: name }, { kind: "new", class: name, args: [] });
  return scope.notNull(pack(scope.code, hint, object, name, name));
}

export function getField(scope: Scope, ref: MemberRef, object: Ljvm.Value, hint: string): Value {
  const { record } = scope.opened(object, ref.owner);
  return get(scope.code, hint, record, scope.context.symbols.label(resolved(scope, ref)));
}

export function putField(scope: Scope, ref: MemberRef, object: Ljvm.Value, value: Ljvm.Value): void {
  const { record } = scope.opened(object, ref.owner);
  const label = scope.context.symbols.label(resolved(scope, ref));
  scope.code.perform({ kind: "set", label, args: [record, scope.value(value)] });
}

export function getStatic(scope: Scope, ref: MemberRef, hint: string): Value {
  return scope.code.bind(hint, { kind: "getglobal", label: readyGlobal(scope, ref), args: [] });
}

export function putStatic(scope: Scope, ref: MemberRef, value: Ljvm.Value): void {
  scope.code.perform({ kind: "setglobal", label: readyGlobal(scope, ref), args: [scope.value(value)] });
}

/** Only the class that declares a static field is initialised, not the one that the instruction names. */
function readyGlobal(scope: Scope, ref: MemberRef): string {
  const field = resolved(scope, ref);
  ensureInitialised(scope, field.owner);
  return scope.context.symbols.label(field);
}

function resolved(scope: Scope, ref: MemberRef): Declared {
  return required(resolveField(scope.context.hierarchy, ref), memberKey(ref));
}
