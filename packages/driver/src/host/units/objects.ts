// Objects on disk: as inputs, and in the folders of `GRAIL_LOAD_PATH`.

import { existsSync, readdirSync } from "node:fs";
import { delimiter } from "node:path";
import { attempt, entry, error, Rejection, reject } from "@grail/core";
import { emitClass } from "@grail/jvm";
import { binaryName, Hierarchy, type Library } from "@grail/model";
import { asNative } from "@grail/objects/format/claims";
import { claimsOf, type Index } from "@grail/objects/format/file";
import { type ObjectReader, objectReader } from "@grail/objects/format/read";
import type { Service, TypedObject } from "@grail/objects/object";
import type { LoadPath } from "@grail/separate/loader";
import { extname, join, resolve } from "pathe";
import { messageOf } from "../../failures.ts";
import type { Container } from "../../loaded.ts";
import { declaresMain } from "../../main-class.ts";
import { isFolder, readFile, scratchFolder, writeFolder } from "../files.ts";

export const OBJECT_EXTENSION = ".talo";
const SERVICES = "META-INF/services/";

export function isObjectPath(path: string): boolean {
  return extname(path).toLowerCase() === OBJECT_EXTENSION && !isFolder(path);
}

export async function readObjects(paths: readonly string[]): Promise<TypedObject[]> {
  if (paths.length === 0) return [];
  const read = await objectReader();
  const files = new Map(paths.map((path) => [resolve(path), path]));
  const outcomes = Array.from(files.values(), (path) => attempt(() => withItsMain(read(readFile(path), path))));
  if (outcomes.every((each) => each.ok)) return outcomes.map(({ value }) => value);
  throw new Rejection(outcomes.flatMap((each) => (each.ok ? [] : each.diagnostics)));
}

function withItsMain(object: TypedObject): TypedObject {
  const { file, main, classes } = object;
  if (main === undefined || classes.some((each) => each.name === main && declaresMain(each))) return object;
  return reject(error("damaged-object", `${file} says that ${binaryName(main)} runs, and has no main method of it`));
}

/** A folder of the objects' classes with no code, so that javac and the lifter can see them as any on a class path. */
export function stubsOf(objects: readonly TypedObject[], library: Library): string {
  const classes = objects
    .flatMap((each) => each.classes)
    .map((declared) => asNative({ ...declared, methods: declared.methods.filter(({ name }) => name !== "<clinit>") }));
  const hierarchy = new Hierarchy(classes, library);
  const byName = new Map(classes.map((each) => [each.name, each]));
  const folder = join(scratchFolder(), "objects");
  writeFolder(
    folder,
    Array.from(byName.values(), (each) => ({ path: `${each.name}.class`, bytes: emitClass(each, hierarchy) })),
  );
  return folder;
}

/** As `ServiceLoader` reads them: a name on each line, and comments from `#`. */
export function servicesIn(container: Container): Service[] {
  return container
    .paths()
    .filter((path) => path.startsWith(SERVICES) && path.length > SERVICES.length)
    .map((path) => {
      const lines = new TextDecoder().decode(container.read(path)).split(/\r\n?|\n/);
      const providers = lines.map((line) => line.replace(/#.*/, "").trim()).filter((line) => line !== "");
      return { name: path.slice(SERVICES.length), providers };
    });
}

interface Candidate {
  readonly path: string;
  /** What is checked is this copy, so the file cannot change between the check and the load. */
  readonly bytes: Uint8Array;
  readonly index: Index | undefined;
}

/** The folders are listed afresh for each request, in order, and each one's objects by name. */
export function loadPath(read: ObjectReader, folders = process.env.GRAIL_LOAD_PATH ?? ""): LoadPath {
  const known = new Map<string, Candidate>();
  const objects = new Map<Candidate, TypedObject>();
  const checked = (candidate: Candidate): TypedObject =>
    entry(objects, candidate, () => read(candidate.bytes, candidate.path));

  function candidates(): Candidate[] {
    const paths = folders
      .split(delimiter)
      .filter(existsSync)
      .flatMap((each) => readable(each, () => (isFolder(each) ? filesIn(each) : [each])));
    return paths.filter(isObjectPath).map((path) => {
      const earlier = known.get(path);
      if (earlier && objects.has(earlier)) return earlier;
      const bytes = readable(path, () => readFile(path));
      const candidate = { path, bytes, index: claimsOf(bytes) };
      known.set(path, candidate);
      return candidate;
    });
  }

  // A file too damaged to say what it holds might hold anything, so it is an error once all others have been tried.
  return {
    objectWith(name) {
      const all = candidates();
      const found = all.find(({ index }) => index?.classes.includes(name)) ?? all.find(({ index }) => !index);
      return found && checked(found);
    },
    providersOf: (service) =>
      candidates()
        .filter(({ index }) => index?.services.includes(service) ?? true)
        .flatMap((each) => checked(each).services)
        .flatMap(({ name, providers }) => (name === service ? providers : [])),
  };
}

function filesIn(folder: string): string[] {
  return readdirSync(folder)
    .sort()
    .map((name) => join(folder, name))
    .filter(existsSync);
}

function readable<T>(path: string, work: () => T): T {
  try {
    return work();
  } catch (thrown) {
    return reject(error("unreadable-object", `${path} cannot be read: ${messageOf(thrown)}`));
  }
}
