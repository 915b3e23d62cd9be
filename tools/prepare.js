// Builds all that the package holds. npm runs this before it packs the package, and when it installs it from git.

import { ensurePackaged } from "./setup.js";

// pnpm runs it after each install in a checkout too, where nothing is built until it is needed.
const { npm_config_user_agent: client = "", npm_command: command } = process.env;
if (!client.startsWith("pnpm") || ["pack", "publish", "run-script"].includes(command)) {
  // What npm was asked to do with this package must not apply to the tools that build it. An install from git
  // sets `force`, which would have pnpm fetch the binaries of every platform.
  for (const flag of ["dry_run", "force", "global", "json", "omit"]) delete process.env[`npm_config_${flag}`];
  await ensurePackaged();
}
