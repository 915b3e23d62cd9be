// Decides which passes run, from what each needs and gives: a route, then the passes within each language on it.

import { at } from "@grail/core";
import { propertiesOf } from "../define/language.ts";
import { UsageError } from "../failures.ts";
import type { AnyProgram } from "../languages.ts";
import { type AnyPass, isTranslation, type Properties } from "../pass.ts";
import { checkOrder } from "../pipeline.ts";
import { checkNeeds, contractOf, type State, stateAfter, statesAlong, unmet } from "../properties.ts";
import type { Registry } from "../registry.ts";
import { type AnyChoices, type End, isOn } from "./choices.ts";
import { checkPlaces, checkPlugins, withPlugins } from "./plugins.ts";
import { languagesOn, leadsTo, routeOf, routesFrom } from "./routes.ts";

export function plan(registry: Registry, input: AnyProgram, end: End, choices: AnyChoices = {}): AnyPass[] {
  const start = stateOf(registry, input);
  const passes = upTo(arrange(registry, start, end, choices), choices.after);
  const reached = checkOrder(start.language, passes);
  if (reached !== end.language) throw new UsageError(`these passes end in ${reached}, and ${end.language} is needed`);
  const missed = choices.via?.find((language) => !languagesOn(start.language, passes).includes(language));
  if (missed) throw new UsageError(`these passes do not go through ${missed}, as --via asks`);
  const states = statesAlong(registry, start, passes);
  const known = [...registry.passes, ...(choices.plugins ?? [])];
  for (const [index, pass] of passes.entries())
    checkNeeds(`the pass '${pass.name}'`, contractOf(registry, pass).needs, at(states, index), known);
  return passes;
}

export function stateOf(registry: Registry, program: AnyProgram): State {
  return { language: program.language, properties: propertiesOf(registry.languageOf(program), program) };
}

/** The whole pipeline from a language, for listing. Nothing checks that it would run. */
export function pipelineOf(registry: Registry, language: string, choices: AnyChoices = {}): AnyPass[] {
  return arrange(registry, { language, properties: {} }, farthestFrom(registry, language, choices), choices);
}

/** Where an exact pipeline ends, or else the built-in one. Failing a route to that, where the longest route ends. */
export function farthestFrom(registry: Registry, language: string, choices: AnyChoices): End {
  const last = choices.exactly?.at(-1);
  if (last !== undefined) return { language: registry.pass(last, choices.plugins).to };
  const usual = at(registry.passes, registry.passes.length - 1).to;
  const others = routesFrom(registry, language, choices).map((route) => route.at(-1)?.to ?? language);
  const reached = [usual, ...others.reverse()].find((end) => leadsTo(registry, language, end, choices));
  return { language: reached ?? usual };
}

function arrange(registry: Registry, start: State, end: End, choices: AnyChoices): AnyPass[] {
  const { exactly, via = [], skip = [], plugins = [], filters = [] } = choices;
  checkPlugins(registry, [...plugins, ...filters]);
  for (const language of via) registry.language(language);
  const skipped = skip.map((name) => registry.pass(name, plugins).name);
  const passes = exactly?.map((name) => registry.pass(name, plugins)) ?? usualPasses(registry, start, end, choices);
  const kept = passes.filter(({ name }) => !skipped.includes(name));
  return withPlugins(registry, start, kept, filters);
}

function usualPasses(registry: Registry, start: State, end: End, choices: AnyChoices): AnyPass[] {
  const { plugins = [], after } = choices;
  checkPlaces(registry, plugins);
  const passes: AnyPass[] = [];
  let state = start;
  for (const translation of routeOf(registry, start.language, end.language, choices)) {
    passes.push(...builtInWithin(registry, state, translation.needs), translation);
    state = stateAfter(registry, translation, state);
  }
  if (!end.asGiven || after !== undefined) passes.push(...builtInWithin(registry, state, end.needs));

  // A plugin that is spread from a built-in pass has that one's `when` by accident, and runs because it was given.
  const isSpread = (plugin: AnyPass): boolean => registry.passes.some(({ when }) => when === plugin.when);
  const added = plugins.filter((plugin) => isOn(plugin, choices) || isSpread(plugin));
  const wanted = passes.filter((pass) => isOn(pass, choices) || added.some(({ name }) => name === pass.name));
  return withPlugins(registry, start, wanted, added);
}

/**
 * A program joins its language's passes at the last one that gives a property that it has. If that one cannot run
 * twice, it is through with them all. It leaves before any that gives what its next step needs it to lack.
 */
function builtInWithin(registry: Registry, { language, properties }: State, next: Properties = {}): AnyPass[] {
  const all = registry.passes.filter((pass) => pass.from === language && !isTranslation(pass));
  const givenBy = ({ gives = {} }: AnyPass): string[] => Object.keys(gives).filter((name) => gives[name]);
  const first = all.findLastIndex((pass) => givenBy(pass).some((name) => properties[name]));
  if (unmet(all[first]?.needs ?? {}, properties)) return [];
  const last = all.findIndex((pass) => givenBy(pass).some((name) => next[name] === false));
  return all.slice(Math.max(first, 0), last < 0 ? undefined : last);
}

function upTo(passes: AnyPass[], last: string | undefined): AnyPass[] {
  if (last === undefined) return passes;
  const index = passes.findIndex(({ name }) => name === last);
  if (index >= 0) return passes.slice(0, index + 1);
  throw new UsageError(
    `no pass '${last}' runs here`,
    `these do: ${passes.map(({ name }) => name).join(", ") || "none"}`,
  );
}
