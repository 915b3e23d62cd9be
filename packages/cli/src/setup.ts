// What the options mean to the driver: the languages that it knows, and the user's choices of passes.

import { type Addition, type AnyChoices, type AnyPass, having, type Registry, UsageError } from "@grail/driver";
import { commandPass, guarded } from "@grail/driver/host/foreign";
import { guardedDefinition } from "@grail/driver/host/foreign-definitions";
import { BUILT_IN_ON_NODE } from "@grail/driver/host/index";
import { loadedInTime } from "@grail/driver/host/time-limit";
import { checkPlugins } from "@grail/driver/plan/plugins";
import { sorted } from "@grail/driver/plugin";
import type { PipelineFlags, PluginFlags } from "./options.ts";

export interface Setup {
  readonly registry: Registry;
  readonly choices: AnyChoices;
}

/** The passes are as the plugins gave them, with no guard yet. */
export async function pluginsFrom(flags: PluginFlags): Promise<{ registry: Registry; passes: readonly AnyPass[] }> {
  const additions: Addition[] = [];
  for (const path of flags.plugin ?? []) {
    const { loadAdditions } = await import("@grail/toolkit/plugins");
    additions.push(...(await loadedInTime(path, flags.passTimeout, loadAdditions)));
  }
  const { definitions, passes } = sorted(additions);
  const registry = BUILT_IN_ON_NODE.with(definitions.map((each) => guardedDefinition(each, flags.passTimeout)));
  checkPlugins(registry, passes);
  return { registry, passes };
}

export async function setupFrom(flags: PipelineFlags): Promise<Setup> {
  const { registry, passes } = await pluginsFrom(flags);
  const plugins: AnyPass[] = [];
  for (const pass of passes) plugins.push(await guarded(registry, pass, flags.passTimeout));
  for (const text of flags.replace ?? []) {
    const [name, command] = assignment("--replace", "PASS", text);
    const { from, to } = registry.pass(name, plugins);
    const index = plugins.findIndex((each) => each.name === name);
    const replacement = await commandPass(registry, plugins[index] ?? { name, from, to }, command, flags.passTimeout);
    plugins.splice(index < 0 ? plugins.length : index, 1, replacement);
  }
  const filters: AnyPass[] = [];
  for (const text of flags.filter ?? []) {
    const [language, command] = assignment("--filter", "LANGUAGE", text);
    having(registry.language(language), "schema", "--filter");
    const place = { name: `--filter ${text}`, from: language, to: language };
    filters.push(await commandPass(registry, place, command, flags.passTimeout));
  }
  const { via, skip, after } = flags;
  for (const language of via ?? []) registry.language(language);
  return {
    registry,
    choices: { optimise: flags.O !== "0", via, exactly: flags.passes, skip, after, plugins, filters },
  };
}

function assignment(option: string, key: string, text: string): [string, string] {
  const [, name, command] = /^([^=]+)=(.*\S.*)$/s.exec(text) ?? [];
  if (name === undefined || command === undefined)
    throw new UsageError(`${option} takes '${key}=COMMAND', not '${text}'`);
  return [name.trim(), command];
}
