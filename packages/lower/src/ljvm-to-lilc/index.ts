// λJVM to LILC. Objects become records, and dispatch, casts and every implicit check become code that can be verified.

import type { Func, Program } from "@grail/lilc/syntax";
import type * as Ljvm from "@grail/ljvm/syntax";
import { is, isArray, START, STRING } from "@grail/model";
import { Builder } from "./builder.ts";
import { Context } from "./context.ts";
import { faultRoutine, routineNamed } from "./faults.ts";
import { translateMethod } from "./method.ts";
import { pack } from "./records.ts";
import { commonRoutines, withImports } from "./units/imports.ts";
import { UnitSymbols } from "./units/symbols.ts";
import { vtableFor } from "./vtables.ts";

export { Context, translateMethod };

/** The program must be linked. */
export function ljvmToLilc(program: Ljvm.Program, translate: typeof translateMethod = translateMethod): Program {
  const context = new Context(program);
  const methods = program.classes.flatMap((owner) =>
    owner.methods.filter(({ blocks }) => blocks).map((method) => translate(context, owner, method)),
  );
  const instantiated = [...context.survey.instantiated];
  const defined = new Set(program.unit ? [...program.unit.vtables, ...instantiated.filter(isArray)] : instantiated);
  const vtables = [...defined].map((name) => vtableFor(context, name));
  const entries = {
    start: context.routine("start", (name) => start(context, name)).name,
    stackOverflow: faultRoutine(context, "stackOverflow").name,
    outOfMemory: faultRoutine(context, "outOfMemory").name,
  };
  const common = program.unit ? [entries.start, ...commonRoutines(context)] : [];
  const functions = [...methods, ...context.routines()];
  const { classes } = context.layout.table;
  const { globals, display, symbols } = context;
  const tables = { classes, globals, displayWidth: display.width, vtables };
  const whole: Program = { language: "lilc", version: 1, ...tables, functions, entries };
  if (!(symbols instanceof UnitSymbols)) return whole;
  return withImports(
    whole,
    symbols,
    context,
    common,
    instantiated.filter((name) => !defined.has(name)),
  );
}

/** Gives static fields their constant values, which nothing can tell from doing so on first use, and runs the program. */
function start(context: Context, name: string): Func {
  const code = new Builder();
  code.start("entry");
  for (const { name: owner, fields } of context.program.classes) {
    for (const field of fields) {
      const { constant } = field;
      if (!constant || !is("static", field)) continue;
      const value = constant.kind === "string" ? pack(code, "s", constant, STRING, STRING) : constant;
      code.perform({ kind: "setglobal", label: context.symbols.label({ ...field, owner }), args: [value] });
    }
  }
  code.perform({ kind: "call", args: [{ kind: "function", name: context.symbols.function(START) }] });
  code.end({ kind: "return", args: [] });
  return { ...routineNamed(name), blocks: code.blocks() };
}
