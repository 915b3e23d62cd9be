// The rules on the headers of fields and methods, overriding among them.

import { type Diagnostic, entry } from "@grail/core";
import { Access, is, type MemberHeader, packageOf, resolveMethod, signatureOf } from "@grail/model";
import { showClass, showMember } from "../notation.ts";
import type { Class, Method } from "../syntax.ts";
import { type Context, checkDescriptorTypes, checkType, report, type Site, siteOf } from "./site.ts";

const MOST_PARAMETERS = 255;

export function checkField(context: Context, owner: Class, field: MemberHeader): readonly Diagnostic[] {
  const site = siteOf(context, owner, field);
  if (is("interface", owner)) report(site, "interface-member", "an interface holds no fields");
  checkUnique(site, field, owner.fields);
  checkType(site, field.descriptor);
  return site.diagnostics;
}

/** Whether the header gives the body sound types to start from. */
export function checkMethodHeader(site: Site, method: Method): boolean {
  const { parameters, result } = signatureOf(method.descriptor);
  checkUnique(site, method, site.owner.methods);
  checkModifiers(site, method);
  if (!method.name.startsWith("<") && !is("static", method) && !is("private", method)) checkFinalOverride(site, method);
  checkImplementation(site, method);
  if (parameters.length + (is("static", method) ? 0 : 1) > MOST_PARAMETERS) {
    report(site, "too-many-parameters", `a method has at most ${MOST_PARAMETERS} parameters, counting this`);
  }
  if (parameters.length === method.parameters.length) return checkDescriptorTypes(site, [result, ...parameters]);
  report(site, "argument-count", "the method does not name each parameter in its descriptor");
  return false;
}

const firstDeclarations = new WeakMap<readonly MemberHeader[], ReadonlyMap<string, MemberHeader>>();

/** No two members of a class have both the same name and the same types. */
function checkUnique(site: Site, member: MemberHeader, members: readonly MemberHeader[]): void {
  const key = ({ name, descriptor }: MemberHeader): string => `${name};${descriptor}`;
  const first = entry(firstDeclarations, members, () => new Map(members.toReversed().map((each) => [key(each), each])));
  if ((first.get(key(member)) ?? member) === member) return;
  report(site, "duplicate-member", `${showMember({ ...member, owner: site.owner.name })} is already declared`);
}

function checkModifiers(site: Site, method: Method): void {
  const { name, descriptor, access } = method;
  const has = (...flags: (keyof typeof Access)[]): boolean => flags.some((flag) => is(flag, method));
  if (is("interface", site.owner) && (access !== (Access.public | Access.abstract) || name.startsWith("<"))) {
    report(site, "interface-member", "an interface holds only public abstract methods");
  } else if (name === "<init>" && (has("static", "final", "abstract") || !descriptor.endsWith(")V"))) {
    report(site, "bad-initialiser", "a constructor is void, and is not static, final or abstract");
  } else if (name === "<clinit>" && (!has("static") || has("abstract") || descriptor !== "()V")) {
    report(site, "bad-initialiser", "a class initialiser is declared as: method static void <clinit> ()");
  } else if (has("abstract") && has("private", "static", "final")) {
    report(site, "bad-modifiers", "an abstract method is there to be overridden, so is not private, static or final");
  } else if (has("abstract") && !is("abstract", site.owner)) {
    const hint = "give the method a body, or declare the class abstract";
    report(site, "bad-modifiers", "only an abstract class or an interface has abstract methods", { hint });
  } else if (has("abstract") === (method.body !== undefined)) {
    report(site, "bad-modifiers", "a method has a body unless it is abstract");
  }
}

/** No method overrides a final one that it can see. */
function checkFinalOverride(site: Site, { name, descriptor }: Method): void {
  const { hierarchy, owner } = site;
  const seen = new Set([owner.name]);
  let above = resolveMethod(hierarchy, { owner: owner.superclass, name, descriptor });
  while (above && !seen.has(above.owner)) {
    const visible = is("public", above) || is("protected", above) || packageOf(above.owner) === packageOf(owner.name);
    if (visible && !is("private", above)) {
      if (is("final", above)) report(site, "final-method", `${showMember(above)} is final, so it cannot be overridden`);
      // What this one overrides in turn was checked with its own class.
      if (!is("static", above) || is("final", above)) return;
    }
    seen.add(above.owner);
    const next = hierarchy.header(above.owner)?.superclass;
    above = next === undefined ? undefined : resolveMethod(hierarchy, { owner: next, name, descriptor });
  }
}

/** A method that implements an interface's is public, or invokeinterface would refuse to run it. */
function checkImplementation(site: Site, method: Method): void {
  const { hierarchy, owner } = site;
  if (is("public", method) || is("private", method) || is("static", method) || is("interface", owner)) return;
  const matches = (each: MemberHeader): boolean =>
    each.name === method.name && each.descriptor === method.descriptor && is("public", each) && !is("static", each);
  const demanding = [...hierarchy.supertypes(owner.name)].find(
    (name) => hierarchy.isInterface(name) && hierarchy.header(name)?.methods.some(matches),
  );
  if (!demanding) return;
  report(site, "weaker-access", `${method.name} implements a method of ${showClass(demanding)}, so it must be public`);
}
