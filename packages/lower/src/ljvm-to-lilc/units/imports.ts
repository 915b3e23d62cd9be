// What a unit takes from others: what it has named and does not define, and the routines that every program has.

import { at, required } from "@grail/core";
import type { Func, FunctionType, Program } from "@grail/lilc/syntax";
import { functionType, subclassOf } from "@grail/lilc/types";
import { type ClassName, type Declared, FAULTS, is, resolveMethod, START, signatureOf } from "@grail/model";
import { symbolOf } from "@grail/model/symbols";
import { castRoutine, storableRoutine } from "../cast-routine.ts";
import type { Context } from "../context.ts";
import { faultRoutine } from "../faults.ts";
import { valueType } from "../types.ts";
import type { UnitSymbols } from "./symbols.ts";

/** Asks for the routines that only the unit with the program's start keeps. Gives their names. */
export function commonRoutines(context: Context): string[] {
  const faults = Object.keys(FAULTS).filter(isFault);
  const routines = [
    castRoutine(context),
    storableRoutine(context),
    ...faults.map((each) => faultRoutine(context, each)),
  ];
  return routines.map(({ name }) => name);
}

function isFault(name: string): name is keyof typeof FAULTS {
  return name in FAULTS;
}

export function withImports(
  program: Program,
  { named }: UnitSymbols,
  { hierarchy }: Context,
  common: readonly string[],
  vtables: readonly ClassName[],
): Program {
  const own = new Set(program.functions.map(({ name }) => name));
  const isKept = ({ name }: Func): boolean => own.has(symbolOf(START)) || !common.includes(name);
  const methods = [...named]
    .filter(([name]) => !own.has(name))
    .map(([name, method]) => ({ name, type: typeOf(required(resolveMethod(hierarchy, method), name)) }));
  const routines = program.functions
    .filter((func) => !isKept(func))
    .map(({ name, blocks, result }) => ({ name, type: functionType(at(blocks, 0), result) }));
  return {
    ...program,
    functions: program.functions.filter(isKept),
    imports: { functions: [...methods, ...routines], vtables },
  };
}

function typeOf(method: Declared): FunctionType {
  const { parameters, result } = signatureOf(method.descriptor);
  return {
    kind: "function",
    parameters: [...(is("static", method) ? [] : [subclassOf(method.owner)]), ...parameters.map(valueType)],
    ...(result !== "V" && { result: valueType(result) }),
  };
}
