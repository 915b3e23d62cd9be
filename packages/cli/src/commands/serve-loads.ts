// `grail serve-loads`: what a loadable executable starts when it first needs a class. It is no command for users.

import { serveLoads } from "@grail/driver/host/units/serve-loads";
import type { Command } from "commander";
import type { Invocation } from "../job.ts";

export function addServeLoads(grail: Command, { workerScript, digest }: Invocation): void {
  grail.command("serve-loads", { hidden: true }).action(() => serveLoads({ workerScript, digest }));
}
