// The rules for what a class declares, apart from its code.

import { type Diagnostic, entry, error } from "@grail/core";
import {
  binaryName,
  type Descriptor,
  descriptorOf,
  HOST,
  is,
  isPrimitiveName,
  type MemberHeader,
  type MemberRef,
  OBJECT,
  PRIMITIVES,
  packageOf,
  showClass,
  showMember,
  showType,
  signatureOf,
  typeOfLoadable,
  widened,
} from "@grail/model";
import type { Class, Field, Method } from "../syntax.ts";
import { type Setting, undeclaredIn } from "./scope.ts";

type Problem = readonly [code: string, message: string];

export function verifyDeclarations(owner: Class, setting: Setting): Diagnostic[] {
  const found: Diagnostic[] = [];
  const report = (node: object, problem: Problem | undefined): void => {
    if (problem) found.push(error(problem[0], problem[1], { node, within: binaryName(owner.name) }));
  };
  const parents = [...(owner.superclass ? [owner.superclass] : []), ...owner.interfaces].map(descriptorOf);
  const broken = undeclared(setting, parents) ?? checkSupertypes(owner, setting);
  report(owner, broken);
  const seen = new Set<string>();
  const repeated = ({ name, descriptor }: Field | Method): Problem | undefined => {
    if (seen.size < seen.add(`${name};${descriptor}`).size) return undefined;
    return ["duplicate-member", `${showMember({ owner: owner.name, name, descriptor })} is declared twice`];
  };
  for (const field of owner.fields) {
    report(field, repeated(field) ?? undeclared(setting, [field.descriptor]) ?? checkField(owner, field));
  }
  const finals = broken || setting.linked ? undefined : finalMethodsAbove(owner, setting);
  for (const method of owner.methods) {
    const { parameters, result } = signatureOf(method.descriptor);
    report(
      method,
      repeated(method) ?? undeclared(setting, [...parameters, result]) ?? checkMethod(owner, method, setting),
    );
    if (finals) report(method, checkOverride(method, finals));
  }
  return found;
}

function undeclared({ hierarchy, linked }: Setting, types: readonly Descriptor[]): Problem | undefined {
  const name = linked && types.map((type) => undeclaredIn(hierarchy, type)).find((each) => each !== undefined);
  return name ? ["unknown-class", `the program does not declare ${showClass(name)}`] : undefined;
}

/** Every class but `Object` extends one class that is not final, implements only interfaces, and is not above itself. */
function checkSupertypes(owner: Class, { hierarchy, linked }: Setting): Problem | undefined {
  const { name, superclass, interfaces } = owner;
  if (hierarchy.isCyclic(name)) return ["cyclic-hierarchy", `${showClass(name)} is its own supertype`];
  if (name === OBJECT || (is("module", owner) && !linked)) {
    const isRoot = superclass === undefined && interfaces.length === 0;
    return isRoot ? undefined : ["bad-supertype", `${showClass(name)} can have no supertype`];
  }
  if (superclass === undefined) return ["bad-supertype", `${showClass(name)} has no superclass`];
  const above = hierarchy.header(superclass);
  const isClosed = above && (is("interface", above) || superclass.startsWith("[") || (is("final", above) && !linked));
  if (isClosed || (is("interface", owner) && superclass !== OBJECT)) {
    return ["bad-supertype", `${showClass(name)} cannot extend ${showClass(superclass)}`];
  }
  const wrong = interfaces.find((each) => hierarchy.header(each) && !hierarchy.isInterface(each));
  return wrong === undefined ? undefined : ["bad-supertype", `${showClass(wrong)} is not an interface`];
}

/** An interface has only static fields, and a field's constant is of its type. */
function checkField(owner: Class, field: Field): Problem | undefined {
  if (is("interface", owner) && !is("static", field)) return ["bad-member", "a field of an interface must be static"];
  if (!field.constant || !is("static", field)) return undefined;
  if (typeOfLoadable(field.constant) === widened(field.descriptor)) return undefined;
  return ["type-mismatch", `the constant of ${field.name} is no ${showType(field.descriptor)}`];
}

/** A method has a body unless it is abstract or native. In a whole linked program, only primitives are native. */
function checkMethod(owner: Class, method: Method, { linked, isUnit }: Setting): Problem | undefined {
  const { name, descriptor, blocks } = method;
  if (name === "<init>" && (is("static", method) || is("interface", owner) || !descriptor.endsWith(")V"))) {
    return ["bad-member", "a constructor is an instance method of a class, and returns void"];
  }
  if (name === "<clinit>" && (!is("static", method) || descriptor !== "()V")) {
    return ["bad-member", "a class initialiser is static, takes nothing and returns void"];
  }
  const isBodiless = is("abstract", method) || is("native", method);
  if (isBodiless && blocks) return ["unexpected-body", `${name} is abstract or native, and has a body`];
  if (!isBodiless && !blocks?.length)
    return ["missing-body", `${name} has no body, and is neither abstract nor native`];
  const isPrimitive =
    owner.name === HOST && is("static", method) && isPrimitiveName(name) && PRIMITIVES[name] === descriptor;
  if (linked && !isUnit && is("native", method) && !isPrimitive)
    return ["unknown-primitive", `${name} is native, and no primitive`];
  return undefined;
}

/** The final methods that a class could override, by name. */
function finalMethodsAbove(owner: Class, { hierarchy }: Setting): Map<string, MemberRef[]> {
  const found = new Map<string, MemberRef[]>();
  for (const above of owner.superclass ? hierarchy.superclasses(owner.superclass) : []) {
    for (const method of above.methods) {
      if (!is("final", method) || !canOverride(method)) continue;
      const isSeen = is("public", method) || is("protected", method) || packageOf(above.name) === packageOf(owner.name);
      const { name, descriptor } = method;
      if (isSeen) entry(found, name, () => []).push({ owner: above.name, name, descriptor });
    }
  }
  return found;
}

function canOverride(method: MemberHeader): boolean {
  return !is("static", method) && !is("private", method);
}

/** No method overrides a final one. */
function checkOverride(method: Method, finals: ReadonlyMap<string, readonly MemberRef[]>): Problem | undefined {
  const above = finals.get(method.name)?.find(({ descriptor }) => descriptor === method.descriptor);
  return above && canOverride(method) ? ["final-override", `${showMember(above)} is final`] : undefined;
}
