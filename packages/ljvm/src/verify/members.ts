// The typing rules of field accesses and calls, constructors among them.

import {
  type Declared,
  descriptorOf,
  is,
  type MemberRef,
  OBJECT,
  packageOf,
  resolveField,
  resolveMethod,
  showClass,
  showMember,
  signatureOf,
} from "@grail/model";
import type { Operation, Type, Value } from "../syntax.ts";
import { initialised, isAssignable, isUninitialised, joinsToArray, showIrType } from "../types.ts";
import type { Scope } from "./scope.ts";

type FieldAccess = Extract<Operation, { field: MemberRef }>;
type Invoke = Extract<Operation, { kind: "invoke" }>;

/** A field of C is reached through an object that fits C, and is given a value that fits its type. */
export function checkField(scope: Scope, access: FieldAccess): void {
  const { field } = access;
  checkResolves(scope, field, access.kind === "getstatic" || access.kind === "putstatic");
  if (access.kind === "putstatic") scope.expect(access.args[0], field.descriptor, "the value");
  if (access.kind === "putfield") scope.expect(access.args[1], field.descriptor, "the value");
  if (access.kind !== "getfield" && access.kind !== "putfield") return;
  const object = scope.typeOf(access.args[0]);
  if (access.kind !== "putfield" || !setsOwnFieldEarly(scope, object, field)) checkReceiver(scope, object, field);
}

/** A constructor may set the fields that its own class declares before it calls another. */
function setsOwnFieldEarly({ owner }: Scope, object: Type | undefined, field: MemberRef): boolean {
  if (!isUninitialised(object) || !object.isThis || field.owner !== owner.name) return false;
  return owner.fields.some(({ name, descriptor }) => name === field.name && descriptor === field.descriptor);
}

/** A method of C is called on an object that fits C, with arguments that fit its descriptor. */
export function checkInvoke(scope: Scope, { dispatch, method, args }: Invoke): void {
  const constructs = method.name === "<init>";
  if (method.name === "<clinit>" || (constructs && (dispatch !== "special" || !method.descriptor.endsWith(")V")))) {
    scope.report("bad-call", `invoke${dispatch} cannot call ${showMember(method)}`);
    return;
  }
  checkResolves(scope, method, dispatch === "static");
  const receiver = dispatch === "static" ? undefined : args[0];
  const counted = checkArguments(scope, method, args, dispatch === "static" ? 0 : 1);
  if (receiver === undefined) return;
  if (constructs) checkConstruction(scope, receiver, method);
  else if (!counted) return;
  else if (dispatch === "special" && !scope.linked) checkSuperCall(scope, receiver, method);
  else checkReceiver(scope, scope.typeOf(receiver), method);
}

/** Checks the arguments from `first` on against a descriptor. Whether there are the right number. */
export function checkArguments(
  scope: Scope,
  { name, descriptor }: Pick<MemberRef, "name" | "descriptor">,
  args: readonly Value[],
  first: number,
): boolean {
  const { parameters } = signatureOf(descriptor);
  if (!scope.counts(args.length, parameters.length + first, name)) return false;
  parameters.forEach((wanted, index) => {
    const argument = args[first + index];
    if (argument !== undefined) scope.expect(argument, wanted, `argument ${index + 1}`);
  });
  return true;
}

/**
 * C.<init> on x : uninitialised C makes x : C. On `this`, the constructor may also be the superclass's.
 * A linked program may run a constructor on an initialised object too, which is how an inlined one calls the next.
 */
function checkConstruction(scope: Scope, receiver: Value, method: MemberRef): void {
  const type = scope.typeOf(receiver);
  if (isUninitialised(type)) {
    const bound = typeof receiver === "string" && scope.variables.get(receiver);
    if (bound) bound.type = initialised(type);
    if (type.isThis) scope.thisIsPending = false;
    if (method.owner !== type.class && !(type.isThis && method.owner === scope.owner.superclass)) {
      scope.report("wrong-constructor", `a constructor of ${showClass(method.owner)} cannot initialise this object`, {
        found: showIrType(type),
      });
    } else if (!type.isThis) checkProtected(scope, initialised(type), method);
  } else if (scope.linked) checkReceiver(scope, type, method);
  else if (type !== undefined) {
    scope.report("already-initialised", "a constructor runs only on an uninitialised object", {
      found: showIrType(type),
    });
  }
}

/** invokespecial calls a method of this class, a superclass or a direct interface, on an object of this class. */
function checkSuperCall(scope: Scope, receiver: Value, method: MemberRef): void {
  const { hierarchy, owner } = scope;
  const isAbove = hierarchy.isInterface(method.owner)
    ? method.owner === owner.name || owner.interfaces.includes(method.owner)
    : isAssignable(hierarchy, descriptorOf(owner.name), descriptorOf(method.owner));
  if (isAbove) scope.expect(receiver, descriptorOf(owner.name), "the receiver");
  else scope.report("bad-call", `${showClass(owner.name)} cannot invokespecial a method of ${showClass(method.owner)}`);
}

function checkReceiver(scope: Scope, type: Type | undefined, member: MemberRef): void {
  const errors = scope.diagnostics.length;
  scope.fit(type, descriptorOf(member.owner), "the receiver");
  if (type !== undefined && scope.diagnostics.length === errors) checkProtected(scope, type, member);
}

/** A protected member of a superclass in another package is reached only through an object of this class. */
function checkProtected(scope: Scope, type: Type, member: MemberRef): void {
  const { hierarchy, owner } = scope;
  if (scope.linked || member.owner === owner.name || !hierarchy.isSubtype(owner.name, member.owner)) return;
  if (hierarchy.isInterface(member.owner) || isAssignable(hierarchy, type, descriptorOf(owner.name))) return;
  const found = resolve(scope, member);
  if (!found || !is("protected", found) || packageOf(found.owner) === packageOf(owner.name)) return;
  if (member.owner === OBJECT && member.name === "clone" && joinsToArray(type)) return;
  scope.report("protected-access", `${showMember(found)} is protected`, {
    expected: showClass(owner.name),
    found: showIrType(type),
  });
}

function resolve({ hierarchy }: Scope, member: MemberRef): Declared | undefined {
  return (member.descriptor.startsWith("(") ? resolveMethod : resolveField)(hierarchy, member);
}

/** Once linked, a member exists and is static just when the instruction is. Until then, the JVM will see to that. */
function checkResolves(scope: Scope, member: MemberRef, isStatic: boolean): void {
  if (!scope.linked || !scope.mention(descriptorOf(member.owner))) return;
  const found = resolve(scope, member);
  if (!found) scope.report("unknown-member", `the program does not declare ${showMember(member)}`);
  else if (is("static", found) !== isStatic) {
    scope.report("static-mismatch", `${showMember(found)} is ${isStatic ? "not " : ""}static`);
  }
}
