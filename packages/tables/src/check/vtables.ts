// Checks static data against a class table that has itself been checked.

import { type Details, type Diagnostic, error } from "@grail/core";
import { type ClassName, classOf, elementOf, isArray, isReference, showClass, showSignature } from "@grail/model";
import type { Layout } from "../memory/layout.ts";
import type { Member, Vtable } from "../syntax.ts";

/** What each language knows of its own functions. */
export interface SlotTyping {
  /** Whether the function exists and can be called as this slot, with any subclass of `receiver` as `this`. */
  fits(func: string, slot: Member, receiver: ClassName): boolean;
  /** The function's type, for a message, or nothing if there is no such function. */
  show(func: string): string | undefined;
}

type Report = (code: string, message: string, details?: Details) => void;

export function checkVtables(layout: Layout, vtables: readonly Vtable[], typing: SlotTyping): Diagnostic[] {
  const diagnostics: Diagnostic[] = [];
  const seen = new Set<ClassName>();
  for (const vtable of vtables) {
    const name = vtable.class;
    const report: Report = (code, message, details) => {
      diagnostics.push(error(code, message, { node: vtable, within: `vtable ${showClass(name)}`, ...details }));
    };
    const kind = layout.declaration(name)?.kind;
    if (!layout.exists(name)) report("unknown-class", `${showClass(name)} is not declared`);
    else if (seen.has(name)) report("duplicate-vtable", `${showClass(name)} has a vtable already`);
    else if (kind === "abstract" || kind === "interface") {
      report("vtable-class", `${showClass(name)} has no instances, and so no vtable`);
    } else {
      tags(vtable, report);
      display(layout, vtable, report);
      slots(layout.methods(name), vtable.methods, name, typing, report);
      itables(layout, vtable, typing, report);
    }
    seen.add(name);
  }
  return diagnostics;
}

/** tag: Tag(C), and element: Tag(E) exactly when C is E[]. */
function tags({ class: name, tag, element }: Vtable, report: Report): void {
  const shown = (each: ClassName | undefined): string => (each === undefined ? "none" : showClass(each));
  if (tag !== name) {
    report("vtable-tag", "a vtable holds its own class's tag", { expected: shown(name), found: shown(tag) });
  }
  const wanted = isArray(name) && isReference(elementOf(name)) ? classOf(elementOf(name)) : undefined;
  if (element === wanted) return;
  report("vtable-element", "this is not the element class's tag", { expected: shown(wanted), found: shown(element) });
}

/** superN: exists s >> C. Tag(s) */
function display(layout: Layout, vtable: Vtable, report: Report): void {
  const [expected, found] = [layout.table.displayWidth, vtable.display.length];
  if (found !== expected) {
    report("vtable-display", "the display is of the wrong width", { expected: `${expected}`, found: `${found}` });
  }
  for (const above of new Set(vtable.display)) {
    if (layout.exists(above) && layout.hierarchy.isSubtype(vtable.class, above)) continue;
    report("vtable-display", `${showClass(above)} is not a declared supertype of ${showClass(vtable.class)}`);
  }
}

/** m: (exists c << C. c, parameters) -> result, for each slot m in turn. */
function slots(
  wanted: readonly Member[],
  functions: readonly string[],
  receiver: ClassName,
  typing: SlotTyping,
  report: Report,
): void {
  if (functions.length !== wanted.length) {
    const expected = wanted.map(({ label }) => label).join(", ") || "none";
    report("vtable-slots", `there are ${wanted.length} slots and ${functions.length} functions`, { expected });
    return;
  }
  for (const [index, func] of functions.entries()) {
    const slot = wanted[index];
    if (!slot || typing.fits(func, slot, receiver)) continue;
    const found = typing.show(func);
    const expected = `a method of ${showClass(receiver)}, ${showSignature(slot.descriptor)}`;
    if (found === undefined) report("unknown-function", `there is no function ${func}`);
    else report("vtable-method", `${func} does not fit the slot ${slot.label}`, { expected, found });
  }
}

/** One itable for each interface with slots that C implements, and no other. */
function itables(layout: Layout, vtable: Vtable, typing: SlotTyping, report: Report): void {
  const missing = new Set(layout.itables(vtable.class));
  for (const node of vtable.itables) {
    const here: Report = (code, message, details) => report(code, message, { ...details, node });
    if (missing.delete(node.interface)) {
      slots(layout.itableMethods(node.interface), node.methods, vtable.class, typing, here);
    } else here("vtable-itable", `this itable for ${showClass(node.interface)} is a second one, or is not called for`);
  }
  for (const name of missing) report("vtable-itable", `the itable for ${showClass(name)} is missing`);
}
