// Finds the functions that may learn of one class from the bounds of another.
//
// A value of type `exists s << Circle >> a. Tag(s)` is a proof of `a << Circle`. Code may rest on its `open` without
// naming `s` or the tag, and need not be well typed once a class's name is put in the place of `a`.

import { entry } from "@grail/core";
import { type Binder, type Binding, type Context, type Func, type Type, type Value, valuesOf } from "@grail/lilc";

/** Every type in a function is part of one that it writes, that a function it names has, or that the tables give. */
export function mayUseClassProofs({ blocks }: Func, { functions }: Context): boolean {
  const inValue = (value: Value): boolean =>
    typeof value !== "string" && value.kind === "function" && holdsProof(functions.get(value.name));
  const inBinding = (binding: Binding): boolean =>
    binding.args.some(inValue) || ((binding.kind === "copy" || binding.kind === "pack") && holdsProof(binding.type));
  return blocks.some(
    ({ classParameters = [], parameters, body, tail }) =>
      classParameters.some(relatesClasses) ||
      parameters.some(({ type }) => holdsProof(type)) ||
      body.some(inBinding) ||
      valuesOf(tail).some(inValue),
  );
}

/** One bound says nothing of any other class, and nothing new can be said of two names. */
function relatesClasses({ upper, lower = [] }: Binder): boolean {
  return upper.length + lower.length > 1 && [...upper, ...lower].some((bound) => typeof bound !== "string");
}

const known = new WeakMap<object, boolean>();

function holdsProof(type: Type | undefined): boolean {
  if (typeof type !== "object") return false;
  return entry(known, type, () => {
    switch (type.kind) {
      case "exists":
        return relatesClasses(type.binder) || holdsProof(type.body);
      case "nullable":
        return holdsProof(type.type);
      case "function":
        return holdsProof(type.result) || type.parameters.some(holdsProof);
      case "record":
        return type.fields.some((field) => holdsProof(field.type));
      case "array":
        return holdsProof(type.element);
      case "object":
      case "tag":
      case "layout":
      case "vtable":
      case "itable":
        return false;
    }
  });
}
