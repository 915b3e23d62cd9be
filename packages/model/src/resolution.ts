// Which declaration a reference means (JVMS 5.4.3), which method a call runs (5.4.6), and what initialises first (5.5).

import { entry } from "@grail/core";
import { type ClassHeader, is, type MemberHeader, type MemberRef } from "./base/classes.ts";
import { type ClassName, OBJECT, packageOf } from "./base/descriptors.ts";
import type { Hierarchy } from "./base/hierarchy.ts";
import type { Attribute } from "./constants.ts";

/** A member together with the class that declares it. */
export interface Declared extends MemberRef, MemberHeader {}

/** Where each name occurs in the first `size` members of a list. The linker appends to a list. */
const indexes = new WeakMap<readonly MemberHeader[], { readonly places: Map<string, number[]>; size: number }>();

/** Indexed, or a class whose methods call one another would cost the square of its size. */
export function memberAmong<Member extends MemberHeader>(
  members: readonly Member[],
  { name, descriptor }: Pick<MemberRef, "name" | "descriptor">,
): Member | undefined {
  const index = entry(indexes, members, () => ({ places: new Map<string, number[]>(), size: 0 }));
  for (let member = members[index.size]; member; member = members[++index.size]) {
    entry(index.places, member.name, () => []).push(index.size);
  }
  const place = index.places.get(name)?.find((each) => members[each]?.descriptor === descriptor);
  return place === undefined ? undefined : members[place];
}

function declared(header: ClassHeader | undefined, among: "fields" | "methods", ref: MemberRef): Declared | undefined {
  const member = header && memberAmong(header[among], ref);
  return header && member && { owner: header.name, name: ref.name, descriptor: ref.descriptor, access: member.access };
}

/** A field is sought in the class, then in its interfaces, then in its superclass. */
export function resolveField(hierarchy: Hierarchy, ref: MemberRef): Declared | undefined {
  const seen = new Set<ClassName>();
  const pending = [ref.owner];
  for (let name = pending.pop(); name !== undefined; name = pending.pop()) {
    const header = seen.has(name) ? undefined : hierarchy.header(name);
    seen.add(name);
    const field = declared(header, "fields", ref);
    if (field) return field;
    if (header?.superclass) pending.push(header.superclass);
    if (header) pending.push(...header.interfaces.toReversed());
  }
  return undefined;
}

/** A method is sought in the class and its superclasses, then in its interfaces. Constructors are not inherited. */
export function resolveMethod(hierarchy: Hierarchy, ref: MemberRef): Declared | undefined {
  const own = declared(hierarchy.header(ref.owner), "methods", ref);
  if (own || ref.name === "<init>") return own;
  const onInterface = hierarchy.isInterface(ref.owner);
  for (const header of hierarchy.superclasses(ref.owner)) {
    const method = declared(header, "methods", ref) ?? signaturePolymorphic(header, ref);
    if (method && (!onInterface || (is("public", method) && !is("static", method)))) return method;
  }
  return fromInterfaces(hierarchy, ref.owner, ref);
}

function fromInterfaces(hierarchy: Hierarchy, name: ClassName, ref: MemberRef): Declared | undefined {
  const inherited = mostSpecific(hierarchy, name, ref);
  return inherited.find((method) => !is("abstract", method)) ?? inherited[0];
}

/** `MethodHandle.invoke` and its kin accept any descriptor. */
function signaturePolymorphic(header: ClassHeader, ref: MemberRef): Declared | undefined {
  if (header.name !== "java/lang/invoke/MethodHandle" && header.name !== "java/lang/invoke/VarHandle") return undefined;
  const method = header.methods.find((each) => each.name === ref.name && is("native", each) && is("varargs", each));
  return method && { ...ref, owner: header.name, access: method.access };
}

/** The interface methods that a class inherits and that no subinterface among its supertypes declares again. */
export function mostSpecific(hierarchy: Hierarchy, name: ClassName, ref: MemberRef): Declared[] {
  const candidates = [...hierarchy.supertypes(name)]
    .filter((each) => hierarchy.isInterface(each))
    .flatMap((each) => declared(hierarchy.header(each), "methods", ref) ?? [])
    .filter((method) => !is("private", method) && !is("static", method));
  return candidates.filter((a) => !candidates.some((b) => a !== b && hierarchy.isSubtype(b.owner, a.owner)));
}

/** The error that a call throws when it finds no one method to run. */
export type SelectionError = "java/lang/AbstractMethodError" | "java/lang/IncompatibleClassChangeError";

/** The method that a virtual or interface call of `resolved` runs on an instance of exactly `receiver`. */
export function selectMethod(hierarchy: Hierarchy, receiver: ClassName, resolved: Declared): Declared | SelectionError {
  const overrider = is("private", resolved) ? resolved : lastOverrider(hierarchy, receiver, resolved);
  if (overrider) return is("abstract", overrider) ? "java/lang/AbstractMethodError" : overrider;
  const [only, rival] = mostSpecific(hierarchy, receiver, resolved).filter((method) => !is("abstract", method));
  return rival ? "java/lang/IncompatibleClassChangeError" : (only ?? "java/lang/AbstractMethodError");
}

/** Overriding is transitive: a method that is out of a package's sight may be overridden through one that is not. */
export function lastOverrider(hierarchy: Hierarchy, receiver: ClassName, resolved: Declared): Declared | undefined {
  const chain = hierarchy.superclasses(receiver).reverse();
  const start = chain.findIndex((header) => header.name === resolved.owner);
  let last: Declared | undefined;
  let open = is("public", resolved) || is("protected", resolved);
  for (const header of chain.slice(Math.max(0, start))) {
    const method = declared(header, "methods", resolved);
    if (!method || is("private", method) || is("static", method)) continue;
    if (!open && packageOf(method.owner) !== packageOf(resolved.owner)) continue;
    last = method;
    open ||= is("public", method) || is("protected", method);
  }
  return last;
}

/** The method that `invokespecial` runs from code in `caller`: for a superclass's, the nearest instance method above. */
export function selectSpecial(hierarchy: Hierarchy, caller: ClassName, ref: MemberRef): Declared | undefined {
  const above = hierarchy.header(caller)?.superclass;
  const inherited = ref.name !== "<init>" && ref.owner !== caller && !hierarchy.isInterface(ref.owner);
  const resolved = resolveMethod(hierarchy, ref);
  if (!inherited || !above || !hierarchy.isSubtype(above, ref.owner)) return resolved;
  if (resolved && is("static", resolved)) return resolved;
  const declarations = hierarchy.superclasses(above).flatMap((header) => declared(header, "methods", ref) ?? []);
  return declarations.find((method) => !is("static", method)) ?? fromInterfaces(hierarchy, above, ref) ?? resolved;
}

/** What a class initialises before itself: its superclass, then its interfaces that have default methods. */
export function initialisedBefore(hierarchy: Hierarchy, name: ClassName): ClassName[] {
  const header = hierarchy.header(name);
  if (!header || is("interface", header)) return [];
  const found = header.superclass && header.superclass !== OBJECT ? [header.superclass] : [];
  const seen = new Set<ClassName>();
  const path = [{ header, taken: 0 }];
  for (let top = path.at(-1); top; top = path.at(-1)) {
    const next = top.header.interfaces[top.taken++];
    if (next === undefined) {
      path.pop();
      if (top.header !== header && hasInstanceCode(top.header)) found.push(top.header.name);
    } else if (!seen.has(next)) {
      seen.add(next);
      const above = hierarchy.header(next);
      if (above) path.push({ header: above, taken: 0 });
    }
  }
  return found;
}

/** Whether this is an interface with a default method. */
export function declaresDefaults(hierarchy: Hierarchy, name: ClassName): boolean {
  const header = hierarchy.header(name);
  return header !== undefined && is("interface", header) && hasInstanceCode(header);
}

function hasInstanceCode({ methods }: ClassHeader): boolean {
  return methods.some((method) => !is("abstract", method) && !is("static", method));
}

export function hasInitialiser(hierarchy: Hierarchy, name: ClassName): boolean {
  return (
    hierarchy.header(name)?.methods.some((method) => method.name === "<clinit>" && !is("abstract", method)) ?? false
  );
}

/** Whether the first use of a class runs any code. */
export function needsInitialising(hierarchy: Hierarchy, name: ClassName): boolean {
  return hierarchy
    .superclasses(name)
    .some((header) =>
      [header.name, ...initialisedBefore(hierarchy, header.name)].some((each) => hasInitialiser(hierarchy, each)),
    );
}

/** The attribute by which the linker marks a class whose instances or subclasses may outlive its failure to initialise. */
export const OUTLIVED = "grail.Outlived";

export function outlivedAmong(
  classes: readonly { readonly name: ClassName; readonly attributes?: readonly Attribute[] }[],
): Set<ClassName> {
  return new Set(
    classes.filter(({ attributes }) => attributes?.some(({ name }) => name === OUTLIVED)).map(({ name }) => name),
  );
}
