// The types of values, operations and variables. Descriptors spell everything out, so none of this needs the hierarchy.

import { at, required } from "@grail/core";
import {
  arrayOf,
  type BinaryOperator,
  type Descriptor,
  descriptorOf,
  elementOf,
  is,
  isPrimitive,
  isReference,
  type PrimitiveType,
  STRING,
  signatureOf,
  widened,
} from "@grail/model";
import {
  type Class,
  type Constant,
  type Method,
  type Operation,
  type Operator,
  type Parameter,
  THIS,
  type Value,
  type Variable,
} from "./syntax.ts";

/** The one type of each variable of a method. */
export type VariableTypes = ReadonlyMap<Variable, Descriptor>;

export function typeOfConstant(constant: Constant): Descriptor {
  switch (constant.kind) {
    case "int":
      return "I";
    case "float":
      return "F";
    case "string":
      return descriptorOf(STRING);
    case "null":
      return constant.type;
  }
}

export function typeOfValue(value: Value, variables: VariableTypes): Descriptor {
  return typeof value === "string" ? required(variables.get(value), `the type of ${value}`) : typeOfConstant(value);
}

/** What a well-typed operation yields, which is `V` for nothing. */
export function typeOfOperation(operation: Operation, variables: VariableTypes): Descriptor {
  switch (operation.kind) {
    case "value":
    case "binary":
      return typeOfValue(operation.args[0], variables);
    case "new":
      return descriptorOf(operation.method.owner);
    case "invokestatic":
    case "invokevirtual":
    case "invokeinterface":
    case "invokespecial":
      return widened(signatureOf(operation.method.descriptor).result);
    case "getfield":
    case "getstatic":
      return widened(operation.field.descriptor);
    case "putfield":
    case "putstatic":
    case "set":
      return "V";
    case "checkcast":
      return operation.type;
    case "instanceof":
    case "ftoi":
    case "length":
      return "I";
    case "itof":
      return "F";
    case "empty":
      return arrayOf(operation.element);
    case "get":
      return elementOf(typeOfValue(operation.args[0], variables));
  }
}

/** The variables that a method starts with: `this`, unless it is static, then its parameters. */
export function entryParameters(owner: Class, method: Method): Parameter[] {
  const types = signatureOf(method.descriptor).parameters;
  const declared = method.parameters.map((name, index) => ({ name, type: widened(at(types, index)) }));
  return is("static", method) ? declared : [{ name: THIS, type: descriptorOf(owner.name) }, ...declared];
}

/** The variables of a verified method, in the order in which they first appear. */
export function variableTypes(owner: Class, method: Method): VariableTypes {
  const variables = new Map<Variable, Descriptor>();
  const top = { parameters: entryParameters(owner, method), bindings: method.body?.bindings ?? [] };
  for (const { parameters, bindings } of [top, ...(method.body?.funs ?? [])]) {
    for (const { name, type } of parameters) variables.set(name, type);
    for (const binding of bindings) {
      if (binding.name !== undefined) variables.set(binding.name, typeOfOperation(binding, variables));
    }
  }
  return variables;
}

/** `boolean`, `byte`, `char` or `short`: the types to which an int is narrowed as it leaves a method's variables. */
export function isNarrow(type: Descriptor): type is Exclude<PrimitiveType, "I" | "J" | "F" | "D"> {
  return isPrimitive(type) && widened(type) !== type;
}

/** The type that a descriptor declares for each operand. A receiver's is the class that the descriptor names. */
export function declaredOperands(operation: Operation): readonly Descriptor[] {
  switch (operation.kind) {
    case "new":
    case "invokestatic":
      return signatureOf(operation.method.descriptor).parameters;
    case "invokevirtual":
    case "invokeinterface":
    case "invokespecial":
      return [descriptorOf(operation.method.owner), ...signatureOf(operation.method.descriptor).parameters];
    case "getfield":
      return [descriptorOf(operation.field.owner)];
    case "putfield":
      return [descriptorOf(operation.field.owner), operation.field.descriptor];
    case "putstatic":
      return [operation.field.descriptor];
    default:
      return [];
  }
}

/** Which of the JVM's typed instructions moves a value of this type. `L` is any reference. */
export function kindOf(type: Descriptor): "I" | "F" | "L" {
  return isReference(type) ? "L" : type === "F" ? "F" : "I";
}

export function jvmOperator(operator: Operator): BinaryOperator {
  return operator === "mod" ? "rem" : operator;
}
