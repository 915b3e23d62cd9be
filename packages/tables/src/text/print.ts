// Prints what LILC and TAL share: class terms, binders, class tables, vtables, entries and provenance.

import { isWord, type Owner, type Printer, showName, showPath, showString } from "@grail/core";
import { OBJECT, showClass, showSignature, showType } from "@grail/model";
import type { Binder, ClassDeclaration, ClassTable, ClassTerm, Entries, Provenance, Vtable } from "../syntax.ts";

/** A bare word that starts in lower case is a class variable, unless it is one of these. */
const TYPE_WORDS: ReadonlySet<string> = new Set(
  "boolean byte char short int long float double void exists forall elem array".split(" "),
);

export function readsAsClassVariable(text: string): boolean {
  return /^[a-z]/.test(text) && isWord(text) && !TYPE_WORDS.has(text);
}

/** `a`, or `%A` for a name that would read as a class. */
export function showClassVariable(name: string): string {
  return readsAsClassVariable(name) ? name : `%${showName(name)}`;
}

/** `java.lang.String[]`, `a`, `elem(a)`. A class that would read as a variable is written in backquotes. */
export function showTerm(term: ClassTerm): string {
  if (typeof term === "string") return readsAsClassVariable(term) ? showName(term, new Set([term])) : showClass(term);
  return term.kind === "variable" ? showClassVariable(term.name) : `elem(${showTerm(term.of)})`;
}

/** `a`, `a << Shape & Drawable`, `a >> b`. */
export function showBinder({ name, upper, lower = [] }: Binder, show: (term: ClassTerm) => string = showTerm): string {
  const bounds = (sign: string, terms: readonly ClassTerm[]): string =>
    terms.length === 0 ? "" : ` ${sign} ${terms.map(show).join(" & ")}`;
  return show({ kind: "variable", name }) + bounds("<<", upper) + bounds(">>", lower);
}

/** `[a, b << a]`, or nothing for none. */
export function showBinders(binders: readonly Binder[] = [], show: (term: ClassTerm) => string = showTerm): string {
  return binders.length === 0 ? "" : `[${binders.map((binder) => showBinder(binder, show)).join(", ")}]`;
}

/** A label or a function's name. Its dots need no backquotes. */
export function showLabel(label: string): string {
  return showPath(label.split("."));
}

/** ` method "Circle.area" source "Circle.java" library`, as far as it is known. */
export function showProvenance({ method, source, library, cold }: Provenance): string {
  const part = (word: string, text: string | undefined): string =>
    text === undefined ? "" : ` ${word} ${showString(text)}`;
  return part("method", method) + part("source", source) + (library ? " library" : "") + (cold ? " cold" : "");
}

export function ownerOf({ name, method, source, library }: Provenance & { readonly name: string }): Owner {
  return { method: method ?? name, file: source ?? "", library };
}

/** Everything but the functions. A listing that is narrowed to some methods leaves it out. */
export function printTables(
  printer: Printer,
  program: ClassTable & { readonly vtables: readonly Vtable[]; readonly entries: Entries },
): void {
  if (printer.options.only) return;
  const { start, stackOverflow, outOfMemory } = program.entries;
  const [first, second, third] = [start, stackOverflow, outOfMemory].map(showLabel);
  printer.line(`entries start ${first}, stackOverflow ${second}, outOfMemory ${third}`, program.entries);
  printer.line(`display ${program.displayWidth}`);
  printer.gap();
  for (const declaration of program.classes) printClass(printer, declaration);
  printer.gap();
  for (const each of program.globals)
    printer.line(`static ${showLabel(each.label)}: ${showType(each.descriptor)}`, each);
  printer.gap();
  for (const vtable of program.vtables) printVtable(printer, vtable);
  printer.gap();
}

function printClass(printer: Printer, declaration: ClassDeclaration): void {
  const { name, kind, parent, interfaces, fields, methods } = declaration;
  const header = [
    `${kind === "interface" ? kind : kind === "open" ? "class" : `${kind} class`} ${showClass(name)}`,
    parent === undefined || parent === OBJECT ? "" : ` extends ${showClass(parent)}`,
    interfaces.length === 0 ? "" : ` implements ${interfaces.map(showClass).join(", ")}`,
  ].join("");
  const isEmpty = fields.length + methods.length === 0;
  printer.line(isEmpty ? `${header} {}` : `${header} {`, declaration);
  if (isEmpty) return;
  printer.indented(() => {
    for (const each of fields) printer.line(`field ${showLabel(each.label)}: ${showType(each.descriptor)}`, each);
    for (const each of methods) printer.line(`method ${showLabel(each.label)}${showSignature(each.descriptor)}`, each);
  });
  printer.line("}");
}

function printVtable(printer: Printer, vtable: Vtable): void {
  printer.line(`vtable ${showClass(vtable.class)} {`, vtable);
  printer.indented(() => {
    printer.line(`tag ${showClass(vtable.tag)}`);
    if (vtable.element !== undefined) printer.line(`element ${showClass(vtable.element)}`);
    if (vtable.display.length > 0) printer.line(`display ${vtable.display.map(showClass).join(", ")}`);
    for (const itable of vtable.itables) {
      printer.line(`itable ${showClass(itable.interface)} {`, itable);
      printer.indented(() => printSlots(printer, itable.methods));
      printer.line("}");
    }
    printSlots(printer, vtable.methods);
  });
  printer.line("}");
}

function printSlots(printer: Printer, functions: readonly string[]): void {
  for (const func of functions) printer.line(`method ${showLabel(func)}`);
}
