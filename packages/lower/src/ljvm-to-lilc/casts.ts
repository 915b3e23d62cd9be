// Casts and `instanceof`, as comparisons of tags. What makes a cast's result well typed is what the comparison shows.

import type { Jump, Value } from "@grail/lilc/syntax";
import { nullable, subclassOf } from "@grail/lilc/types";
import { initialised, membersOf } from "@grail/ljvm";
import type * as Ljvm from "@grail/ljvm/syntax";
import { type ClassName, classOf, intConstant, OBJECT } from "@grail/model";
import { displayLabel } from "@grail/tables/memory/layout";
import { jumpTo } from "./builder.ts";
import { castRoutine } from "./cast-routine.ts";
import { nameOf, raise } from "./faults.ts";
import { get, isNull, NULL, type Opened, open, openSupertag, pack, sameTag, tagOf, vtableOf } from "./records.ts";
import type { Scope } from "./scope.ts";

export function checkCast(scope: Scope, value: Ljvm.Value, target: ClassName, hint: string): Value {
  if (alwaysFits(scope, value, target)) return scope.value(value);
  const { code, context } = scope;
  const reference = scope.reference(value, OBJECT);
  const done = code.label("cast");
  scope.unlessNull(reference, () => jumpTo(done, NULL));
  const misfit = code.aside("classCast", () => raise(context, code, "classCast", reference, nameOf(code, target)));
  code.jump(done, narrow(scope, reference, target, { misfit })());
  const result = code.parameter(hint, nullable(subclassOf(target)));
  code.start(done, { parameters: [result] });
  return result.name;
}

export function instanceOf(scope: Scope, value: Ljvm.Value, target: ClassName, hint: string): Value {
  const { code } = scope;
  const done = code.label("tested");
  branchOnInstance(scope, value, target, jumpTo(done, intConstant(1)), jumpTo(done, intConstant(0)));
  const result = code.parameter(hint, "I");
  code.start(done, { parameters: [result] });
  return result.name;
}

/** Ends the block. Along `yes`, the verifier knows what the tags showed. */
export function branchOnInstance(scope: Scope, value: Ljvm.Value, target: ClassName, yes: Jump, no: Jump): void {
  const reference = scope.reference(value, OBJECT);
  if (alwaysFits(scope, value, target)) {
    scope.code.end(isNull(reference)({ ifTrue: no, ifFalse: yes }));
    return;
  }
  scope.unlessNull(reference, () => no);
  narrow(scope, reference, target, { misfit: no, mayFail: true });
  scope.code.end({ kind: "jump", jump: yes });
}

export function alwaysFits(scope: Scope, value: Ljvm.Value, target: ClassName): boolean {
  const members = membersOf(initialised(scope.typeOf(value)));
  return (
    target === OBJECT || (members?.every((each) => scope.context.hierarchy.isSubtype(classOf(each), target)) ?? false)
  );
}

interface Failure {
  readonly misfit: Jump;
  /** Whether that is an ordinary outcome, and no exception. */
  readonly mayFail?: boolean;
}

/** Leaves by `misfit` unless the object is an instance of the target. Gives a way to have it at that type. */
function narrow(scope: Scope, reference: Value, target: ClassName, failure: Failure): () => Value {
  const [{ code, context }, { misfit }] = [scope, failure];
  const opened = open(code, reference);
  const isFinal = context.layout.isFinal(target);
  const place = isFinal ? undefined : context.display.placeOf.get(target);
  if (place === undefined && !isFinal) {
    const found = search(scope, opened, target, misfit);
    return () => found;
  }
  const vtable = vtableOf(code, opened.record);
  const tag =
    place === undefined
      ? get(code, "tag", vtable, "tag")
      : openSupertag(code, get(code, "super", vtable, displayLabel(place))).tag;
  if (!isFinal && context.display.mayBeDisplaced?.(target)) return probe(scope, opened, tag, target, failure);
  code.leaveIf(sameTag(tag, tagOf(target)), false, misfit, "fits");
  return () => pack(code, "p", opened.object, opened.class, target);
}

function search({ code, context }: Scope, opened: Opened, target: ClassName, misfit: Jump): Value {
  const args = [castRoutine(context), tagOf(target), opened.object] as const;
  const call = { kind: "call", classArgs: [target, opened.class], args } as const;
  const found = code.bindThrowing("found", nullable(subclassOf(target)), call);
  code.leaveIf(isNull(found), true, misfit, "fits");
  return found;
}

/** The tag in the target's place settles the test if it is the target's. If failure is usual, so does a free place. */
function probe(scope: Scope, opened: Opened, tag: Value, target: ClassName, { misfit, mayFail }: Failure): () => Value {
  const { code } = scope;
  const done = code.label("probed");
  const displaced = code.aside("displaced", () => code.jump(done, search(scope, opened, target, misfit)));
  const other = mayFail ? jumpTo(code.label("other")) : displaced;
  code.leaveIf(sameTag(tag, tagOf(target)), false, other, "fits");
  code.jump(done, pack(code, "p", opened.object, opened.class, target));
  if (mayFail) {
    code.start(other.target);
    code.end(sameTag(tag, tagOf(OBJECT))({ ifTrue: misfit, ifFalse: displaced }));
  }
  const narrowed = code.parameter("p", subclassOf(target));
  code.start(done, { parameters: [narrowed] });
  return () => narrowed.name;
}
