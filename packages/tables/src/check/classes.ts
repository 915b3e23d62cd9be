// Checks a class table. `Layout` and `ClassFacts` may be trusted only with one that has passed.

import { type Diagnostic, error } from "@grail/core";
import {
  ARRAY_INTERFACES,
  type ClassName,
  classOf,
  isArray,
  isClassName,
  isFieldDescriptor,
  isMethodDescriptor,
  isReference,
  OBJECT,
  STRING,
  STRING_VALUE,
  showClass,
  signatureOf,
  THROWABLE,
} from "@grail/model";
import { isReservedLabel, MAX_DISPLAY_WIDTH, stringCharacters } from "../memory/layout.ts";
import type { ClassDeclaration, ClassTable, Member } from "../syntax.ts";

type Declarations = ReadonlyMap<ClassName, ClassDeclaration>;

export function checkClassTable(table: ClassTable): Diagnostic[] {
  const declarations: Declarations = new Map(table.classes.toReversed().map((each) => [each.name, each]));
  return [
    ...displayWidth(table),
    ...table.classes.flatMap((each) => [...declaredOnce(each, declarations), ...supertypes(each, declarations)]),
    ...noCycles(declarations),
    ...members(table, declarations),
    ...wellKnownClasses(table, declarations),
  ];
}

function blame(code: string, message: string, declaration: ClassDeclaration): Diagnostic {
  return error(code, message, { node: declaration, within: showClass(declaration.name) });
}

function* displayWidth(table: ClassTable): Generator<Diagnostic> {
  const width = table.displayWidth;
  if (Number.isInteger(width) && width >= 0 && width <= MAX_DISPLAY_WIDTH) return;
  yield error("display-width", `a display holds from 0 to ${MAX_DISPLAY_WIDTH} tags, not ${width}`, { node: table });
}

/** `ClassFacts` tells a class from a variable by its spelling, so even a name that no parser gives must be refused. */
function* declaredOnce(declaration: ClassDeclaration, declarations: Declarations): Generator<Diagnostic> {
  if (!isClassName(declaration.name)) yield blame("class-shape", "this is not a class name", declaration);
  if (isArray(declaration.name)) yield blame("class-shape", "array classes are not declared", declaration);
  if (declarations.get(declaration.name) === declaration) return;
  yield blame("duplicate-class", `${showClass(declaration.name)} is declared twice`, declaration);
}

/** A class extends an open or abstract class and implements interfaces. An interface extends `Object` and has no fields. */
function* supertypes(declaration: ClassDeclaration, declarations: Declarations): Generator<Diagnostic> {
  const { name, kind, parent, interfaces, fields } = declaration;
  if (parent === undefined && name !== OBJECT) {
    yield blame("bad-parent", "only java.lang.Object has no parent", declaration);
  }
  for (const other of parent === undefined ? interfaces : [parent, ...interfaces]) {
    if (!declarations.has(other)) yield blame("unknown-class", `${showClass(other)} is not declared`, declaration);
  }
  const above = parent === undefined ? undefined : declarations.get(parent);
  if (above?.kind === "final" || above?.kind === "interface") {
    const what = above.kind === "final" ? "final" : "an interface";
    yield blame("bad-parent", `${showClass(above.name)} is ${what}, so it is no class's parent`, declaration);
  }
  for (const other of interfaces) {
    if ((declarations.get(other)?.kind ?? "interface") === "interface") continue;
    yield blame("not-an-interface", `${showClass(other)} is not an interface`, declaration);
  }
  if (kind === "interface" && (fields.length > 0 || (above && parent !== OBJECT))) {
    yield blame("class-shape", "an interface has no fields, and its parent is java.lang.Object", declaration);
  }
}

/** A search up the hierarchy never meets a class that it is in the middle of. */
function* noCycles(declarations: Declarations): Generator<Diagnostic> {
  const states = new Map<ClassName, "open" | "closed">();
  const path: { declaration: ClassDeclaration; unvisited: ClassName[] }[] = [];
  const visit = (name: ClassName): void => {
    const declaration = declarations.get(name);
    if (!declaration || states.has(name)) return;
    const { parent, interfaces } = declaration;
    states.set(name, "open");
    path.push({ declaration, unvisited: parent === undefined ? [...interfaces] : [parent, ...interfaces] });
  };
  for (const name of declarations.keys()) {
    visit(name);
    for (let top = path.at(-1); top; top = path.at(-1)) {
      const next = top.unvisited.pop();
      if (next === undefined) {
        states.set(top.declaration.name, "closed");
        path.pop();
      } else if (states.get(next) !== "open") visit(next);
      else yield blame("inheritance-cycle", `${showClass(top.declaration.name)} inherits from itself`, top.declaration);
    }
  }
}

/** A label fixes an offset, so it names one member in the whole program. */
function* members(table: ClassTable, declarations: Declarations): Generator<Diagnostic> {
  const labels = new Set<string>();
  function* check(list: readonly Member[], kind: "field" | "method"): Generator<Diagnostic> {
    for (const node of list) {
      const { label, descriptor } = node;
      if (isReservedLabel(label)) yield error("reserved-label", `the label ${label} belongs to the layout`, { node });
      else if (labels.has(label)) yield error("duplicate-label", `the label ${label} is declared twice`, { node });
      labels.add(label);
      if (!(kind === "field" ? isFieldDescriptor : isMethodDescriptor)(descriptor)) {
        yield error("bad-descriptor", `${descriptor} does not describe a ${kind}`, { node });
        continue;
      }
      const { parameters, result } = signatureOf(descriptor);
      const elements = new Set([...parameters, result].map((type) => type.replace(/^\[+/, "")));
      for (const name of [...elements].filter(isReference).map(classOf)) {
        if (!declarations.has(name)) yield error("unknown-class", `${showClass(name)} is not declared`, { node });
      }
    }
  }
  for (const { fields, methods } of table.classes) {
    yield* check(fields, "field");
    yield* check(methods, "method");
  }
  yield* check(table.globals, "field");
}

/** What arrays, exceptions and string constants take for granted. */
function* wellKnownClasses(table: ClassTable, declarations: Declarations): Generator<Diagnostic> {
  for (const name of [OBJECT, THROWABLE]) {
    if (declarations.has(name)) continue;
    yield error("missing-class", `every program declares ${showClass(name)}`, { node: table });
  }
  const shapes: [ClassName, string, (declaration: ClassDeclaration) => boolean][] = [
    [OBJECT, "an open or abstract class with no supertype and no field", isRoot],
    [THROWABLE, "a class", ({ kind }) => kind !== "interface"],
    [STRING, `a final or open class with the field ${STRING_VALUE.name}: char[]`, holdsCharacters],
  ];
  for (const name of ARRAY_INTERFACES) shapes.push([name, "an interface", ({ kind }) => kind === "interface"]);
  for (const [name, shape, holds] of shapes) {
    const declaration = declarations.get(name);
    if (declaration && !holds(declaration))
      yield blame("class-shape", `${showClass(name)} must be ${shape}`, declaration);
  }
}

function isRoot({ kind, parent, interfaces, fields }: ClassDeclaration): boolean {
  return (kind === "open" || kind === "abstract") && parent === undefined && interfaces.length + fields.length === 0;
}

function holdsCharacters(declaration: ClassDeclaration): boolean {
  return (declaration.kind === "final" || declaration.kind === "open") && stringCharacters(declaration) !== undefined;
}
