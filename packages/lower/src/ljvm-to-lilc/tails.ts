// The translation of the ways in which a λJVM block ends.

import type { Value } from "@grail/lilc/syntax";
import type * as Ljvm from "@grail/ljvm/syntax";
import { convert, type Descriptor, intConstant, isNumeric, isPrimitive, OBJECT, THROWABLE } from "@grail/model";
import { translateOperation } from "./operations.ts";
import { compares, isNull, NULL } from "./records.ts";
import type { Scope } from "./scope.ts";
import { needsDefunctionalising } from "./types.ts";

export function translateTail(scope: Scope, tail: Ljvm.Tail, result: Descriptor): void {
  const { code } = scope;
  switch (tail.kind) {
    case "jump":
      code.end({ kind: "jump", jump: scope.jump(tail.jump) });
      break;
    case "if":
      conditional(scope, tail);
      break;
    case "switch": {
      const cases = tail.cases.map(({ key, jump }) => ({ key, jump: scope.jump(jump) }));
      code.end({ kind: "switch", args: [scope.value(tail.args[0])], cases, otherwise: scope.jump(tail.otherwise) });
      break;
    }
    case "return":
      code.end({ kind: "return", args: tail.args.length === 0 ? [] : [narrowed(scope, tail.args[0], result)] });
      break;
    case "throw":
      code.end({ kind: "throw", args: [scope.nullChecked(tail.args[0], THROWABLE)] });
      break;
    case "try": {
      code.handler = scope.jump(tail.handler);
      const value = translateOperation(scope, tail.operation, "result");
      code.handler = undefined;
      const { target, args } = scope.jump(tail.next);
      code.end({ kind: "jump", jump: { target, args: value === undefined ? args : [value, ...args] } });
      break;
    }
    case "jsr":
    case "resume":
      needsDefunctionalising();
  }
}

/** A comparison with null becomes `ifNull`, from which the verifier learns something. */
function conditional(scope: Scope, tail: Extract<Ljvm.Tail, { kind: "if" }>): void {
  const [left, right] = [scope.value(tail.args[0]), scope.value(tail.args[1])];
  const [ifTrue, ifFalse] = [scope.jump(tail.ifTrue), scope.jump(tail.ifFalse)];
  if (left !== NULL && right !== NULL) {
    scope.code.end(compares(tail.test, tail.type, left, right)({ ifTrue, ifFalse }));
    return;
  }
  const tested = scope.reference(tail.args[left === NULL ? 1 : 0], OBJECT);
  scope.code.end(isNull(tested)(tail.test === "eq" ? { ifTrue, ifFalse } : { ifTrue: ifFalse, ifFalse: ifTrue }));
}

/** The JVM narrows what a method returns to its declared type. */
function narrowed(scope: Scope, value: Ljvm.Value, to: Descriptor): Value {
  const whole = scope.value(value);
  if (!isPrimitive(to) || isNumeric(to)) return whole;
  if (typeof whole !== "string" && whole.kind === "int") return intConstant(Number(convert(to, whole.value)));
  return scope.code.bind("narrowed", { kind: "convert", from: "I", to, args: [whole] });
}
