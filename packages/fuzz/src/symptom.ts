// What it means for a pass to fail in the same way on two programs.

import { isError } from "@grail/core";
import type { PassFailure } from "@grail/driver";

/**
 * The pass, and the kind of its failure: the verifier's first code, the message of the crash, or how the changed program
 * ends. Numbers and quoted or primed names are left out, since they change as a program shrinks.
 */
export function symptomOf({ pass, message, evidence }: PassFailure): string {
  const problem = message.replace(/^the pass '.*?' /, "");
  const code = evidence.diagnostics?.find(isError)?.code;
  const breakdown = evidence.notes?.map((note) => /^found: it (gets stuck|does not finish|is ended)/.exec(note)?.[1]);
  const detail = code ?? breakdown?.find((each) => each !== undefined) ?? "";
  return `${pass}: ${problem.replace(/'[^']*'|"[^"]*"|\S*\d\S*/g, "_")} ${detail}`;
}
