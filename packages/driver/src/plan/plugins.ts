// Finds each of the user's passes its place in a pipeline.

import { UsageError } from "../failures.ts";
import { type AnyPass, isTranslation } from "../pass.ts";
import { type State, statesAlong, unmet } from "../properties.ts";
import type { Registry } from "../registry.ts";

/** That each speaks of languages and properties that there are. */
export function checkPlugins(registry: Registry, plugins: readonly AnyPass[]): void {
  for (const { name, from, to, needs, gives } of plugins) {
    registry.checkProperties(`the pass '${name}'`, from, needs);
    registry.checkProperties(`the pass '${name}'`, to, gives);
  }
}

/** A replacement goes between its namesake's languages. Any other translation has a plugin's language at one end. */
export function checkPlaces(registry: Registry, plugins: readonly AnyPass[]): void {
  const builtIn = registry.passes.flatMap(({ from, to }) => [from, to]);
  for (const plugin of plugins) {
    const original = registry.passes.find(({ name }) => name === plugin.name);
    if (!original && !(builtIn.includes(plugin.from) && builtIn.includes(plugin.to))) continue;
    const { from, to } = original ?? { from: plugin.from, to: plugin.from };
    if (plugin.from === from && plugin.to === to) continue;
    throw new UsageError(
      `the pass '${plugin.name}' goes from ${plugin.from} to ${plugin.to}, but its place is from ${from} to ${to}`,
      original ? undefined : "give it the name of the built-in pass that it replaces, or use --passes",
    );
  }
}

/** A pass for which the pipeline has no place is left out. The translations are in it already. */
export function withPlugins(
  registry: Registry,
  start: State,
  pipeline: readonly AnyPass[],
  plugins: readonly AnyPass[],
): AnyPass[] {
  let passes = [...pipeline];
  for (const plugin of plugins) {
    if (registry.passes.some(({ name }) => name === plugin.name)) {
      passes = passes.map((pass) => (pass.name === plugin.name ? plugin : pass));
    } else if (!isTranslation(plugin)) {
      const later = successorsOf(registry, plugin, plugins);
      const limit = passes.findIndex(({ name }) => later.includes(name));
      const place = statesAlong(registry, start, limit < 0 ? passes : passes.slice(0, limit)).findLastIndex(
        ({ language, properties }) => language === plugin.from && !unmet(plugin.needs ?? {}, properties),
      );
      if (place >= 0) passes.splice(place, 0, plugin);
    }
  }
  return passes;
}

/** The pass that `before` names may be left out, so the built-in passes that follow it count too. */
function successorsOf(registry: Registry, { name, to, before }: AnyPass, plugins: readonly AnyPass[]): string[] {
  if (before === undefined) return [];
  const { from } = registry.pass(before, plugins);
  if (from !== to) throw new UsageError(`the pass '${name}' gives ${to}, but '${before}' after it takes ${from}`);
  const names = registry.passes.map((pass) => pass.name);
  return names.includes(before) ? names.slice(names.indexOf(before)) : [before];
}
