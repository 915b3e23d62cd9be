// Runs TAL, before or after register allocation, all at once or a step at a time. It trusts no checker.

import { required } from "@grail/core";
import type { Ending, Host, RunOptions } from "@grail/machine";
import type { Program } from "../syntax.ts";
import { decode } from "./decode.ts";
import { Machine, type MachineOptions } from "./machine.ts";
import { type MachineView, viewOf } from "./view.ts";

export type { CallView, LocationView, MachineView } from "./view.ts";

export interface Stepper {
  /** Runs one instruction, or up to `count`. Gives the ending once there is one. */
  step(count?: number): Ending | undefined;
  view(): MachineView;
}

/** A machine that stands before the program's first instruction. */
export function stepper(program: Program, host: Host, options: RunOptions = {}): Stepper {
  const machine = new Machine(program, host, options, decode);
  return { step: (count) => machine.step(count), view: () => viewOf(machine) };
}

export function interpret(program: Program, host: Host, options: MachineOptions = {}): Ending {
  return required(new Machine(program, host, options, decode).step(Number.POSITIVE_INFINITY), "the end of the run");
}
