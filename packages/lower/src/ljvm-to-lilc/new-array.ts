// Making arrays, of one dimension or of several.

import type { Func, Value } from "@grail/lilc/syntax";
import { subclassOf } from "@grail/lilc/types";
import { type ClassName, elementOf, intConstant } from "@grail/model";
import { Builder, jumpTo } from "./builder.ts";
import type { Context } from "./context.ts";
import { failure, routineNamed } from "./faults.ts";
import { compares, get, pack } from "./records.ts";

const ZERO = intConstant(0);

type Lengths = readonly [Value, ...Value[]];

export function newArray(context: Context, code: Builder, type: ClassName, lengths: Lengths, hint: string): Value {
  if (lengths.length === 1) return pack(code, hint, outermost(context, code, type, lengths), type, type);
  const build = (name: string): Func => nestedArrays(context, type, lengths.length, name);
  const routine = context.routine("newArrays", build, `newArrays ${lengths.length} ${type}`);
  return code.bindThrowing(hint, subclassOf(type), { kind: "call", args: [routine, ...lengths] });
}

/** Every length is checked first, even one that an empty outer array makes moot. */
function outermost(context: Context, code: Builder, type: ClassName, lengths: Lengths): Value {
  for (const length of lengths) {
    if (typeof length !== "string" && length.kind === "int" && length.value >= 0) continue;
    code.leaveIf(compares("lt", "I", length, ZERO), true, failure(context, code, "negativeSize", length), "sized");
  }
  return code.bindThrowing("o", { kind: "object", of: type }, { kind: "newarray", class: type, args: [lengths[0]] });
}

function nestedArrays(context: Context, type: ClassName, dimensions: number, name: string): Func {
  const code = new Builder(["entry", "fill", "done"]);
  const [outer, next] = [code.parameter("n", "I"), code.parameter("n", "I")];
  const rest = Array.from({ length: dimensions - 2 }, () => code.parameter("n", "I"));
  const inner: Lengths = [next.name, ...rest.map((each) => each.name)];
  code.start("entry", { parameters: [outer, next, ...rest] });
  const array = outermost(context, code, type, [outer.name, ...inner]);
  const record = code.bind("r", { kind: "c2r", args: [array] });
  code.jump("fill", ZERO);

  const index = code.parameter("i", "I");
  code.start("fill", { parameters: [index] });
  code.leaveIf(compares("below", "I", index.name, get(code, "n", record, "length")), false, jumpTo("done"), "row");
  code.perform({ kind: "store", args: [record, index.name, newArray(context, code, elementOf(type), inner, "row")] });
  code.jump("fill", code.bind("i", { kind: "binary", operator: "add", type: "I", args: [index.name, intConstant(1)] }));

  code.start("done");
  code.end({ kind: "return", args: [pack(code, "array", array, type, type)] });
  return { ...routineNamed(name), result: subclassOf(type), blocks: code.blocks() };
}
