// Holds a mutant that verifies to the promise of preservation: it reaches native code, and runs there without a fault.

import { renderDiagnostic } from "@grail/core";
import { assemblyOf, compile, languageOf, messageOf, PassFailure, type Program, plan } from "@grail/driver";
import { nativeCommand, observeCommand } from "@grail/driver/host/index";
import type { Subject } from "../mutate/mutant.ts";
import { type Fate, HEAP_LIMIT, type Rules } from "../mutate/trial.ts";

export interface Route {
  readonly optimise: boolean;
  /** The program is an excerpt, of which λJVM's whole-program passes would leave nothing. */
  readonly isExcerpt: boolean;
  readonly runsNatively: boolean;
}

const NATIVE_SECONDS = 2;

/** A mutant that passed only by a waiver is promised nothing. */
export function isWaived(program: Subject, { waive = [], library }: Rules): boolean {
  const faults = waive.length > 0 ? languageOf(program).verify(program, library) : [];
  return faults.some(({ code }) => waive.includes(code));
}

export function faultInLowering(program: Subject, route: Route, rules: Rules): Fate | undefined {
  try {
    const passes = plan(program, "tal", route).filter(({ to }) => !(route.isExcerpt && to === "ljvm"));
    const allocated = compile(program, passes, rules);
    if (route.runsNatively) return faultInRunning(allocated);
    assemblyOf(allocated);
    return undefined;
  } catch (thrown) {
    return { kind: "failed", how: `verifies, and cannot be lowered at -O${route.optimise ? 2 : 0}: ${reason(thrown)}` };
  }
}

function faultInRunning(allocated: Program): Fate | undefined {
  const command = nativeCommand(allocated, { gcStress: true, heapLimit: HEAP_LIMIT });
  const { ending } = observeCommand(command, NATIVE_SECONDS);
  return ending.startsWith("is ended by") ? { kind: "failed", how: `verifies, and natively ${ending}` } : undefined;
}

function reason(thrown: unknown): string {
  const first = thrown instanceof PassFailure ? thrown.evidence.diagnostics?.[0] : undefined;
  return [messageOf(thrown), ...(first ? [renderDiagnostic(first)] : [])].join("\n");
}
