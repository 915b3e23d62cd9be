// The records that `R(a)`, `Vtable(a)` and `Itable(a, I)` are short for, worked out one field at a time.
//
//   R(a)      = { vtable: Vtable(a), mutable f: T for each field of each bound of a }
//               and for an array, { length: int, elements: array(T) }
//   Vtable(a) = { tag: Tag(a), element: Tag(elem(a)), superN: exists s >> a. Tag(s),
//                 I.itable: Itable(a, I), m: (exists c << a. c, parameters) -> result }

import { entry } from "@grail/core";
import { type Descriptor, elementOf, isArray, isPrimitive, isReference, signatureOf } from "@grail/model";
import { elementClass } from "@grail/tables/facts/terms";
import { displayLabel, itableLabel } from "@grail/tables/memory/layout";
import type { ClassTerm } from "@grail/tables/syntax";
import type { Field, FunctionType, Type } from "../syntax.ts";
import { loaded, nullable, subclassOf, tagAbove, typeOfDescriptor } from "../types.ts";
import type { OwnedMember } from "./context.ts";
import { isInDisplay } from "./labels.ts";
import type { Scope } from "./scope.ts";

export type RecordType = Extract<Type, { kind: "record" | "layout" | "vtable" | "itable" }>;

export function isRecord(type: Type): type is RecordType {
  if (typeof type === "string") return false;
  return type.kind === "record" || type.kind === "layout" || type.kind === "vtable" || type.kind === "itable";
}

export function fieldOf(scope: Scope, record: RecordType, label: string): Field | undefined {
  if (record.kind === "record") return record.fields.find((field) => field.label === label);
  const member = scope.context.members.get(label);
  if (member) return memberField(scope, record, member);
  if (record.kind === "itable") return undefined;
  const type = (record.kind === "layout" ? objectHeader : vtableHeader)(scope, record.of, label);
  return type && { label, type };
}

/** Every label that the record is known to have. Only an exact record is known to have no other. */
export function labelsOf(scope: Scope, record: RecordType): string[] {
  if (record.kind === "record") return record.fields.map(({ label }) => label);
  const { layout } = scope.context;
  if (record.kind === "itable") return layout.itableMethods(record.interface).map(({ label }) => label);
  const display = Array.from({ length: layout.table.displayWidth }, (_, index) => displayLabel(index));
  const inherited = scope.classes
    .namedBounds(record.of)
    .flatMap((bound) => [
      ...layout.itables(bound).map(itableLabel),
      ...[...layout.fields(bound), ...layout.methods(bound)].map(({ label }) => label),
    ]);
  const candidates = new Set(["vtable", "length", "elements", "tag", "element", ...display, ...inherited]);
  return [...candidates].filter((label) => fieldOf(scope, record, label));
}

export function isExact(record: RecordType): boolean {
  return record.kind === "record" ? record.exact : record.kind === "itable" || typeof record.of === "string";
}

const signatures = new Map<Descriptor, Omit<FunctionType, "forall">>();

/** The type of a function that takes and gives what a method descriptor says. */
export function typeOfSignature(descriptor: Descriptor): FunctionType {
  return entry(signatures, descriptor, () => {
    const { parameters, result } = signatureOf(descriptor);
    const held = (type: Descriptor): Type => loaded(typeOfDescriptor(type));
    return { kind: "function", parameters: parameters.map(held), result: result === "V" ? undefined : held(result) };
  });
}

/** A method found through the class `a` takes only an `a` or a subclass as `this`. That is what makes dispatch safe. */
export function slotType(receiver: ClassTerm, descriptor: Descriptor): FunctionType {
  const { parameters, result } = typeOfSignature(descriptor);
  return { kind: "function", parameters: [subclassOf(receiver), ...parameters], result };
}

function memberField(
  scope: Scope,
  record: Exclude<RecordType, { kind: "record" }>,
  { label, descriptor, owner, within }: OwnedMember,
): Field | undefined {
  if (within !== record.kind) return undefined;
  if (!(record.kind === "itable" ? record.interface === owner : scope.classes.isSubclass(record.of, owner))) {
    return undefined;
  }
  if (within === "layout") return { label, type: typeOfDescriptor(descriptor), mutable: true };
  return { label, type: slotType(record.of, descriptor) };
}

function objectHeader(scope: Scope, of: ClassTerm, label: string): Type | undefined {
  if (label === "vtable") return { kind: "vtable", of };
  const element = knownElement(scope, of);
  if (element === undefined) return undefined;
  if (label === "length") return "I";
  if (label !== "elements") return undefined;
  return { kind: "array", element: isPrimitive(element) ? element : nullable(subclassOf(elementClass(of))) };
}

function vtableHeader(scope: Scope, of: ClassTerm, label: string): Type | undefined {
  if (label === "tag") return { kind: "tag", of };
  if (label === "element") {
    return isReference(knownElement(scope, of) ?? "") ? { kind: "tag", of: elementClass(of) } : undefined;
  }
  const implemented = scope.context.itables.get(label);
  if (implemented !== undefined) {
    return scope.classes.isSubclass(of, implemented) ? { kind: "itable", of, interface: implemented } : undefined;
  }
  return isInDisplay(scope.context, label) ? tagAbove(of) : undefined;
}

/** The element type of some array class that the term is known to be a subclass of. */
function knownElement(scope: Scope, of: ClassTerm): Descriptor | undefined {
  const array = scope.classes.namedBounds(of).find(isArray);
  return array && elementOf(array);
}
