// Resolves the descriptor in an operation, and checks what the JVM checks when it links one.

import { nearest } from "@grail/core";
import {
  classOf,
  type Declared,
  type Descriptor,
  is,
  isArray,
  type MemberRef,
  packageOf,
  resolveField,
  resolveMethod,
  signatureOf,
} from "@grail/model";
import { showClass, showConstructor, showMember, showType } from "../notation.ts";
import { checkClassName, checkDescriptorTypes, hasSoundAncestry, report, type Site } from "./site.ts";

const MOST_CANDIDATES = 8;

/** A descriptor names a member that its class declares or inherits, and that this class may use. */
export function resolveMember(site: Site, member: MemberRef): Declared | undefined {
  if (!checkClassName(site, member.owner) || !checkDescriptorTypes(site, typesIn(member))) return undefined;
  const resolved = (isMethod(member) ? resolveMethod : resolveField)(site.hierarchy, member);
  if (!resolved) return hasSoundAncestry(site, member.owner) ? reportMissing(site, member) : undefined;
  if (isAccessible(site, member, resolved)) return resolved;
  const [word, users] = is("private", resolved)
    ? ["private", "its own class"]
    : is("protected", resolved)
      ? ["protected", "its package and its subclasses"]
      : ["not public", "its package"];
  return report(site, "inaccessible", `${show(resolved)} is ${word}, so only ${users} can use it`);
}

/** JVMS 5.4.4. */
function isAccessible({ hierarchy, owner }: Site, member: MemberRef, resolved: Declared): boolean {
  if (is("public", resolved)) return true;
  if (is("private", resolved)) return resolved.owner === owner.name;
  if (packageOf(resolved.owner) === packageOf(owner.name)) return true;
  const related = hierarchy.isSubtype(member.owner, owner.name) || hierarchy.isSubtype(owner.name, member.owner);
  return (
    is("protected", resolved) && hierarchy.isSubtype(owner.name, resolved.owner) && (related || is("static", resolved))
  );
}

/** From another package, a protected member is used only on objects of this class. An array's `clone` is public. */
export function checkProtectedUse(site: Site, resolved: Declared, receiver: Descriptor): void {
  const { hierarchy, owner } = site;
  if (!is("protected", resolved) || packageOf(resolved.owner) === packageOf(owner.name)) return;
  if (hierarchy.isSubtype(classOf(receiver), owner.name) || (isArray(receiver) && resolved.name === "clone")) return;
  const message = `${show(resolved)} is protected, so from another package it is used only on objects of ${showClass(owner.name)}`;
  report(site, "inaccessible", message, { expected: showClass(owner.name), found: showType(receiver) });
}

function reportMissing(site: Site, member: MemberRef): undefined {
  const { owner, name } = member;
  const kind = isMethod(member) ? "method" : "field";
  const visible = membersOf(site, member);
  const meant = visible.some((each) => each.name === name)
    ? name
    : nearest(name, new Set(visible.map((each) => each.name)));
  const [best, ...others] = visible
    .filter((each) => each.name === meant)
    .toSorted((a, b) => distance(a, member) - distance(b, member));
  const none = name === "<init>" ? "no constructor is implied: declare method public void <init> (...)" : undefined;
  const what = name === "<init>" ? "constructor" : kind;
  return report(
    site,
    `unknown-${kind}`,
    `${showClass(owner)} has no ${what} ${meant === name || none ? show(member) : name}`,
    {
      hint: best ? `did you mean ${show(best)}?` : none,
      notes: others.slice(0, MOST_CANDIDATES).map((each) => `or ${show(each)}`),
    },
  );
}

/** The members of the same kind that a descriptor on this class could name, each once. */
function membersOf({ hierarchy, owner: user }: Site, member: MemberRef): MemberRef[] {
  const found = new Map<string, MemberRef>();
  const wantsConstructor = member.name === "<init>";
  for (const above of wantsConstructor ? [member.owner] : hierarchy.supertypes(member.owner)) {
    for (const each of hierarchy.header(above)?.[isMethod(member) ? "methods" : "fields"] ?? []) {
      const hidden = is("synthetic", each) || (is("private", each) && above !== user.name);
      if (hidden || (wantsConstructor ? each.name !== "<init>" : each.name.startsWith("<"))) continue;
      found.set(each.name + each.descriptor, { ...member, name: each.name, descriptor: each.descriptor });
    }
  }
  return [...found.values()];
}

/** Roughly how many types two descriptors differ in. A reference is nearer to another reference than to a number. */
function distance(candidate: MemberRef, wanted: MemberRef): number {
  const [ours, theirs] = [typesIn(candidate), typesIn(wanted)];
  const costs = ours.map((type, index) => (type === theirs[index] ? 0 : type[0] === theirs[index]?.[0] ? 1 : 2));
  const unusable = ours.some((type) => /^\[*[JD]$|^\[+[ZBCS]$/.test(type)) ? 1 : 0;
  return costs.reduce((sum: number, cost) => sum + cost, 3 * Math.abs(ours.length - theirs.length) + unusable);
}

function isMethod({ descriptor }: MemberRef): boolean {
  return descriptor.startsWith("(");
}

function typesIn(member: MemberRef): Descriptor[] {
  if (!isMethod(member)) return [member.descriptor];
  const { parameters, result } = signatureOf(member.descriptor);
  return [result, ...parameters];
}

function show(member: MemberRef): string {
  return member.name === "<init>" && member.descriptor.endsWith(")V") ? showConstructor(member) : showMember(member);
}
