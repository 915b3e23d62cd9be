// The state type at one point in a function: what each location holds, and what is known of those values.

import { type Details, error, reject, ScopedMap, Scopes } from "@grail/core";
import { OBJECT } from "@grail/model";
import { ClassFacts } from "@grail/tables/facts/classes";
import { constant, IntegerFacts, type Sum } from "@grail/tables/facts/integers";
import { classVariable, variableIn } from "@grail/tables/facts/terms";
import type { ClassTerm } from "@grail/tables/syntax";
import type { Func, Location } from "../syntax.ts";
import type { LiveLocations } from "./certificate.ts";
import type { Context } from "./context.ts";
import { type Lost, lengthSymbol, resultSymbol, type Shape, type Value, type View } from "./values.ts";

interface Subclassing {
  readonly sub: ClassTerm;
  readonly sup: ClassTerm;
}

/** A question about code, records or existentials is answered with a no after this many steps. */
const MOST_STEPS = 20_000;

const NO_VIEWS: readonly View[] = [];

export class State {
  readonly context: Context;
  readonly func: Func;
  readonly liveness: LiveLocations;

  block = 0;
  position = 0;
  /** What an error is blamed on. */
  node: object;
  locations = new Map<Location, Value | Lost>();
  /** The roots found so far in this block. */
  roots = new Map<number, readonly Location[]>();
  /** The labels of the vtable and itable slots that have been read so far in this function. */
  readonly slots = new Set<string>();
  private fresh = 0;
  /** What is left to the search that is under way, if one is. */
  private steps: number | undefined;

  // Everything from here on is scoped by `enter` and `leave`.
  private readonly scopes = new Scopes();
  readonly classes: ClassFacts;
  readonly integers = new IntegerFacts();
  readonly symbols = new ScopedMap<string, Value>(this.scopes);
  private readonly tested = new ScopedMap<string, boolean>(this.scopes);
  /** Bounds that wait for a value to prove not to be null. Until then they may have no solution, and prove anything. */
  private readonly dormant = new ScopedMap<string, readonly Subclassing[]>(this.scopes);
  private readonly views = new ScopedMap<string, readonly View[]>(this.scopes);
  /** The class variables that came with no value. Each leads to the one before it, and the empty name to the newest. */
  private readonly variables = new ScopedMap<string, string>(this.scopes);
  private readonly contradiction = new ScopedMap<"found", true>(this.scopes);

  constructor(context: Context, func: Func, liveness: LiveLocations) {
    this.context = context;
    this.func = func;
    this.liveness = liveness;
    this.node = func;
    this.classes = new ClassFacts(context.layout);
  }

  enter(): void {
    this.classes.enter();
    this.integers.enter();
    this.scopes.enter();
  }

  leave(): void {
    this.classes.leave();
    this.integers.leave();
    this.scopes.leave();
  }

  /** Whatever `ask` binds or assumes is forgotten afterwards. Questions within questions share their steps. */
  searching<T>(ask: () => T): T {
    const isOutermost = this.steps === undefined;
    this.steps ??= MOST_STEPS;
    this.enter();
    const answer = ask();
    this.leave();
    if (isOutermost) this.steps = undefined;
    return answer;
  }

  takeStep(): boolean {
    return this.steps !== undefined && this.steps-- > 0;
  }

  fail(code: string, message: string, details?: Details): never {
    return reject(error(code, message, { node: this.node, within: this.func.name, ...details }));
  }

  /** The symbol for the result of the instruction at hand. */
  get result(): string {
    return resultSymbol(this.block, this.position);
  }

  bind(symbol: string, shape: Shape, of: ClassTerm = OBJECT, nullable = false): Value {
    const value = { symbol, shape, of, nullable };
    this.symbols.set(symbol, value);
    return value;
  }

  freshSymbol(): string {
    return `?${this.fresh++}`;
  }

  /** The symbol must not be in scope. */
  bindClass(symbol: string): ClassTerm {
    this.variables.set(symbol, this.variables.get("") ?? "");
    this.variables.set("", symbol);
    return classVariable(symbol);
  }

  hasClass(symbol: string): boolean {
    return symbol !== "" && this.variables.has(symbol);
  }

  *classVariables(): Generator<ClassTerm> {
    for (let symbol = this.variables.get(""); symbol; symbol = this.variables.get(symbol)) yield classVariable(symbol);
  }

  viewsOf(value: Value): readonly View[] {
    return this.views.get(value.symbol) ?? NO_VIEWS;
  }

  addView(value: Value, view: View): void {
    this.views.set(value.symbol, [...this.viewsOf(value), view]);
  }

  /** Undefined if it may or may not be. */
  isNull(value: Value): boolean | undefined {
    return value.shape.kind === "null" || (value.nullable && this.tested.get(value.symbol));
  }

  /** False if the opposite is known, so that the code that assumes this never runs. */
  assumeNull(value: Value, isNull: boolean): boolean {
    const known = this.isNull(value);
    if (known !== undefined) return known === isNull;
    this.tested.set(value.symbol, isNull);
    if (!isNull) for (const { sub, sup } of this.dormant.get(value.symbol) ?? []) this.assumeBound(sub, sup);
    return true;
  }

  /** A binder's bounds may have no solution, as those of `s << Circle >> a` have none where `a` is `Square`. */
  assumeBound(sub: ClassTerm, sup: ClassTerm): void {
    this.classes.assume(sub, sup);
    const bound = [sup, sub].find((term) => this.hasClass(variableIn(term) ?? ""));
    if (bound && !this.classes.isSatisfiable(bound)) this.contradiction.set("found", true);
  }

  /** Whether some binder's bounds have no solution, so that the code at hand never runs. */
  isAbsurd(): boolean {
    return this.contradiction.has("found");
  }

  /** `sub << sup`, unless the value is null. */
  assumeSubclass(given: Value, sub: ClassTerm, sup: ClassTerm): void {
    if (this.isNull(given) === false) this.assumeBound(sub, sup);
    else this.dormant.set(given.symbol, [...(this.dormant.get(given.symbol) ?? []), { sub, sup }]);
  }

  /** `sub << sup`, unless the value is null. */
  provesSubclass(given: Value, sub: ClassTerm, sup: ClassTerm): boolean {
    if (sup === OBJECT || this.isNull(given)) return true;
    const bounds = given.nullable ? this.dormant.get(given.symbol) : undefined;
    if (bounds?.some((bound) => bound.sub === sub && this.classes.isSubclass(bound.sup, sup))) return true;
    return this.supposingNotNull(given, () => this.classes.isSubclass(sub, sup));
  }

  supposingNotNull<T>(value: Value, ask: () => T): T {
    if (this.isNull(value) !== undefined) return ask();
    this.enter();
    this.assumeNull(value, false);
    const answer = ask();
    this.leave();
    return answer;
  }

  /** An int, as the facts know it. */
  sum(value: Value): Sum {
    return value.constant?.kind === "int" ? constant(value.constant.value) : this.integers.sum(value.symbol);
  }

  /** The length of an array. That of any other value, null included, is zero, and no constant is an array. */
  length(value: Value): Sum {
    if (value.constant) return constant(0);
    const length = this.integers.sum(lengthSymbol(value.symbol));
    this.integers.assumeLength(length);
    return length;
  }

  provesNonZero(value: Value): boolean {
    if (value.constant?.kind === "long") return BigInt(value.constant.value) !== 0n;
    return this.integers.provesNonZero(this.sum(value));
  }
}
