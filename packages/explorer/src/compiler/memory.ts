// What one compilation keeps for the next. Programs are immutable and passes are pure, so equal input means equal output.

import { entry } from "@grail/core";
import { type AnyPass, type AnyProgram, builtIn, isIn, type PassContext, type Registry } from "@grail/driver";
import { compile } from "@grail/driver/compile";
import type { Program as Lilc } from "@grail/lilc";
import { declareAlike } from "@grail/lilc/verify";
import { lilcToTal, lowerFunction } from "@grail/lower/lilc-to-tal/index";
import { allocateFunction, regalloc } from "@grail/lower/regalloc/index";
import type { Func, Program as Tal } from "@grail/tal";
import { reverify, verify } from "@grail/tal/verify";

/** Keeps the latest result of some work. */
export class Latest<T> {
  private known: { readonly inputs: readonly unknown[]; readonly result: T } | undefined;

  get result(): T | undefined {
    return this.known?.result;
  }

  of(inputs: readonly unknown[], work: () => T): T {
    if (this.known?.inputs.every((each, index) => each === inputs[index])) return this.known.result;
    this.known = { inputs, result: work() };
    return this.known.result;
  }
}

/**
 * Runs passes, and verifies their output, as the driver does. A pass whose input is the same is not run again. A LILC or
 * TAL function that comes out as it did last time, as the library's nearly always do, is swapped for that very object.
 * The verifiers know such a function when they see it again, and so do the two costliest passes.
 */
export class PassMemory {
  private readonly outputs = new Map<string, Latest<AnyProgram>>();
  private readonly allocations = new WeakMap<Func, Func>();
  private lowerings: { readonly input: Lilc; readonly known: WeakMap<object, Func> } | undefined;

  run(registry: Registry, pass: AnyPass, input: AnyProgram, context: PassContext): AnyProgram {
    const latest = entry(this.outputs, pass.name, () => new Latest());
    const before = latest.result;
    return latest.of([input, context.main], () => {
      if (pass.to !== "lilc" && pass.to !== "tal") return compile(registry, input, [pass], context);
      const run = (): AnyProgram => sharedProgram(this.outputOf(pass, input, context, before), before);
      return compile(registry, input, [{ ...pass, run }], { ...context, precedent: () => before });
    });
  }

  private outputOf(pass: AnyPass, input: AnyProgram, context: PassContext, before?: AnyProgram): AnyProgram {
    if (pass === builtIn.lilcToTal && isIn("lilc", input)) return this.lowered(input, before);
    if (pass === builtIn.regalloc && isIn("tal", input)) return this.allocated(input);
    return pass.run(input, context);
  }

  /** A function's translation depends on itself, the tables and the other functions' signatures. */
  private lowered(input: Lilc, before?: AnyProgram): Tal {
    const known =
      this.lowerings && declareAlike(input, this.lowerings.input) ? this.lowerings.known : new WeakMap<object, Func>();
    this.lowerings = { input, known };
    return lilcToTal(
      input,
      (context, func) => entry(known, func, () => lowerFunction(context, func)),
      (bare) => (before && isIn("tal", before) ? reverify(sharedFunctions(bare, before), before) : verify(bare)),
    );
  }

  /** A function's allocation depends on itself alone. */
  private allocated(input: Tal): Tal {
    return regalloc(input, (target, func) => entry(this.allocations, func, () => allocateFunction(target, func)));
  }
}

function sharedProgram(fresh: AnyProgram, before: AnyProgram | undefined): AnyProgram {
  if (!before) return fresh;
  if (isIn("lilc", fresh) && isIn("lilc", before)) return sharedFunctions(fresh, before);
  if (isIn("tal", fresh) && isIn("tal", before)) return sharedFunctions(fresh, before);
  return fresh;
}

interface Shareable {
  readonly name: string;
  readonly blocks: readonly object[];
}

/** Blocks are shared too, since a LILC function's first block holds its signature. */
function sharedFunctions<P extends { readonly functions: readonly Shareable[] }>(fresh: P, before: P): P {
  const known = new Map(before.functions.map((func) => [func.name, func]));
  const functions = fresh.functions.map((func) => {
    const old = known.get(func.name);
    if (func === old) return func;
    return shared({ ...func, blocks: func.blocks.map((block, index) => shared(block, old?.blocks[index])) }, old);
  });
  return shared({ ...fresh, functions }, before);
}

/** Equal to `fresh`, and made of `before` or of its fields as far as can be. */
function shared<T extends object>(fresh: T, before: T | undefined): T {
  if (!before || before === fresh) return fresh;
  const result = { ...fresh };
  for (const key in fresh) if (isSame(fresh[key], before[key])) result[key] = before[key];
  return isSame(result, before) ? before : result;
}

/** Of plain data. An IR's blocks are flat lists, so this goes only as deep as a type does. */
export function isSame(a: unknown, b: unknown): boolean {
  if (Object.is(a, b)) return true;
  if (typeof a !== "object" || typeof b !== "object" || a === null || b === null) return false;
  if (Array.isArray(a) || Array.isArray(b))
    return Array.isArray(a) && Array.isArray(b) && a.length === b.length && a.every((each, i) => isSame(each, b[i]));
  for (const key in a) if (!isSame(Reflect.get(a, key), Reflect.get(b, key))) return false;
  for (const key in b) if (!(key in a) && Reflect.get(b, key) !== undefined) return false;
  return true;
}
