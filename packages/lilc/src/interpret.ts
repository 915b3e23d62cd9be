// Runs a LILC program as it stands. It trusts no type, and stops as `stuck` at any step that a verifier should forbid.

import type { Ending, Host, RunOptions } from "@grail/machine";
import { Machine } from "./interpret/machine.ts";
import { firstStep } from "./interpret/steps.ts";
import type { Program } from "./syntax.ts";

export function interpret(program: Program, host: Host, options: RunOptions = {}): Ending {
  return new Machine(program, host, options, firstStep).run();
}
