// Answers a running program that asks for a class or a service, by going on with the link that made it.
//
// A request is `class NAME` or `service NAME`. The first character of the reply says how it went: `+` and any names of
// providers, `-` if there is no such class, or `!` and then the kind and the message of a `LinkageError`.

import { attempt, type Diagnostic } from "@grail/core";
import { isPlatform } from "@grail/link/world";
import { type ClassName, classOf, descriptorOf, isClassName, isReference } from "@grail/model";
import type { Service, TypedObject } from "@grail/objects/object";
import { View } from "./libraries.ts";
import { type Linked, linkProgram, type Resident } from "./linker/linker.ts";
import { Source } from "./source/source.ts";
import type { Workshop } from "./workshop.ts";

/** The objects that a program may load. Each has been checked by the time that it is given. */
export interface LoadPath {
  objectWith(name: ClassName): TypedObject | undefined;
  providersOf(service: string): string[];
}

export interface Answer<Code> {
  readonly reply: string;
  /** Present if the program is to grow. Whoever grows it must then set the loader's `resident`. */
  readonly linked?: Linked<Code>;
}

const MOST_FAULTS = 3;

export class Loader<Code> {
  private readonly workshop: Workshop<Code>;
  private readonly path: LoadPath;
  private readonly services: readonly Service[];
  resident: Resident<Code>;

  /** The `services` are those of the program itself and of its class path. */
  constructor(workshop: Workshop<Code>, path: LoadPath, resident: Resident<Code>, services: readonly Service[]) {
    this.workshop = workshop;
    this.path = path;
    this.resident = resident;
    this.services = services;
  }

  answer(request: string): Answer<Code> {
    const name = request.slice(request.indexOf(" ") + 1);
    const outcome = attempt(() => (request.startsWith("service ") ? this.providers(name) : this.load(name)));
    return outcome.ok ? outcome.value : { reply: failureOf(outcome.diagnostics) };
  }

  private providers(service: string): Answer<Code> {
    const own = this.services.filter(({ name }) => name === service).flatMap(({ providers }) => providers);
    return {
      reply: `+${[...new Set([...own, ...this.path.providersOf(service)])].map((name) => `${name}\n`).join("")}`,
    };
  }

  private load(binary: string): Answer<Code> {
    const name = binary.replaceAll(".", "/");
    if (binary.includes("/") || !isClassName(name)) return { reply: "-" };
    const { resident, workshop } = this;
    const element = descriptorOf(name).replace(/^\[+/, "");
    const objects = isReference(element) ? this.objectsFor(classOf(element)) : [];
    const classes = objects.flatMap((each) => each.classes);
    if (isReference(element)) {
      const { world, judge } = new Source(
        [],
        new View(workshop.library, workshop.platform, [...resident.classes.map(([each]) => each), ...classes]),
        true,
      );
      if (!world.class(classOf(element)) || classOf(element).startsWith("grail/")) return { reply: "-" };
      const failure = objects.length === 0 ? judge.loadError(classOf(element)) : undefined;
      if (failure) return { reply: `!${failure.kind} ${failure.message}` };
    }
    const findable = [name, ...classes.map((each) => each.name)].map(descriptorOf);
    return {
      reply: "+",
      linked: linkProgram(workshop, { classes: [], objects, main: resident.main, loading: { findable, resident } }),
    };
  }

  /** The object that has the class, and those that it needs in turn. As on a class path, what comes first wins. */
  private objectsFor(wanted: ClassName): TypedObject[] {
    const known = new Set(this.resident.classes.map(([{ name }]) => name));
    const objects: TypedObject[] = [];
    const needed = new Set([wanted]);
    for (const name of needed) {
      const object =
        known.has(name) || isPlatform(name) || this.workshop.library.header(name)
          ? undefined
          : this.path.objectWith(name);
      if (!object) continue;
      objects.push(object);
      for (const each of object.classes) known.add(each.name);
      for (const each of object.assumptions) needed.add(each.class);
    }
    return objects;
  }
}

/** The reply for a load that is refused. */
export function failureOf(diagnostics: readonly Diagnostic[]): string {
  const kinds: Readonly<Record<string, string>> = {
    "class-mismatch": "IncompatibleClassChangeError",
    "unresolved-import": "NoClassDefFoundError",
  };
  const messages = diagnostics
    .slice(0, MOST_FAULTS)
    .map(({ message, notes = [], expected, found }) =>
      [message, ...notes, ...(expected ? [`expected ${expected}`] : []), ...(found ? [`found ${found}`] : [])].join(
        "; ",
      ),
    );
  return `!${kinds[diagnostics[0]?.code ?? ""] ?? "LinkageError"} ${messages.join(". ")}`;
}
