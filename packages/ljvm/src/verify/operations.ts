// The typing rules of operations. Each checks the operands; `resultType` then gives the result.

import {
  arrayOf,
  binarySignature,
  type ClassName,
  canConvert,
  classOf,
  type Descriptor,
  descriptorOf,
  elementOf,
  is,
  isArray,
  isReference,
  OBJECT,
  showClass,
  showType,
} from "@grail/model";
import { resultType } from "../operations.ts";
import type { ElementKind, Operation, Type, Value } from "../syntax.ts";
import { isAssignable, isUninitialised, joinsToArray, membersOf, showIrType } from "../types.ts";
import { checkArguments, checkField, checkInvoke } from "./members.ts";
import type { Scope } from "./scope.ts";

type Of<Kind> = Extract<Operation, { kind: Kind }>;

export const ANY_REFERENCE = descriptorOf(OBJECT);

/** Checks an operation. Gives the type of its result, unless it has none or an error hides it. */
export function checkOperation(scope: Scope, operation: Operation): Type | undefined {
  if (operation.kind === "copy") return checkCopy(scope, operation.args[0]);
  if (operation.kind === "load") {
    const array = checkAccess(scope, operation.element, operation.args[0], operation.args[1]);
    return array && resultType(operation, () => array);
  }
  const errors = scope.diagnostics.length;
  checkOperands(scope, operation);
  const isSound = scope.diagnostics.length === errors;
  return isSound ? resultType(operation, () => ANY_REFERENCE) : undefined;
}

function checkOperands(scope: Scope, operation: Exclude<Operation, Of<"copy" | "load">>): unknown {
  switch (operation.kind) {
    case "binary":
      return checkBinary(scope, operation);
    case "negate":
      return scope.expect(operation.args[0], operation.type, "the operand");
    case "convert":
      return checkConvert(scope, operation);
    case "new":
    case "allocate":
    case "initialise":
      return checkClassUse(scope, operation);
    case "getstatic":
    case "putstatic":
    case "getfield":
    case "putfield":
      return checkField(scope, operation);
    case "invoke":
      return checkInvoke(scope, operation);
    case "ldc":
    case "invokedynamic":
      if (scope.linked) scope.report("needs-jvm", `a linked program has no ${operation.kind}`);
      return operation.kind === "invokedynamic" && checkArguments(scope, operation.site, operation.args, 0);
    case "newarray":
      return checkNewArray(scope, operation);
    case "length":
      return checkLength(scope, operation.args[0]);
    case "store":
      checkAccess(scope, operation.element, operation.args[0], operation.args[1]);
      return scope.expect(
        operation.args[2],
        operation.element === "L" ? ANY_REFERENCE : operation.element,
        "the value",
      );
    case "checkcast":
    case "instanceof":
      scope.mention(descriptorOf(operation.class));
      return scope.expect(operation.args[0], ANY_REFERENCE, "the operand");
    case "coerce":
      return checkCoerce(scope, operation);
    case "nullcheck":
    case "monitorenter":
    case "monitorexit":
      return scope.expect(operation.args[0], ANY_REFERENCE, "the operand");
  }
}

/** copy v : t, if v : t and t is not uninitialised, since such an object has no second name. */
function checkCopy(scope: Scope, value: Value): Type | undefined {
  const type = scope.typeOf(value);
  return isUninitialised(type) ? scope.report("uninitialised-alias", "an uninitialised object is copied") : type;
}

/** op t a b, if t has the operator and a and b are as its signature says. */
function checkBinary(scope: Scope, { operator, type, args: [left, right] }: Of<"binary">): void {
  const signature = binarySignature(operator, type);
  if (signature) {
    scope.expect(left, signature.left, "the left operand");
    scope.expect(right, signature.right, "the right operand");
  } else scope.report("no-such-operator", `there is no ${operator} on ${showType(type)}`);
}

/** convert s to t v, if v : s and the JVM has that conversion. */
function checkConvert(scope: Scope, { from, to, args: [value] }: Of<"convert">): void {
  if (canConvert(from, to)) scope.expect(value, from, "the operand");
  else scope.report("no-such-operator", `there is no conversion from ${showType(from)} to ${showType(to)}`);
}

/** new C, allocate C and initialise C, if C is no array. Once linked, an object's class must be concrete. */
function checkClassUse(scope: Scope, { kind, class: name }: Of<"new" | "allocate" | "initialise">): void {
  if (isArray(name)) scope.report("bad-type", `${kind} takes a class, and ${showClass(name)} is an array`);
  else if (kind === "allocate" && !scope.linked) scope.report("linked-only", "only a linked program may allocate");
  else if (scope.linked && scope.mention(descriptorOf(name)) && kind !== "initialise" && isAbstract(scope, name)) {
    scope.report("abstract-instance", `${showClass(name)} is abstract, so it has no instances of its own`);
  }
}

function isAbstract({ hierarchy }: Scope, name: ClassName): boolean {
  const header = hierarchy.header(name);
  return header !== undefined && (is("abstract", header) || is("interface", header));
}

/** newarray t (n1, ..., nk), if t has at least k dimensions and each n is an int. */
function checkNewArray(scope: Scope, { type, args }: Of<"newarray">): void {
  if (!type.startsWith("[".repeat(args.length))) {
    scope.report("bad-type", `${showType(type)} has fewer dimensions than the ${args.length} given a length`);
  }
  scope.mention(type);
  for (const length of args) scope.expect(length, "I", "a length");
}

/** length a, if every type that a may have is an array of one kind. */
function checkLength(scope: Scope, array: Value): void {
  const type = scope.typeOf(array);
  if (type === undefined || joinsToArray(type)) return;
  scope.report("type-mismatch", "the array has the wrong type", {
    expected: "an array of one kind",
    found: showIrType(type),
  });
}

/** load k a i and store k a i v, if every type that a may have is an array of k, and i is an int. */
function checkAccess(scope: Scope, element: ElementKind, array: Value, index: Value): Type | undefined {
  scope.expect(index, "I", "the index");
  if (element === "L") return checkArray(scope, array, "an array of references", holdsReferences);
  return checkArray(scope, array, showType(arrayOf(element)), (type) => type === arrayOf(element));
}

function holdsReferences(type: Descriptor): boolean {
  return isArray(type) && isReference(elementOf(type));
}

function checkArray(
  scope: Scope,
  array: Value,
  expected: string,
  fits: (type: Descriptor) => boolean,
): Type | undefined {
  const type = scope.typeOf(array);
  if (type === undefined || membersOf(type)?.every(fits)) return type;
  return scope.report("type-mismatch", "the array has the wrong type", { expected, found: showIrType(type) });
}

/** coerce t v, if the JVM would take v for a t: it treats an interface as `Object`, though no array is one. */
function checkCoerce(scope: Scope, { class: name, args: [value] }: Of<"coerce">): void {
  const [type, target] = [scope.typeOf(value), descriptorOf(name)];
  const members = type && membersOf(type);
  if (!scope.mention(target) || type === undefined) return;
  if (!members) scope.fit(type, ANY_REFERENCE, "the operand");
  else if (!scope.linked && !members.every((member) => passesFor(scope, member, target))) {
    scope.report("bad-coercion", `the JVM would not take ${showIrType(type)} for ${showClass(name)}`, {
      hint: "use checkcast",
    });
  }
}

function passesFor(scope: Scope, from: Descriptor, to: Descriptor): boolean {
  if (isAssignable(scope.hierarchy, from, to)) return true;
  if (isArray(from)) return isArray(to) && passesFor(scope, elementOf(from), elementOf(to));
  return isReference(from) && isReference(to) && scope.hierarchy.isInterface(classOf(to));
}
