// Resolving the classes, members and call sites that an instruction names (JVMS 5.4.3), in the order of HotSpot's checks.

import type { Dispatch, Operation } from "@grail/ljvm/syntax";
import {
  type Bootstrapped,
  binaryName,
  type ClassName,
  classOf,
  type Descriptor,
  descriptorOf,
  elementOf,
  is,
  isArray,
  isReference,
  type Loadable,
  type MemberRef,
  type MethodHandle,
  resolveField,
  resolveMethod,
  signatureOf,
} from "@grail/model";
import { innermostClass } from "../mentions.ts";
import { checkAccess, checkUpdate } from "./access.ts";
import { firstError, illegalAccess, incompatible, type LinkageError, quoted, whereabouts } from "./errors.ts";
import { checkLambda } from "./lambdas.ts";
import { canSee, type Loader } from "./loading.ts";
import { checkSpecialSelection } from "./selection.ts";

export interface Site {
  readonly loader: Loader;
  /** Why a class that loads does not pass the JVM's verifier. */
  linkError(name: ClassName): LinkageError | undefined;
  /** The method that holds the instruction. Absent if the linker wrote it, and it has every right. */
  readonly within: MemberRef | undefined;
}

type FieldAccess = Extract<Operation, { field: MemberRef }>["kind"];

interface Call {
  readonly dispatch: Dispatch;
  readonly method: MemberRef;
  readonly onInterface?: boolean | undefined;
}

/** What the instruction throws each time that it runs. A cast or a test throws it only for an object. */
export function checkOperation(site: Site, operation: Operation): LinkageError | undefined {
  switch (operation.kind) {
    case "new":
    case "allocate":
      return checkNew(site, operation.class);
    case "initialise":
      return site.loader.error(operation.class) ?? site.linkError(operation.class);
    case "checkcast":
    case "instanceof":
      return checkType(site, descriptorOf(operation.class));
    case "newarray":
      return checkType(site, operation.args.length > 1 ? operation.type : elementOf(operation.type));
    case "getstatic":
    case "putstatic":
    case "getfield":
    case "putfield":
      return checkField(site, operation.kind, operation.field);
    case "invoke":
      return checkCall(site, operation);
    case "ldc":
      return checkConstant(site, operation.constant);
    case "invokedynamic":
      return checkCallSite(site, operation.site);
    default:
      return undefined;
  }
}

/** The class in a type loads, and is accessible. */
function checkType({ loader, within }: Site, type: Descriptor): LinkageError | undefined {
  const name = innermostClass(type);
  if (name === undefined) return undefined;
  const error = loader.error(name);
  if (error) return error.lacking === name ? { ...error, message: classOf(type) } : error;
  const declared = loader.classes.class(name);
  if (!within || !declared || canSee(within.owner, declared)) return undefined;
  const where = whereabouts(name, within.owner);
  return illegalAccess(`failed to access class ${binaryName(name)} from class ${binaryName(within.owner)} ${where}`);
}

/** new C, if C is concrete. */
function checkNew(site: Site, name: ClassName): LinkageError | undefined {
  const declared = site.loader.classes.class(name);
  const isAbstract = declared && (is("abstract", declared) || is("interface", declared));
  return (
    checkType(site, descriptorOf(name)) ??
    (isAbstract ? { kind: "InstantiationError", message: binaryName(name) } : site.linkError(name))
  );
}

/** A field exists, is accessible, and is static just when the instruction is. */
function checkField(site: Site, kind: FieldAccess, ref: MemberRef): LinkageError | undefined {
  const { loader, within } = site;
  const unloaded = checkType(site, descriptorOf(ref.owner));
  if (unloaded) return unloaded;
  const field = resolveField(loader.hierarchy, ref);
  if (!field) return { kind: "NoSuchFieldError", message: ref.name, lacking: ref.owner };
  const isStatic = kind === "getstatic" || kind === "putstatic";
  const expected = `Expected ${isStatic ? "static" : "non-static"} field ${binaryName(ref.owner)}.${ref.name}`;
  return (
    (within && checkAccess(loader, within.owner, ref.owner, field)) ??
    (is("static", field) === isStatic ? undefined : incompatible(expected)) ??
    (within && kind.startsWith("put") ? checkUpdate(loader, within, ref.owner, field) : undefined) ??
    (isStatic ? site.linkError(field.owner) : undefined)
  );
}

/** A method exists, is accessible, and is static just when the call is. An array's `clone` is public. */
function checkCall(site: Site, call: Call): LinkageError | undefined {
  const { loader, within } = site;
  const { dispatch, method: ref } = call;
  const unfit = checkType(site, descriptorOf(ref.owner)) ?? checkOwnerKind(loader, call);
  if (unfit) return unfit;
  const method = resolveMethod(loader.hierarchy, ref);
  if (!method) return { kind: "NoSuchMethodError", message: quoted(ref), lacking: ref.owner };
  if (isArray(ref.owner) && ref.name === "clone") return undefined;
  const denied = within && checkAccess(loader, within.owner, ref.owner, method);
  if (denied) return denied;
  if (dispatch === "static") {
    return is("static", method)
      ? site.linkError(method.owner)
      : incompatible(`Expected static method ${quoted(method)}`);
  }
  if (is("static", method)) {
    const expected = loader.hierarchy.isInterface(ref.owner) ? "Expected instance not static" : "Expecting non-static";
    return incompatible(`${expected} method ${quoted(method)}`);
  }
  return dispatch === "special" ? checkSpecialSelection(loader.hierarchy, within?.owner ?? ref.owner, ref) : undefined;
}

/** A call says whether it names a class or an interface, and must be right. */
function checkOwnerKind(
  { hierarchy }: Loader,
  { dispatch, method, onInterface = false }: Call,
): LinkageError | undefined {
  const [isInterface, owner] = [hierarchy.isInterface(method.owner), binaryName(method.owner)];
  switch (dispatch) {
    case "virtual":
      return isInterface ? incompatible(`Found interface ${owner}, but class was expected`) : undefined;
    case "interface":
      return isInterface ? undefined : incompatible(`Found class ${owner}, but interface was expected`);
    case "static":
    case "special":
      if (isInterface === onInterface) return undefined;
      return incompatible(`Method ${quoted(method)} must be ${isInterface ? "Interface" : ""}Methodref constant`);
  }
}

function checkConstant(site: Site, constant: Loadable): LinkageError | undefined {
  switch (constant.kind) {
    case "class":
      return checkType(site, descriptorOf(constant.name));
    case "methodType":
      return checkDescriptor(site, constant.descriptor);
    case "methodHandle":
      return checkHandle(site, constant) ?? checkDescriptor(site, constant.member.descriptor);
    default:
      return undefined;
  }
}

/** Unlike an instruction, a method type loads every class in its descriptor. */
function checkDescriptor(site: Site, descriptor: string): LinkageError | undefined {
  const { parameters, result } = signatureOf(descriptor);
  return firstError([...parameters, result].filter(isReference), (type) => checkType(site, type));
}

/** A handle resolves as its instruction would, and links the class of its member. */
function checkHandle(site: Site, { behaviour, member: method, onInterface }: MethodHandle): LinkageError | undefined {
  const checkAs = (dispatch: Dispatch): LinkageError | undefined =>
    checkCall(site, { dispatch, method, onInterface }) ??
    site.linkError(resolveMethod(site.loader.hierarchy, method)?.owner ?? method.owner);
  switch (behaviour) {
    case "invokestatic":
      return checkAs("static");
    case "invokevirtual":
      return checkAs("virtual");
    case "invokeinterface":
      return checkAs("interface");
    case "invokespecial":
    case "newinvokespecial":
      return checkAs("special");
    default:
      return checkField(site, behaviour, method);
  }
}

/** A site's type and arguments resolve, and its bootstrap method accepts them. */
function checkCallSite(site: Site, called: Bootstrapped): LinkageError | undefined {
  return (
    checkDescriptor(site, called.descriptor) ??
    firstError(called.arguments, (each) => checkConstant(site, each)) ??
    checkLambda(site.loader.hierarchy, site.within?.owner, called)
  );
}
