// Each rule of the link check rejects a pair of units that are each well typed, beside a twin that links and runs.

import { accepted, attempt } from "@grail/core";
import { recordingHost } from "@grail/machine";
import { certify, interpret, tal } from "@grail/tal";
import { describe, expect, test } from "vitest";
import { merge } from "../src/merge.ts";
import { imported, linked, programOf } from "./units.ts";

const SIZED = "interface Sized {\n  method size(): int\n}\n";
const BASE = "class Base {\n  field first: int\n}\n";
const BOX = "class Box extends Base implements Sized {\n  field second: int\n  method unread(): int\n}\n";

const LIBRARY = `${"interface Earlier {\n  method other(): int\n}\n"}${SIZED}${BASE}${BOX}
static count: int
vtable Box {
  tag Box
  itable Sized {
    method Box.size
  }
  method Box.unread
}
fun Box.size {r1: Sub(Box)} -> i32 frame 0
  load.i32 r0, [r1 + 12]
  getglobal r2, count
  add.i32 r0, r0, r2
  ret r0
fun Box.unread {r1: Sub(Box)} -> i32 frame 0
  mov r0, 0
  ret r0
fun fill {r1: Sub(Box)} frame 0
  store.i32 [r1 + 12], 40
  ret
`;

const CLIENT = `${SIZED}${BASE}${BOX}
static count: int
${imported("fill {r1: Sub(Box)}")}
fun main {} frame 1
  setglobal count, 2
  alloc r1, Box
  mov s0, r1
  call &fill(r1)
  mov r1, s0
  load r2, [r1 + 0]
  load r2, [r2 - 8]
  load r2, [r2 + 0]
  call r0, r2(r1)
  mov r1, r0
  primitive exit(r1)
  ret
`;

const library = programOf(LIBRARY);
const client = (text = CLIENT) => programOf(text, ["Box"]);

function faultsOf(programs) {
  const outcome = attempt(() => accepted(linked(programs)));
  return outcome.ok ? [] : outcome.diagnostics.map(({ code, message, notes = [] }) => [code, message, ...notes]);
}

describe("units that agree", () => {
  const whole = merge(accepted(linked({ client: client(), library })));

  test("make a program that checks and runs, though they number their itables differently", () => {
    expect(tal.verify(whole)).toEqual([]);
    expect(interpret(whole, recordingHost())).toMatchObject({ kind: "exited", status: 42 });
    const reversed = merge(
      accepted(
        linked({
          client: client(CLIENT.replace("- 8", "- 16").replace(/^/, "interface Own {\n  method own(): int\n}\n")),
          library,
        }),
      ),
    );
    expect(interpret(reversed, recordingHost())).toMatchObject({ kind: "exited", status: 42 });
  });

  test("leave out a method whose slot nothing reads", () => {
    expect(whole.functions.map(({ name }) => name)).toContain("Box.size");
    expect(whole.functions.map(({ name }) => name)).not.toContain("Box.unread");
  });

  test("may leave out the members of a class that they only mention", () => {
    const bare = "interface Sized {}\nclass Base {}\nclass Box extends Base implements Sized {}\n";
    const text = `${bare}${imported("make {} -> Sub(Box)")}fun main {} frame 0\n  call r0, &make()\n  ret\n`;
    const maker = programOf(`${LIBRARY}fun make {} -> Sub(Box) frame 0\n  alloc r0, Box\n  ret r0\n`);
    expect(faultsOf({ client: programOf(text), maker })).toEqual([]);
  });
});

test.each([
  [
    "a field's type",
    ["field first: int", "field first: float"],
    "Base",
    "field 0, first: float",
    "field 0, first: int",
  ],
  ["a field that is left out", ["  field second: int\n", ""], "Box", "slot 0, unread: (): int", "field 0, second: int"],
  [
    "the members of an allocated class's parent",
    ["  field first: int\n", ""],
    "Base",
    "nothing there",
    "field 0, first: int",
  ],
  [
    "finality",
    ["class Box", "final class Box"],
    "Box",
    "final class Box, below Base, Sized",
    "open class Box, below Base, Sized",
  ],
  [
    "a parent",
    ["Box extends Base", "Box"],
    "Box",
    "open class Box, below java.lang.Object, Sized",
    "open class Box, below Base, Sized",
  ],
  ["a slot's type", ["unread(): int", "unread(): long"], "Box", "slot 0, unread: (): long", "slot 0, unread: (): int"],
])("a disagreement about %s shows both sides", (_, [from, to], name, ours, theirs) => {
  expect(faultsOf({ client: client(CLIENT.replace(from, to)), library })).toEqual([
    [
      "class-mismatch",
      `client and library disagree about the class ${name}`,
      `client has ${ours}`,
      `library has ${theirs}`,
    ],
  ]);
});

test("a vtable may not leave out the slots of an interface that another unit knows", () => {
  const forgetful = LIBRARY.replace(SIZED, "interface Sized {}\n").replace(/ {2}itable Sized \{[^}]*\}\n/, "");
  const faults = faultsOf({ client: client(), library: programOf(forgetful) });
  expect(faults).toEqual([expect.arrayContaining(["class-mismatch", "library has nothing there"])]);
});

test("a function has the signature that its caller assumes", () => {
  expect(faultsOf({ client: client(CLIENT.replace("fill {r1: Sub(Box)}", "fill {r1: Sub(Base)}")), library })).toEqual([
    [
      "signature-mismatch",
      "library and client disagree about the function fill",
      "library has (Sub(Box))",
      "client has (Sub(Base))",
    ],
  ]);
});

test("and that a vtable assumes, even where an earlier unit's copy is the one that is kept", () => {
  const rival = "fun Box.size {r1: Sub(Box), r2: i32} -> i32 frame 0\n  mov r0, r2\n  ret r0\n";
  expect(faultsOf({ client: client(CLIENT + rival), library })).toEqual([
    expect.arrayContaining(["signature-mismatch"]),
  ]);
});

test("an entry has the signature that the runtime assumes", () => {
  const other = {
    ...programOf("fun main {r1: i32} frame 0\n  ret\nfun begin {} frame 0\n  ret\n", [], (text) =>
      text.replace("start main", "start begin"),
    ),
  };
  expect(faultsOf({ first: programOf(""), other })).toEqual([
    expect.arrayContaining(["signature-mismatch", "the runtime has ()"]),
  ]);
});

test("a global has one type", () => {
  const text = CLIENT.replace("count: int", "count: long").replace("count, 2", "count, 2L");
  expect(faultsOf({ client: client(text), library })).toEqual([
    ["global-mismatch", "client and library disagree about the global count", "client has long", "library has int"],
  ]);
});

test.each([
  ["class Other {\n  field own: int\n}\n", "Other and Own"],
  ["class Other {\n  method own(): int\n}\n", "Other and Own"],
  ["static own: int\n", "Own and a global"],
])("a label names one thing in all the units: %j", (declaration, both) => {
  const read = declaration.startsWith("static") ? "  getglobal r0, own\n" : "";
  const other = programOf(`${declaration}fun help {} frame 0\n${read}  ret\n`);
  const first = (label) =>
    programOf(
      `class Own {\n  field ${label}: int\n}\n${imported("help {}")}fun main {} frame 0\n  call &help()\n  ret\n`,
    );
  expect(faultsOf({ first: first("apart"), other })).toEqual([]);
  expect(faultsOf({ first: first("own"), other })).toEqual([["duplicate-label", expect.stringContaining(both)]]);
});

test("displays have one width", () => {
  const wider = programOf(CLIENT, ["Box"], (text) => text.replace("display 0", "display 1"));
  expect(faultsOf({ wider, library })).toEqual([expect.arrayContaining(["display-mismatch", "wider has 1 tags"])]);
});

test("whatever is reached is defined", () => {
  expect(faultsOf({ client: client() })).toEqual([
    ["unresolved-import", "client needs the function fill, which nothing defines"],
    ["unresolved-import", "client needs the vtable of Box, which nothing defines"],
  ]);
});

test.each([
  ["unshareable-type", programOf(imported("peek {r1: Record({-8: Record({})?})}"))],
  ["missing-class", programOf("", [], (text) => text.replace("interface java.lang.Cloneable {}\n", ""))],
  ["virtual-registers", programOf("", [], (text) => text.replace("x86-64", "virtual"))],
])("a unit is refused for %s", (code, program) => {
  expect(faultsOf({ client: client(), library, program })).toEqual([expect.arrayContaining([code])]);
});

test.each([
  ["function", programOf(imported("make {} -> Sub(Unheard)"))],
  ["vtable", programOf("", ["Unheard"])],
])("the checker refuses an imported %s of a class that is not declared", (_, program) => {
  expect(certify(program)).toMatchObject({ ok: false, diagnostics: [{ code: "unknown-class" }] });
});
