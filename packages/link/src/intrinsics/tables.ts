// What `Class` and `String.intern` know, as methods of `grail.Linked` that are indexed by number.

import { valuesOf } from "@grail/ljvm/flow";
import type { Value } from "@grail/ljvm/syntax";
import {
  arrayOf,
  binaryName,
  type ClassName,
  classOf,
  type Descriptor,
  descriptorOf,
  elementOf,
  intConstant,
  is,
  isArray,
  isReference,
  type MemberRef,
  OBJECT,
} from "@grail/model";
import { type Code, call, NULL, text } from "../code.ts";
import { NESTINGS } from "../naming.ts";
import { swapField, volatileFields } from "./fields.ts";
import type { Findings } from "./findings.ts";
import { LINKED, PRIMITIVE_NAMES } from "./numbering.ts";

export const TABLES = new Map<string, (code: Code, findings: Findings) => void>([
  ["arrayId", arrayId],
  ["name", (code, findings) => table(code, findings, NULL, (type) => () => text(nameOf(type)))],
  ["simpleName", (code, findings) => table(code, findings, NULL, (type) => () => text(simpleNameOf(type, findings)))],
  ["canonicalName", canonicalName],
  ["nestings", nestings],
  ["modifiers", modifiers],
  ["superclasses", superclasses],
  ["components", components],
  ["supertypes", supertypes],
  ["enumConstants", enumConstants],
  ["newArray", newArray],
  ["literal", literal],
  ["fieldName", fieldName],
  ["swapNumber", (code, findings) => swapField(code, findings, "J")],
  ["swapReference", (code, findings) => swapField(code, findings, "L")],
]);

/** A switch on the first parameter. `row` says how to find a type's entry, if it has one. */
export function table(
  code: Code,
  { numbering }: Findings,
  otherwise: Value,
  row: (type: Descriptor) => (() => Value) | undefined,
): void {
  const rows = new Map<number, () => void>();
  for (const [id, type] of numbering.types().entries()) {
    const find = row(type);
    if (find) rows.set(id, () => code.return(find()));
  }
  code.switch(code.parameter(0), rows);
  code.return(otherwise);
}

/** The string at an index, and null past the last. */
export function listed(code: Code, strings: readonly string[]): void {
  code.switch(code.parameter(0), new Map(strings.map((value, index) => [index, () => code.return(text(value))])));
  code.return(NULL);
}

/** A table of small numbers needs no code: it is a string, with a character for each type. */
export function column(code: Code, { numbering }: Findings, row: (type: Descriptor) => number): void {
  code.return(
    text(
      numbering
        .types()
        .map((type) => String.fromCharCode(row(type)))
        .join(""),
    ),
  );
}

/** Arrays have no methods of their own, so tests tell them apart, subtypes first. What is left is an `Object`. */
function arrayId(code: Code, { world, numbering, instantiated }: Findings): void {
  const depth = (name: ClassName): number => world.hierarchy.supertypes(name).size;
  for (const array of [...instantiated].filter(isArray).toSorted((a, b) => depth(b) - depth(a))) {
    code.whenInstance(code.parameter(0), array, () => code.return(intConstant(numbering.idOf(array))));
  }
  code.return(intConstant(numbering.idOf(descriptorOf(OBJECT))));
}

export function nameOf(type: Descriptor): string {
  return PRIMITIVE_NAMES.get(type) ?? binaryName(classOf(type));
}

function simpleNameOf(type: Descriptor, { world }: Findings): string {
  const element = type.replace(/^\[+/, "");
  return (
    (PRIMITIVE_NAMES.get(element) ?? world.naming(classOf(element)).simple) + "[]".repeat(type.length - element.length)
  );
}

/** `Class` works out those of arrays and primitive types. */
function canonicalName(code: Code, findings: Findings): void {
  table(code, findings, NULL, (type) => {
    const name = type.startsWith("L") ? findings.world.naming(classOf(type)).canonical : "";
    return name === "" ? undefined : () => text(name);
  });
}

function nestings(code: Code, findings: Findings): void {
  column(code, findings, (type) =>
    type.startsWith("L") ? NESTINGS.indexOf(findings.world.naming(classOf(type)).nesting) : 0,
  );
}

function modifiers(code: Code, findings: Findings): void {
  column(code, findings, (type) => (isReference(type) && findings.world.class(classOf(type))?.access) || 0);
}

function superclasses(code: Code, findings: Findings): void {
  column(code, findings, (type) => {
    const header = isReference(type) ? findings.world.hierarchy.header(classOf(type)) : undefined;
    const above = header && !is("interface", header) ? header.superclass : undefined;
    return above === undefined ? 0 : findings.numbering.idOf(descriptorOf(above)) + 1;
  });
}

function components(code: Code, findings: Findings): void {
  column(code, findings, (type) => (isArray(type) ? findings.numbering.idOf(elementOf(type)) + 1 : 0));
}

/** A row is a string with a character for the number of each proper supertype. */
function supertypes(code: Code, findings: Findings): void {
  const { world, numbering } = findings;
  table(code, findings, text(""), (type) => {
    const above = isReference(type) ? [...world.hierarchy.supertypes(classOf(type))].slice(1).map(descriptorOf) : [];
    const row = above.filter((each) => numbering.has(each)).map((each) => String.fromCharCode(numbering.idOf(each)));
    return row.length > 0 ? () => text(row.join("")) : undefined;
  });
}

function enumConstants(code: Code, findings: Findings): void {
  table(code, findings, NULL, (type) => {
    const declared = isReference(type) ? findings.world.class(classOf(type)) : undefined;
    if (declared?.superclass !== "java/lang/Enum") return undefined;
    const values = { owner: declared.name, name: "values", descriptor: `()${arrayOf(type)}` };
    return findings.world.method(values) && (() => code.bind("constants", call("static", values)));
  });
}

/** By the number of the element type, for each array type that has a number itself. */
function newArray(code: Code, findings: Findings): void {
  const { numbering, instantiated, makesAnyArray } = findings;
  for (const name of makesAnyArray ? instantiated : []) if (!isArray(name)) numbering.idOf(arrayOf(descriptorOf(name)));
  for (const type of makesAnyArray ? "ZBCSIJFD" : []) numbering.idOf(arrayOf(type));
  for (const array of numbering.types().filter(isArray)) numbering.idOf(elementOf(array));
  table(code, findings, NULL, (element) => {
    const type = arrayOf(element);
    return numbering.has(type)
      ? () => code.bind("array", { kind: "newarray", type, args: [code.parameter(1)] })
      : undefined;
  });
}

/** Those of an earlier link stay, so that what `intern` gives does not depend on what was optimised away. */
function literal(code: Code, findings: Findings): void {
  const { world } = findings;
  const isTable = ({ owner, name }: MemberRef): boolean => owner === LINKED && name !== "name";
  const members = findings.members().filter((each) => !isTable(each));
  const earlier = world.linkedClass(LINKED)?.methods.find(({ name }) => name === "literal")?.blocks ?? [];
  const blocks = [...earlier, ...members.flatMap((each) => findings.bodyOf(each) ?? [])];
  const values = [
    ...blocks.flatMap(({ body, tail }) => [...body, tail].flatMap(valuesOf)),
    ...members.flatMap((each) => world.field(each)?.constant ?? []),
  ];
  const strings = values.flatMap((value) => (typeof value === "object" && value.kind === "string" ? value.value : []));
  listed(code, [...new Set(strings)]);
}

function fieldName(code: Code, findings: Findings): void {
  listed(
    code,
    volatileFields(findings).map(({ owner, name }) => `${binaryName(owner)}.${name}`),
  );
}
