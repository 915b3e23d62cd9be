// Feeds each reader damaged input, and takes whatever it accepts on through the verifier. Only a diagnostic may come back.

import { readdirSync, readFileSync } from "node:fs";
import { createContext, Script } from "node:vm";
import {
  type Archive,
  forRelease,
  MANIFEST,
  openImage,
  openJar,
  openJmod,
  readClass,
  sourceOfBytes,
  writeJar,
} from "@grail/classfile";
import {
  attempt,
  decodeSource,
  isError,
  type Parsed,
  Rejection,
  required,
  type Source,
  sourceOf,
  textOf,
} from "@grail/core";
import { corelibClass } from "@grail/corelib";
import { decompileGrail } from "@grail/jvm";
import { defunctionalise } from "@grail/opt";
import { completed } from "../../../lilc/test/programs.ts";
import { withPrelude } from "../../../tal/test/check/programs.ts";
import { jdkHome } from "../../src/host/tools.ts";
import {
  ClassPath,
  CORELIB,
  classFilesOf,
  jsonOf,
  LANGUAGE_NAMES,
  type LanguageName,
  languageOf,
  lift,
  type Program,
  parseJson,
  parseText,
  verifyParsed,
} from "../../src/index.ts";
import { damageBytes, damageJson, damageText } from "./damage.ts";
import { Random } from "./random.ts";

const library = new ClassPath([CORELIB]);

/** Makes a mutant and reads it. Whether it got past the parser. */
type Trial = (random: Random) => boolean | Promise<boolean>;

const LARGEST_SAMPLE = 8000;

/** The test files of the lower languages that declare no `Object` get it from a prelude. */
function whole(source: Source, language: LanguageName): Source {
  if (/class java\.lang\.Object\b/.test(source.text)) return source;
  return language === "lilc" ? completed(source) : language === "tal" ? withPrelude(source) : source;
}

function samples(language: LanguageName): string[] {
  const [path, extension] =
    language === "grail" ? ["corpus/programs/grail", ".gr"] : [`${language}/test`, `.${language}`];
  const folder = new URL(`../../../${path}/`, import.meta.url);
  return readdirSync(folder, { recursive: true, encoding: "utf8" })
    .filter((name) => name.endsWith(extension))
    .toSorted()
    .map((name) => sourceOf(name, readFileSync(new URL(name, folder), "utf8")))
    .filter(({ text }) => text.length < LARGEST_SAMPLE)
    .map((source) => whole(source, language).text)
    .filter((text) => attempt(() => parseText(sourceOf("", text), language)).ok);
}

const programsIn = (language: LanguageName) =>
  samples(language).map((text) => parseText(sourceOf("", text), language).program);

/** What verifies must also print as text that reads back. */
function verified(parsed: Parsed<Program>): true {
  if (verifyParsed(parsed, library).some(isError)) return true;
  const { program } = parsed;
  const text = textOf(languageOf(program).print(program));
  const again = attempt(() => parseText(sourceOf("printed", text), program.language));
  if (!again.ok) throw new Error(`a verified program does not read back: ${again.diagnostics[0]?.message}`);
  return true;
}

function text(language: LanguageName): Trial {
  const texts = samples(language).map((each) => (language === "grail" ? each : each.replace(/(?<=^|\s); .*/gm, "")));
  return (random) => {
    const bytes = Buffer.from(damageText(random.pick(texts), random));
    return verified(
      parseText(decodeSource("mutant", random.below(20) === 0 ? damageBytes(bytes, random) : bytes), language),
    );
  };
}

function json(language: LanguageName): Trial {
  const texts = programsIn(language).map(jsonOf);
  return async (random) => {
    const parsed = await parseJson(sourceOf("mutant.json", damageJson(random.pick(texts), random)));
    return promptly(() => verified(parsed));
  };
}

const CLASSES = ["java/lang/Enum", "java/lang/Boolean", "java/lang/Iterable", "java/lang/Throwable"].map((name) => ({
  path: `${name}.class`,
  bytes: required(corelibClass(name) ?? corelibClass("java/lang/Object"), name),
}));

function grailClasses(): Uint8Array[][] {
  const sound = programsIn("grail").filter((each) => !languageOf(each).verify(each, library).some(isError));
  return sound.map((each) => classFilesOf(each, library).map(({ bytes }) => bytes));
}

function classFile(): Trial {
  const all = [...CLASSES.map(({ bytes }) => bytes), ...grailClasses().flat()];
  return (random) => {
    const { program } = lift([readClass(damageBytes(random.pick(all), random), "mutant")], library);
    const parsed = { program, spans: new Map() };
    if (!verifyParsed(parsed, library).some(isError)) classFilesOf(defunctionalise(program, library), library);
    return verified(parsed);
  };
}

function grailMetadata(): Trial {
  const all = grailClasses();
  return (random) => {
    const classes = random.pick(all);
    const victim = random.pick(classes);
    const files = classes.map((bytes) => ({
      file: "mutant",
      bytes: bytes === victim ? damageBytes(bytes, random) : bytes,
    }));
    return verified({ program: decompileGrail(files, library), spans: new Map() });
  };
}

function readAll(archive: Archive, paths = archive.paths()): true {
  for (const path of paths) attempt(() => archive.read(path));
  return true;
}

/** Small entries, so that most of the bytes are the archive's own. */
const entriesUnder = (folder: string) =>
  [MANIFEST, "a/B.class", "META-INF/versions/11/a/B.class", "é"].map((path, index) => ({
    path: folder + path,
    bytes: Buffer.from("Multi-Release: true\r\n".repeat(1 + 5 * index)),
  }));

function jar(): Trial {
  const sample = writeJar(entriesUnder(""));
  return (random) => readAll(forRelease(openJar(sourceOfBytes(damageBytes(sample, random)), "mutant"), 17));
}

function jmod(): Trial {
  const sample = Buffer.concat([Buffer.from("JM\x01\0"), writeJar(entriesUnder("classes/"))]);
  return (random) => readAll(openJmod(sourceOfBytes(damageBytes(sample, random)), "mutant"));
}

/** The installed image is too large to copy for each mutant, so it is damaged as it is read. */
function image(): Trial {
  const whole = sourceOfBytes(readFileSync(`${jdkHome()}/lib/modules`));
  return (random) => {
    const read = (offset: number, length: number) =>
      random.below(12) === 0 ? damageBytes(whole.read(offset, length), random) : whole.read(offset, length);
    return readAll(openImage({ size: whole.size, read }, "mutant"), [
      "java/lang/Object.class",
      "java/util/Map.class",
      "A.class",
    ]);
  };
}

export const READERS: Readonly<Record<string, () => Trial>> = {
  ...Object.fromEntries(LANGUAGE_NAMES.map((name) => [name, () => text(name)])),
  ...Object.fromEntries(LANGUAGE_NAMES.map((name) => [`${name}-json`, () => json(name)])),
  class: classFile,
  "grail-class": grailMetadata,
  jar,
  jmod,
  image,
};

/** Far more than any mutant needs. It only turns a hang into a report. */
const PATIENCE_MS = 60_000;
const [call, context] = [new Script("work()"), createContext({})];

function promptly<T>(work: () => T): T {
  context.work = work;
  return call.runInContext(context, { timeout: PATIENCE_MS });
}

export interface Findings {
  /** How many mutants got as far as the verifier, or as an archive's entries. */
  readonly parsed: number;
  /** The first seed of each distinct crash, with its stack. */
  readonly crashes: readonly string[];
}

export async function fuzzReader(reader: string, firstSeed: number, count: number): Promise<Findings> {
  const trial = required(READERS[reader], `a reader called ${reader}`)();
  const crashes = new Map<string, string>();
  let parsed = 0;
  for (let seed = firstSeed; seed < firstSeed + count; seed++) {
    try {
      if (await promptly(() => trial(new Random(seed)))) parsed++;
    } catch (thrown) {
      if (thrown instanceof Rejection && thrown.diagnostics.some(isError)) continue;
      const lines = String(thrown instanceof Error ? thrown.stack : thrown).split("\n");
      const kind = lines
        .slice(0, 4)
        .join()
        .replace(/'[^']*'/g, "");
      if (!crashes.has(kind)) crashes.set(kind, `${reader}, seed ${seed}: ${lines.slice(0, 6).join("\n")}`);
    }
  }
  return { parsed, crashes: [...crashes.values()] };
}
