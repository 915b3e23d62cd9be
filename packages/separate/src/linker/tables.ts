// The methods of `grail.Linked`, which tell a running program about its classes, as a unit that is made for each link.
//
// They are those of a whole program. In one that may load more, each forwards to an instance of `grail.Tables`, and each
// load brings a new subclass of that, whose tables go on from the last one's.

import { at, entry, required } from "@grail/core";
import { type Code, call, NULL, writeBody } from "@grail/link/code";
import type { Findings } from "@grail/link/intrinsics/findings";
import { callMain } from "@grail/link/intrinsics/index";
import { LINKED } from "@grail/link/intrinsics/numbering";
import { column, listed, TABLES, table } from "@grail/link/intrinsics/tables";
import { making } from "@grail/link/linkage/errors";
import { CLASS_WITH_ID } from "@grail/link/prepare";
import type { Block, Method, Value } from "@grail/ljvm/syntax";
import {
  Access,
  type ClassName,
  classOf,
  type Declared,
  type Descriptor,
  descriptorOf,
  FAULTS,
  intConstant,
  is,
  type MemberRef,
  memberKey,
  OBJECT,
  signatureOf,
} from "@grail/model";
import { TABLES as BASE, type Source } from "../source/source.ts";
import type { Census } from "./census.ts";

const CURRENT: MemberRef = { owner: BASE, name: "current", descriptor: descriptorOf(BASE) };
const BEGIN = { name: "begin", descriptor: "()V" };
/** Ends the name of the static method that holds a table, beside the virtual one that forwards to it. */
const HELD = "$$table";

export function tablesClass(generation: number): ClassName {
  return `${BASE}$$${generation}`;
}

/** Gives the static fields that are new in this link their constant values. */
export function constantsOf(generation: number): MemberRef {
  return { owner: LINKED, name: `constants$$${generation}`, descriptor: "()V" };
}

export function isTablesClass(name: ClassName): boolean {
  return name === LINKED || name.startsWith(`${BASE}$$`);
}

type Writer = (code: Code, findings: Findings) => void;

export class Tables {
  private readonly source: Source;
  private readonly census: Census;
  private readonly writers: ReadonlyMap<string, Writer>;
  private readonly bodies = new Map<string, readonly Block[]>();
  private readonly main: ClassName;
  private readonly isLoadable: boolean;

  constructor(source: Source, census: Census, main: ClassName, isLoadable: boolean) {
    this.source = source;
    this.census = census;
    this.main = main;
    this.isLoadable = isLoadable;
    this.writers = new Map([
      ...TABLES,
      ["literal", (code) => listed(code, [...census.strings])],
      ["constructors", (code, findings) => column(code, findings, (type) => this.constructorCode(type))],
      ["construct", (code, findings) => table(code, findings, NULL, (type) => this.construction(code, type))],
      ["initialise", (code, findings) => table(code, findings, NULL, (type) => this.initialisation(code, type))],
    ]);
    source.world.addMethod(LINKED, { ...constantsOf(census.generation), access: Access.static | Access.native });
    if (isLoadable) this.declareClasses();
  }

  /** As the census now stands. */
  bodyOf(method: Declared): readonly Block[] {
    const write = (): readonly Block[] => writeBody(method.owner, method, (code) => this.write(code, method));
    return entry(this.bodies, `${this.census.size} ${memberKey(method)}`, () => this.source.resolved(write()));
  }

  private write(code: Code, method: Declared): void {
    const { owner, name, descriptor } = method;
    const { result, parameters } = signatureOf(descriptor);
    const { generation, findings } = this.census;
    const writer = this.writers.get(name.replace(HELD, ""));
    if (owner !== LINKED && owner !== tablesClass(generation)) code.throw(call("static", FAULTS.abstractMethod));
    else if (name === BEGIN.name) code.returnResult("V", call("static", constantsOf(generation)));
    else if (!is("static", method)) {
      code.returnResult(result, call("static", { owner, name: name + HELD, descriptor }, ...code.parameters.slice(1)));
    } else if (writer && owner === LINKED && this.isLoadable) {
      const current = code.bind("tables", { kind: "getstatic", field: CURRENT, args: [] });
      code.returnResult(result, call("virtual", { owner: BASE, name, descriptor }, current, ...code.parameters));
    } else if (writer) writer(code, findings);
    else if (name === "type")
      code.returnResult(
        result,
        call("static", CLASS_WITH_ID, intConstant(this.census.numberLiteral(at(parameters, 0)))),
      );
    else if (name === "isLoadable") code.return(intConstant(Number(this.isLoadable)));
    else if (name === "install") this.install(code);
    else this.start(code);
  }

  private start(code: Code): void {
    if (this.isLoadable) {
      const first = code.bind("tables", { kind: "allocate", class: tablesClass(0), args: [] });
      code.perform(call("static", { owner: LINKED, name: "install", descriptor: "(Ljava/lang/Object;)V" }, first));
    } else code.perform(call("static", constantsOf(0)));
    callMain(code, this.main, this.census.findings);
  }

  private install(code: Code): void {
    if (this.isLoadable) {
      const tables = code.bind("tables", { kind: "checkcast", class: BASE, args: [code.parameter(0)] });
      code.perform({ kind: "putstatic", field: CURRENT, args: [tables] });
      code.perform(call("virtual", { owner: BASE, ...BEGIN }, tables));
    }
    code.return();
  }

  private constructorOf(type: Descriptor): (MemberRef & Method) | undefined {
    const member = { owner: classOf(type), name: "<init>", descriptor: "()V" };
    const declared = this.census.findable.has(type) ? this.source.world.method(member) : undefined;
    return declared && { ...declared, ...member };
  }

  /** As `Linked.constructors` describes it. */
  private constructorCode(type: Descriptor): number {
    const member = this.constructorOf(type);
    return member ? 2 + (member.access & 0xff) : Number(this.census.findable.has(type));
  }

  private construction(code: Code, type: Descriptor): (() => string) | undefined {
    const found = this.constructorOf(type);
    if (!found || is("abstract", required(this.source.world.class(found.owner), type))) return undefined;
    const { owner, name, descriptor } = found;
    return () => {
      const made = code.bind("made", { kind: "new", class: owner, args: [] });
      code.perform(call("special", { owner, name, descriptor }, made));
      return made;
    };
  }

  /** Gives the error to throw, if the class cannot be linked. */
  private initialisation(code: Code, type: Descriptor): (() => Value) | undefined {
    if (!this.census.findable.has(type) || !type.startsWith("L")) return undefined;
    const failure = this.source.judge.linkError(classOf(type));
    return () => {
      if (failure) return code.bind("failure", making(failure));
      code.perform({ kind: "initialise", class: classOf(type), args: [] });
      return NULL;
    };
  }

  private declareClasses(): void {
    const { world } = this.source;
    const tables = required(world.class(LINKED), LINKED).methods.filter(({ name }) => this.writers.has(name));
    const declared = (access: number, suffix = ""): Method[] =>
      [...tables, BEGIN].map(({ name, descriptor }) => ({
        access: access | Access.public,
        name: name + suffix,
        descriptor,
      }));
    const common = { interfaces: [], fields: [], library: true };
    const fields = [{ access: Access.static, name: CURRENT.name, descriptor: CURRENT.descriptor }];
    world.addClass({
      ...common,
      access: Access.abstract,
      name: BASE,
      superclass: OBJECT,
      fields,
      methods: declared(Access.abstract),
    });
    const methods = [...declared(Access.native), ...declared(Access.static | Access.native, HELD)];
    for (let generation = 0; generation <= this.census.generation; generation++)
      world.addClass({ ...common, access: Access.final, name: tablesClass(generation), superclass: BASE, methods });
  }
}
