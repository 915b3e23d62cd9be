// Everything that is decided about a method before its first instruction is written.

import { at, entry, graphOf, liveness, required } from "@grail/core";
import {
  type Block,
  type Class,
  isVariable,
  type Jump,
  jumpsOf,
  type Method,
  type Value,
  type Variable,
  valuesOf,
  valueTypes,
} from "@grail/ljvm";
import { type ClassName, descriptorOf, type Hierarchy, is, THROWABLE } from "@grail/model";
import type { Notes } from "../notes.ts";
import { keepConstantsInSlots } from "./constants.ts";
import { type Catch, catchesOf, guardLockedCode, locksHeld, recoverThrows } from "./handlers.ts";
import { findNoted, type Noted } from "./noted.ts";
import { type Body, guardsOf, type Region, regionsOf, targetOf } from "./regions.ts";
import { addSlots, assignSlots } from "./slots.ts";
import { type Statements, statementsOf } from "./statements.ts";

export interface Subject {
  readonly owner: Class;
  readonly method: Method;
  readonly blocks: readonly Block[];
  readonly hierarchy: Hierarchy;
  /** Whether to write a LocalVariableTable. */
  readonly keepsNames: boolean;
  /** Whether the class is new enough for the JVM to read its StackMapTable. */
  readonly hasFrames: boolean;
  /** Whether to save bytes before all else. */
  readonly isFrugal: boolean;
  readonly notes: Notes;
}

export interface Plan {
  readonly body: Body;
  /** The regions that become code, in the order in which they do. Those that only sort exceptions are not among them. */
  readonly layout: readonly Region[];
  /** A receiver keeps slot 0 throughout. */
  readonly receiver: Variable | undefined;
  readonly hasLocks: boolean;
  /** For a region that only a typed catch enters: the exception, and the class that the JVM knows it to have. */
  readonly caught: ReadonlyMap<Region, readonly [Value, ClassName]>;
  readonly slots: ReadonlyMap<Value, number>;
  readonly noted: Noted;
  liveIn(region: Region): ReadonlySet<Variable>;
  catches(guard: Jump): readonly Catch[];
  statements(region: Region): Statements;
}

export function planMethod({ method, blocks, hierarchy, hasFrames, isFrugal, notes }: Subject): Plan {
  const body = regionsOf(blocks);
  recoverThrows(body);
  if (isFrugal) keepConstantsInSlots(body);
  let uses = countUses(body);
  const known = new Map<string, readonly Catch[]>();
  const catches = (guard: Jump): readonly Catch[] =>
    entry(known, guard.target, () => catchesOf(body, guard, (name) => uses.get(name) === 1, hierarchy));
  let layout = layOut(body, catches);
  const held = locksHeld(body);
  if (held) {
    const written = new Set(layout);
    guardLockedCode(body, held, (region) => !written.has(region));
    [uses, layout] = [countUses(body), layOut(body, catches)];
  }
  dropIdleCasts(body);
  const caught = dropCasts(body, layout, [...known.values()].flat());
  const noted = findNoted(notes, body, !isFrugal);
  // A use that the stack never serves keeps a variable in a slot.
  if (!isFrugal) for (const name of [...noted.holders.values()].flat()) uses.set(name, (uses.get(name) ?? 0) + 1);
  const liveIn = livenessOf(body);
  const reads = (jump: Jump): Variable[] => [...jump.args.filter(isVariable), ...liveIn(targetOf(body, jump))];
  const trees = new Map([...body.regions.values()].map((region) => [region, statementsOf(region, uses, reads)]));
  const statements = (region: Region): Statements => required(trees.get(region), "the statements of a region");
  const receiver = is("static", method) ? undefined : at(blocks, 0).parameters[0]?.name;
  const slots = assignSlots({ body, receiver, keepsClassesApart: !hasFrames, liveIn, reads, statements });
  addSlots(slots, noted.constants.keys(), body);
  return { body, noted, layout, receiver, hasLocks: held !== undefined, caught, slots, liveIn, catches, statements };
}

function valuesRead(region: Region): Value[] {
  const values = [...valuesOf(region.tail)];
  for (const { operation } of region.steps) for (const value of operation.args) values.push(value);
  for (const { args } of guardsOf(region)) for (const value of args) values.push(value);
  return values;
}

function countUses({ regions }: Body): Map<Value, number> {
  const uses = new Map<Value, number>();
  for (const region of regions.values()) {
    for (const value of valuesRead(region)) if (isVariable(value)) uses.set(value, (uses.get(value) ?? 0) + 1);
  }
  return uses;
}

function exitsOf(region: Region): Jump[] {
  return [...jumpsOf(region.tail), ...guardsOf(region)];
}

function livenessOf({ regions }: Body): (region: Region) => ReadonlySet<Variable> {
  const all = [...regions.values()];
  const indices = new Map(all.map(({ name }, index) => [name, index]));
  const indexOf = (name: string): number => required(indices.get(name), "a region");
  const graph = graphOf(all.map((region) => [...new Set(exitsOf(region).map(({ target }) => indexOf(target)))]));
  const effects = all.map((region) => {
    const writes = new Set(region.parameters);
    for (const { name } of region.steps) if (name !== undefined) writes.add(name);
    return {
      reads: valuesRead(region).filter((value): value is Variable => isVariable(value) && !writes.has(value)),
      writes,
    };
  });
  const { liveIn } = liveness(graph, effects);
  return ({ name }) => at(liveIn, indexOf(name));
}

/** Keeps the order of the blocks, but lets control fall into a region that has no other way in. */
function layOut(body: Body, catches: Plan["catches"]): Region[] {
  const ways = new Map([...body.regions.values()].slice(0, 1).map((region) => [region, 1]));
  const enter = (region: Region): unknown => ways.set(region, (ways.get(region) ?? 0) + 1);
  for (const region of ways.keys()) {
    for (const jump of jumpsOf(region.tail)) enter(targetOf(body, jump));
    for (const guard of guardsOf(region)) for (const each of catches(guard)) enter(each.region);
  }
  const byPlace = (a: Region, b: Region): number => a.place - b.place;
  const placed = new Set<Region>();
  for (const start of [...ways.keys()].sort(byPlace)) {
    for (let region: Region | undefined = start; region && !placed.has(region); ) {
      placed.add(region);
      const arms: Region[] = region.tail.kind === "if" ? jumpsOf(region.tail).map((jump) => targetOf(body, jump)) : [];
      region = arms.filter((arm) => ways.get(arm) === 1 && !placed.has(arm)).sort(byPlace)[0];
    }
  }
  return [...placed];
}

/** The lifter's cast of an exception to `Throwable` has done its job, once the chains of handlers are known. */
function dropIdleCasts({ regions, types }: Body): void {
  for (const { steps } of regions.values()) {
    for (const [index, step] of steps.entries()) {
      const { operation } = step;
      if (operation.kind !== "checkcast" || operation.class !== THROWABLE) continue;
      const { args } = operation;
      if (valueTypes(types)(args[0]) === descriptorOf(THROWABLE))
        steps[index] = { ...step, operation: { kind: "copy", args } };
    }
  }
}

/** Where only a typed catch leads, the cast of the exception to its class has been done by the JVM. */
function dropCasts(body: Body, layout: readonly Region[], catches: readonly Catch[]): Plan["caught"] {
  const caught = new Map<Region, readonly [Value, ClassName]>();
  const written = new Set(layout);
  const sources = new Map<string, Region[]>();
  if (catches.length === 0) return caught;
  for (const region of body.regions.values()) {
    for (const { target } of exitsOf(region)) entry(sources, target, () => []).push(region);
  }
  for (const { class: name, region } of catches) {
    const [first] = region.steps;
    const [test, ...others] = sources.get(region.name) ?? [];
    if (first?.operation.kind !== "checkcast" || first.operation.class !== name || !test || others.length > 0) continue;
    const { args } = first.operation;
    if (written.has(test) || test.steps[0]?.operation.args[0] !== args[0]) continue;
    region.steps[0] = { ...first, operation: { kind: "copy", args } };
    caught.set(region, [args[0], first.operation.class]);
  }
  return caught;
}
