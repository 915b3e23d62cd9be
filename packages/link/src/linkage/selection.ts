// The calls that resolve and yet select no method that they may run (JVMS 5.4.6).

import {
  binaryName,
  type ClassName,
  type Declared,
  declaresDefaults,
  type Hierarchy,
  is,
  lastOverrider,
  type MemberRef,
  mostSpecific,
  selectMethod,
  selectSpecial,
} from "@grail/model";
import { illegalAccess, incompatible, type LinkageError, quoted } from "./errors.ts";

/** What one call throws, by the class of its receiver. */
export type Refusals = ReadonlyMap<ClassName, LinkageError>;

/** What a call of `resolved`, by way of the type `named`, throws for an instance of exactly `receiver`. */
export function checkSelection(
  hierarchy: Hierarchy,
  receiver: ClassName,
  named: ClassName,
  resolved: Declared,
): LinkageError | undefined {
  const overrider = lastOverrider(hierarchy, receiver, resolved);
  const byInterface = hierarchy.isInterface(named) && !is("private", resolved);
  if (byInterface && overrider && !is("public", overrider))
    return illegalAccess(quoted({ ...resolved, owner: receiver }));
  if (typeof selectMethod(hierarchy, receiver, resolved) !== "string") return undefined;
  // HotSpot's interface tables have no entry for a conflict, and so report it as they do an abstract method.
  if (byInterface || overrider) return unimplemented(hierarchy, receiver, resolved, overrider);
  const message = `Method ${receiver}.${resolved.name}${resolved.descriptor} is abstract`;
  const hasDefaults = [...hierarchy.supertypes(receiver)].some((each) => declaresDefaults(hierarchy, each));
  return (
    checkConflict(hierarchy, receiver, resolved) ??
    (hasDefaults ? { kind: "AbstractMethodError", message } : unimplemented(hierarchy, receiver, resolved))
  );
}

/** `invokespecial` runs the one method that it finds above the caller, which must have code. */
export function checkSpecialSelection(
  hierarchy: Hierarchy,
  caller: ClassName,
  ref: MemberRef,
): LinkageError | undefined {
  const selected = selectSpecial(hierarchy, caller, ref);
  if (!selected) return undefined;
  if (is("abstract", selected)) return { kind: "AbstractMethodError", message: quoted(ref) };
  if (!hierarchy.isInterface(selected.owner) || selected.owner === ref.owner) return undefined;
  const above =
    hierarchy.isInterface(ref.owner) || ref.owner === caller ? undefined : hierarchy.header(caller)?.superclass;
  return checkConflict(hierarchy, above ?? ref.owner, ref);
}

/** A class inherits one default method at most. */
function checkConflict(hierarchy: Hierarchy, name: ClassName, ref: MemberRef): LinkageError | undefined {
  const defaults = mostSpecific(hierarchy, name, ref).filter((method) => !is("abstract", method));
  if (defaults.length < 2) return undefined;
  return incompatible(`Conflicting default methods: ${defaults.map(({ owner }) => `${owner}.${ref.name}`).join(" ")}`);
}

function unimplemented(
  hierarchy: Hierarchy,
  receiver: ClassName,
  resolved: Declared,
  selected = resolved,
): LinkageError {
  const { owner, ...method } = resolved;
  const isAbstract = is("abstract", hierarchy.header(owner) ?? method);
  const kind = hierarchy.isInterface(owner) ? "interface" : isAbstract ? "abstract class" : "class";
  const sentences = [
    `Receiver class ${binaryName(receiver)} does not define or inherit an implementation of the resolved method`,
    `${quoted(method, is("abstract", method) ? "abstract " : "")} of ${kind} ${binaryName(owner)}.`,
    ...(selected.owner === owner ? [] : [`Selected method is ${quoted(selected, "abstract ")}.`]),
  ];
  return { kind: "AbstractMethodError", message: sentences.join(" ") };
}
