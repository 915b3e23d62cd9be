// The link check, after Glew and Morrisett, "Type-Safe Linking and Modular Assembly Language". It reads no code.
//
// Each unit has passed the TAL checker, on the assumptions in its interface. If this check passes too, those hold:
//   1. The units agree on the display's width, and on every class that two of them declare.             classes.ts
//   2. Each function and vtable that is reached has one definition, whichever units hold a copy.        definitions.ts
//   3. Each function has the signature that its callers, and the vtables that hold it, assume.
//   4. Each label names one member or one global of one type, and the entries have the runtime's types.
//   5. Every slot that some code reads is filled in every vtable. What is left out cannot be called.    reach.ts
//
// No unit defines a tag. The linker makes one for each class in the joint table, and gives each itable its offset.

import { type Diagnostic, entry, error, type Outcome, required } from "@grail/core";
import { type ClassName, showClass, showType, THROWABLE } from "@grail/model";
import { Layout } from "@grail/tables/memory/layout";
import type { ClassDeclaration, Entries, Member, Vtable } from "@grail/tables/syntax";
import { showCode } from "@grail/tal/print-types";
import { disagreement, joinClasses, type Report } from "./classes.ts";
import { type Defined, type Definitions, layoutOf, mapEntries } from "./definitions.ts";
import { reach } from "./reach.ts";
import type { Definition, Unit, Uses } from "./unit.ts";

export interface Linkage<Code> {
  readonly layout: Layout;
  readonly globals: readonly Member[];
  /** A slot that nothing reads holds `unreached` of its descriptor, which is no function's name here. */
  readonly vtables: readonly Vtable[];
  readonly functions: readonly Defined<Code, Definition<Code>>[];
  readonly entries: Entries;
  /** Those that something is taken from. */
  readonly units: readonly Unit<Code>[];
}

export const UNREACHED = "unreached ";

const MAKES_EXCEPTION = showCode({ parameters: [], result: { kind: "sub", bounds: [THROWABLE] } });
const ENTRY_TYPES = {
  start: showCode({ parameters: [] }),
  stackOverflow: MAKES_EXCEPTION,
  outOfMemory: MAKES_EXCEPTION,
};

/** To extend a running program, `earlier` is its layout, and the definitions and roots begin with its own. */
export function linkUnits<Code>(
  definitions: Definitions<Code>,
  entries: Entries,
  roots: Uses,
  earlier?: Layout,
): Outcome<Linkage<Code>> {
  const faults = new Map<string, Diagnostic>();
  const report: Report = (diagnostic) => entry(faults, diagnostic.message, () => diagnostic);
  const reached = reach({ ...roots, functions: [...Object.values(entries), ...roots.functions] }, definitions);
  const functions = [...reached.functions].flatMap((name) => definitions.functions.get(name) ?? []);
  const tables = [...reached.vtables].flatMap((name) => definitions.vtables.get(name) ?? []);
  const units = [...new Set([...functions, ...tables].map(({ unit }) => unit))];

  const isDefined = (user: string, name: string, assumed: string | undefined): void => {
    const definer = definitions.functions.get(name)?.unit;
    const type = definer?.types.get(name);
    if (!definer || type === undefined || name.startsWith(UNREACHED)) report(unresolved(user, `the function ${name}`));
    else if (assumed !== undefined && type !== assumed) {
      const sides = [
        { unit: definer.name, lines: [type] },
        { unit: user, lines: [assumed] },
      ] as const;
      report(disagreement("signature-mismatch", `the function ${name}`, ...sides));
    }
  };
  const resolve = (user: string, uses: Uses, types?: Unit<Code>["types"]): void => {
    for (const name of uses.functions) isDefined(user, name, types && required(types.get(name), name));
    for (const name of uses.vtables)
      if (!definitions.vtables.has(name)) report(unresolved(user, `the vtable of ${showClass(name)}`));
  };
  resolve("the program", roots);
  for (const role of ["start", "stackOverflow", "outOfMemory"] as const)
    isDefined("the runtime", entries[role], ENTRY_TYPES[role]);
  for (const { unit, definition } of functions) resolve(unit.name, definition.uses, unit.types);
  const vtables = tables.map(({ unit, definition }) =>
    mapEntries(layoutOf(unit), definition, ({ label, descriptor }, name) => {
      if (!reached.slots.has(label)) return UNREACHED + descriptor;
      isDefined(unit.name, name, required(unit.types.get(name), name));
      return name;
    }),
  );
  const classes = keepingOffsets(joinClasses(units, report), earlier);
  const [globals, displayWidth] = [joinGlobals(units, functions, report), joinWidths(units, report)];
  labelledOnce(classes, globals, report);
  if (faults.size > 0) return { ok: false, diagnostics: [...faults.values()] };
  const layout = new Layout({ classes, globals, displayWidth });
  return { ok: true, value: { layout, globals, vtables, functions, entries, units } };
}

function unresolved(user: string, what: string): Diagnostic {
  return error("unresolved-import", `${user} needs ${what}, which nothing defines`);
}

/** A global belongs to no unit. It exists if some function that is reached names it. */
function joinGlobals(
  units: readonly Unit<unknown>[],
  functions: Linkage<unknown>["functions"],
  report: Report,
): Member[] {
  const first = new Map<string, { readonly unit: string; readonly global: Member }>();
  for (const { name: unit, globals } of units) {
    for (const global of globals) {
      const known = entry(first, global.label, () => ({ unit, global }));
      if (known.global.descriptor === global.descriptor) continue;
      const theirs = { unit: known.unit, lines: [showType(known.global.descriptor)] };
      const ours = { unit, lines: [showType(global.descriptor)] };
      report(disagreement("global-mismatch", `the global ${global.label}`, theirs, ours));
    }
  }
  const named = new Set(functions.flatMap(({ definition }) => definition.uses.globals));
  return Array.from(named, (label) => required(first.get(label), label).global);
}

/** Each unit's table has passed this rule, and so must the joint one. */
function labelledOnce(classes: readonly ClassDeclaration[], globals: readonly Member[], report: Report): void {
  const owners = new Map<string, ClassName | undefined>(globals.map(({ label }) => [label, undefined]));
  for (const { name, fields, methods } of classes) {
    for (const { label } of [...fields, ...methods]) {
      if (owners.has(label)) {
        const other = owners.get(label);
        const both = `${showClass(name)} and ${other === undefined ? "a global" : showClass(other)}`;
        report(error("duplicate-label", `units give the label ${label} to both ${both}`));
      }
      owners.set(label, name);
    }
  }
}

function joinWidths([first, ...others]: readonly Unit<unknown>[], report: Report): number {
  const sideOf = ({ name, displayWidth }: Unit<unknown>): { unit: string; lines: string[] } => ({
    unit: name,
    lines: [`${displayWidth} tags`],
  });
  const other = others.find(({ displayWidth }) => displayWidth !== first?.displayWidth);
  if (first && other) report(disagreement("display-mismatch", "the width of a display", sideOf(first), sideOf(other)));
  return first?.displayWidth ?? 0;
}

/** Itables get their offsets in the order of the class table, so the interfaces that have one already go first. */
function keepingOffsets(classes: readonly ClassDeclaration[], earlier: Layout | undefined): ClassDeclaration[] {
  const distance = ({ name }: ClassDeclaration): number => -(earlier?.itableOffsets.get(name) ?? -(2 ** 31));
  return classes.toSorted((a, b) => distance(a) - distance(b));
}
