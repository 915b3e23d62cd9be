// Subtyping, after figure 9 of Chen and Tarditi's paper. It is structural, and is not subclassing: `Circle` is no
// subtype of `Shape`, though `exists a << Circle. a` is one of `exists a << Shape. a`.

import { OBJECT } from "@grail/model";
import type { Binder, ClassTerm } from "@grail/tables/syntax";
import type { Field, FunctionType, Type } from "../syntax.ts";
import { boundsOf, type Existential, instantiate, substitute, substituteBounds, withoutNull } from "../types.ts";
import { fieldOf, isExact, isRecord, labelsOf, type RecordType } from "./records.ts";
import type { Scope } from "./scope.ts";

export function isSubtype(scope: Scope, sub: Type, sup: Type): boolean {
  if (sub === sup) return true;
  if (typeof sub === "string" || typeof sup === "string") return false;
  switch (sup.kind) {
    case "nullable":
      return isSubtype(scope, withoutNull(sub), sup.type);
    case "object":
    case "tag":
      return sub.kind === sup.kind && isSameClass(scope, sub.of, sup.of);
    case "array":
      return sub.kind === "array" && isSameType(scope, sub.element, sup.element);
    case "exists":
      return sub.kind === "exists" && existentials(scope, sub, sup);
    case "function":
      return sub.kind === "function" && functions(scope, sub, sup);
    case "record":
    case "layout":
    case "vtable":
    case "itable":
      return isRecord(sub) && records(scope, sub, sup);
  }
}

export function isSameClass({ classes }: Scope, a: ClassTerm, b: ClassTerm): boolean {
  return classes.isSubclass(a, b) && classes.isSubclass(b, a);
}

/** Whether a class can stand for a binder's variable. */
export function meetsBounds({ classes }: Scope, term: ClassTerm, { upper, lower = [] }: Binder): boolean {
  return (
    upper.every((bound) => classes.isSubclass(term, bound)) && lower.every((bound) => classes.isSubclass(bound, term))
  );
}

/** Only what can be stored is compared both ways. Such a type holds no record, so the work does not keep doubling. */
function isSameType(scope: Scope, a: Type, b: Type): boolean {
  const isFlat = (type: Type): boolean => typeof type === "string" || boundsOf(withoutNull(type)) !== undefined;
  return isFlat(a) && isFlat(b) && isSubtype(scope, a, b) && isSubtype(scope, b, a);
}

/** exists a << U. S <= exists a << V. T, if any a << U is within V and has S <= T. */
function existentials(scope: Scope, sub: Existential, sup: Existential): boolean {
  const [known, wanted] = [boundsOf(sub), boundsOf(sup)];
  if (known && wanted) {
    // Nearly every question is of this form, which needs no new variable.
    const lows = known.length > 0 ? known : [OBJECT];
    return wanted.every((high) => lows.some((low) => scope.classes.isSubclass(low, high)));
  }
  return scope.nested(() => {
    const hidden = scope.bindFreshClass(sub.binder);
    return (
      meetsBounds(scope, hidden, sup.binder) && isSubtype(scope, instantiate(sub, hidden), instantiate(sup, hidden))
    );
  });
}

/** forall a << U. (S) -> S' <= forall a << V. (T) -> T', if any a << V is within U and has T <= S and S' <= T'. */
function functions(scope: Scope, sub: FunctionType, sup: FunctionType): boolean {
  const [offered = [], wanted = []] = [sub.forall, sup.forall];
  if (offered.length !== wanted.length || sub.parameters.length !== sup.parameters.length) return false;
  const [inSub, inSup] = [new Map<string, ClassTerm>(), new Map<string, ClassTerm>()];
  const binders = (): boolean =>
    wanted.every((binder, index) => {
      const any = scope.bindFreshClass(substituteBounds(binder, inSup));
      const other = offered[index];
      if (!other || !meetsBounds(scope, any, substituteBounds(other, inSub))) return false;
      inSup.set(binder.name, any);
      inSub.set(other.name, any);
      return true;
    });
  const parameters = (): boolean =>
    sub.parameters.every((taken, index) => {
      const given = sup.parameters[index];
      return given !== undefined && isSubtype(scope, substitute(given, inSup), substitute(taken, inSub));
    });
  const results = (): boolean =>
    sub.result && sup.result
      ? isSubtype(scope, substitute(sub.result, inSub), substitute(sup.result, inSup))
      : sub.result === sup.result;
  return scope.nested(() => binders() && parameters() && results());
}

/** A subtype has each of the supertype's labels, in any order since labels fix offsets, and no more if that is exact. */
function records(scope: Scope, sub: RecordType, sup: RecordType): boolean {
  if (sub.kind !== "record" && sup.kind !== "record") {
    const interfaceOf = (record: RecordType): string => (record.kind === "itable" ? record.interface : "");
    return sub.kind === sup.kind && interfaceOf(sub) === interfaceOf(sup) && isSameClass(scope, sub.of, sup.of);
  }
  // ApproxR(a) gains fields as more is learnt of `a`, so no fixed list of fields is a subtype of it.
  if (sup.kind !== "record" && !isExact(sup)) return false;
  const labels = labelsOf(scope, sup);
  if (isExact(sup) && !(isExact(sub) && labelsOf(scope, sub).length === labels.length)) return false;
  return labels.every((label) => fields(scope, fieldOf(scope, sub, label), fieldOf(scope, sup, label)));
}

/** An immutable field is covariant, and a mutable one invariant. */
function fields(scope: Scope, sub: Field | undefined, sup: Field | undefined): boolean {
  if (!sub || !sup || Boolean(sub.mutable) !== Boolean(sup.mutable)) return false;
  return sup.mutable ? isSameType(scope, sub.type, sup.type) : isSubtype(scope, sub.type, sup.type);
}
