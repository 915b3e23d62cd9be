// The typing rules of the operations that name a member: `new`, the invocations and field access.

import {
  type ClassName,
  classOf,
  type Declared,
  descriptorOf,
  is,
  isReference,
  type MemberRef,
  selectSpecial,
  signatureOf,
  widened,
} from "@grail/model";
import { showClass, showMember, showType, showVariable } from "../notation.ts";
import { type OperationOf, THIS, type Value, type Variable } from "../syntax.ts";
import { checkProtectedUse, resolveMember } from "./members.ts";
import { checkValue, expectValue, type Inferred, type Scope } from "./scope.ts";
import { hasSoundAncestry, report } from "./site.ts";

type Invocation = OperationOf<"invokestatic" | "invokevirtual" | "invokeinterface" | "invokespecial">;
type FieldAccess = OperationOf<"getfield" | "putfield" | "getstatic" | "putstatic">;

/** `new <C(ts)> (vs) : C`, where C is concrete and has that constructor, and vs : ts. */
export function checkNew(scope: Scope, { method, args }: OperationOf<"new">): Inferred {
  const header = scope.hierarchy.header(method.owner);
  if (header && is("abstract", header)) {
    const kind = is("interface", header) ? "an interface" : "abstract";
    return report(scope, "abstract-class", `${showClass(method.owner)} is ${kind}, so new cannot make one`);
  }
  const resolved = resolveMember(scope, method);
  if (!resolved) return undefined;
  checkProtectedUse(scope, resolved, descriptorOf(method.owner));
  checkArguments(scope, method, args);
  return descriptorOf(method.owner);
}

/** `invoke x <r C.m(ts)> (vs) : r`, where C has m, the invocation is of m's kind, x is a C, and vs : ts. */
export function checkInvocation(scope: Scope, invocation: Invocation): Inferred {
  const { kind, method, args } = invocation;
  if (kind === "invokespecial" && method.name === "<init>") return checkInitialisation(scope, invocation);
  if (method.name.startsWith("<")) {
    const hint = method.name === "<init>" ? "make an object with new" : "it runs by itself, on the class's first use";
    return report(scope, "wrong-invocation", `${kind} cannot call ${method.name}`, { hint });
  }
  const resolved = resolveMember(scope, method);
  if (!resolved || !checkDispatch(scope, invocation, resolved)) return undefined;
  if (kind === "invokespecial") checkSpecial(scope, invocation, resolved);
  else if (kind !== "invokestatic") checkReceiver(scope, args[0], method.owner, resolved);
  checkArguments(scope, method, kind === "invokestatic" ? args : args.slice(1));
  return widened(signatureOf(method.descriptor).result);
}

/** A static method takes invokestatic, an interface's takes invokeinterface, and a class's either of the others. */
function checkDispatch(scope: Scope, { kind, method }: Invocation, resolved: Declared): boolean {
  const [wanted, reason] = is("static", resolved)
    ? ["invokestatic", "is static"]
    : scope.hierarchy.isInterface(method.owner)
      ? ["invokeinterface", "belongs to an interface"]
      : ["invokevirtual", "is an instance method of a class"];
  if (kind === wanted || (kind === "invokespecial" && wanted === "invokevirtual")) return true;
  report(scope, "wrong-invocation", `${showMember(method)} ${reason}`, { expected: wanted, found: kind });
  return false;
}

/** invokespecial runs a method, with a body, of this class or a superclass, on an object of this class. */
function checkSpecial(scope: Scope, { method, args }: OperationOf<"invokespecial">, resolved: Declared): void {
  const { hierarchy, owner } = scope;
  if (!hierarchy.isSubtype(owner.name, method.owner)) {
    const message = `${showClass(method.owner)} is neither this class nor a superclass of it`;
    if (hasSoundAncestry(scope, owner.name)) report(scope, "wrong-invocation", message, { hint: "use invokevirtual" });
    return;
  }
  const selected = selectSpecial(hierarchy, owner.name, method) ?? resolved;
  if (is("abstract", selected) || is("static", selected)) {
    const kind = is("abstract", selected) ? "abstract" : "static";
    report(scope, "wrong-invocation", `invokespecial would run ${showMember(selected)}, which is ${kind}`);
  }
  checkReceiver(scope, args[0], owner.name, resolved);
}

/** A constructor initialises `this` once, by a constructor of its own class or of the direct superclass. */
function checkInitialisation(scope: Scope, { method, args }: OperationOf<"invokespecial">): Inferred {
  const { owner, path } = scope;
  const [receiver, ...rest] = args;
  if (scope.method.name !== "<init>" || receiver !== THIS) {
    const hint = "new runs the constructor of any other object";
    return report(scope, "wrong-invocation", "<init> can be invoked only by a constructor, on this", { hint });
  }
  if (path.uninitialised === false) return report(scope, "initialised-twice", "this is already initialised");
  if (method.owner !== owner.name && method.owner !== owner.superclass) {
    const expected = `${showClass(owner.superclass)} or ${showClass(owner.name)}`;
    const message = "a constructor can run only those of its own class and of the direct superclass";
    report(scope, "wrong-constructor", message, { expected, found: showClass(method.owner) });
  } else if (scope.hierarchy.header(method.owner) && resolveMember(scope, method)) checkArguments(scope, method, rest);
  path.uninitialised = false;
  return "V";
}

/** `getfield x <t C.f> : t` and `putfield x <t C.f> v : ()`, where x is a C and v : t. Statics have no x. */
export function checkFieldAccess(scope: Scope, access: FieldAccess): Inferred {
  const { kind, field } = access;
  const resolved = resolveMember(scope, field);
  if (!resolved) return undefined;
  const wanted = kind.slice(0, 3) + (is("static", resolved) ? "static" : "field");
  if (kind !== wanted) {
    const message = `${showMember(field)} is ${is("static", resolved) ? "static" : "not static"}`;
    return report(scope, "wrong-field-access", message, { expected: wanted, found: kind });
  }
  if (kind === "getfield" || kind === "putfield") checkReceiver(scope, access.args[0], field.owner, resolved);
  if (kind === "getfield" || kind === "getstatic") return widened(field.descriptor);
  expectValue(scope, kind === "putfield" ? access.args[1] : access.args[0], widened(field.descriptor), "the new value");
  checkFinalField(scope, resolved);
  return "V";
}

/** A final field is set only by its own class. That is the JVM's rule for the class file version that we write. */
function checkFinalField(scope: Scope, field: Declared): void {
  if (!is("final", field) || field.owner === scope.owner.name) return;
  report(scope, "final-field", `${showMember(field)} is final, so only ${showClass(field.owner)} can set it`);
}

/** The one place for subtyping: a receiver may be of a subclass or an implementor. */
function checkReceiver(scope: Scope, receiver: Variable, expected: ClassName, resolved: Declared): void {
  const found = checkValue(scope, receiver);
  if (found === undefined) return;
  if (isReference(found) && scope.hierarchy.isSubtype(classOf(found), expected)) {
    checkProtectedUse(scope, resolved, found);
  } else if (!isReference(found) || hasSoundAncestry(scope, classOf(found))) {
    report(scope, "wrong-receiver", `${showVariable(receiver)} is not known to be of type ${showClass(expected)}`, {
      expected: `${showClass(expected)} or a subtype`,
      found: showType(found),
      hint: isReference(found) ? `if it holds one, say so with checkcast ${showClass(expected)}` : undefined,
    });
  }
}

/** There is an argument for each parameter, of exactly its type. A narrow parameter takes an int. */
function checkArguments(scope: Scope, method: MemberRef, args: readonly Value[]): void {
  const { parameters } = signatureOf(method.descriptor);
  const fits = args.length === parameters.length;
  if (!fits) {
    const counts = { expected: String(parameters.length), found: String(args.length) };
    report(scope, "argument-count", `the wrong number of arguments for ${showMember(method)}`, counts);
  }
  for (const [index, value] of args.entries()) {
    const parameter = fits ? parameters[index] : undefined;
    expectValue(scope, value, parameter && widened(parameter), `argument ${index + 1}`);
  }
}
