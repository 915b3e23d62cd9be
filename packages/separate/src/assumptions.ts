// What an object assumes of the classes that it was compiled against, and whether those are still so.

import { type Diagnostic, error } from "@grail/core";
import { CLASS_ID, COPY } from "@grail/link/intrinsics/index";
import type { Class, Program } from "@grail/ljvm/syntax";
import { type ClassName, is, type MemberHeader, showClass, showMember } from "@grail/model";
import { disagreement } from "@grail/objects/link/classes";
import type { Assumption } from "@grail/objects/object";
import { isLaidOut } from "./cut/cut.ts";
import type { Source } from "./source/source.ts";

const MODIFIERS = ["public", "protected", "private", "static", "final", "abstract"] as const;

/** The platform's classes are left to the link check, since a unit has neither their initialisers nor their constants. */
export function assumptionsOf(source: Source, { classes, unit }: Program): Assumption[] {
  const { world } = source;
  const whole = new Set(unit?.whole);
  return classes
    .filter(({ name }) => source.loaded(name)?.library && !world.isTrusted(name) && !world.isMadeUp(name))
    .map((declared) => ({
      class: declared.name,
      header: headerOf(declared),
      ...(whole.has(declared.name) && { layout: membersOf(declared, true) }),
      members: membersOf(declared, false),
    }));
}

/** `placeOf` names the file or the object that a class comes from now. */
export function brokenAssumptions(
  file: string,
  assumptions: readonly Assumption[],
  source: Source,
  placeOf: (name: ClassName) => string,
): Diagnostic[] {
  return assumptions.flatMap(({ class: name, header, layout, members }) => {
    const declared = source.world.class(name);
    if (!declared) {
      const hint = "give the object that defines it, or put the class on the class path";
      return error("unresolved-import", `${file} needs the class ${showClass(name)}, which nothing defines`, { hint });
    }
    const [laidOut, others] = [layout ? membersOf(declared, true) : [], membersOf(declared, false)];
    const assumed = [header, ...(layout ?? []), ...members];
    const lost = without(assumed, [headerOf(declared), ...laidOut, ...others]);
    // A new static method or constructor is no disagreement, but it may be what has taken the place of a lost one.
    const successors = others.filter((each) => lost.some((line) => nameIn(line) === nameIn(each)));
    const gained = without([headerOf(declared), ...laidOut, ...successors], assumed);
    if (lost.length + gained.length === 0) return [];
    const sides = [
      { unit: file, lines: lost },
      { unit: placeOf(name), lines: gained },
    ] as const;
    const hint = `${file} was built against another version of it: build it again`;
    return { ...disagreement("class-mismatch", `the class ${showClass(name)}`, ...sides), hint };
  });
}

function headerOf(declared: Class): string {
  const { name, superclass, interfaces } = declared;
  const kind = is("interface", declared)
    ? "interface"
    : [...modifiersOf(declared, ["final", "abstract"]), "class"].join(" ");
  const above = [...(superclass === undefined ? [] : [superclass]), ...interfaces].map(showClass).join(", ");
  return `${kind} ${showClass(name)}, below ${above || "nothing"}`;
}

function membersOf(declared: Class, laidOut: boolean): string[] {
  return [...declared.fields, ...declared.methods]
    .filter((member) => member.name !== CLASS_ID.name && member.name !== COPY.name)
    .filter((member) => (member.name === "<clinit>" || isLaidOut(declared, member)) === laidOut)
    .map((member) => [...modifiersOf(member, MODIFIERS), showMember({ ...member, owner: declared.name })].join(" "))
    .sort();
}

function modifiersOf(declared: Pick<MemberHeader, "access">, among: readonly (typeof MODIFIERS)[number][]): string[] {
  return among.filter((flag) => is(flag, declared));
}

function nameIn(line: string): string | undefined {
  return /\S+?(?=[(:])/.exec(line)?.[0];
}

function without(lines: readonly string[], others: readonly string[]): string[] {
  const known = new Set(others);
  return lines.filter((line) => !known.has(line));
}
