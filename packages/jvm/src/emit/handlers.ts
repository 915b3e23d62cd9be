// Recovers what the JVM's exception table can say by itself, and adds what its compilers insist on.

import { at } from "@grail/core";
import {
  canThrow,
  isVariable,
  type Jump,
  jumpsOf,
  jumpTo,
  type Operation,
  type Value,
  type Variable,
  valuesOf,
} from "@grail/ljvm";
import { type ClassName, descriptorOf, type Hierarchy, needsDivisor, THROWABLE } from "@grail/model";
import { type Body, CAUGHT, type Region, targetOf } from "./regions.ts";

const EXCEPTION = descriptorOf(THROWABLE);

/** Equal for jumps that pass the same values to the same region. */
export function jumpKey({ target, args }: Jump): string {
  return JSON.stringify([target, ...args.map((value) => (value === CAUGHT ? 0 : value))]);
}

/** `nullcheck e` under a handler, and then a jump that passes `e` to that handler, is `athrow`. */
export function recoverThrows({ regions }: Body): void {
  for (const region of regions.values()) {
    const { tail } = region;
    const { operation, guard, origin } = region.steps.at(-1) ?? {};
    if (tail.kind !== "jump" || operation?.kind !== "nullcheck" || !guard?.args.includes(CAUGHT)) continue;
    const rethrown = guard.args.map((value) => (value === CAUGHT ? operation.args[0] : value));
    if (jumpKey(tail.jump) !== jumpKey(jumpTo(guard.target, rethrown))) continue;
    region.steps.pop();
    region.tail = { kind: "throw", args: operation.args, origin };
    region.guard = guard;
  }
}

/** An entry of the exception table. */
export interface Catch {
  readonly class?: ClassName;
  /** The jumps that lead from the handler's first region to the one that does the work. */
  readonly path: readonly Jump[];
  readonly region: Region;
}

/** Follows a handler for as long as it only tests the exception's class. To throw it again needs no entry. */
export function catchesOf(
  body: Body,
  guard: Jump,
  isUsedOnce: (name: Variable) => boolean,
  hierarchy: Hierarchy,
): Catch[] {
  const catches: Catch[] = [];
  const path: Jump[] = [];
  const exception = new Set([CAUGHT]);
  const seen = new Set<Region>();
  for (let jump = guard; ; ) {
    const region = targetOf(body, jump);
    for (const [index, value] of jump.args.entries())
      if (exception.has(value)) exception.add(at(region.parameters, index));
    const { steps, tail } = region;
    if (steps.length === 0 && tail.kind === "throw" && !region.guard && exception.has(tail.args[0])) return catches;
    const test = seen.has(region) ? undefined : classTest(region, exception, isUsedOnce);
    // A missing class may well be an interface, which the table cannot name.
    if (!test || !hierarchy.isSubtype(test.class, THROWABLE)) return [...catches, { path, region }];
    seen.add(region);
    catches.push({ class: test.class, path: [...path, test.matches], region: targetOf(body, test.matches) });
    path.push(test.fails);
    jump = test.fails;
  }
}

function classTest(
  { steps, tail }: Region,
  exception: ReadonlySet<Value>,
  isUsedOnce: (name: Variable) => boolean,
): { class: ClassName; matches: Jump; fails: Jump } | undefined {
  const { operation, name, guard } = steps[0] ?? {};
  if (steps.length !== 1 || guard || operation?.kind !== "instanceof" || !exception.has(operation.args[0]))
    return undefined;
  if (tail.kind !== "if" || name === undefined || tail.args[0] !== name || !isUsedOnce(name)) return undefined;
  const [, zero] = tail.args;
  if (isVariable(zero) || zero.kind !== "int" || zero.value !== 0) return undefined;
  if (tail.test === "ne") return { class: operation.class, matches: tail.ifTrue, fails: tail.ifFalse };
  return tail.test === "eq" ? { class: operation.class, matches: tail.ifFalse, fails: tail.ifTrue } : undefined;
}

/** The locks that a region holds on entry, innermost last. */
export type Held = ReadonlyMap<Region, readonly Variable[]>;

/** Undefined if the method takes no lock, or does not take and release them in order. */
export function locksHeld(body: Body): Held | undefined {
  const regions = [...body.regions.values()];
  if (!regions.some(({ steps }) => steps.some(({ operation }) => operation.kind === "monitorenter"))) return undefined;
  const held = new Map<Region, readonly Variable[]>([[at(regions, 0), []]]);
  const agrees = (jump: Jump, locks: readonly Variable[]): boolean => {
    const known = held.get(targetOf(body, jump)) ?? locks;
    held.set(targetOf(body, jump), known);
    return known.length === locks.length && known.every((lock, index) => lock === locks[index]);
  };
  for (const region of regions) {
    let locks = held.get(region) ?? [];
    for (const { operation, guard } of region.steps) {
      if (guard && !agrees(guard, locks)) return undefined;
      if (operation.kind !== "monitorenter" && operation.kind !== "monitorexit") continue;
      const [lock] = operation.args;
      if (!isVariable(lock) || region.uninitialised.size > 0) return undefined;
      if (operation.kind === "monitorexit" && lock !== locks.at(-1)) return undefined;
      locks = operation.kind === "monitorenter" ? [...locks, lock] : locks.slice(0, -1);
    }
    if (![...jumpsOf(region.tail), ...(region.guard ? [region.guard] : [])].every((jump) => agrees(jump, locks)))
      return undefined;
  }
  return held;
}

/** On the JVM `instanceof` can throw too, since it may have to load its class. */
export function mayThrow(operation: Operation): boolean {
  return canThrow(operation) || operation.kind === "instanceof";
}

/** Whether HotSpot counts as throwing an operation that λJVM may leave without a handler. */
export function seemsToThrow(operation: Operation): boolean {
  if (operation.kind !== "binary") return operation.kind === "instanceof";
  return needsDivisor(operation.operator, operation.type) && !canThrow(operation);
}

/** Whether HotSpot counts loading this value as something that may throw, as it does any `ldc`. */
export function mayTrap(value: Value): boolean {
  return !isVariable(value) && value.kind !== "null" && (value.kind !== "int" || Math.abs(value.value) > 0x7fff);
}

/**
 * HotSpot compiles a method only if every instruction that it thinks may throw while a lock is held has a handler. It
 * thinks so of some that cannot, such as a division by 2. They get one that releases the locks.
 */
export function guardLockedCode(body: Body, held: Held, skipped: (region: Region) => boolean): void {
  const releases = new Map<string, Jump>();
  const release = (locks: readonly Variable[]): Jump | undefined => {
    if (locks.length === 0) return undefined;
    const key = JSON.stringify(locks);
    const jump = releases.get(key) ?? addRelease(body, locks);
    releases.set(key, jump);
    return jump;
  };
  for (const [region, initial] of held) {
    if (skipped(region)) continue;
    let locks = initial;
    for (const step of region.steps) {
      const { kind, args } = step.operation;
      const isSpurious = seemsToThrow(step.operation) || (!canThrow(step.operation) && args.some(mayTrap));
      if (isSpurious) step.guard ??= release(locks);
      if (kind === "monitorenter") locks = [...locks, ...args.filter(isVariable)];
      if (kind === "monitorexit") locks = locks.slice(0, -1);
    }
    if (jumpsOf(region.tail).length > 0 && valuesOf(region.tail).some(mayTrap)) region.guard = release(locks);
  }
}

function addRelease({ regions, types, fresh }: Body, locks: readonly Variable[]): Jump {
  const [name, exception] = [fresh("release"), fresh("t0")];
  const steps = locks.toReversed().map((lock) => ({ operation: { kind: "monitorexit", args: [lock] } as const }));
  const tail = { kind: "throw", args: [exception] } as const;
  types.set(exception, EXCEPTION);
  regions.set(name, {
    name,
    place: Number.MAX_SAFE_INTEGER,
    parameters: [exception],
    uninitialised: new Set(),
    steps,
    tail,
  });
  return jumpTo(name, [CAUGHT]);
}
