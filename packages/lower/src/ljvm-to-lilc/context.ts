// What the translation of every method shares: the class table, names, slots, and the routines asked for so far.

import { entry, error, reject } from "@grail/core";
import type { Constant, Func } from "@grail/lilc/syntax";
import type * as Ljvm from "@grail/ljvm/syntax";
import { type ClassName, Hierarchy, is, type MemberHeader, outlivedAmong } from "@grail/model";
import { Layout } from "@grail/tables/memory/layout";
import type { ClassDeclaration, Member } from "@grail/tables/syntax";
import { type Display, planDisplay } from "./display.ts";
import { assignSlots, type Slots } from "./slots.ts";
import { type Survey, survey } from "./survey.ts";
import { type Naming, Symbols } from "./symbols.ts";
import { unitDisplay } from "./units/display.ts";
import { unitSlots } from "./units/slots.ts";
import { UnitSymbols } from "./units/symbols.ts";

export class Context {
  readonly program: Ljvm.Program;
  readonly hierarchy: Hierarchy;
  /** The classes that may have failed to initialise even though an instance exists, or a subclass is ready. */
  readonly outlived: ReadonlySet<ClassName>;
  readonly survey: Survey;
  readonly symbols: Naming;
  readonly slots: Slots;
  readonly display: Display;
  /** Of the classes alone. Its `isFinal` holds of every class that can have no subclass. */
  readonly layout: Layout;
  /** Static fields, and the state of each class that is initialised on first use. */
  readonly globals: Member[];
  private readonly routineNames = new Map<string, string>();
  private readonly requested: (() => Func)[] = [];

  constructor(program: Ljvm.Program) {
    if (!program.linked) {
      reject(error("not-linked", "ljvm-to-lilc needs a whole program", { hint: "run the pass 'link' before it" }));
    }
    this.program = program;
    this.hierarchy = new Hierarchy(program.classes);
    this.outlived = outlivedAmong(program.classes);
    this.survey = survey(program, this.hierarchy);
    const [{ unit }, { dispatched }] = [program, this.survey];
    this.symbols = unit ? new UnitSymbols() : new Symbols(program);
    this.slots = unit
      ? unitSlots(unit.whole, dispatched.values(), this.hierarchy)
      : assignSlots(dispatched, this.hierarchy);
    const extended = new Set(program.classes.map(({ superclass }) => superclass));
    const classes = program.classes.map((each) =>
      this.declare(each, unit ? !is("final", each) : extended.has(each.name)),
    );
    this.globals = program.classes.flatMap(({ name, fields }) => this.members(name, fields.filter(isStatic)));
    this.layout = new Layout({ classes, globals: [], displayWidth: 0 });
    this.display = unit
      ? unitDisplay(this.hierarchy)
      : planDisplay(this.survey, this.hierarchy, (name) => this.layout.isFinal(name));
  }

  /** A function that the translation itself supplies. It is built once, and only if some code asks for it. */
  routine(hint: string, build: (name: string) => Func, key = hint): Constant & { readonly kind: "function" } {
    const name = entry(this.routineNames, key, () => {
      const fresh = this.symbols.routine(hint, key);
      this.requested.push(() => build(fresh));
      return fresh;
    });
    return { kind: "function", name };
  }

  /** Builds the routines that were asked for, and those that they ask for in turn. */
  routines(): Func[] {
    const built: Func[] = [];
    for (const build of this.requested) built.push(build());
    return built;
  }

  private declare(declared: Ljvm.Class, extended: boolean): ClassDeclaration {
    const { name, superclass, interfaces, fields } = declared;
    const concrete = extended || superclass === undefined ? "open" : "final";
    return {
      name,
      kind: is("interface", declared) ? "interface" : is("abstract", declared) ? "abstract" : concrete,
      ...(superclass !== undefined && { parent: superclass }),
      interfaces,
      fields: this.members(
        name,
        fields.filter((field) => !isStatic(field)),
      ),
      methods: this.members(name, this.slots.introducedBy.get(name) ?? []),
    };
  }

  private members(owner: ClassName, members: readonly MemberHeader[]): Member[] {
    return members.map(({ name, descriptor }) => ({
      label: this.symbols.label({ owner, name, descriptor }),
      descriptor,
    }));
  }
}

function isStatic(member: MemberHeader): boolean {
  return is("static", member);
}
