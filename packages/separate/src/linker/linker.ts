// Links a program from units: its objects, its own classes, and as much of the library as they reach.

import { accepted, type Diagnostic, entry, error, isError, Rejection, required } from "@grail/core";
import { nameOf } from "@grail/link/intrinsics/tables";
import { isPlatform } from "@grail/link/world";
import type { Class } from "@grail/ljvm/syntax";
import {
  binaryName,
  type ClassName,
  type Descriptor,
  descriptorOf,
  FAULTS,
  is,
  START,
  STRING,
  STRING_VALUE,
} from "@grail/model";
import { labelOf, ownerIn, symbolOf } from "@grail/model/symbols";
import { type Linkage, linkUnits } from "@grail/objects/link/check";
import { Definitions, layoutOf } from "@grail/objects/link/definitions";
import { NO_USES, type Unit, type Uses, unitOf } from "@grail/objects/link/unit";
import type { TypedObject } from "@grail/objects/object";
import { Layout } from "@grail/tables/memory/layout";
import type { ClassTable, Vtable } from "@grail/tables/syntax";
import type { Program as Tal } from "@grail/tal/syntax";
import { certify } from "@grail/tal/verify";
import { brokenAssumptions } from "../assumptions.ts";
import type { Borrowing } from "../cut/contents.ts";
import { bodiesOf, cut } from "../cut/cut.ts";
import { View, withoutCode } from "../libraries.ts";
import { unloadableAmong } from "../object.ts";
import { isLendable } from "../orders.ts";
import { Source } from "../source/source.ts";
import type { Workshop } from "../workshop.ts";
import { Census, type Counted, UNCOUNTED } from "./census.ts";
import { type Constant, classNumber, glueUnit, settingConstants } from "./glue.ts";
import { Search, type Wanted } from "./search.ts";
import { constantsOf, isTablesClass, Tables, tablesClass } from "./tables.ts";

export interface Job<Code> {
  /** The inputs that are yet to be compiled, as far as `main` reaches. */
  readonly classes: readonly Class[];
  readonly objects: readonly TypedObject[];
  readonly main: ClassName;
  /** Present if the program may load classes. All the code of its objects is then linked. */
  readonly loading?: { readonly findable: readonly Descriptor[]; readonly resident?: Resident<Code> };
  /** Whether no class but the inputs' own can name one of them. */
  readonly isSealed?: boolean;
  /** Whether to reject a program that would not behave, and be reported on, just as if it were compiled whole. */
  readonly mustBeExact?: boolean;
}

/** A program that has been linked, and may be running, as plain data. */
export interface Resident<Code> {
  readonly main: ClassName;
  /** Each has only the functions and vtables that the program took from it. */
  readonly units: readonly Unit<Code>[];
  /** The classes of its objects, with the file of each. */
  readonly classes: readonly (readonly [Class, string])[];
  readonly table: ClassTable;
  readonly vtables: readonly Vtable[];
  readonly counted: Counted;
}

export interface Linked<Code> {
  readonly linkage: Linkage<Code>;
  /** The class that holds the newest tables of a loadable program. */
  readonly tables: ClassName;
  resident(): Resident<Code>;
}

/** The inputs are where a program spends its time, so they borrow more than the library does. */
const BORROWING = { largest: 48, farthest: 3 };

/** Lowering may call for these wherever it goes. */
const ALWAYS: Uses = {
  ...NO_USES,
  functions: [START, ...Object.values(FAULTS)].map(symbolOf),
  vtables: [STRING, STRING_VALUE.descriptor],
};

export function linkProgram<Code>(workshop: Workshop<Code>, job: Job<Code>): Linked<Code> {
  return new Linker(workshop, job).link();
}

class Linker<Code> {
  private readonly workshop: Workshop<Code>;
  private readonly job: Job<Code>;
  private readonly compiled = new Map<ClassName, readonly [Class, string]>();
  private readonly view: View;
  private readonly source: Source;
  private readonly definitions: Definitions<Code>;
  private readonly census: Census;

  constructor(workshop: Workshop<Code>, job: Job<Code>) {
    this.workshop = workshop;
    this.job = job;
    const { resident, findable = [] } = job.loading ?? {};
    this.noteClasses(resident);
    this.view = new View(
      workshop.library,
      workshop.platform,
      Array.from(this.compiled.values(), ([header]) => header),
    );
    this.source = new Source(job.classes, this.view, job.loading !== undefined);
    const placeOf = (name: ClassName): string =>
      this.compiled.get(name)?.[1] ?? (this.source.world.isGiven(name) ? "the inputs" : workshop.placeOf(name));
    refuse(job.objects.flatMap(({ file, assumptions }) => brokenAssumptions(file, assumptions, this.source, placeOf)));
    refuse(job.objects.flatMap(({ classes }) => unloadableAmong(classes, this.source)));
    const objects = job.objects.map(({ file, certified }) => unitOf(file, certified, workshop.encoding));
    this.definitions = new Definitions([...(resident?.units ?? []), ...objects]);
    this.census = new Census(this.source, resident?.counted ?? UNCOUNTED, findable);
  }

  /** No class is defined twice, and only the platform defines its own. */
  private noteClasses(resident: Resident<Code> | undefined): void {
    const places = new Map(resident?.table.classes.map(({ name }) => [name, "the running program"]));
    for (const each of resident?.classes ?? []) this.compiled.set(each[0].name, each);
    const faults: Diagnostic[] = [];
    for (const { file, classes } of [...this.job.objects, { file: "the inputs", classes: this.job.classes }]) {
      for (const { name } of classes) {
        const other = isPlatform(name) ? "the platform" : places.get(name);
        if (other !== undefined)
          faults.push(error("duplicate-class", `${binaryName(name)} belongs to both ${other} and ${file}`));
        places.set(name, file);
      }
    }
    refuse(faults);
    for (const { file, classes } of this.job.objects)
      for (const each of classes) this.compiled.set(each.name, [each, file]);
  }

  link(): Linked<Code> {
    const { source, definitions, census, job } = this;
    const stock = this.workshop.stockBehind([
      ...job.classes.map(withoutCode),
      ...Array.from(this.compiled.values(), ([each]) => each),
    ]);
    const tables = new Tables(source, census, job.main, job.loading !== undefined);
    const search = new Search({ own: source, stock, definitions, census, tables }, (name) => this.compiled.has(name));
    const roots = this.roots();
    const sought = {
      ...roots,
      functions: [...ALWAYS.functions, ...roots.functions],
      vtables: [...ALWAYS.vtables, ...roots.vtables],
    };
    let wanted = search.run(sought);
    for (let round = 0; wanted.own.length + wanted.library.length > 0; round++) {
      const now = wanted;
      this.review(now, round);
      for (const unit of stock.compile(now.library, () => this.compileOwn(now))) definitions.add(unit);
      wanted = search.run(sought);
    }
    const { entries } = this.addLinkersUnits(wanted, tables);
    const earlier = job.loading?.resident && new Layout(job.loading.resident.table);
    const linkage = accepted(linkUnits(definitions, entries, roots, earlier));
    return { linkage, tables: tablesClass(census.generation), resident: () => this.residentOf(linkage) };
  }

  private roots(): Uses {
    if (!this.job.loading) return NO_USES;
    const { functions, vtables } = this.definitions;
    return {
      ...NO_USES,
      functions: [...functions.keys()],
      vtables: [...vtables.keys(), tablesClass(this.census.generation)],
    };
  }

  private review({ own, library, diagnostics }: Wanted, round: number): void {
    const { mustBeExact, isSealed } = this.job;
    const inexact = [...own, ...library].find(({ isExact }) => !isExact);
    if (mustBeExact && inexact)
      refuse([error("needs-whole-program", `${binaryName(inexact.owner)} does not fit its interfaces`)]);
    // What was optimised as the only code of the inputs must stay that.
    if (isSealed && round > 0 && own.length > 0)
      refuse([error("needs-whole-program", "the inputs reach more than was foreseen")]);
    refuse(mustBeExact ? diagnostics : diagnostics.filter(isError));
    for (const warning of new Map(diagnostics.map((each) => [each.message, each])).values())
      this.workshop.onWarning(warning);
  }

  private compileOwn({ own }: Wanted): void {
    if (own.length === 0) return;
    const { source, view, job } = this;
    const borrowing: Borrowing = {
      ...BORROWING,
      isAllowed: (method) => isLendable(method) && view.hasCodeOf(method.owner),
    };
    const bodies = bodiesOf(
      source,
      own.flatMap(({ functions }) => functions),
    );
    const vtables = own.flatMap(({ owner, hasVtable }) => (hasVtable ? owner : []));
    this.add(
      "the inputs",
      this.workshop.pipeline(
        cut(source, { bodies, vtables, borrowing, sealedUnder: job.isSealed ? job.main : undefined }),
      ),
    );
  }

  private addLinkersUnits({ reached, tables: methods, numbered }: Wanted, tables: Tables): Tal {
    const { source, definitions, census } = this;
    const uses = [...reached.functions].flatMap((symbol) => definitions.usesOf(symbol) ?? []);
    const constants = this.constantsAmong(new Set(uses.flatMap(({ globals }) => globals)));
    for (const text of uses.flatMap(({ strings }) => strings)) census.strings.add(text);
    for (const { value } of constants) if (value.kind === "string") census.strings.add(value.value);
    for (const type of census.numbering.types()) census.strings.add(nameOf(type));

    const bodies = methods.map((method) => ({ method, blocks: tables.bodyOf(method), cold: true }));
    const vtables = [...reached.vtables].filter(
      (name) => isTablesClass(name) && source.world.class(name) && !definitions.vtables.has(name),
    );
    const written = this.workshop.pipeline(cut(source, { bodies, vtables }));
    this.add("the linker's tables", written);

    const instantiated = numbered.filter((name) => definitions.vtables.has(name));
    const numbers = instantiated.map((name) => classNumber(name, census.numbering.idOf(descriptorOf(name))));
    const declarations = instantiated.flatMap((name) => {
      const layout = layoutOf(required(definitions.vtables.get(name), name).unit);
      return [...layout.hierarchy.supertypes(name)].map((each) => required(layout.declaration(each), each));
    });
    const setter = settingConstants(symbolOf(constantsOf(census.generation)), constants);
    const globals = constants.map(({ label, descriptor }) => ({ label, descriptor }));
    this.add("the linker's constants", glueUnit(written, declarations, globals, [...numbers, setter]));
    return written;
  }

  /** The platform's constants are in the code that reads them, and a running program's have been set. */
  private constantsAmong(labels: ReadonlySet<string>): Constant[] {
    const set = new Set(this.job.loading?.resident?.table.globals.map(({ label }) => label));
    const owners = new Set([...labels].map(ownerIn).filter((owner) => owner !== "" && !isPlatform(owner)));
    return [...owners].flatMap((owner) =>
      (this.source.world.class(owner)?.fields ?? []).flatMap((field) => {
        const [label, { descriptor, constant }] = [labelOf({ ...field, owner }), field];
        return constant && is("static", field) && labels.has(label) && !set.has(label)
          ? { label, descriptor, value: constant }
          : [];
      }),
    );
  }

  private add(name: string, program: Tal): void {
    this.definitions.add(unitOf(name, accepted(certify(program)), this.workshop.encoding));
  }

  private residentOf({ layout, functions, vtables, units }: Linkage<Code>): Resident<Code> {
    const taken = new Map<Unit<Code>, Unit<Code>["functions"][number][]>();
    for (const { unit, definition } of functions) entry(taken, unit, () => []).push(definition);
    const live = new Set(vtables.map((each) => each.class));
    const isTaken = (unit: Unit<Code>, { class: name }: Vtable): boolean =>
      live.has(name) && this.definitions.vtables.get(name)?.unit === unit;
    return {
      main: this.job.main,
      units: units.map((unit) => ({
        ...unit,
        functions: taken.get(unit) ?? [],
        vtables: unit.vtables.filter((each) => isTaken(unit, each)),
      })),
      classes: [...this.compiled.values()],
      table: layout.table,
      vtables,
      counted: this.census.counted(),
    };
  }
}

function refuse(diagnostics: readonly Diagnostic[]): void {
  if (diagnostics.length > 0) throw new Rejection(diagnostics);
}
