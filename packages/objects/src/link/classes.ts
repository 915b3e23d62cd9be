// The link check's rules for class tables. They make one table, in which each unit's offsets and bounds are true.

import { type Diagnostic, entry, error } from "@grail/core";
import { type ClassName, showClass, showSignature, showType } from "@grail/model";
import type { ClassDeclaration } from "@grail/tables/syntax";
import { layoutOf } from "./definitions.ts";
import type { Unit } from "./unit.ts";

export type Report = (diagnostic: Diagnostic) => void;

/** A unit's word on something, as lines of text. */
export interface Side {
  readonly unit: string;
  readonly lines: readonly string[];
}

interface Account {
  readonly unit: Unit<unknown>;
  readonly declaration: ClassDeclaration;
}

/** All declarations of a class have one kind and the same supertypes. Those that are whole have the same members. */
export function joinClasses(units: Iterable<Unit<unknown>>, report: Report): ClassDeclaration[] {
  const [first, whole] = [new Map<ClassName, Account>(), new Map<ClassName, Account>()];
  for (const unit of units) {
    const relied = reliedOnBy(unit);
    for (const declaration of unit.classes) {
      const own = { unit, declaration };
      const header = entry(first, declaration.name, () => own);
      const members = relied.has(declaration.name) ? entry(whole, declaration.name, () => own) : own;
      if (!sameHeader(header.declaration, declaration)) report(classMismatch(header, own));
      else if (!sameMembers(members.declaration, declaration)) report(classMismatch(members, own));
    }
  }
  return Array.from(first, ([name, account]) => (whole.get(name) ?? account).declaration);
}

/**
 * A unit may leave out all the members of a class, unless an offset or a size depends on them: for a class that has
 * members or is allocated, its superclasses' do, and for one whose vtable the unit defines, its interfaces' do too.
 */
function reliedOnBy(unit: Unit<unknown>): Set<ClassName> {
  const { hierarchy } = layoutOf(unit);
  const laidOut = unit.classes.filter(({ fields, methods }) => fields.length + methods.length > 0);
  const relied = new Set<ClassName>();
  for (const name of [...laidOut.map((each) => each.name), ...unit.importedVtables]) {
    for (const above of hierarchy.superclasses(name)) relied.add(above.name);
  }
  for (const vtable of unit.vtables) for (const above of hierarchy.supertypes(vtable.class)) relied.add(above);
  return relied;
}

function sameHeader(a: ClassDeclaration, b: ClassDeclaration): boolean {
  return a.kind === b.kind && a.parent === b.parent && pairwise(a.interfaces, b.interfaces, (x, y) => x === y);
}

function sameMembers(a: ClassDeclaration, b: ClassDeclaration): boolean {
  return (["fields", "methods"] as const).every((kind) =>
    pairwise(a[kind], b[kind], (x, y) => x.label === y?.label && x.descriptor === y.descriptor),
  );
}

function pairwise<T>(these: readonly T[], those: readonly T[], agree: (a: T, b: T | undefined) => boolean): boolean {
  return these === those || (these.length === those.length && these.every((each, index) => agree(each, those[index])));
}

function classMismatch(a: Account, b: Account): Diagnostic {
  const sideOf = ({ unit, declaration }: Account): Side => {
    const { name, kind, parent, interfaces, fields, methods } = declaration;
    const above = [...(parent === undefined ? [] : [parent]), ...interfaces].map(showClass).join(", ");
    const lines = [
      `${kind === "interface" ? kind : `${kind} class`} ${showClass(name)}, below ${above || "nothing"}`,
      ...fields.map(({ label, descriptor }, index) => `field ${index}, ${label}: ${showType(descriptor)}`),
      ...methods.map(({ label, descriptor }, index) => `slot ${index}, ${label}: ${showSignature(descriptor)}`),
    ];
    return { unit: unit.name, lines };
  };
  return disagreement("class-mismatch", `the class ${showClass(a.declaration.name)}`, sideOf(a), sideOf(b));
}

/** Shows the first line on which the two sides differ. */
export function disagreement(code: string, subject: string, a: Side, b: Side): Diagnostic {
  const differing = a.lines.findIndex((line, index) => line !== b.lines[index]);
  const index = differing < 0 ? a.lines.length : differing;
  const notes = [a, b].map(({ unit, lines }) => `${unit} has ${lines[index] ?? "nothing there"}`);
  return error(code, `${a.unit} and ${b.unit} disagree about ${subject}`, { notes });
}
