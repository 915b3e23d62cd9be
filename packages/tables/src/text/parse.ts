// Parses what LILC and TAL share: class terms, binders, class tables, vtables, entries and provenance.

import type { Cursor, Token } from "@grail/core";
import { OBJECT, parseClass, parseSignature, parseType } from "@grail/model";
import type {
  Binder,
  ClassDeclaration,
  ClassTable,
  ClassTerm,
  Entries,
  Itable,
  Member,
  Provenance,
  Vtable,
} from "../syntax.ts";
import { readsAsClassVariable } from "./print.ts";

export function parseLabel(cursor: Cursor, what = "a label"): string {
  return cursor.path(what).join(".");
}

export function parseClassVariable(cursor: Cursor): string {
  if (cursor.accept("%") || atVariableWord(cursor)) return cursor.name("a class variable");
  return cursor.unexpected("a class variable", "its name starts in lower case, or else follows a %");
}

export function parseTerm(cursor: Cursor): ClassTerm {
  if (cursor.at("elem") && cursor.at("(", 1)) {
    cursor.next();
    cursor.next();
    const of = cursor.nested(() => parseTerm(cursor));
    cursor.expect(")");
    return { kind: "element", of };
  }
  const continues = (cursor.at("[", 1) && cursor.at("]", 2)) || cursor.atJoiningDot(1);
  if (!cursor.at("%") && (continues || !atVariableWord(cursor))) return parseClass(cursor);
  return { kind: "variable", name: parseClassVariable(cursor) };
}

function atVariableWord(cursor: Cursor): boolean {
  return cursor.peek().kind === "word" && readsAsClassVariable(cursor.peek().text);
}

export function parseBinder(cursor: Cursor): Binder {
  const name = parseClassVariable(cursor);
  const bounds = (): ClassTerm[] => cursor.separated(() => parseTerm(cursor), "&");
  const upper = cursor.accept("<<") ? bounds() : [];
  return cursor.accept(">>") ? { name, upper, lower: bounds() } : { name, upper };
}

/** Binders in square brackets, if any come next. */
export function acceptBinders(cursor: Cursor): Binder[] | undefined {
  return cursor.at("[") ? cursor.list("[", "]", () => parseBinder(cursor)) : undefined;
}

export function parseProvenance(cursor: Cursor): Provenance {
  const accept = (word: string): boolean => cursor.onSameLine() && cursor.accept(word);
  return {
    ...(accept("method") && { method: cursor.string("the method's name") }),
    ...(accept("source") && { source: cursor.string("the source file's name") }),
    ...(accept("library") && { library: true }),
    ...(accept("cold") && { cold: true }),
  };
}

export interface Declarations<Func> extends ClassTable {
  readonly vtables: readonly Vtable[];
  readonly functions: readonly Func[];
  readonly entries: Entries;
}

/** The rest of a file, in any order. `parseFunction` is called with `fun` still unread. */
export function parseDeclarations<Func>(cursor: Cursor, parseFunction: () => Func): Declarations<Func> {
  const classes: ClassDeclaration[] = [];
  const globals: Member[] = [];
  const vtables: Vtable[] = [];
  const functions: Func[] = [];
  let displayWidth: number | undefined;
  let entries: Entries | undefined;
  while (!cursor.atEnd()) {
    const start = cursor.peek();
    if (cursor.at("fun")) functions.push(parseFunction());
    else if (cursor.accept("static")) globals.push(parseField(cursor, start));
    else if (cursor.accept("vtable")) vtables.push(parseVtable(cursor, start));
    else if (displayWidth === undefined && cursor.accept("display")) displayWidth = cursor.integer("a width");
    else if (!entries && cursor.accept("entries")) entries = parseEntries(cursor, start);
    else classes.push(parseClassDeclaration(cursor, start));
  }
  entries ??= cursor.unexpected("'entries'", "a program has one line: entries start F, stackOverflow G, outOfMemory H");
  return { classes, globals, displayWidth: displayWidth ?? 0, vtables, functions, entries };
}

function parseEntries(cursor: Cursor, first: Token): Entries {
  const named = (role: keyof Entries): string => {
    if (role !== "start") cursor.expect(",");
    cursor.expect(role);
    return parseLabel(cursor, "a function");
  };
  const entries = { start: named("start"), stackOverflow: named("stackOverflow"), outOfMemory: named("outOfMemory") };
  return cursor.mark(entries, first);
}

function parseClassDeclaration(cursor: Cursor, start: Token): ClassDeclaration {
  const word = cursor.oneOf(["class", "final", "abstract", "interface"], "a class, a static, a vtable or a function");
  if (word === "final" || word === "abstract") cursor.expect("class");
  const name = parseClass(cursor);
  const parent = cursor.accept("extends") ? parseClass(cursor) : name === OBJECT ? undefined : OBJECT;
  const interfaces = cursor.accept("implements") ? cursor.separated(() => parseClass(cursor)) : [];
  const fields: Member[] = [];
  const methods: Member[] = [];
  const kind = word === "class" ? "open" : word;
  const declaration: ClassDeclaration = { name, kind, ...(parent && { parent }), interfaces, fields, methods };
  cursor.mark(declaration, start);
  cursor.expect("{");
  while (!cursor.accept("}")) {
    const first = cursor.peek();
    if (cursor.oneOf(["field", "method"], "'field', 'method' or '}'") === "field")
      fields.push(parseField(cursor, first));
    else methods.push(cursor.mark({ label: parseLabel(cursor), descriptor: parseSignature(cursor) }, first));
  }
  return declaration;
}

function parseField(cursor: Cursor, start: Token): Member {
  const label = parseLabel(cursor);
  cursor.expect(":");
  return cursor.mark({ label, descriptor: parseType(cursor) }, start);
}

function parseVtable(cursor: Cursor, start: Token): Vtable {
  const name = parseClass(cursor);
  cursor.expect("{");
  cursor.expect("tag");
  const tag = parseClass(cursor);
  const element = cursor.accept("element") && { element: parseClass(cursor) };
  const display = cursor.accept("display") ? cursor.separated(() => parseClass(cursor)) : [];
  const itables: Itable[] = [];
  for (let first = cursor.peek(); cursor.accept("itable"); first = cursor.peek()) {
    const implemented = parseClass(cursor);
    cursor.expect("{");
    itables.push(cursor.mark({ interface: implemented, methods: parseSlots(cursor) }, first));
  }
  return cursor.mark({ class: name, tag, ...element, display, itables, methods: parseSlots(cursor) }, start);
}

function parseSlots(cursor: Cursor): string[] {
  const functions: string[] = [];
  while (cursor.oneOf(["method", "}"], "'method' or '}'") === "method")
    functions.push(parseLabel(cursor, "a function"));
  return functions;
}
