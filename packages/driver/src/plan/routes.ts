// Chooses the translations that lead from one language to another.

import { UsageError } from "../failures.ts";
import { type AnyPass, isTranslation } from "../pass.ts";
import type { Registry } from "../registry.ts";
import { type AnyChoices, isOn } from "./choices.ts";

/** Translations, each taking what the one before it gives. It may come back to a language, but uses no pass twice. */
export type Route = readonly AnyPass[];

/**
 * Of the routes through every language in `via`, one is passed over if another needs only some of the plugins' passes
 * that it does. So the built-in route stands until the user asks for another. Exactly one must be left.
 */
export function routeOf(registry: Registry, from: string, to: string, choices: AnyChoices): Route {
  const { via = [], skip = [] } = choices;
  const all = routesBetween(registry, from, to, choices);
  if (all.length === 0) throw noRoute(registry, from, to, choices);
  const through = all.filter((route) => goesThrough(via, from, route));
  if (through.length === 0) {
    const message = `no route from ${from} to ${to} goes through ${via.join(" and ")}`;
    throw new UsageError(message, "these are the routes", listOf(from, all));
  }
  const whole = through.filter((route) => !route.some(({ name }) => skip.includes(name)));
  const open = whole.length > 0 ? whole : through;
  const added = (route: Route): Route => route.filter((pass) => !registry.passes.includes(pass));
  const plainest = open.filter((route) => !open.some((other) => isPartOf(added(other), added(route))));
  const [only, rival] = plainest;
  if (only && !rival) return only;
  const hint = "choose one with --via LANGUAGE, or rule one out with --skip PASS";
  throw new UsageError(`there are ${plainest.length} routes from ${from} to ${to}`, hint, listOf(from, plainest));
}

/** Whether there is any route, through every language in `via`. */
export function leadsTo(registry: Registry, from: string, to: string, choices: AnyChoices): boolean {
  const { via = [] } = choices;
  return routesBetween(registry, from, to, choices).some((route) => goesThrough(via, from, route));
}

function goesThrough(via: readonly string[], from: string, route: Route): boolean {
  return via.every((language) => languagesOn(from, route).includes(language));
}

export function languagesOn(from: string, route: Route): string[] {
  return [from, ...route.map(({ to }) => to)];
}

function routesBetween(registry: Registry, from: string, to: string, choices: AnyChoices): Route[] {
  return routesFrom(registry, from, choices).filter((route) => languagesOn(from, route).at(-1) === to);
}

/** The shortest first. A plugin's pass with a built-in one's name takes its place later, and opens no route. */
export function routesFrom(registry: Registry, from: string, choices: AnyChoices): Route[] {
  const wanted = (choices.plugins ?? []).filter((plugin) => isOn(plugin, choices));
  const byName = new Map([...wanted, ...registry.passes].map((pass) => [pass.name, pass]));
  const translations = [...byName.values()].filter(isTranslation);
  const routes: Route[] = [[]];
  for (const route of routes) {
    const reached = route.at(-1)?.to ?? from;
    for (const next of translations) if (next.from === reached && !route.includes(next)) routes.push([...route, next]);
  }
  return routes;
}

function isPartOf(some: Route, all: Route): boolean {
  return some.length < all.length && some.every((pass) => all.includes(pass));
}

function noRoute(registry: Registry, from: string, to: string, choices: AnyChoices): UsageError {
  const reached = new Set(routesFrom(registry, from, choices).flatMap((route) => route.map((pass) => pass.to)));
  const way = routesBetween(registry, to, from, choices).length > 0 ? "way back" : "route";
  const hint = reached.size > 0 ? `${from} leads to ${[...reached].join(", ")}` : `no pass translates ${from}`;
  return new UsageError(`there is no ${way} from ${from} to ${to}`, hint);
}

function listOf(from: string, routes: readonly Route[]): string[] {
  const passesOf = (route: Route): string => route.map(({ name }) => name).join(", ") || "no translation";
  return routes.map((route) => `${languagesOn(from, route).join(" -> ")} (${passesOf(route)})`);
}
