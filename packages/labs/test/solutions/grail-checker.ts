// A type checker for Grail's methods.

import { at } from "grail-toolkit/core";
import * as Grail from "grail-toolkit/grail";
import { fail, type GrailChecker } from "grail-toolkit/labs";
import {
  arrayOf,
  type ClassName,
  classOf,
  type Descriptor,
  descriptorOf,
  elementOf,
  type Hierarchy,
  is,
  isArray,
  isReference,
  type MemberRef,
  resolveField,
  resolveMethod,
  showMember,
  showType,
  signatureOf,
  widened,
} from "grail-toolkit/model";

interface Method {
  readonly hierarchy: Hierarchy;
  readonly owner: Grail.Class;
  readonly result: Descriptor;
  readonly funs: ReadonlyMap<string, Grail.Fun>;
  /** The one type of each name met so far. */
  readonly types: Map<string, Descriptor>;
}

/** What is known on one path through one fun. */
interface Scope extends Method {
  readonly visible: Set<string>;
  uninitialised: boolean;
}

const checkMethod: GrailChecker = (hierarchy, owner, declared) => {
  const { body } = declared;
  const result = widened(signatureOf(declared.descriptor).result);
  const funs = new Map(body.funs.map((fun) => [fun.name, fun]));
  const method: Method = { hierarchy, owner, result, funs, types: new Map() };
  checkBlock(method, Grail.entryParameters(owner, declared), body, declared.name === "<init>");
  for (const fun of body.funs) checkBlock(method, fun.parameters, fun, false);
  checkReachable(method, body);
};

export default checkMethod;

function checkReachable({ funs }: Method, body: Grail.Body): void {
  const reached = new Set<Grail.Block | undefined>([body]);
  for (const block of reached) {
    for (const arm of block ? Grail.armsOf(block.result) : []) if (arm.kind === "call") reached.add(funs.get(arm.fun));
  }
  for (const fun of body.funs) if (!reached.has(fun)) fail(fun, `nothing leads to ${fun.name}`);
}

function checkBlock(
  method: Method,
  parameters: readonly Grail.Parameter[],
  block: Grail.Block,
  uninitialised: boolean,
): void {
  const scope: Scope = { ...method, visible: new Set(), uninitialised };
  for (const { name, type } of parameters) {
    if (scope.visible.has(name)) fail(block, `two parameters are called ${name}`);
    bind(scope, block, name, type);
  }
  for (const binding of block.bindings) checkBinding(scope, binding);
  const { result } = block;
  if (result.kind === "if") checkTest(scope, result);
  for (const arm of Grail.armsOf(result)) checkArm({ ...scope }, arm);
}

function bind({ types, visible }: Scope, node: object, name: string, type: Descriptor): void {
  expectType(node, type, types.get(name) ?? type);
  types.set(name, type);
  visible.add(name);
}

function checkBinding(scope: Scope, binding: Grail.Binding): void {
  const type = typeOfOperation(scope, binding);
  if (binding.name === undefined) expectType(binding, type, "V");
  else if (type === "V") fail(binding, "there is no value to bind");
  else bind(scope, binding, binding.name, type);
}

function checkTest(scope: Scope, conditional: Grail.Conditional): void {
  const type = typeOfBoth(scope, conditional, conditional.args);
  if (isReference(type) && !["eq", "ne"].includes(conditional.test)) fail(conditional, "references have no order");
}

function checkArm(scope: Scope, arm: Grail.PrimitiveResult): void {
  if (arm.kind === "call") checkCall(scope, arm);
  else expectType(arm, arm.kind === "unit" ? "V" : typeOfOperation(scope, arm), scope.result);
  if (scope.uninitialised) fail(arm, "this is never initialised");
}

function checkCall(scope: Scope, call: Grail.Call): void {
  const fun = scope.funs.get(call.fun) ?? fail(call, `there is no fun ${call.fun}`);
  const names = fun.parameters.map(({ name }) => name).join(", ");
  if (call.args.join(", ") !== names) fail(call, `the call must be ${fun.name}(${names})`);
  for (const name of call.args) typeOfValue(scope, call, name);
}

function typeOfOperation(scope: Scope, operation: Grail.Operation): Descriptor {
  const expect = (value: Grail.Value, type: Descriptor): void => expectValue(scope, operation, value, type);
  switch (operation.kind) {
    case "value":
      return typeOfValue(scope, operation, operation.args[0]);
    case "binary": {
      const type = typeOfBoth(scope, operation, operation.args);
      return isReference(type) ? fail(operation, "arithmetic needs numbers") : type;
    }
    case "itof":
      expect(operation.args[0], "I");
      return "F";
    case "ftoi":
      expect(operation.args[0], "F");
      return "I";
    case "new":
      return typeOfNew(scope, operation);
    case "invokestatic":
    case "invokevirtual":
    case "invokeinterface":
    case "invokespecial":
      return operation.method.name === "<init>" ? initialise(scope, operation) : typeOfInvocation(scope, operation);
    case "getfield":
    case "putfield":
    case "getstatic":
    case "putstatic":
      return typeOfAccess(scope, operation);
    case "checkcast":
    case "instanceof": {
      const types = [operation.type, typeOfValue(scope, operation, operation.args[0])];
      if (!types.every(isReference)) fail(operation, "only references have classes");
      return operation.kind === "checkcast" ? operation.type : "I";
    }
    case "empty":
      expect(operation.args[0], "I");
      return arrayOf(operation.element);
    case "length":
      typeOfElement(scope, operation, operation.args[0]);
      return "I";
    case "get":
      expect(operation.args[1], "I");
      return typeOfElement(scope, operation, operation.args[0]);
    case "set":
      expect(operation.args[1], "I");
      expect(operation.args[2], typeOfElement(scope, operation, operation.args[0]));
      return "V";
  }
}

type Invocation = Grail.OperationOf<"invokestatic" | "invokevirtual" | "invokeinterface" | "invokespecial">;

function typeOfInvocation(scope: Scope, invocation: Invocation): Descriptor {
  const { hierarchy, owner } = scope;
  const { kind, method, args } = invocation;
  const found = resolveMethod(hierarchy, method) ?? fail(invocation, `there is no ${showMember(method)}`);
  const instance = hierarchy.isInterface(method.owner) ? ["invokeinterface"] : ["invokevirtual", "invokespecial"];
  if (!(is("static", found) ? ["invokestatic"] : instance).includes(kind)) fail(invocation, `${kind} does not suit it`);
  if (kind === "invokespecial" && (is("abstract", found) || !hierarchy.isSubtype(owner.name, method.owner))) {
    fail(invocation, "invokespecial needs a body in this class or above it");
  }
  if (kind !== "invokestatic")
    checkReceiver(scope, invocation, args[0], kind === "invokespecial" ? owner.name : method.owner);
  checkArguments(scope, invocation, method, kind === "invokestatic" ? args : args.slice(1));
  return widened(signatureOf(method.descriptor).result);
}

function typeOfNew(scope: Scope, operation: Grail.OperationOf<"new">): Descriptor {
  const header = scope.hierarchy.header(operation.method.owner);
  if (!header || is("abstract", header)) fail(operation, "this class has no instances");
  checkConstructor(scope, operation, operation.method, operation.args);
  return descriptorOf(header.name);
}

function initialise(scope: Scope, invocation: Invocation): Descriptor {
  const { kind, method, args } = invocation;
  if (kind !== "invokespecial" || args[0] !== Grail.THIS || !scope.uninitialised) {
    fail(invocation, "only an uninitialised this can be initialised");
  }
  if (![scope.owner.name, scope.owner.superclass].includes(method.owner)) fail(invocation, "the wrong constructor");
  checkConstructor(scope, invocation, method, args.slice(1));
  scope.uninitialised = false;
  return "V";
}

function checkConstructor(scope: Scope, node: object, method: MemberRef, args: readonly Grail.Value[]): void {
  if (resolveMethod(scope.hierarchy, method)?.owner !== method.owner) fail(node, `there is no ${showMember(method)}`);
  checkArguments(scope, node, method, args);
}

function typeOfAccess(
  scope: Scope,
  access: Grail.OperationOf<"getfield" | "putfield" | "getstatic" | "putstatic">,
): Descriptor {
  const { kind, field, args } = access;
  const found = resolveField(scope.hierarchy, field) ?? fail(access, `there is no ${showMember(field)}`);
  if (is("static", found) !== kind.endsWith("static")) fail(access, `${kind} does not suit this field`);
  if (kind === "getfield" || kind === "putfield") checkReceiver(scope, access, args[0], field.owner);
  if (kind === "getfield" || kind === "getstatic") return widened(field.descriptor);
  expectValue(scope, access, kind === "putfield" ? args[1] : args[0], widened(field.descriptor));
  return "V";
}

function checkReceiver(scope: Scope, node: object, receiver: Grail.Value, expected: ClassName): void {
  const type = typeOfValue(scope, node, receiver);
  if (!isReference(type) || !scope.hierarchy.isSubtype(classOf(type), expected)) fail(node, `expected a ${expected}`);
}

function checkArguments(scope: Scope, node: object, method: MemberRef, args: readonly Grail.Value[]): void {
  const { parameters } = signatureOf(method.descriptor);
  if (args.length !== parameters.length) fail(node, `expected ${parameters.length} arguments`);
  for (const [index, value] of args.entries()) expectValue(scope, node, value, widened(at(parameters, index)));
}

function typeOfElement(scope: Scope, node: object, array: Grail.Value): Descriptor {
  const type = typeOfValue(scope, node, array);
  return isArray(type) ? elementOf(type) : fail(node, "expected an array");
}

function typeOfBoth(scope: Scope, node: object, [left, right]: readonly [Grail.Value, Grail.Value]): Descriptor {
  const type = typeOfValue(scope, node, left);
  expectValue(scope, node, right, type);
  return type;
}

function typeOfValue(scope: Scope, node: object, value: Grail.Value): Descriptor {
  if (typeof value !== "string") return Grail.typeOfConstant(value);
  if (value === Grail.THIS && scope.uninitialised) fail(node, "this is not initialised yet");
  const type = scope.visible.has(value) ? scope.types.get(value) : undefined;
  return type ?? fail(node, `${value} is not defined here`);
}

function expectValue(scope: Scope, node: object, value: Grail.Value, expected: Descriptor): void {
  expectType(node, typeOfValue(scope, node, value), expected);
}

function expectType(node: object, found: Descriptor, expected: Descriptor): void {
  if (found !== expected) fail(node, `expected ${showType(expected)}, found ${showType(found)}`);
}
