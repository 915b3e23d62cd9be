// Finds all that a program reaches, among the units at hand, those that were kept, and what is yet to be compiled.

import { type Diagnostic, entry } from "@grail/core";
import { CLASS_ID } from "@grail/link/intrinsics/index";
import { isPlatform } from "@grail/link/world";
import { Access, type ClassName, type Declared, descriptorOf, isArray, OBJECT, signatureOf } from "@grail/model";
import { ownerIn, symbolOf } from "@grail/model/symbols";
import { type Definitions, layoutOf } from "@grail/objects/link/definitions";
import { type Entry, type Reached, reach, type Supply } from "@grail/objects/link/reach";
import { NO_USES, type Uses } from "@grail/objects/link/unit";
import { type Item, NEW_ARRAY, realmOf } from "../orders.ts";
import { usesIn, type VtableForecast, vtableForecast } from "../source/forecast.ts";
import { literalOf } from "../source/preparer.ts";
import type { Source } from "../source/source.ts";
import type { Stock } from "../workshop.ts";
import type { Census } from "./census.ts";
import { constantsOf, isTablesClass, type Tables } from "./tables.ts";

/** What a program reaches and no unit has. */
export interface Wanted {
  readonly reached: Reached;
  readonly own: readonly Item[];
  readonly library: readonly Item[];
  readonly tables: readonly Declared[];
  /** The classes whose numbers are asked for. */
  readonly numbered: readonly ClassName[];
  readonly diagnostics: readonly Diagnostic[];
}

interface Forecast {
  readonly source: Source;
  readonly method: Declared;
  readonly uses: Uses;
}

const CLASS_NUMBER = `.${CLASS_ID.name}${CLASS_ID.descriptor}`;
const LITERAL = /^grail\.Linked\.type(\(.*)$/s;

export class Search<Code> implements Supply {
  private readonly own: Source;
  private readonly stock: Stock<Code>;
  private readonly definitions: Definitions<Code>;
  private readonly census: Census;
  private readonly tables: Tables;
  /** Whether the class's code is in an object, so that what no unit has of it is nowhere. */
  private readonly isCompiled: (name: ClassName) => boolean;
  private readonly functions = new Map<string, Forecast | null>();
  private readonly vtables = new Map<ClassName, VtableForecast | null>();

  constructor(
    parts: { own: Source; stock: Stock<Code>; definitions: Definitions<Code>; census: Census; tables: Tables },
    isCompiled: (name: ClassName) => boolean,
  ) {
    this.own = parts.own;
    this.stock = parts.stock;
    this.definitions = parts.definitions;
    this.census = parts.census;
    this.tables = parts.tables;
    this.isCompiled = isCompiled;
  }

  /** The tables depend on what is reached, and reach more themselves. */
  run(roots: Uses): Wanted {
    for (;;) {
      const before = this.census.size;
      const reached = reach(roots, this);
      this.count(reached);
      if (this.census.size === before) return this.wantedOf(reached);
    }
  }

  usesOf(symbol: string): Uses | undefined {
    const defined = this.definitions.usesOf(symbol);
    if (defined || this.numberedBy(symbol) !== undefined) return defined;
    const table = this.tableNamed(symbol);
    if (table) return usesIn(this.own, this.tables.bodyOf(table));
    this.takeKept(ownerIn(symbol));
    return this.definitions.usesOf(symbol) ?? entry(this.functions, symbol, () => this.forecast(symbol) ?? null)?.uses;
  }

  entriesOf(name: ClassName): readonly Entry[] | undefined {
    if (!this.definitions.vtables.has(name) && !isArray(name)) this.takeKept(name);
    const forecast = (): VtableForecast | null => {
      const source = this.sources().find((each) => each.isLambda(name)) ?? this.sourceOf(name);
      return (source && vtableForecast(source, name)) ?? null;
    };
    return this.definitions.entriesOf(name) ?? entry(this.vtables, name, forecast)?.entries;
  }

  private takeKept(owner: ClassName): void {
    if (this.isOwn(owner) || this.isCompiled(owner)) return;
    for (const unit of this.stock.kept(owner)) this.definitions.add(unit);
  }

  private isOwn(name: ClassName): boolean {
    return this.own.world.isGiven(name) || isTablesClass(name);
  }

  private sources(): Source[] {
    return [this.stock.sources.platform, this.stock.sources.classPath, this.own];
  }

  private sourceOf(name: ClassName): Source | undefined {
    if (isArray(name) || this.isOwn(name)) return this.own;
    return this.isCompiled(name) ? undefined : this.stock.sources[realmOf(name)];
  }

  private forecast(symbol: string): Forecast | undefined {
    const owner = ownerIn(symbol);
    // A method that preparing has made is known only to the source that made it.
    const makers = this.sources().filter(({ world }) => world.isMadeUp(owner) || isTablesClass(owner));
    for (const source of [...makers, this.sourceOf(owner) ?? []].flat()) {
      const method = source.method(symbol);
      if (method && !source.isLinkers(method))
        return { source, method, uses: usesIn(source, source.prepared(method).blocks) };
    }
    return undefined;
  }

  private numberedBy(symbol: string): ClassName | undefined {
    return symbol.endsWith(CLASS_NUMBER) && ownerIn(symbol) !== OBJECT ? ownerIn(symbol) : undefined;
  }

  private tableNamed(symbol: string): Declared | undefined {
    if (!isTablesClass(ownerIn(symbol)) || symbol === symbolOf(constantsOf(this.census.generation))) return undefined;
    const [type] = signatureOf(LITERAL.exec(symbol)?.[1] ?? "()V").parameters;
    if (type !== undefined)
      this.own.world.addMethod(literalOf(type).owner, { ...literalOf(type), access: Access.static | Access.native });
    const method = this.own.method(symbol);
    return method && this.own.isLinkers(method) ? method : undefined;
  }

  private count({ functions, vtables }: Reached): void {
    const { census } = this;
    for (const name of vtables) {
      if (!census.instantiated.has(name)) this.introduce(name);
      census.instantiated.add(name);
    }
    for (const symbol of functions) {
      const numbered = this.numberedBy(symbol);
      if (numbered !== undefined) census.numbering.idOf(descriptorOf(numbered));
      const uses = this.definitions.usesOf(symbol) ?? this.functions.get(symbol)?.uses ?? NO_USES;
      census.makesAnyArray ||=
        functions.has(NEW_ARRAY) && uses.functions.includes(NEW_ARRAY) && !isPlatform(ownerIn(symbol));
    }
  }

  /** The tables describe the lambdas of every unit, and are written from the inputs' source. */
  private introduce(name: ClassName): void {
    const { world } = this.own;
    if (!name.includes("$$Lambda$") || isArray(name) || world.isMadeUp(name) || world.isGiven(name)) return;
    const unit = this.definitions.vtables.get(name)?.unit;
    const lambda = unit
      ? layoutOf(unit).declaration(name)
      : this.sources()
          .find((each) => each.isLambda(name))
          ?.world.class(name);
    if (!lambda || world.library.declaration(name)) return;
    const access = Access.final | Access.super | Access.synthetic;
    world.addClass({
      access,
      name,
      superclass: OBJECT,
      interfaces: lambda.interfaces,
      fields: [],
      methods: [],
      library: true,
    });
  }

  private wantedOf(reached: Reached): Wanted {
    const [own, library] = [new Map<ClassName, Item>(), new Map<ClassName, Item>()];
    const itemFor = (owner: ClassName): Item =>
      entry(this.isOwn(owner) ? own : library, owner, () => ({
        owner,
        functions: [],
        hasVtable: false,
        isExact: true,
        size: 0,
      }));
    const missing = [...reached.functions].filter((symbol) => !this.definitions.functions.has(symbol));
    const diagnostics: Diagnostic[] = [];
    for (const symbol of missing) {
      const { source, method } = this.functions.get(symbol) ?? {};
      if (!source || !method) continue;
      const prepared = source.prepared(method);
      diagnostics.push(...prepared.diagnostics);
      if (source.isMadeUp(method)) continue;
      const item = itemFor(method.owner);
      item.functions.push(symbol);
      item.isExact &&= !prepared.mayMeetImpostors;
      item.size += prepared.blocks.reduce((sum, { body }) => sum + body.length + 1, 0);
    }
    for (const name of reached.vtables) {
      const forecast = this.definitions.vtables.has(name) ? undefined : this.vtables.get(name);
      const isMadeUp = isArray(name) || isTablesClass(name) || this.sources().some((each) => each.isLambda(name));
      if (!forecast || isMadeUp) continue;
      const item = itemFor(name);
      item.hasVtable = true;
      item.isExact &&= !forecast.refusesCalls;
      item.size += forecast.entries.length / 4;
    }
    const tables = missing.flatMap(
      (symbol) => (this.numberedBy(symbol) === undefined && this.tableNamed(symbol)) || [],
    );
    const numbered = missing.flatMap((symbol) => this.numberedBy(symbol) ?? []);
    return { reached, own: [...own.values()], library: [...library.values()], tables, numbered, diagnostics };
  }
}
