// Where a rule is being checked, and the rules on which classes and types can be named there.

import { type Details, type Diagnostic, error, nearest } from "@grail/core";
import {
  binaryName,
  type ClassHeader,
  type ClassName,
  classOf,
  type Descriptor,
  FAULTS,
  type Hierarchy,
  HOST,
  is,
  isReference,
  type MemberHeader,
  packageOf,
  START,
} from "@grail/model";
import { showClass, showType } from "../notation.ts";
import type { Class } from "../syntax.ts";
import { isNarrow } from "../types.ts";

/** What the checker knows of the whole program. */
export interface Context {
  readonly hierarchy: Hierarchy;
  /** The classes of the program itself. */
  readonly declared: ReadonlySet<ClassName>;
}

/** A piece of syntax in a class, and the list that collects what is wrong with it. */
export interface Site extends Context {
  readonly owner: Class;
  readonly node: object;
  readonly within: string;
  readonly diagnostics: Diagnostic[];
}

export function siteOf(context: Context, owner: Class, member?: MemberHeader): Site {
  const within = binaryName(owner.name) + (member ? `.${member.name}` : "");
  return { ...context, owner, node: member ?? owner, within, diagnostics: [] };
}

/** Gives nothing, so that a rule can report and give up in one step. */
export function report(site: Site, code: string, message: string, details: Details = {}): undefined {
  site.diagnostics.push(error(code, message, { node: site.node, within: site.within, ...details }));
  return undefined;
}

/** The packages in which a class that was named without its package, or with the wrong one, is looked for. */
const USUAL_PACKAGES = ["java/lang", "java/util", "java/io", "java/math", "java/util/function"];
/** What compiled code runs on below λJVM, and the JVM does not have. */
export const RUNTIME_CLASSES: readonly ClassName[] = [HOST, START.owner, FAULTS.nullPointer.owner];
/** Packages whose public classes the JDK does not export. */
const UNEXPORTED = /^(?:jdk\/internal\/|sun\/(?!misc\/|reflect\/[^/]+$))/;

/** A class can be named if it exists, and is public or in the same package. */
export function checkClassName(site: Site, name: ClassName): ClassHeader | undefined {
  const header = site.hierarchy.header(name);
  if (!header)
    return report(site, "unknown-class", `there is no class ${showClass(name)}`, { hint: classHint(site, name) });
  if (site.declared.has(name)) return header;
  if (UNEXPORTED.test(name) || RUNTIME_CLASSES.includes(name)) {
    return report(site, "inaccessible", `${showClass(name)} is internal to the library`);
  }
  if (is("public", header) || packageOf(name) === packageOf(site.owner.name)) return header;
  return report(site, "inaccessible", `${showClass(name)} is not public, and is in another package`);
}

function classHint({ hierarchy, declared }: Site, name: ClassName): string | undefined {
  const simple = name.slice(name.lastIndexOf("/") + 1);
  const meant =
    [...declared].find((each) => each.endsWith(`/${simple}`)) ??
    USUAL_PACKAGES.map((each) => `${each}/${simple}`).find((each) => hierarchy.header(each)) ??
    (simple.length > 2 ? nearest(name, declared) : undefined);
  return meant && `did you mean ${showClass(meant)}?`;
}

/** A type is int, float, a class that can be named, or an array of a type. */
export function checkType(site: Site, type: Descriptor): Descriptor | undefined {
  const element = type.replace(/^\[+/, "");
  if (isReference(element)) return checkClassName(site, classOf(element)) && type;
  if (element === "I" || element === "F") return type;
  const hint = isNarrow(element)
    ? `${showType(element)} can stand only by itself, in a method's header or a descriptor: use int`
    : "Grail's numbers are int and float";
  return report(site, "unsupported-type", `${showType(type)} is not a type of Grail`, { hint });
}

/** A method's header and a descriptor may also hold void and the narrow integers. */
export function checkDescriptorTypes(site: Site, types: readonly Descriptor[]): boolean {
  return [...new Set(types)].filter((type) => type !== "V" && !isNarrow(type) && !checkType(site, type)).length === 0;
}

/** Whether a class's supertypes are all known. Where they are not, its header is to blame and its uses are let be. */
export function hasSoundAncestry({ hierarchy }: Context, name: ClassName): boolean {
  return hierarchy.missingAbove(name).length === 0 && !hierarchy.isCyclic(name);
}
