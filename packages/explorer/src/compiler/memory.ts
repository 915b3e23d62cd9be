// What one compilation keeps for the next. Programs are immutable and passes are pure, so equal input means equal output.

import { entry } from "@grail/core";
import { compile, type Pass, type PassContext, type Program } from "@grail/driver";
import { REGALLOC } from "@grail/driver/passes";
import { allocateFunction, regalloc } from "@grail/lower/regalloc/index";
import type { Func, Program as Tal } from "@grail/tal";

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
 * Runs passes, and verifies their output, as the driver does. A pass whose input is the same is not run again. A TAL
 * function that comes out as it did last time, as the library's nearly always do, is swapped for that very object, so
 * that its registers and its inferred types are found only once. The checker still checks every function every time.
 */
export class PassMemory {
  private readonly outputs = new Map<string, Latest<Program>>();
  private readonly allocations = new WeakMap<Func, Func>();

  run(pass: Pass, input: Program, context: PassContext): Program {
    const latest = entry(this.outputs, pass.name, () => new Latest());
    return latest.of([input, context.main], () =>
      compile(input, [pass.to === "tal" ? this.sharing(pass, latest.result) : pass], context),
    );
  }

  private sharing(pass: Pass, before: Program | undefined): Pass {
    const run: Pass["run"] = (input, context) => {
      const output = pass === REGALLOC && input.language === "tal" ? this.allocated(input) : pass.run(input, context);
      return output.language === "tal" && before?.language === "tal" ? sharedProgram(output, before) : output;
    };
    return { ...pass, run };
  }

  private allocated(program: Tal): Tal {
    return regalloc(program, (target, func) => entry(this.allocations, func, () => allocateFunction(target, func)));
  }
}

function sharedProgram(fresh: Tal, before: Tal): Tal {
  const known = new Map(before.functions.map((func) => [func.name, func]));
  return shared({ ...fresh, functions: fresh.functions.map((func) => shared(func, known.get(func.name))) }, before);
}

/** Equal to `fresh`, and made of `before` or of its fields as far as can be. */
function shared<T extends object>(fresh: T, before: T | undefined): T {
  if (!before) return fresh;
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
