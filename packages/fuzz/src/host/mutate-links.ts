// Holds the link check to its promise: if it accepts some units, the program that they make is one that checks.

import { accepted, attempt, entry, renderDiagnostic, required } from "@grail/core";
import { compile, interpret, messageOf, type Program, plan } from "@grail/driver";
import type { Loaded } from "@grail/driver/host/index";
import { TAL } from "@grail/driver/host/units/forms";
import { compileObject, linkInputs } from "@grail/driver/host/units/program";
import { HostWorkshop } from "@grail/driver/host/units/workshop";
import { programOf } from "@grail/ljvm";
import { type Linkage, linkUnits } from "@grail/objects/link/check";
import { Definitions } from "@grail/objects/link/definitions";
import { NO_USES, unitOf } from "@grail/objects/link/unit";
import { merge } from "@grail/objects/merge";
import type { Func, Program as Tal } from "@grail/tal";
import { certify, reverify } from "@grail/tal/verify";
import type { Dice } from "../generate/dice.ts";
import { interfaceMutators } from "../mutate/interfaces.ts";
import type { Mutant } from "../mutate/mutant.ts";
import {
  type Fate,
  HEAP_LIMIT,
  MOST_STEPS,
  objection,
  type Rules,
  SILENT,
  type Trial,
  trialsBy,
} from "../mutate/trial.ts";

/** A program's own classes as an object, and the units that it is linked with. */
export interface LinkedObject {
  readonly unit: Tal;
  readonly linkage: Linkage<Func>;
}

export interface LinkTrial extends Trial {
  /** The whole program, once `fate` has found that the mutant links. */
  linked(): Tal | undefined;
}

const OBJECT = "the object";

/** There is none for a program that is linked already, or that cannot go in an object. */
export function linkedObjectOf(
  input: Program,
  rules: Rules,
  classPath: readonly string[],
  digest?: string,
): LinkedObject | undefined {
  if (input.language !== "grail" && (input.language !== "ljvm" || input.linked)) return undefined;
  const program = compile(input, plan(input, "bytecode"), rules);
  if (program.language !== "ljvm") return undefined;
  const workshop = new HostWorkshop(TAL, { classPath, digest });
  const loaded: Omit<Loaded, "program"> = {
    context: rules,
    warnings: [],
    classPath,
    containers: [],
    resources: () => [],
  };
  const outcome = attempt(() => {
    const object = compileObject({ ...loaded, program }, OBJECT, workshop.pipeline, () => undefined);
    const { linkage } = linkInputs(workshop, { ...loaded, program: programOf([]), objects: [object] }, {});
    return { unit: object.certified.program, linkage };
  });
  return outcome.ok ? outcome.value : undefined;
}

export function* linkTrials({ unit, linkage }: LinkedObject, dice: Dice, rules: Rules): Generator<LinkTrial> {
  const original = merge(linkage);
  const fuel = interpret(original, rules, SILENT, { fuel: MOST_STEPS, heapLimit: HEAP_LIMIT }).steps + 10_000;
  const others = linkage.units.filter(({ name }) => name !== OBJECT);
  const merged = new Map<Mutant, Tal>();

  function decide(mutant: Mutant): Fate {
    const { program } = mutant;
    if (program.language !== "tal") throw new Error("a unit's mutant is TAL");
    const refusal = objection(() => reverify(program, unit), { ...rules, waive: [] });
    if (refusal) return refusal;
    const units = (): Definitions<Func> =>
      new Definitions([unitOf(OBJECT, accepted(certify(program)), TAL.encoding), ...others]);
    const outcome = attempt(() => accepted(linkUnits(units(), linkage.entries, NO_USES)));
    if (!outcome.ok) return { kind: "rejected", code: required(outcome.diagnostics[0], "an error").code };
    const whole = entry(merged, mutant, () => merge(outcome.value));
    const [fault] = reverify(whole, original);
    if (fault) return { kind: "failed", how: `links, to a program that does not check: ${renderDiagnostic(fault)}` };
    const ending = interpret(whole, rules, SILENT, { fuel, heapLimit: HEAP_LIMIT });
    if (ending.kind !== "stuck") return { kind: "ran", finished: ending.kind === "exited" };
    return { kind: "failed", how: `links, and gets stuck: ${renderDiagnostic(ending.diagnostic)}` };
  }

  function guarded(mutant: Mutant): Fate {
    try {
      return decide(mutant);
    } catch (thrown) {
      return { kind: "failed", how: `crashes the linker or the interpreter: ${messageOf(thrown)}` };
    }
  }

  const mutators = interfaceMutators(unit, new Set(linkage.functions.map(({ definition }) => definition.name)));
  for (const trial of trialsBy(mutators, dice, guarded)) {
    merged.clear();
    yield { ...trial, linked: () => merged.get(trial.mutant) };
  }
}
