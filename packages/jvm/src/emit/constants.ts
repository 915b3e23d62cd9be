// Keeps a method's commonest constants in slots. A load takes one or two bytes, where a constant may take three.

import { at, entry } from "@grail/core";
import { type Constant, isVariable, mapValues, typeOfConstant, type Value, type Variable, valuesOf } from "@grail/ljvm";
import { isNumericConstant, numericValue } from "@grail/model";
import type { Body } from "./regions.ts";

const FEWEST_USES = 16;
/** Few enough to leave the other variables slots that need no `wide`. */
const MOST_KEPT = 48;

export function keepConstantsInSlots({ regions, types, fresh }: Body): void {
  const all = [...regions.values()];
  const counts = new Map<string, { readonly constant: Constant; uses: number }>();
  for (const { steps, tail } of all) {
    for (const constant of [...steps.flatMap(({ operation }) => operation.args), ...valuesOf(tail)])
      if (isCostly(constant)) entry(counts, JSON.stringify(constant), () => ({ constant, uses: 0 })).uses++;
  }
  const common = [...counts].filter(([, { uses }]) => uses >= FEWEST_USES).sort(([, a], [, b]) => b.uses - a.uses);
  const holders = new Map<string, Variable>();
  const definitions = common.slice(0, MOST_KEPT).map(([key, { constant }]) => {
    const name = fresh("constant value");
    holders.set(key, name);
    types.set(name, typeOfConstant(constant));
    return { name, operation: { kind: "copy", args: [constant] } as const };
  });
  const replace = (value: Value): Value => (isCostly(value) ? (holders.get(JSON.stringify(value)) ?? value) : value);
  for (const region of all) {
    for (const [index, step] of region.steps.entries())
      region.steps[index] = { ...step, operation: mapValues(step.operation, replace) };
    region.tail = mapValues(region.tail, replace);
  }
  at(all, 0).steps.unshift(...definitions);
}

/** The smallest numbers have instructions of one byte. */
function isCostly(value: Value): value is Constant {
  if (isVariable(value) || value.kind === "null") return false;
  const cheap = value.kind === "int" ? [-1, 0, 1, 2, 3, 4, 5] : [0, 1];
  return !isNumericConstant(value) || !cheap.includes(Number(numericValue(value)));
}
