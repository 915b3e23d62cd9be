// The instructions for each operation, once its operands are on the stack.

import type { Condition, Straight } from "@grail/classfile/write/index";
import { isVariable, type Operation, type Tail, type Value } from "@grail/ljvm";
import { binaryName, type ClassName, type Hierarchy, is, OBJECT, packageOf } from "@grail/model";

const POP: Straight = { kind: "shuffle", shuffle: "pop" };
const GET_CLASS = { owner: OBJECT, name: "getClass", descriptor: "()Ljava/lang/Class;" };
const FOR_NAME = { owner: "java/lang/Class", name: "forName", descriptor: "(Ljava/lang/String;)Ljava/lang/Class;" };

export function instructionsFor(operation: Operation, within: ClassName, hierarchy: Hierarchy): readonly Straight[] {
  switch (operation.kind) {
    case "copy":
    case "coerce":
      return [];
    case "ldc":
      return [{ kind: "constant", constant: operation.constant }];
    case "binary":
    case "negate":
    case "convert":
    case "new":
    case "getstatic":
    case "putstatic":
    case "getfield":
    case "putfield":
    case "invokedynamic":
    case "checkcast":
    case "instanceof":
    case "monitorenter":
    case "monitorexit":
      return [operation];
    case "invoke": {
      const { kind, dispatch, method, onInterface } = operation;
      return [{ kind, dispatch, method, onInterface: onInterface === true && dispatch !== "virtual" }];
    }
    case "newarray":
      return [{ kind: "newarray", type: operation.type, dimensions: operation.args.length }];
    case "length":
      return [{ kind: "arraylength" }];
    case "load":
    case "store":
      return [
        {
          kind: operation.kind === "load" ? "arrayload" : "arraystore",
          element: operation.element === "Z" ? "B" : operation.element,
        },
      ];
    case "nullcheck":
      return [{ kind: "invoke", dispatch: "virtual", method: GET_CLASS, onInterface: false }, POP];
    case "initialise":
      return [...firstUse(operation.class, within, hierarchy), POP];
    case "allocate":
      throw new Error("allocate has no bytecode");
  }
}

/** `new` initialises its class, and unlike reflection it can be linked again. But not every class allows it. */
function firstUse(name: ClassName, within: ClassName, hierarchy: Hierarchy): Straight[] {
  const header = hierarchy.header(name);
  const isConcrete = header && !is("abstract", header) && !is("interface", header) && name !== FOR_NAME.owner;
  if (isConcrete && (is("public", header) || packageOf(name) === packageOf(within)))
    return [{ kind: "new", class: name }];
  return [
    { kind: "constant", constant: { kind: "string", value: binaryName(name) } },
    { kind: "invoke", dispatch: "static", method: FOR_NAME, onInterface: false },
  ];
}

type If = Extract<Tail, { kind: "if" }>;

/** Whether a test can leave its right operand unsaid. */
export function comparesWithZero({ args: [, right] }: If): boolean {
  return isZero(right);
}

function isZero(value: Value): boolean {
  return !isVariable(value) && (value.kind === "null" || (value.kind === "int" && value.value === 0));
}

/**
 * The comparison that a test on longs or floats needs first, and the test on ints or references that follows. A NaN
 * must fail every test but `ne`, so `<` and `<=` use the comparison that calls it greater. What remains can be negated.
 */
export function conditionFor(tail: If): readonly [Straight | undefined, Condition] {
  const { test, type } = tail;
  if (type === "I" || type === "L") return [undefined, { test, type, operands: comparesWithZero(tail) ? 1 : 2 }];
  const operator = type === "J" ? "cmp" : test === "lt" || test === "le" ? "cmpg" : "cmpl";
  return [
    { kind: "binary", operator, type },
    { test, type: "I", operands: 1 },
  ];
}
