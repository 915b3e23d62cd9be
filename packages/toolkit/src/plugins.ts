// Loads a plugin, and gives it this very copy of the toolkit to import.

import type { Addition, Pass } from "@grail/driver";
import { additionsOf } from "@grail/driver/host/plugins";
import { sorted } from "@grail/driver/plugin";
import { asBuiltInPass } from "@grail/driver/shorthands";
import { portableModules } from "./modules.ts";

/** The passes that a TypeScript or JavaScript file exports, which must be between built-in languages. */
export async function loadPlugin(path: string): Promise<Pass[]> {
  return sorted(await loadAdditions(path)).passes.map(asBuiltInPass);
}

/** The passes, languages, targets and engines that a TypeScript or JavaScript file exports. */
export async function loadAdditions(path: string): Promise<Addition[]> {
  return additionsOf(path, {
    ...(await portableModules()),
    "grail-toolkit/labs": await import("./labs.ts"),
    "grail-toolkit/node": { ...(await import("./host.ts")), loadAdditions, loadPlugin },
  });
}
