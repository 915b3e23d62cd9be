// The general cast and the general store check: ordinary polymorphic functions, verified like any other.

import type { Constant, Func, Jump, Type, Value } from "@grail/lilc/syntax";
import { nullable, subclassOf, tagAbove } from "@grail/lilc/types";
import { OBJECT } from "@grail/model";
import { displayLabel } from "@grail/tables/memory/layout";
import type { Binder, ClassTerm } from "@grail/tables/syntax";
import { Builder, jumpTo } from "./builder.ts";
import type { Context } from "./context.ts";
import { failure, routineNamed } from "./faults.ts";
import { get, isNull, NULL, open, openSupertag, pack, sameTag, vtableOf } from "./records.ts";

/** `forall t, b. (Tag(t), b) -> (exists d << t. d)?`: the object if it is an instance of `t`, and otherwise null. */
export function castRoutine(context: Context): Constant & { readonly kind: "function" } {
  return context.routine("cast", (name) => cast(context, name));
}

/** `forall t. (Tag(t), Object?) -> (exists d << t. d)?`: the value, unless an array of `t` may not hold it. */
export function storableRoutine(context: Context): Constant & { readonly kind: "function" } {
  return context.routine("storable", (name) => storable(context, name));
}

function anyClass({ name }: { readonly name: string }): Binder {
  return { name, upper: [OBJECT] };
}

function tagType(of: ClassTerm): Type {
  return { kind: "tag", of };
}

/** Climbs the chain of parent tags, as in Chen and Tarditi's paper, and then looks through the display. */
function cast(context: Context, name: string): Func {
  const code = new Builder(["entry", "climb", "parent", "display"]);
  const [wanted, own, reached] = [code.classVariable("t"), code.classVariable("b"), code.classVariable("g")];
  const target = code.parameter("target", tagType(wanted));
  const object = code.parameter("object", { kind: "object", of: own });
  const climb = (to: ClassTerm, tag: Value): Jump => ({ target: "climb", classArgs: [to], args: [tag] });

  // Each comparison needs a block of its own to succeed in, since each shows `b << t` for a different reason.
  function returnIfTarget(tag: Value): void {
    const next = jumpTo(code.label("next"));
    code.leaveIf(sameTag(tag, target.name), false, next, "found");
    code.end({ kind: "return", args: [pack(code, "p", object.name, own, wanted)] });
    code.start(next.target);
  }

  code.start("entry", { classParameters: [anyClass(wanted), anyClass(own)], parameters: [target, object] });
  const vtable = vtableOf(code, code.bind("r", { kind: "c2r", args: [object.name] }));
  code.end({ kind: "jump", jump: climb(own, get(code, "tag", vtable, "tag")) });

  const current = code.parameter("current", tagType(reached));
  code.start("climb", { classParameters: [{ ...anyClass(reached), lower: [own] }], parameters: [current] });
  returnIfTarget(current.name);
  code.end({ kind: "ifParent", args: [current.name], ifTrue: jumpTo("parent"), ifFalse: jumpTo("display") });

  const above = code.parameter("above", tagAbove(reached));
  code.start("parent", { parameters: [above] });
  const parent = openSupertag(code, above.name);
  code.end({ kind: "jump", jump: climb(parent.class, parent.tag) });

  code.start("display");
  for (let place = 0; place < context.display.width; place++) {
    returnIfTarget(openSupertag(code, get(code, "super", vtable, displayLabel(place))).tag);
  }
  code.end({ kind: "return", args: [NULL] });
  return { ...routineNamed(name), result: nullable(subclassOf(wanted)), blocks: code.blocks() };
}

function storable(context: Context, name: string): Func {
  const code = new Builder(["entry"]);
  const wanted = code.classVariable("t");
  const element = code.parameter("element", tagType(wanted));
  const value = code.parameter("value", nullable(subclassOf(OBJECT)));
  code.start("entry", { classParameters: [anyClass(wanted)], parameters: [element, value] });
  const none = code.aside("none", () => code.end({ kind: "return", args: [NULL] }));
  code.leaveIf(isNull(value.name), true, none, "some");
  const opened = open(code, value.name);
  const args = [castRoutine(context), element.name, opened.object] as const;
  const found = code.bind("found", { kind: "call", classArgs: [wanted, opened.class], args });
  code.leaveIf(isNull(found), true, failure(context, code, "arrayStore", value.name), "fits");
  code.end({ kind: "return", args: [found] });
  return { ...routineNamed(name), result: nullable(subclassOf(wanted)), blocks: code.blocks() };
}
