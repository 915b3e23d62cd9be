// The names that a class has in its source, which only its attributes tell for sure.

import { type Attribute, binaryName, type ClassName } from "@grail/model";
import { type Attributed, attributeOf, innerClassOf } from "./attributes.ts";

/** In an order that `java.lang.Class` knows. */
export const NESTINGS = ["top-level", "member", "local", "anonymous"] as const;

export interface Naming {
  readonly nesting: (typeof NESTINGS)[number];
  readonly simple: string;
  /** Empty if no source could name the class from outside. */
  readonly canonical: string;
}

type Named = Attributed & { readonly name: ClassName };

/** Linking drops attributes. It leaves this one, of a `Naming`'s three parts, where the binary name would mislead. */
const RECORDED = "grail.Naming";

export function simpleNameOf(declared: Named): string {
  const inner = innerClassOf(declared);
  const isNested = inner?.outer !== undefined || attributeOf(declared, "EnclosingMethod") !== undefined;
  return isNested ? (inner?.simpleName ?? "") : unqualified(declared.name);
}

/** For a class that has its attributes still. A member's canonical name is that of its outer class, and then its own. */
export function declaredNaming(declared: Named, lookUp: (name: ClassName) => Named | undefined): Naming {
  const chain = new Set([declared]);
  for (const each of chain) {
    const outer = outerOf(each);
    const found = outer === undefined ? undefined : lookUp(outer);
    if (found) chain.add(found);
  }
  const [outermost = declared, ...members] = [...chain].reverse();
  const lost = outerOf(outermost);
  const root =
    lost === undefined ? [binaryName(outermost.name)] : [apparentNaming(lost).canonical, simpleNameOf(outermost)];
  const canonical =
    nestingOf(outermost) === "top-level" || lost ? [...root, ...members.map(simpleNameOf)].join(".") : "";
  return { nesting: nestingOf(declared), simple: simpleNameOf(declared), canonical };
}

function nestingOf(declared: Named): Naming["nesting"] {
  const inner = innerClassOf(declared);
  if (attributeOf(declared, "EnclosingMethod")) return inner?.simpleName === undefined ? "anonymous" : "local";
  return inner?.outer === undefined ? "top-level" : "member";
}

function outerOf(declared: Named): ClassName | undefined {
  return nestingOf(declared) === "member" ? innerClassOf(declared)?.outer : undefined;
}

/** For a class that the linker made, or has pruned. */
export function recordedNaming(declared: Named): Naming {
  const parts = attributeOf(declared, RECORDED)?.parts ?? [];
  const [kind, simple, canonical] = parts.map((part) => (part.kind === "utf8" ? part.value : undefined));
  const nesting = NESTINGS.find((each) => each === kind);
  if (nesting === undefined || simple === undefined || canonical === undefined) return apparentNaming(declared.name);
  return { nesting, simple, canonical };
}

/** What `recordedNaming` needs of a pruned class, which is seldom anything. */
export function recordOfNaming(name: ClassName, naming: Naming): Attribute[] {
  const listed = ({ nesting, simple, canonical }: Naming): string[] => [nesting, simple, canonical];
  const apparent = listed(apparentNaming(name));
  if (listed(naming).every((each, index) => each === apparent[index])) return [];
  return [{ name: RECORDED, parts: listed(naming).map((value) => ({ kind: "utf8", value })) }];
}

/** Read off the binary name, in which compilers put `$` before a nested class and a number before a local one. */
export function apparentNaming(name: ClassName): Naming {
  const whole = unqualified(name);
  if (whole.includes("$$")) return { nesting: "top-level", simple: whole, canonical: "" };
  const [, number, simple] = /^.+\$(?=.)(\d*)(.*)$/.exec(whole) ?? [];
  if (simple === undefined) return { nesting: "top-level", simple: whole, canonical: binaryName(name) };
  const nesting = number === "" ? "member" : simple === "" ? "anonymous" : "local";
  return { nesting, simple, canonical: /\$\d/.test(whole) ? "" : binaryName(name).replaceAll("$", ".") };
}

function unqualified(name: ClassName): string {
  return name.slice(name.lastIndexOf("/") + 1);
}
