// Array accesses, with their bounds checks and store checks written out.

import type { Value } from "@grail/lilc/syntax";
import { nullable, subclassOf } from "@grail/lilc/types";
import type * as Ljvm from "@grail/ljvm/syntax";
import { arrayOf, type ClassName, classOf, descriptorOf, elementOf, OBJECT } from "@grail/model";
import { storableRoutine } from "./cast-routine.ts";
import { alwaysFits } from "./casts.ts";
import { failure } from "./faults.ts";
import { compares, get, NULL, type Opened, sameTag, tagOf, vtableOf } from "./records.ts";
import type { Scope } from "./scope.ts";
import { isNullType } from "./types.ts";

const OBJECT_ARRAY = arrayOf(descriptorOf(OBJECT));

type Access<Kind> = Extract<Ljvm.Operation, { kind: Kind }>;

export function length(scope: Scope, array: Ljvm.Value, hint: string): Value {
  return get(scope.code, hint, scope.opened(array, OBJECT_ARRAY).record, "length");
}

export function load(scope: Scope, { element, args: [array, index] }: Access<"load">, hint: string): Value {
  const { record } = boundsChecked(scope, element, array, index);
  const loaded = scope.code.bind(hint, { kind: "load", args: [record, scope.value(index)] });
  // An element of `null` has the null type too, which fits whatever a `try` passes it to.
  return element === "L" && isNullType(scope.typeOf(array)) ? NULL : loaded;
}

/**
 * An array of class `a` holds `exists e << elem(a). e`, and a value's static type seldom proves that much. It does when
 * the array's element class turns out to be the static one, and otherwise the general routine compares the tags.
 */
export function store(scope: Scope, { element, args: [array, index, value] }: Access<"store">): void {
  const { code, context } = scope;
  const opened = boundsChecked(scope, element, array, index);
  const stored = scope.value(value);
  const write = (checked: Value): void =>
    code.perform({ kind: "store", args: [opened.record, scope.value(index), checked] });
  const likely = element === "L" && stored !== NULL ? likelyElement(scope, array, value) : undefined;
  if (
    likely === undefined ||
    (context.layout.isFinal(likely) && scope.typeOf(array) === arrayOf(descriptorOf(likely)))
  ) {
    write(stored);
    return;
  }
  const tag = get(code, "element", vtableOf(code, opened.record), "element");
  const done = code.label("stored");
  const general = code.aside("storeCheck", () => {
    const held = { kind: "element", of: opened.class } as const;
    const call = { kind: "call", classArgs: [held], args: [storableRoutine(context), tag, stored] } as const;
    write(code.bindThrowing("checked", nullable(subclassOf(held)), call));
    code.jump(done);
  });
  code.leaveIf(sameTag(tag, tagOf(likely)), false, general, "exact");
  write(stored);
  code.jump(done);
  code.start(done);
}

/** The element class to bet on: the array's static one if the value is known to fit it, else the value's own. */
function likelyElement(scope: Scope, array: Ljvm.Value, value: Ljvm.Value): ClassName {
  const [arrayType, valueType] = [scope.typeOf(array), scope.typeOf(value)];
  const declared = typeof arrayType === "string" ? classOf(elementOf(arrayType)) : OBJECT;
  if (alwaysFits(scope, value, declared)) return declared;
  return typeof valueType === "string" ? classOf(valueType) : OBJECT;
}

function boundsChecked(scope: Scope, element: Ljvm.ElementKind, array: Ljvm.Value, index: Ljvm.Value): Opened {
  const { code, context } = scope;
  const opened = scope.opened(array, element === "L" ? OBJECT_ARRAY : arrayOf(element));
  const [position, count] = [scope.value(index), get(code, "n", opened.record, "length")];
  const outside = failure(context, code, "indexOutOfBounds", position, count);
  code.leaveIf(compares("below", "I", position, count), false, outside, "inbounds");
  return opened;
}
