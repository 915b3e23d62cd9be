// What a run of a program shows to the outside, and how two runs differ.

import { renderDiagnostic } from "@grail/core";
import { type Ending, type Host, type RunOptions, recordingHost } from "@grail/machine";

export interface Behaviour {
  readonly stdout: string;
  /** In words, such as `exits with status 0`. Of an uncaught exception it has the class: messages vary between JVMs. */
  readonly ending: string;
  /** How many instructions an interpreter executed. */
  readonly steps?: number;
}

export const ENDLESS = "does not finish";

export function behaviourOf(status: number, stdout: string, stderr: string): Behaviour {
  const uncaught = /^Exception in thread "main" ([^\s:]+)/m.exec(stderr)?.[1];
  return { stdout, ending: uncaught && status === 1 ? `dies of ${uncaught}` : `exits with status ${status & 0xff}` };
}

export function ranOutOfMemory({ ending }: Behaviour): boolean {
  return ending === "dies of java.lang.OutOfMemoryError";
}

export interface Observation extends RunOptions {
  readonly args?: readonly string[];
  readonly input?: Uint8Array;
}

/** Runs an interpreter and keeps what the program prints. */
export function record(run: (host: Host) => Ending, options: Observation): Behaviour {
  const host = recordingHost(options.args, options.input);
  const ending = run(host);
  const [stdout, { steps }] = [host.text("stdout"), ending];
  switch (ending.kind) {
    case "exited":
      return { ...behaviourOf(ending.status, stdout, host.text("stderr")), steps };
    case "stuck":
      return { stdout, ending: `gets stuck: ${renderDiagnostic(ending.diagnostic)}`, steps };
    case "out-of-fuel":
      return { stdout, ending: ENDLESS, steps };
  }
}

/** Lines that show the first difference, or none if the two behave alike. */
export function differences(expected: Behaviour, found: Behaviour): string[] {
  const endings =
    expected.ending === found.ending ? [] : [`expected: it ${expected.ending}`, `found: it ${found.ending}`];
  if (endings.length > 0 && ranOutOfMemory(found)) endings.push("if the heap is only too small, raise --heap-limit");
  if (expected.stdout === found.stdout) return endings;
  const [wanted, printed] = [expected.stdout.split(/(?<=\n)/), found.stdout.split(/(?<=\n)/)];
  const index = [...wanted, undefined].findIndex((line, i) => line !== printed[i]);
  const show = (line: string | undefined): string =>
    line ? JSON.stringify(line.slice(0, 200)) : "the end of the output";
  return [
    `at line ${index + 1} of the output`,
    `expected: ${show(wanted[index])}`,
    `found: ${show(printed[index])}`,
    ...endings,
  ];
}
