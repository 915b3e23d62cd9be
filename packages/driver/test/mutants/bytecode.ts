// Damages the code of compiled classes, and compares the lifter's verdict on each mutant with HotSpot's.
//
// The classes are given version 49, the last for which HotSpot infers types and ignores StackMapTable. So it
// rejects a mutant only for what its code does, and never for frames that the mutation has left stale.

import { execFileSync } from "node:child_process";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { type ClassFile, type Code, codeOf, findAttribute, mnemonicOf, readClass } from "@grail/classfile";
import { at, entry, isError, required } from "@grail/core";
import { programs } from "@grail/corpus";
import { emitClass, liftClass } from "@grail/jvm";
import { programOf, verifyClass } from "@grail/ljvm";
import { Hierarchy } from "@grail/model";
import { defunctionalise } from "@grail/opt";
import { scratchFolder } from "../../src/host/files.ts";
import { classPathOf } from "../../src/host/inputs.ts";
import { Random } from "./random.ts";

const here = (path: string) => fileURLToPath(new URL(path, import.meta.url));
const INFERRED = 49;
const VERSION_OFFSET = 6;
const LARGEST_CLASS = 12_000;
const BATCH = 5000;

/** HotSpot wants subroutines to nest like calls. As continuations they need only be well typed. */
const SUBROUTINE_DISCIPLINE = /Recursive call to jsr entry|Illegal return from subroutine/;
/** HotSpot checks an instruction's operands even where nothing reaches it. The lifter drops such code unseen. */
const STATIC_CHECK = /Illegal use of nonvirtual function call/;

interface Sample {
  readonly bytes: Uint8Array;
  readonly classFile: ClassFile;
}

export interface Comparison {
  readonly rejectedByBoth: number;
  readonly acceptedByBoth: number;
  /** The mutants that only HotSpot rejects, for a reason that docs/class-files.md gives. */
  readonly explained: ReadonlyMap<string, readonly string[]>;
  /** Those that only HotSpot rejects for any other reason, by that reason. */
  readonly lenient: ReadonlyMap<string, readonly string[]>;
  /** Those that only the lifter or λJVM's verifier rejects, by ours. */
  readonly strict: ReadonlyMap<string, readonly string[]>;
  /** Those that both accept, but HotSpot rejects once they have been through λJVM. */
  readonly spoilt: ReadonlyMap<string, readonly string[]>;
}

export function compareWithHotSpot(firstSeed: number, count: number): Comparison {
  const folder = scratchFolder();
  const samples = compileSamples(folder);
  const hierarchy = new Hierarchy([], classPathOf([folder], true));
  const [explained, lenient, strict, spoilt] = [new Map(), new Map(), new Map(), new Map()];
  const note = (kinds: Map<string, string[]>, reason: string, edit: string) =>
    entry(
      kinds,
      reason
        .replace(/\(class: .*\) /, "")
        .replace(/\d+/g, "N")
        .slice(0, 120),
      () => [],
    ).push(edit);
  const isExplained = (verdict: string, rebuilt: Uint8Array) =>
    SUBROUTINE_DISCIPLINE.test(verdict) || (STATIC_CHECK.test(verdict) && askHotSpot(folder, [rebuilt])[0] === "ok");
  let [rejectedByBoth, acceptedByBoth] = [0, 0];
  for (let done = 0; done < count; done += BATCH) {
    const mutants = Array.from({ length: Math.min(BATCH, count - done) }, (_, i) =>
      mutate(samples, firstSeed + done + i),
    );
    const verdicts = askHotSpot(
      folder,
      mutants.map(({ bytes }) => bytes),
    );
    const rebuilt: { bytes: Uint8Array; edit: string }[] = [];
    for (const [index, { bytes, method, edit }] of mutants.entries()) {
      const [theirs, ours] = [at(verdicts, index), judge(bytes, method, hierarchy)];
      if (typeof ours === "string" && theirs !== "ok") rejectedByBoth++;
      else if (typeof ours === "string") note(strict, ours, edit);
      else if (theirs !== "ok") note(isExplained(theirs, ours) ? explained : lenient, theirs, edit);
      else rebuilt.push({ bytes: ours, edit });
    }
    acceptedByBoth += rebuilt.length;
    askHotSpot(
      folder,
      rebuilt.map(({ bytes }) => bytes),
    ).forEach((verdict, index) => {
      if (verdict !== "ok") note(spoilt, verdict, at(rebuilt, index).edit);
    });
  }
  return { rejectedByBoth, acceptedByBoth, explained, lenient, strict, spoilt };
}

/** javac's code, ecj's subroutines and Jasmin's oddities, less the classes that need a later version. */
function compileSamples(folder: string): Sample[] {
  const run = (command: string, ...args: string[]) => execFileSync(command, args, { stdio: "pipe" });
  const sources = [here("Referee.java"), ...programs("java/language").map(({ path }) => path)];
  run(
    "javac",
    "-J-XX:TieredStopAtLevel=1",
    "-encoding",
    "UTF-8",
    "-XDstringConcat=inline",
    "-g",
    "-d",
    folder,
    ...sources,
  );
  run("ecj", "-1.4", "-nowarn", "-d", folder, here("../../../jvm/test/lift/Finally.java"));
  run("jasmin", "-d", folder, here("../../../jvm/test/lift/Oddities.j"));
  const names = readdirSync(folder)
    .filter((name) => !name.startsWith("Referee"))
    .toSorted();
  const aged = names.map((name) => {
    const bytes = Buffer.from(readFileSync(join(folder, name)));
    bytes.writeUInt16BE(Math.min(INFERRED, bytes.readUInt16BE(VERSION_OFFSET)), VERSION_OFFSET);
    return new Uint8Array(bytes);
  });
  const verdicts = askHotSpot(folder, aged);
  return aged
    .filter((bytes, index) => verdicts[index] === "ok" && bytes.length < LARGEST_CLASS)
    .map((bytes) => ({ bytes, classFile: readClass(bytes, "sample") }))
    .flatMap((sample) => Array<Sample>(weightOf(sample)).fill(sample));
}

/** A class is drawn in proportion to its code, and an old one, whose code is the oddest, more often. */
function weightOf({ classFile }: Sample): number {
  const size = classFile.methods.reduce((sum, each) => sum + (codeOf(classFile, each)?.length ?? 0), 0);
  return Math.ceil(size / (classFile.version.major < INFERRED ? 10 : 50));
}

function askHotSpot(folder: string, classes: readonly Uint8Array[]): string[] {
  const input = classes.map((bytes) => `${Buffer.from(bytes).toString("base64")}\n`).join("");
  const args = ["-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC", "-cp", folder, "Referee", folder];
  return execFileSync("java", args, { input, encoding: "utf8", maxBuffer: 2 ** 28 })
    .split("\n")
    .slice(0, -1);
}

/** Why we reject the method, or else its class, written again with that method alone. */
function judge(bytes: Uint8Array, method: number, hierarchy: Hierarchy): string | Uint8Array {
  const whole = readClass(bytes, "mutant");
  const lifted = liftClass({ ...whole, methods: [at(whole.methods, method)] }, hierarchy);
  const fault = lifted.diagnostics.find(isError) ?? verifyClass(lifted.class, { hierarchy }).find(isError);
  if (fault) return `${fault.code}: ${fault.message}`;
  return emitClass(at(defunctionalise(programOf([lifted.class]), hierarchy).classes, 0), hierarchy);
}

/** The code starts after `max_stack`, `max_locals` and its length. */
const CODE_OFFSET = 8;

function mutate(samples: readonly Sample[], seed: number) {
  const random = new Random(seed);
  const { bytes: original, classFile } = random.pick(samples);
  const member = random.pick(classFile.methods.filter(({ attributes }) => findAttribute(attributes, "Code")));
  const attribute = required(
    member.attributes.find(({ name }) => name === "Code"),
    "code",
  );
  const bytes = Buffer.from(original);
  const body = bytes.subarray(attribute.bytes.byteOffset - original.byteOffset + CODE_OFFSET);
  const edits = damageCode(body, required(codeOf(classFile, member), "code"), random);
  const edit = `seed ${seed}, ${classFile.name}.${member.name}: ${edits.join(", ")}`;
  return { bytes, method: classFile.methods.indexOf(member), edit };
}

const [POP, SHUFFLES, OPCODES] = [87, 9, 202];

/** Every edit keeps the code's length. The exception table follows the code, eight bytes to a handler. */
function damageCode(
  body: Buffer,
  { instructions, handlers, length, maxLocals }: Pick<Code, "instructions" | "handlers" | "length" | "maxLocals">,
  random: Random,
): string[] {
  const all = instructions.map((each, index) => {
    const end = instructions[index + 1]?.offset ?? length;
    return { ...each, end, bytes: Buffer.from(body.subarray(each.offset, end)) };
  });
  type Victim = (typeof all)[number];
  const edits: string[] = [];
  const on = (what: string, suits: (each: Victim) => boolean, edit: (victim: Victim) => unknown) => () => {
    const victims = all.filter(suits);
    if (victims.length === 0) return;
    const victim = random.pick(victims);
    edit(victim);
    edits.push(`${what} ${mnemonicOf(victim.opcode)} at ${victim.offset}`);
  };
  const any = () => true;
  const isByte = ({ bytes }: Victim) => bytes.length === 1;
  const anywhere = () => random.pick(all).offset;
  random.damage(
    on("drop", any, ({ offset, end }) => body.fill(0, offset, end)),
    on("overwrite", any, ({ offset, end, bytes }) =>
      random
        .pick(all.filter((each) => each.bytes.length <= bytes.length))
        .bytes.copy(body.fill(0, offset, end), offset),
    ),
    on("retype", any, ({ offset, opcode }) =>
      body.writeUInt8((opcode + random.pick([1, 4, 5, 198, 201])) % OPCODES, offset),
    ),
    on("shuffle for", isByte, ({ offset }) => body.writeUInt8(POP + random.below(SHUFFLES), offset)),
    on(
      "delay",
      ({ end }) => end < length,
      ({ offset, end, bytes }) => {
        const next = required(
          all.find((each) => each.offset === end),
          "the next instruction",
        );
        Buffer.concat([next.bytes, bytes]).copy(body, offset);
      },
    ),
    on(
      "retarget",
      ({ instruction, bytes }) => "target" in instruction && bytes.length === 3,
      ({ offset }) => body.writeInt16BE(anywhere() - offset, offset + 1),
    ),
    on(
      "reslot",
      ({ instruction, bytes }) => "slot" in instruction && bytes.length === 2,
      ({ offset }) => body.writeUInt8(random.below(Math.min(256, maxLocals)), offset + 1),
    ),
    on(
      "move a handler's bound or target to",
      () => handlers.length > 0,
      ({ offset }) => body.writeUInt16BE(offset, length + 2 + 8 * random.below(handlers.length) + 2 * random.below(3)),
    ),
  );
  return edits.length > 0 ? edits : damageCode(body, { instructions, handlers, length, maxLocals }, random);
}
