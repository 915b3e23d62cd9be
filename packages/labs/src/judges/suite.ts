// Links many test programs as one, so that the library is linked and lowered once for them all.

import { entry, type Source } from "@grail/core";
import { type Behaviour, observe, type Program } from "@grail/driver";
import { mainAmong } from "@grail/driver/main-class";
import * as Grail from "@grail/grail";
import { type LibraryCode, link } from "@grail/link";
import * as Ljvm from "@grail/ljvm";
import { grailToLjvm } from "@grail/lower/grail-to-ljvm/index";
import { Access, type ClassName, FAULTS, intConstant, memberKey, OBJECT, STRING, signatureOf } from "@grail/model";
import { CHECKED_FAULTS } from "../kit/index.ts";
import { PRINT } from "./grail-questions.ts";
import { type Bench, wellTyped } from "./judge.ts";

export interface TestProgram {
  readonly source: Source;
  readonly grail: Grail.Program;
  /** Our translation, not linked. The prelude's class is among these. */
  readonly classes: readonly Ljvm.Class[];
  readonly main: ClassName;
}

/** Programs that share no class name, and their union. */
export interface Suite {
  readonly members: readonly TestProgram[];
  readonly linked: Ljvm.Program;
}

/** The class whose `main` runs the member that its argument picks. */
export const CHOOSER: ClassName = "grader/Chooser";

const MAIN = { name: "main", descriptor: "([Ljava/lang/String;)V" };

/** A member is picked by one character, so that picking any of them takes as many steps. */
const FIRST_KEY = 0x4e00;

/** A student's output runs in the grader's own process, so what it allocates is bounded as well as its steps. */
const HEAP_LIMIT = 64 * 2 ** 20;

export function readProgram(source: Source, bench: Bench): TestProgram {
  const { program } = wellTyped(Grail.grail, source, bench);
  const { classes } = grailToLjvm(program, bench.library);
  return { source, grail: program, classes, main: mainAmong(program.classes, undefined) };
}

export function suitesOf(programs: readonly TestProgram[], library: LibraryCode): Suite[] {
  const groups: { members: TestProgram[]; names: Set<ClassName> }[] = [];
  for (const program of programs) {
    const names = program.classes.map(({ name }) => name).filter((name) => name !== PRINT);
    const found = groups.find((group) => !names.some((name) => group.names.has(name)));
    const group = found ?? { members: [], names: new Set() };
    if (!found) groups.push(group);
    group.members.push(program);
    for (const name of names) group.names.add(name);
  }
  return groups.map(({ members }) => ({ members, linked: linkTogether(members, library) }));
}

export function linkTogether(
  members: readonly Pick<TestProgram, "classes" | "main">[],
  library: LibraryCode,
): Ljvm.Program {
  const classes = new Map(members.flatMap((member) => member.classes.map((each) => [each.name, each])));
  const program = Ljvm.programOf([...classes.values(), chooser(members.map(({ main }) => main))]);
  return link(program, { main: CHOOSER, library, verbatim: true });
}

/** Runs one member of a suite, at whatever stage the suite has been lowered to. */
export function runMember(suite: Program, index: number, { library }: Bench, fuel: number): Behaviour {
  return observe(suite, { library }, { args: [String.fromCharCode(FIRST_KEY + index)], fuel, heapLimit: HEAP_LIMIT });
}

function chooser(mains: readonly ClassName[]): Ljvm.Class {
  const code = new Ljvm.BlockBuilder();
  const args = code.parameter("args", "[Ljava/lang/String;");
  const zero = intConstant(0);
  const cases = mains.map((main, index) => ({ main, key: FIRST_KEY + index, jump: Ljvm.jumpTo(code.label("member")) }));
  const otherwise = Ljvm.jumpTo(code.label("otherwise"));

  code.begin(code.label("entry"), [args]);
  const word = code.bind("word", { kind: "load", element: "L", args: [args.name, zero] });
  const charAt = { owner: STRING, name: "charAt", descriptor: "(I)C" };
  const key = code.bind("key", { kind: "invoke", dispatch: "virtual", method: charAt, args: [word, zero] });
  const none = code.bind("none", { kind: "newarray", type: "[Ljava/lang/String;", args: [zero] });
  code.end({ kind: "switch", args: [key], cases: cases.map(({ key, jump }) => ({ key, jump })), otherwise });
  for (const { main, jump } of cases) {
    code.begin(jump.target);
    code.add({ kind: "invoke", dispatch: "static", method: { owner: main, ...MAIN }, args: [none] });
    code.end({ kind: "return", args: [] });
  }
  // This never runs. It has the linker keep every exception that a student's code may raise, even where ours would not.
  code.begin(otherwise.target);
  for (const method of [...CHECKED_FAULTS.map((fault) => FAULTS[fault]), FAULTS.arrayStore]) {
    code.add({
      kind: "invoke",
      dispatch: "static",
      method,
      args: signatureOf(method.descriptor).parameters.map(Ljvm.zeroOf),
    });
  }
  code.end({ kind: "return", args: [] });

  const methods = [{ ...MAIN, access: Access.public | Access.static, blocks: code.blocks }];
  return { access: Access.public, name: CHOOSER, superclass: OBJECT, interfaces: [], fields: [], methods };
}

/** The same library, lifting each method once however often it is linked. */
export function remembering(library: LibraryCode): LibraryCode {
  const bodies = new Map<string, readonly Ljvm.Block[]>();
  return {
    header: (name) => library.header(name),
    declaration: (name) => library.declaration(name),
    body: (owner, member) => entry(bodies, memberKey({ ...member, owner }), () => library.body(owner, member)),
  };
}
