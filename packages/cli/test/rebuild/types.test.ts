// A rebuilt method says what its original did of generic variables and type annotations. javap is the judge.

import { lacks } from "@grail/corpus";
import { beforeAll, describe, expect, test } from "vitest";
import { grail, scratch } from "../grail.ts";
import { fixture, java, jdk, LEVELS, ok, rebuild } from "./tools.ts";

const file = scratch();
const listingOf = (classes: string) => jdk("javap", "-v", "-p", "-cp", classes, "Typed");
const ANNOTATION = /^ +\d+: #\d+\(.*\): (\w+)(.*)\n +(\S+)\(\n +value="(.*)"/gm;

/** Each annotation without its place, and each generic variable's name and type. */
function typesIn(listing: string) {
  const annotations = [...listing.matchAll(ANNOTATION)].map(([, sort, place, type, value]) =>
    [sort, ...(place.match(/type_index=\d+|location=.*/g) ?? []), type, value].join(" "),
  );
  const generics = [...listing.matchAll(/^ +\d+ +\d+ +\d+ +(\w+) +(\S*<\S+|T\w;)$/gm)].map(
    ([, name, type]) => name + type,
  );
  return { annotations: annotations.toSorted(), generics: new Set(generics) };
}

/** Each annotation's value is the mnemonic, the class or the name of what it should point at. */
function misplacedIn(listing: string) {
  return listing.split(/^ {4}Code:$/m).flatMap((method) => {
    const handlers = [...method.matchAll(/^ +\d+ +\d+ +\d+ +(?:Class \S+\/(\w+)|(any))$/gm)].map((m) => m[1] ?? m[2]);
    return [...method.matchAll(ANNOTATION)].flatMap(([, , place, , value]) => {
      const [, offset, index] = /offset=(\d+)|exception_index=(\d+)/.exec(place) ?? [];
      if (offset)
        return new RegExp(`^ +${offset}: ${value === "idle" ? "" : `${value} `}`, "m").test(method) ? [] : value;
      if (index) return handlers[Number(index)] === value ? [] : value;
      const [, start, slot] = /start_pc=(\d+), length=\d+, index=(\d+)/.exec(place) ?? [];
      const name = { argument: "once", resource: "reader" }[value] ?? value;
      return new RegExp(`^ +${start} +\\d+ +${slot} +${name} `, "m").test(method) ? [] : value;
    });
  });
}

describe.skipIf(lacks("javac"))("the source's types", () => {
  let expected: ReturnType<typeof typesIn>;
  let output: Awaited<ReturnType<typeof java>>;

  beforeAll(async () => {
    jdk("javac", "-g", "-d", file("typed"), fixture("Typed.java"));
    expected = typesIn(listingOf(file("typed")));
    expect([expected.annotations.length, expected.generics.size]).toEqual([19, 14]);
    output = await java("-cp", file("typed"), "Typed");
  });

  async function expectKept(jar: string) {
    const listing = listingOf(jar);
    expect(typesIn(listing)).toEqual(expected);
    expect(misplacedIn(listing)).toEqual([]);
    expect(listing).not.toContain("Grail");
    expect(await java("-cp", jar, "Typed")).toEqual(output);
  }

  test.each(LEVELS)("are kept at %s", async (level) => expectKept(await rebuild(file("typed"), level)));

  test("are kept through λJVM's text and JSON", async () => {
    expect(await grail("build", file("typed"), "--to", "ljvm", "-o", file("typed.ljvm"))).toEqual(ok(""));
    await grail("build", file("typed.ljvm"), "--to", "ljvm", "--json", "-o", file("typed.json"));
    await expectKept(await rebuild(file("typed.json"), "-O2"));
  });

  test("are kept in a class that has no debugging tables", async () => {
    jdk("javac", "-g:none", "-d", file("bare"), fixture("Typed.java"));
    const listing = listingOf(await rebuild(file("bare"), "-O2"));
    expect(typesIn(listing).annotations).toEqual(expected.annotations);
    expect(listing).not.toContain("LocalVariableTable");
  });

  test("are passed over if their note is damaged, or names what is not there", async () => {
    const source = `public class Noted { method public static main(args: java.lang.String[]): void =
      attribute GrailVariable1 {utf8 "a", utf8 "[[", utf8 "TT;", utf8 "args"}
      attribute GrailVariable1 {utf8 "b", utf8 "LB;", utf8 "TT;", 1L}
      attribute GrailVariable1 {utf8 "c", utf8 "LB;", utf8 "TT;", utf8 "gone"}
      attribute GrailVariable1 {7}
      attribute GrailTypeAnnotation1 {68, 1, 1, utf8 "line 1: new B, 1 of 1"}
      attribute GrailTypeAnnotation1 {66, 1, 9}
      return }`;
    expect(await java("-jar", await rebuild(file("Noted.ljvm", source), "-O0"))).toEqual(ok(""));
  });
});
