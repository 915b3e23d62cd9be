import { writeFileSync } from "node:fs";
import { join } from "node:path";
import type { ClassFile } from "@grail/classfile";
import { lacks } from "@grail/corpus";
import { Hierarchy } from "@grail/model";
import { beforeAll, describe, expect, test } from "vitest";
import { liftClass } from "../../src/lift/index.ts";
import { compile, jdk, liftAll, run, scratch } from "./toolchain.ts";

const INIT = "invokespecial java/lang/Object/<init>()V";
const NEW = "new java/lang/Object";
const LENGTH = "invokevirtual java/lang/String/length()I";

/** Jasmin with `|` between lines. `{bad,good}` gives the faulty method and its twin; `SELF` is the class. */
const CASES: [what: string, code: string, body: string, method?: string][] = [
  ["a float added as an int", "type-mismatch", "iconst_1 | {fconst_1,iconst_1} | iadd | pop | return"],
  ["an int local read as a reference", "type-mismatch", "{aload_0,iload_0} | pop | return"],
  [
    "a receiver of another class",
    "type-mismatch",
    `{getstatic java/lang/System/out Ljava/io/PrintStream;,ldc "s"} | ${LENGTH} | pop | return`,
  ],
  [
    "a join with one bad member",
    "type-mismatch",
    `ldc "s" | iload_0 | ifeq A | pop | {iconst_1 | newarray int,aconst_null} | A: | ${LENGTH} | pop | return`,
  ],
  [
    "a class that comes round a loop",
    "type-mismatch",
    `ldc "s" | astore_1 | A: | aload_1 | ${LENGTH} | {newarray int,pop | ldc "t"} | astore_1 | goto A`,
  ],
  [
    "an array of the wrong element",
    "type-mismatch",
    "iconst_1 | newarray {long,int} | iconst_0 | iaload | pop | return",
  ],
  ["baload from chars", "type-mismatch", "iconst_1 | newarray {char,boolean} | iconst_0 | baload | pop | return"],
  ["aaload from ints", "type-mismatch", "iconst_1 | {newarray int,anewarray [I} | iconst_0 | aaload | pop | return"],
  [
    "the length of mixed arrays",
    "type-mismatch",
    "iconst_1 | newarray int | iload_0 | ifeq A | pop | iconst_1 | newarray {long,int} | A: | arraylength | pop | return",
  ],
  [
    "an array of references taken for an interface",
    "type-mismatch",
    "iconst_1 | {anewarray java/lang/Thread,newarray int} | invokeinterface java/lang/Runnable/run()V 1 | return",
  ],
  ["a string thrown", "type-mismatch", '{ldc "s",aconst_null} | athrow'],
  ["a return address loaded", "type-mismatch", "jsr A | return | A: | astore_1 | {aload_1,iload_0} | pop | ret 1"],
  [
    "a fault in a handler that cannot run",
    "type-mismatch",
    ".catch all from A to B using C | A: | nop | B: | return | C: | {arraylength,pop} | return",
  ],
  [
    "a local set on one path",
    "unset-local",
    "iload_0 | ifeq A | iconst_1 | istore_1 | A: | {iload_1,iload_0} | pop | return",
  ],
  ["half a long", "unset-local", "lconst_1 | lstore_1 | iconst_0 | {istore_2,istore_3} | lload_1 | pop2 | return"],
  [
    "a handler that reads a local set in its range",
    "unset-local",
    ".catch all from {A,B} to C using D | A: | iconst_1 | istore_1 | B: | invokestatic java/lang/System/gc()V | C: | return | D: | iload_1 | return",
  ],
  [
    "a local that a subroutine changes",
    "type-mismatch",
    "jsr A | iload_0 | pop | return | A: | astore_1 | {fconst_0 | fstore_0,iconst_0 | istore_0} | ret 1",
  ],
  ["an empty stack", "stack-underflow", "{nop,iconst_0} | pop | return"],
  ["a full stack", "stack-overflow", "lconst_0 | lconst_0 | {iconst_0,nop} | return"],
  ["a long split by pop", "split-value", "lconst_0 | {pop,pop2} | return"],
  ["a long split by dup2", "split-value", "{lconst_0,iconst_0} | iconst_0 | dup2 | return"],
  ["a local past max_locals", "bad-local", "lconst_0 | {lstore_3,lstore_2} | return"],
  ["the end of the code", "falls-off-the-end", "iload_0 | pop | {nop,return}"],
  ["a jump past the end", "bad-target", "goto A | return | A: | {,return}"],
  ["stacks of two heights", "frame-mismatch", "iload_0 | ifeq A | {iconst_0,nop} | A: | return"],
  [
    "stacks of two kinds",
    "frame-mismatch",
    "iconst_0 | iload_0 | ifeq A | pop | {fconst_0,iconst_1} | A: | pop | return",
  ],
  ["a loop that changes a local's kind", "frame-mismatch", "A: | iload_0 | {i2f | fstore_0,istore_0} | goto A"],
  ["the wrong return", "bad-return", "iconst_0 | {ireturn,return}"],
  [
    "an object used too early",
    "uninitialised-object",
    `${NEW} | dup | {pop,${INIT}} | invokevirtual java/lang/Object/hashCode()I | return`,
  ],
  ["two constructor calls", "bad-constructor-call", `${NEW} | dup | ${INIT} | {${INIT},pop} | return`],
  ["another class's constructor", "bad-constructor-call", `{new java/lang/String,${NEW}} | ${INIT} | return`],
  [
    "a constructor that skips its call",
    "missing-constructor-call",
    `iload_1 | {ifeq A,pop} | aload_0 | ${INIT} | A: | return`,
    "<init>(I)V",
  ],
  [
    "a field read too early",
    "uninitialised-object",
    `aload_0 | {getfield SELF/x I,iconst_0 | putfield SELF/x I} | aload_0 | ${INIT} | return`,
    "<init>(I)V",
  ],
  [
    "a handler for strings",
    "bad-handler",
    ".catch java/lang/{String,Error} from A to B using C | A: | nop | B: | return | C: | return",
  ],
  ["an empty range", "bad-handler", ".catch all from A to B using C | A: | {,nop} | B: | return | C: | return"],
  ["two rets", "bad-return-address", "jsr A | return | A: | astore_1 | iload_0 | ifeq B | {ret 1,nop} | B: | ret 1"],
  ["ret to an int", "bad-return-address", "jsr A | return | A: | astore_1 | ret {0,1}"],
  [
    "a subroutine that calls itself",
    "recursive-subroutine",
    "jsr A | return | A: | astore_1 | iload_0 | ifeq B | {jsr A,nop} | B: | ret 1",
  ],
  [
    "invokespecial on a stranger",
    "bad-special-call",
    "aload_0 | invokespecial java/lang/{String,Object}/hashCode()I | return",
    "g()V",
  ],
  [
    "a protected method of another object",
    "protected-access",
    '{ldc "s",aload_0} | invokevirtual java/lang/Object/finalize()V | return',
    "g()V",
  ],
];

function jasmin(name: string, body: string, method = "static f(I)V"): string {
  const head = `.class public SELF | .super java/lang/Object | .field x I | .method public ${method}`;
  return `${head} | .limit stack 4 | .limit locals 4 | ${body} | .end method | `
    .replaceAll("SELF", name)
    .replaceAll("|", "\n");
}

const JUDGE = `class Judge {
  public static void main(String[] names) throws Exception {
    for (String name : names) {
      try { Class.forName(name); } catch (VerifyError | ClassFormatError e) { System.out.println(name); }
    }
  }
}`;

describe.skipIf(lacks("jasmin") || lacks("java"))("the lifter rejects what HotSpot rejects", () => {
  const folder = scratch();
  const files = new Map<string, ClassFile>();
  let refused: string[] = [];

  beforeAll(() => {
    const sources = CASES.flatMap(([, , body, method], index) =>
      [`Bad${index}`, `Good${index}`].map((name, twin) => [
        `${name}.j`,
        jasmin(name, body.replace(/\{(.*),(.*)\}/, `$${twin + 1}`), method),
      ]),
    );
    for (const file of compile(folder, ["jasmin"], Object.fromEntries(sources))) files.set(file.name, file);
    writeFileSync(join(folder, "Judge.java"), JUDGE);
    refused = run(folder, "java", "-cp", ".", "Judge.java", ...files.keys()).split("\n");
  });

  test.each(CASES.map(([what, code], index) => ({ what, code, index })))("$what: $code", ({ code, index }) => {
    const [bad, good] = [files.get(`Bad${index}`), files.get(`Good${index}`)];
    if (!bad || !good) throw new Error("jasmin did not assemble this case");
    expect([refused.includes(bad.name), refused.includes(good.name)]).toEqual([true, false]);
    const { diagnostics, rejected } = liftClass(bad, new Hierarchy([bad], jdk));
    expect({ diagnostics, rejected }).toMatchObject({
      diagnostics: [{ code, within: expect.stringMatching(/^Bad\d+\.\S+\(.*\): void at offset \d+$/) }],
      rejected: 1,
    });
    liftAll([good]);
  });
});
