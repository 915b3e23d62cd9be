// Who may use a field or a method (JVMS 5.4.4), and who may set a final field.

import { binaryName, type ClassName, type Declared, is, type MemberRef, packageOf } from "@grail/model";
import { classesIn } from "../attributes.ts";
import { illegalAccess, type LinkageError, quoted, whereabouts } from "./errors.ts";
import type { Loader } from "./loading.ts";

/** From this class file version on, only an initialiser sets a final field. */
const JAVA_9 = 53;

/** `named` is the class in which the reference looked for the member. */
export function checkAccess(
  loader: Loader,
  from: ClassName,
  named: ClassName,
  member: Declared,
): LinkageError | undefined {
  if (canUse(loader, from, named, member)) return undefined;
  const isMethod = member.descriptor.startsWith("(");
  const flags = (["abstract", "protected", "private"] as const).filter((flag) => is(flag, member));
  const what = isMethod ? `method ${quoted(member)}` : `field ${binaryName(member.owner)}.${member.name}`;
  const where = whereabouts(from, member.owner);
  return illegalAccess(`class ${binaryName(from)} tried to access ${[...flags, what].join(" ")} ${where}`);
}

/** A private member is its nest's, and any other its package's. A protected one is also its subclasses', in their line. */
function canUse(loader: Loader, from: ClassName, named: ClassName, member: Declared): boolean {
  const { hierarchy } = loader;
  if (is("public", member) || from === member.owner) return true;
  if (is("private", member)) return nestHostOf(loader, from) === nestHostOf(loader, member.owner);
  if (packageOf(from) === packageOf(member.owner)) return true;
  if (!is("protected", member) || !hierarchy.isSubtype(from, member.owner)) return false;
  return is("static", member) || hierarchy.isSubtype(from, named) || hierarchy.isSubtype(named, from);
}

/** A class is its own host unless the one that it names loads, shares its package, and lists it. */
function nestHostOf(loader: Loader, name: ClassName): ClassName {
  const [claimed] = classesIn(loader.classes.class(name) ?? {}, "NestHost") ?? [];
  if (claimed === undefined || packageOf(claimed) !== packageOf(name) || loader.error(claimed)) return name;
  return classesIn(loader.classes.class(claimed) ?? {}, "NestMembers")?.includes(name) ? claimed : name;
}

/** A final field is set by its own class alone, and there by the initialiser. */
export function checkUpdate(
  loader: Loader,
  from: MemberRef,
  named: ClassName,
  field: Declared,
): LinkageError | undefined {
  if (!is("final", field)) return undefined;
  const [kind, initialiser] = is("static", field) ? ["static", "<clinit>"] : ["non-static", "<init>"];
  const update = `Update to ${kind} final field ${binaryName(named)}.${field.name} attempted from a different`;
  if (from.owner !== field.owner) {
    return illegalAccess(`${update} class (${binaryName(from.owner)}) than the field's declaring class`);
  }
  const version = loader.classes.class(from.owner)?.classVersion?.major ?? 0;
  if (from.name === initialiser || version < JAVA_9) return undefined;
  return illegalAccess(`${update} method (${from.name}) than the initializer method ${initialiser} `);
}
