// Which class terms and types are well formed. Each function rejects at the first fault.

import { error, reject } from "@grail/core";
import { isNumeric, showClass } from "@grail/model";
import type { Binder, ClassTerm } from "@grail/tables/syntax";
import { showType } from "../print-types.ts";
import type { Field, Type } from "../syntax.ts";
import { boundsOf, isNullable, withoutNull } from "../types.ts";
import { formOf, partOf } from "./labels.ts";
import type { Scope } from "./scope.ts";

/** The class variables that the type itself binds around the part being checked. */
type Locals = readonly string[];

/** A name is that of a class, and a variable is in scope. */
export function checkTerm(scope: Scope, term: ClassTerm, locals: Locals = []): void {
  if (!scope.checking) return;
  if (typeof term === "string") {
    if (!scope.context.layout.exists(term)) reject(error("unknown-class", `${showClass(term)} is not declared`));
  } else if (term.kind === "element") checkTerm(scope, term.of, locals);
  else if (!locals.includes(term.name) && !scope.hasClass(term.name)) {
    const hint = "an opened class stays within what its block dominates: pack the value, or add a class parameter";
    reject(error("unbound-class-variable", `the class variable ${term.name} is not in scope`, { hint }));
  }
}

export function checkBounds(scope: Scope, { upper, lower = [] }: Binder, locals: Locals = []): void {
  for (const bound of upper) checkTerm(scope, bound, locals);
  for (const bound of lower) checkTerm(scope, bound, locals);
}

/** A variable holds a number or a pointer, which may be nullable. */
export function checkType(scope: Scope, type: Type, locals: Locals = []): Type {
  if (!scope.checking) return type;
  if (typeof type !== "string") checkPointer(scope, withoutNull(type), locals);
  else if (!isNumeric(type)) malformed(type, "it is only for storage, and a variable holds it as an int");
  return type;
}

/** Packing costs nothing, so an existential could not be told from null if its body were nullable. */
function checkPointer(scope: Scope, type: Type, locals: Locals): void {
  if (typeof type === "string" || type.kind === "nullable") {
    malformed(type, "what stands under `exists` or `?` is a pointer that is not null");
  }
  switch (type.kind) {
    case "object":
    case "tag":
    case "layout":
    case "vtable":
      checkTerm(scope, type.of, locals);
      break;
    case "itable":
      checkTerm(scope, type.of, locals);
      if (!scope.context.layout.itableOffsets.has(type.interface)) malformed(type, "that is no interface with slots");
      break;
    case "exists":
      checkBounds(scope, type.binder, locals);
      checkPointer(scope, type.body, [...locals, type.binder.name]);
      break;
    case "function": {
      checkArity(type.parameters);
      const inner = [...locals];
      for (const binder of type.forall ?? []) {
        checkBounds(scope, binder, inner);
        inner.push(binder.name);
      }
      for (const part of type.result ? [...type.parameters, type.result] : type.parameters)
        checkType(scope, part, inner);
      break;
    }
    case "record":
      if (new Set(type.fields.map(({ label }) => label)).size < type.fields.length) malformed(type, "a label repeats");
      for (const field of type.fields) checkField(scope, field, locals);
      for (const field of type.fields) checkLabel(scope, type, field);
      break;
    case "array":
      malformed(type, "it is the type of an immutable field `elements`, and of nothing else");
  }
}

function checkField(scope: Scope, { label, type, mutable }: Field, locals: Locals): void {
  if (mutable) checkStorable(scope, type, locals);
  else if (label !== "elements" || typeof type === "string" || type.kind !== "array") checkType(scope, type, locals);
  else checkStorable(scope, type.element, locals);
}

/** A label fixes an offset and what kind of word lies there, and one record's labels are of one kind of record. */
function checkLabel({ context }: Scope, record: Type, { label, type, mutable }: Field): void {
  const { within, holds, isField } = partOf(context, label) ?? malformed(record, `nothing has the label ${label}`);
  if (within !== formOf(context, record)) malformed(record, `${label} is part of another kind of record`);
  const form = formOf(context, type);
  // Elements that are no array can be neither read nor written, and so do no harm.
  const suits =
    form === holds || holds === "array" || (form === "record" && (holds === "vtable" || holds === "itable"));
  if (!suits || (mutable && !isField)) malformed(record, `no ${label} is like this one`);
}

/** A call has room for eight floats, eight other values, and 256 more of either. */
export function checkArity(parameters: readonly Type[]): void {
  const floats = parameters.filter((type) => type === "F" || type === "D").length;
  if (Math.max(floats - 8, 0) + Math.max(parameters.length - floats - 8, 0) <= 256) return;
  reject(error("too-many-parameters", `no call can pass these ${parameters.length} values`));
}

/** The heap starts zeroed, so a place in it holds a primitive or a nullable reference. */
function checkStorable(scope: Scope, type: Type, locals: Locals): void {
  if (typeof type === "string") return;
  if (!isNullable(type) || !boundsOf(withoutNull(type))) {
    malformed(type, "a mutable field or an element is a primitive or an (exists a << C. a)?");
  }
  checkType(scope, type, locals);
}

function malformed(type: Type, reason: string): never {
  return reject(error("bad-type", `${showType(type)} cannot stand here: ${reason}`));
}
