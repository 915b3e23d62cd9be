// Takes a large whole program from LILC to assembly in slices, on every core and with the help of the cache.

import { deserialize, serialize } from "node:v8";
import { accepted, at, isError, Rejection, required } from "@grail/core";
import { lilc } from "@grail/lilc";
import type { Func, Program } from "@grail/lilc/syntax";
import { type Program as Ljvm, ljvm } from "@grail/ljvm";
import { type Linkage, linkUnits } from "@grail/objects/link/check";
import { Definitions } from "@grail/objects/link/definitions";
import { NO_USES, type Unit, unitOf } from "@grail/objects/link/unit";
import { certify } from "@grail/tal/verify";
import type { Fragment } from "@grail/x64/linked/fragment";
import { BUILT_IN } from "../../built-in.ts";
import { frameOf, sliceIn, slicesOf } from "../../slices.ts";
import { talOf } from "../../units.ts";
import { digestOf, Slot } from "../cache/store.ts";
import { Crew, type Sharing, type Task } from "../threads.ts";
import { ASSEMBLY } from "./forms.ts";

interface Setup {
  readonly frame: Program;
  /** By name, all of them built in. */
  readonly passes: readonly string[];
}

/** In operations of λJVM. A smaller program is done before another thread is under way. */
const LEAST_SIZE = 5000;

export function isWorthSlicing(program: Ljvm): boolean {
  return (ljvm.size?.(program) ?? 0) >= LEAST_SIZE;
}

export const SLICE_TASK: Task<Setup, Uint8Array, Unit<Fragment>> = {
  name: "slices",
  begin: (setup) => (bytes) => compileSlice(setup, deserialize(bytes)),
};

/** The program need not have been verified, since each slice is. */
export function linkInSlices(
  program: Program,
  passes: readonly string[],
  options: Sharing & { readonly digest?: string },
): Linkage<Fragment> {
  const slices = slicesOf(program);
  const setup = { frame: frameOf(program), passes };
  const crew = new Crew(SLICE_TASK, setup, options, slices.length);
  const recipe = options.digest === undefined ? undefined : [options.digest, digestOf([serialize(setup)])];
  const parts = slices.map((functions) => {
    const bytes = serialize(functions);
    const slot = recipe && new Slot<Unit<Fragment>>("library", [...recipe, bytes]);
    return { functions, bytes, slot, code: slot?.read() };
  });
  const missing = new Map(
    parts.filter(({ code }) => !code).map((part): [Uint8Array, typeof part] => [part.bytes, part]),
  );
  const tables: Unit<Fragment>[] = [];
  const compiled = crew.run(
    [...missing.keys()],
    (bytes) => compileSlice(setup, required(missing.get(bytes), "a slice").functions),
    () => tables.push(compileSlice(setup, [])),
  );
  for (const [index, part] of [...missing.values()].entries()) {
    part.code = at(compiled, index);
    part.slot?.write(part.code);
  }
  const units = [...tables, ...parts.map(({ code }) => required(code, "a slice's code"))];
  return accepted(linkUnits(new Definitions(units), program.entries, NO_USES));
}

function compileSlice({ frame, passes }: Setup, functions: readonly Func[]): Unit<Fragment> {
  const slice = sliceIn(frame, functions);
  const faults = lilc.verify(slice, undefined).filter(isError);
  if (faults.length > 0) throw new Rejection(faults);
  const lowered = talOf(
    slice,
    passes.map((name) => BUILT_IN.pass(name, [])),
  );
  return unitOf("a slice of the program", accepted(certify(lowered)), ASSEMBLY.encoding);
}
