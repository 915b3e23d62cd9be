// Lowers each binding to one instruction, or to none if it only changes a type.

import { at, required } from "@grail/core";
import type * as Lilc from "@grail/lilc/syntax";
import type { Primitive } from "@grail/model";
import { OBJECT_LAYOUT, sizeOf, WORD } from "@grail/tables/memory/layout";
import { move } from "@grail/tal/kit/moves";
import { INTRINSICS } from "@grail/tal/machine/target";
import type { Address, Instruction, Location, Operand, Operation, Throwing, Width } from "@grail/tal/syntax";
import type { Scope } from "./scope.ts";

type Of<Kind extends Lilc.Binding["kind"]> = Extract<Lilc.Binding, { kind: Kind }>;

export function lowerBinding(scope: Scope, binding: Lilc.Binding): Instruction[] {
  const code: Operation[] = [];
  const last = lowerOperation(scope, binding, code);
  if (last) code.push(last);
  const { origin } = binding;
  return origin ? code.map((operation) => ({ ...operation, origin })) : code;
}

/** Whatever must run first is added to `before`. */
function lowerOperation(scope: Scope, binding: Lilc.Binding, before: Operation[]): Operation | undefined {
  const operand = (value: Lilc.Value): Operand => scope.operandOf(value);
  const { name } = binding;
  const result = (): Location | undefined => (name === undefined ? undefined : scope.registerOf(name));
  switch (binding.kind) {
    case "copy":
    case "open":
    case "pack":
    case "c2r":
      if (name !== undefined) scope.alias(name, operand(binding.args[0]));
      return undefined;
    case "set": {
      const { width, address } = fieldOf(scope, binding, before);
      return store(width, address, operand(binding.args[1]));
    }
    case "store": {
      const { width, address } = elementOf(scope, binding, before);
      return store(width, address, operand(binding.args[2]));
    }
    case "setglobal":
      return { kind: "setglobal", label: binding.label, args: [operand(binding.args[0])] };
    case "primitive":
      return lowerPrimitive(binding.primitive, binding.args.map(operand), result());
    case "call":
    case "new":
    case "newarray":
      return lowerThrowing(scope, binding, result());
    default:
      return name === undefined ? undefined : lowerPure(scope, binding, scope.registerOf(name), before);
  }
}

function lowerPure(
  scope: Scope,
  binding: Of<"binary" | "negate" | "convert" | "get" | "load" | "getglobal">,
  to: Location,
  before: Operation[],
): Operation {
  const operand = (value: Lilc.Value): Operand => scope.operandOf(value);
  switch (binding.kind) {
    case "binary": {
      const { operator, type, args } = binding;
      return { kind: "binary", operator, type, to, args: [operand(args[0]), operand(args[1])] };
    }
    case "negate":
      return { kind: "negate", type: binding.type, to, args: [operand(binding.args[0])] };
    case "convert":
      return { kind: "convert", from: binding.from, type: binding.to, to, args: [operand(binding.args[0])] };
    case "get":
      if (binding.label === "tag" && !scope.isLiteral) scope.vtablesOfTags.set(to, operand(binding.args[0]));
      return { kind: "load", to, ...fieldOf(scope, binding, before), args: [] };
    case "load":
      return { kind: "load", to, ...elementOf(scope, binding, before), args: [] };
    case "getglobal":
      return { kind: "getglobal", to, label: binding.label, args: [] };
  }
}

function lowerPrimitive(primitive: Primitive, args: Operand[], to: Location | undefined): Operation {
  const intrinsic = INTRINSICS.find((each) => each === primitive);
  if (intrinsic && to !== undefined) return { kind: "intrinsic", primitive: intrinsic, to, args: [at(args, 0)] };
  return { kind: "primitive", ...(to && { to }), primitive, args };
}

export function lowerThrowing(scope: Scope, operation: Lilc.Throwing, to: Location | undefined): Throwing {
  const operand = (value: Lilc.Value): Operand => scope.operandOf(value);
  switch (operation.kind) {
    case "call": {
      const [callee, ...args] = operation.args;
      const classArgs = scope.isLiteral && operation.classArgs?.length ? { classArgs: operation.classArgs } : undefined;
      return { kind: "call", ...(to && { to }), args: [operand(callee), ...args.map(operand)], ...classArgs };
    }
    case "new":
      return { kind: "alloc", to: to ?? scope.temporary(), class: operation.class, args: [] };
    case "newarray":
      return {
        kind: "allocarray",
        to: to ?? scope.temporary(),
        class: operation.class,
        args: [operand(operation.args[0])],
      };
  }
}

function store(width: Width, address: Address, value: Operand): Operation {
  return width === "L"
    ? { kind: "storeref", address, args: [value] }
    : { kind: "store", width, address, args: [value] };
}

interface Access {
  readonly width: Width;
  readonly address: Address;
}

function fieldOf(scope: Scope, { label, args }: Of<"get" | "set">, before: Operation[]): Access {
  const { offset, width } = required(scope.context.placements.get(label), `the offset of ${label}`);
  return { width, address: { base: inRegister(scope, args[0], before), offset } };
}

function elementOf(scope: Scope, binding: Of<"load" | "store">, before: Operation[]): Access {
  const element = required(scope.types.elements.get(binding), "an array's element type");
  const [width, scale] = typeof element === "string" ? [element, sizeOf(element)] : (["L", WORD] as const);
  const base = inRegister(scope, binding.args[0], before);
  const index = scope.operandOf(binding.args[1]);
  if (!scope.isLiteral && typeof index === "object" && index.kind === "int" && index.value >= 0) {
    const offset = OBJECT_LAYOUT.elements + index.value * scale;
    if (offset < 2 ** 31) return { width, address: { base, offset } };
  }
  const location = inRegister(scope, binding.args[1], before);
  return { width, address: { base, offset: OBJECT_LAYOUT.elements, index: { location, scale } } };
}

/** For the parts of an address, which cannot be constants. */
export function inRegister(scope: Scope, value: Lilc.Value, before: Operation[]): Location {
  const operand = scope.operandOf(value);
  if (typeof operand === "string") return operand;
  const register = scope.temporary();
  before.push(move(register, operand));
  return register;
}
