import { execFileSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { attempt, type Diagnostic, textOf } from "@grail/core";
import { lacks } from "@grail/corpus";
import { Access, type Bootstrapped, type Loadable, type MethodHandle, OBJECT } from "@grail/model";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import {
  type ClassFile,
  checkFormat,
  codeOf,
  constantValueOf,
  disassemble,
  headerOf,
  portableAttributes,
  readClass,
} from "../src/index.ts";
import { decodeModifiedUtf8 } from "../src/modified-utf8.ts";
import { type ClassDefinition, type Straight, writeClass } from "../src/write/index.ts";

/** A class whose one method runs these instructions. */
function sample(changes: Partial<ClassDefinition> = {}, ...instructions: Straight[]): Uint8Array {
  return writeClass({
    ...{ access: Access.public, name: "A", superclass: OBJECT, interfaces: [], fields: [] },
    version: { major: 69, minor: 0 },
    methods: [
      {
        ...{ access: Access.static, name: "f", descriptor: "()V" },
        code: (assembler) => {
          for (const each of instructions) assembler.emit(each);
          assembler.emit({ kind: "return", type: "V" });
        },
      },
    ],
    ...changes,
  });
}

/** The codes of everything that is wrong with the bytes. */
function faults(bytes: Uint8Array): string[] {
  const outcome = attempt(() => {
    const file = readClass(bytes, "A.class");
    disassemble(file);
    portableAttributes(file, file.attributes, "class");
    for (const { attributes } of file.methods) portableAttributes(file, attributes, "method");
    return checkFormat(file);
  });
  return (outcome.ok ? outcome.value : outcome.diagnostics).map(({ code }) => code);
}

function patched(bytes: Uint8Array, from: string, to: string): Uint8Array {
  const hex = Buffer.from(bytes).toString("hex");
  expect(hex).toContain(from);
  return Buffer.from(hex.replace(from, to), "hex");
}

describe("modified UTF-8", () => {
  test.each([
    ["c080", "\0"],
    ["e28094", "\u2014"],
    ["eda0bdedb880", "\u{1F600}"],
    ["eda080", "\uD800"],
    ["c3a9".repeat(10_000), "é".repeat(10_000)],
    ["00", undefined],
    ["f09f9880", undefined],
    ["e280", undefined],
    ["c341", undefined],
    ["80", undefined],
  ])("case %#", (hex, text) => {
    expect(decodeModifiedUtf8(Buffer.from(hex, "hex"))).toBe(text);
  });
});

describe("format checks", () => {
  const field = { access: Access.static, name: "x", descriptor: "I" };
  const method = { access: Access.native, name: "g", descriptor: "()V" };
  const signature = { name: "Signature", parts: [{ kind: "string", value: "I" }] } as const;
  const sipush = sample({}, { kind: "constant", constant: { kind: "int", value: 0x1234 } });

  test.each([45, 52, 61, 69])("version %i is read", (major) => {
    expect(faults(sample({ version: { major, minor: 0 }, fields: [field], methods: [method] }))).toEqual([]);
  });

  test.each([
    ["unsupported-version", patched(sample(), "cafebabe00000045", "cafebabe00000046")],
    ["unsupported-version", patched(sample(), "cafebabe00000045", "cafebabe0000002c")],
    ["not-a-class-file", patched(sample(), "cafebabe", "504b0304")],
    ["trailing-bytes", Uint8Array.of(...sample(), 0)],
    ["bad-utf8", patched(sample(), "01000166", "010001ff")],
    ["bad-constant", patched(sample(), "01000166", "02000166")],
    ["bad-opcode", patched(sipush, "111234", "cb0000")],
    ["bad-opcode", patched(sipush, "111234", "c40000")],
    ["bad-operand", patched(sipush, "111234", "bc0300")],
    ["bad-code-length", patched(sipush, "00000004111234", "00000000111234")],
    ["bad-name", sample({ name: "../A" })],
    ["bad-descriptor", sample({ fields: [{ ...field, descriptor: "V" }] })],
    ["bad-descriptor", sample({ methods: [{ ...method, descriptor: `(${"I".repeat(255)})V` }] })],
    ["bad-superclass", sample({ superclass: undefined })],
    ["bad-flags", sample({ access: Access.abstract | Access.final })],
    ["bad-flags", sample({ fields: [{ ...field, access: Access.public | Access.private }] })],
    ["bad-flags", sample({ methods: [{ ...method, access: Access.abstract | Access.static }] })],
    ["duplicate-member", sample({ fields: [field, field] })],
    ["missing-code", sample({ methods: [{ ...method, access: 0 }] })],
    ["unexpected-code", sample({ methods: [{ ...method, code: (each) => each.emit({ kind: "return", type: "V" }) }] })],
    ["bad-attribute", sample({ fields: [{ ...field, constant: { kind: "long", value: "1" } }] })],
    ["bad-constant", sample({ attributes: [signature] })],
    ["duplicate-attribute", sample({ source: "A", attributes: [{ ...signature, name: "SourceFile" }] })],
  ])("%s (case %#)", (code, bytes) => {
    expect(faults(bytes)).toEqual([code]);
  });

  test("an unknown attribute is dropped with a warning, unless it can hold no index", () => {
    const attributes = [
      { name: "Marker", parts: [] },
      { name: "Mystery", parts: [{ kind: "bytes", hex: "0001" }] },
    ] as const;
    const file = readClass(sample({ attributes }), "A.class");
    const warnings: Diagnostic[] = [];
    expect(portableAttributes(file, file.attributes, "class", (each) => warnings.push(each))).toEqual([attributes[0]]);
    expect(warnings).toMatchObject([{ code: "unknown-attribute", message: expect.stringContaining("Mystery") }]);
  });
});

describe("dynamic constants", () => {
  const member = { owner: "A", name: "make", descriptor: "()V" };
  const bootstrap: MethodHandle = { kind: "methodHandle", behaviour: "invokestatic", member };
  const dynamic = (descriptor: string, ...values: Loadable[]): Loadable & Bootstrapped => ({
    kind: "dynamic",
    ...{ name: "c", descriptor, bootstrap, arguments: values },
  });

  test("they nest, as in the enum labels of a pattern switch", () => {
    const label = dynamic("Ljava/lang/Object;", dynamic("J", { kind: "string", value: "RED" }));
    const site = { name: "typeSwitch", descriptor: "()V", bootstrap, arguments: [label] };
    const instructions: Straight[] = [
      { kind: "constant", constant: dynamic("D") },
      { kind: "invokedynamic", site },
    ];
    const file = readClass(sample({}, ...instructions), "A.class");
    const read = file.methods.flatMap((each) => codeOf(file, each)?.instructions ?? []);
    expect(read.slice(0, 2).map(({ instruction }) => instruction)).toEqual(instructions);
  });

  test("one that is its own argument is refused", () => {
    const file = readClass(sample({}, { kind: "constant", constant: dynamic("I") }), "A.class");
    const own = Array.from({ length: file.pool.size }, (_, index) => file.pool.tag(index)).indexOf(17);
    file.pool.bootstrapMethods = file.pool.bootstrapMethods.map((each) => ({ ...each, arguments: [own, own] }));
    expect(checkFormat(file)).toMatchObject([{ code: "constant-too-large" }]);
  });
});

const SOURCE = `import java.lang.annotation.*;
@Retention(RetentionPolicy.RUNTIME) @Target({ElementType.TYPE_USE, ElementType.PARAMETER, ElementType.RECORD_COMPONENT})
@interface Note { long size() default 7; Class<?>[] kinds() default {int.class}; Retention inner() default @Retention(RetentionPolicy.CLASS); }
sealed interface Shape permits Pair {}
record Pair<@Note T>(@Note(size = 5000000000L) T left, java.util.List<@Note(kinds = Shape.class) T> rest) implements Shape {
  static final double HALF = 0.5;
  @Deprecated int pick(@Note int n) throws Exception {
    class Local {}
    switch (n) { case 1: return 10; case 900: n += 300; }
    try { return new int[n][2].length; } catch (Error e) { return -1; }
  }
}`;

describe.skipIf(lacks("javac"))("javac's classes", () => {
  let folder: string;
  const bytesOf = (name: string) => readFileSync(join(folder, `${name}.class`));
  const javap = (...args: string[]) => execFileSync("javap", ["-p", ...args], { cwd: folder, encoding: "utf8" });
  beforeAll(() => {
    folder = mkdtempSync(join(tmpdir(), "grail-classfile-"));
    writeFileSync(join(folder, "Pair.java"), SOURCE);
    execFileSync("javac", ["-parameters", "Pair.java"], { cwd: folder });
  });
  afterAll(() => rmSync(folder, { recursive: true }));

  function declarations(file: ClassFile): ClassDefinition {
    const kept = ({ attributes }: Pick<ClassFile, "attributes">, on: "class" | "field" | "method") =>
      portableAttributes(file, attributes, on, (warning) => expect.unreachable(warning.message));
    return {
      ...headerOf(file),
      version: file.version,
      attributes: kept(file, "class"),
      fields: file.fields.map((each) => ({
        ...each,
        constant: constantValueOf(file, each),
        attributes: kept(each, "field"),
      })),
      methods: file.methods.map((each) => ({ ...each, attributes: kept(each, "method") })),
    };
  }

  test("javap sees the same attributes once they are written against a new pool", () => {
    const names = ["Pair", "Note", "Shape", "Pair$1Local"];
    for (const name of names) {
      writeFileSync(join(folder, `Copy${name}.class`), writeClass(declarations(readClass(bytesOf(name), name))));
    }
    const attributesIn = (prefix: string) =>
      javap("-v", ...names.map((name) => `${prefix}${name}.class`))
        .replace(/^Classfile .*?\n\{/gms, "")
        .replace(/^( *)(Code|BootstrapMethods|SourceFile):.*\n(\1 .*\n)*/gm, "")
        .replace(/#\d+| +/g, "");
    const copied = attributesIn("Copy");
    expect(copied).toBe(attributesIn(""));
    expect(copied).toMatch(/Record:.*size=5000000000l.*PermittedSubclasses.*EnclosingMethod/s);
  });

  test("the disassembler agrees with javap, and knows each line's source", () => {
    const listing = disassemble(readClass(bytesOf("Pair"), "Pair.class"), { origins: false });
    const opcodes = (text: string) => text.replaceAll("iinc_w", "iinc").match(/\d+: [a-z]\w+/g);
    expect(opcodes(textOf(listing).replace(/^.*default.*$/gm, ""))).toEqual(opcodes(javap("-c", "Pair.class")));
    expect(listing.find(({ text }) => text.includes("multianewarray int[][], 2"))).toMatchObject({
      origin: { line: 10 },
      owner: { method: "Pair.pick", file: "Pair.java" },
    });
  });

  test("a truncation is reported, and no corrupt byte is a crash", () => {
    const bytes = bytesOf("Pair");
    for (let index = 0; index < bytes.length; index += 3) {
      expect(faults(bytes.subarray(0, index))).toEqual(["truncated"]);
      expect(() => faults(Uint8Array.from(bytes).fill((index * 37) & 0xff, index, index + 1))).not.toThrow();
    }
  });
});
