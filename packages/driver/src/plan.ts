// Decides which passes run, given the input, where it must get to, and what the user swapped in.

import { nearest } from "@grail/core";
import { UsageError } from "./failures.ts";
import { isAbove, type LanguageName, type Program } from "./languages.ts";
import { checkOrder, type Pass } from "./pass.ts";
import {
  BUILT_IN_PASSES,
  type BuiltInPass,
  DEFUNCTIONALISE,
  LILC_TO_TAL,
  LINK,
  LJVM_TO_LILC,
  REGALLOC,
} from "./passes.ts";

/**
 * A language, or one of two later points in λJVM: `bytecode` is ready to be written as class files, which others may
 * extend, and `linked` is closed over its library and ready to run.
 */
export type Goal = LanguageName | "bytecode" | "linked";

export interface Choices {
  /** False is `-O0`. */
  readonly optimise?: boolean;
  /** The exact pipeline, by name. */
  readonly exactly?: readonly string[];
  readonly skip?: readonly string[];
  /** Ends the pipeline with this pass. */
  readonly after?: string;
  /** One with a built-in pass's name replaces it, and any other runs last in its language. */
  readonly plugins?: readonly Pass[];
  /** Each runs last in its language, after the plugins, and even in an exact pipeline. */
  readonly filters?: readonly Pass[];
}

export function languageAt(goal: Goal): LanguageName {
  return goal === "bytecode" || goal === "linked" ? "ljvm" : goal;
}

export function plan(input: Program, goal: Goal, choices: Choices = {}): Pass[] {
  const target = languageAt(goal);
  if (isAbove(target, input.language)) throw new UsageError(`there is no way back from ${input.language} to ${target}`);
  const builtIn = builtInFor(input, choices.after && goal === "ljvm" ? "linked" : goal);
  const isOnTheWay = ({ from, to }: Pass): boolean => !isAbove(from, input.language) && !isAbove(target, to);
  const chosen = upTo(arrange(builtIn, choices, isOnTheWay), choices.after);
  const reached = checkOrder(input.language, chosen);
  if (reached !== target) throw new UsageError(`these passes end in ${reached}, and ${target} is needed`);
  checkPrerequisites(input, chosen, goal);
  return chosen;
}

/** The whole pipeline, from Grail to allocated TAL. */
export function wholePipeline(choices: Choices = {}): Pass[] {
  return arrange(BUILT_IN_PASSES, choices, () => true);
}

/** Grail is compiled straight to class files, so that they can be decompiled, unless the user has passes for its λJVM. */
export function goalOnJvm(input: Program, { exactly, plugins = [], filters = [] }: Choices = {}): Goal {
  const asked = [...(exactly?.map((name) => passNamed(name, plugins)) ?? plugins), ...filters];
  return input.language === "grail" && !asked.some(({ to }) => to === "ljvm") ? "grail" : "bytecode";
}

function arrange(builtIn: readonly BuiltInPass[], choices: Choices, isOnTheWay: (pass: Pass) => boolean): Pass[] {
  const { optimise = true, exactly, skip = [], plugins = [], filters = [] } = choices;
  const wanted = builtIn.filter(
    ({ name, optimising }) => optimise || !optimising || plugins.some((each) => each.name === name),
  );
  const passes = exactly?.map((name) => passNamed(name, plugins)) ?? withPlugins(wanted, plugins).filter(isOnTheWay);
  const skipped = skip.map((name) => passNamed(name, plugins).name);
  return withPlugins(
    passes.filter(({ name }) => !skipped.includes(name)),
    filters.filter(isOnTheWay),
  );
}

export function passNamed(name: string, plugins: readonly Pass[] = []): Pass {
  const known = [...BUILT_IN_PASSES, ...plugins];
  const pass = known.findLast((each) => each.name === name);
  if (pass) return pass;
  const meant = nearest(
    name,
    known.map((each) => each.name),
  );
  throw new UsageError(`there is no pass '${name}'`, meant ? `did you mean '${meant}'?` : "'grail passes' lists them");
}

function builtInFor(input: Program, goal: Goal): BuiltInPass[] {
  if (input.language === "tal" && input.registers !== "virtual") return [];
  const isLinked = input.language === "ljvm" && input.linked !== undefined;
  const end = goal === "ljvm" ? DEFUNCTIONALISE : goal === "bytecode" ? LINK : undefined;
  return BUILT_IN_PASSES.slice(isLinked ? BUILT_IN_PASSES.indexOf(LINK) : 0, end && BUILT_IN_PASSES.indexOf(end));
}

function withPlugins(builtIn: readonly Pass[], plugins: readonly Pass[] = []): Pass[] {
  let passes = [...builtIn];
  for (const plugin of plugins) {
    const original = BUILT_IN_PASSES.find(({ name }) => name === plugin.name);
    const { from, to } = original ?? { from: plugin.from, to: plugin.from };
    if (plugin.from !== from || plugin.to !== to) {
      const hint = original ? undefined : "give it the name of the built-in pass that it replaces, or use --passes";
      throw new UsageError(
        `the pass '${plugin.name}' goes from ${plugin.from} to ${plugin.to}, but its place is from ${from} to ${to}`,
        hint,
      );
    }
    if (original) passes = passes.map((pass) => (pass.name === plugin.name ? plugin : pass));
    else passes.splice(placeFor(plugin, passes, plugins), 0, plugin);
  }
  return passes;
}

function placeFor(plugin: Pass, passes: readonly Pass[], plugins: readonly Pass[]): number {
  const later = successorsOf(plugin, plugins);
  const place = passes.findIndex((pass) => later.includes(pass.name) || isAbove(plugin.from, pass.to));
  return place < 0 ? passes.length : place;
}

/** The pass that `before` names may be left out, so the built-in passes that follow it count too. */
function successorsOf({ name, to, before }: Pass, plugins: readonly Pass[]): string[] {
  if (before === undefined) return [];
  const { from } = passNamed(before, plugins);
  if (from !== to) throw new UsageError(`the pass '${name}' gives ${to}, but '${before}' after it takes ${from}`);
  const names = BUILT_IN_PASSES.map((pass) => pass.name);
  return names.includes(before) ? names.slice(names.indexOf(before)) : [before];
}

function upTo(passes: Pass[], last: string | undefined): Pass[] {
  if (last === undefined) return passes;
  const index = passes.findIndex(({ name }) => name === last);
  if (index >= 0) return passes.slice(0, index + 1);
  throw new UsageError(
    `no pass '${last}' runs here`,
    `these do: ${passes.map(({ name }) => name).join(", ") || "none"}`,
  );
}

/** What the languages' names do not say: that λJVM must be linked before it is run or optimised as a whole. */
function checkPrerequisites(input: Program, passes: readonly Pass[], goal: Goal): void {
  const between = (first: Pass, last: Pass): readonly string[] =>
    BUILT_IN_PASSES.slice(BUILT_IN_PASSES.indexOf(first) + 1, BUILT_IN_PASSES.indexOf(last) + 1).map(
      ({ name }) => name,
    );
  const needLinking = between(LINK, LJVM_TO_LILC);
  const needVirtual = between(LILC_TO_TAL, REGALLOC);
  let linked = input.language === "ljvm" && input.linked !== undefined;
  let allocated = input.language === "tal" && input.registers !== "virtual";
  for (const pass of passes) {
    if (!linked && needLinking.includes(pass.name))
      throw new UsageError(`the pass '${pass.name}' needs 'link' before it`);
    if (allocated && needVirtual.includes(pass.name))
      throw new UsageError(`the pass '${pass.name}' takes virtual registers, and these are allocated`);
    linked ||= pass.name === LINK.name;
    allocated ||= pass.name === REGALLOC.name;
  }
  if (goal === "linked" && !linked) throw new UsageError("a λJVM program needs the pass 'link' before it can run");
}
