// Loads plugins into the worker, from the script that `grail explore` bundled them into.

import { BUILT_IN, messageOf } from "@grail/driver";
import { additionsIn, sorted } from "@grail/driver/plugin";
import { portableModules } from "@grail/toolkit/modules";
import type { PluginScript } from "../protocol.ts";
import type { Setup } from "./setup.ts";

/** The script's default export runs each plugin, and gives its exports. */
type Script = { readonly default: (require: (specifier: string) => object) => readonly unknown[] };

export async function setupFrom({ url, via }: PluginScript): Promise<Setup> {
  const modules = await portableModules();
  try {
    const script: Script = await import(/* @vite-ignore */ url);
    // A plugin may import Node's modules for its targets and engines, which the page never calls.
    const exported = script.default((specifier) => modules[specifier] ?? {});
    const { definitions, passes } = sorted(exported.flatMap((each) => additionsIn(each, "a plugin")));
    return { registry: BUILT_IN.with(definitions.filter(({ kind }) => kind === "language")), plugins: passes, via };
  } catch (thrown) {
    throw new Error(`a plugin cannot be loaded in a browser: ${messageOf(thrown)}`, { cause: thrown });
  }
}
