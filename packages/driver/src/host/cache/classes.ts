// Keeps what javac made of some sources, where all that it could have read is known.

import { existsSync, readdirSync, readFileSync, statSync } from "node:fs";
import { manifestOf } from "@grail/classfile";
import type { Source } from "@grail/core";
import { extname, join } from "pathe";
import type { FileEntry } from "../../bytecode.ts";
import { jdkImage, openContainer } from "../containers.ts";
import { jdkHome } from "../tools.ts";
import { digestOf, Slot, stampOf } from "./store.ts";

/** To search a larger folder, such as a home, could take longer than javac does. */
const MOST_PATHS = 5000;

const VARIABLES = ["JDK_JAVAC_OPTIONS", "JAVA_TOOL_OPTIONS", "_JAVA_OPTIONS"];

export interface Compilation {
  readonly javac: string;
  readonly options: readonly string[];
  readonly sources: readonly Source[];
  readonly classPath: readonly string[];
}

export function keptClasses(compilation: Compilation, compile: () => FileEntry[]): FileEntry[] {
  const surroundings = surroundingsOf(compilation);
  if (surroundings === undefined) return compile();
  const texts = compilation.sources.map(({ file, text }) => [file, text]);
  const slot = new Slot<FileEntry[]>("classes", [surroundings, compilation.options, texts]);
  const kept = slot.read();
  if (kept) return kept;
  const classes = compile();
  // If the class path changed meanwhile, there is no telling which version javac saw.
  if (surroundingsOf(compilation) === surroundings) slot.write(classes);
  return classes;
}

/** A digest of the JDK and the class path. There is none for a script that picks a JDK, or for options from elsewhere. */
function surroundingsOf({ javac, classPath }: Compilation): string | undefined {
  try {
    const image = jdkImage(jdkHome(javac));
    if (image === undefined || VARIABLES.some((name) => process.env[name])) return undefined;
    const places = classPath.map(digestOfPlace);
    return places.includes(undefined) ? undefined : digestOf([stampOf(image), places]);
  } catch {
    // What cannot be read is for javac, or the loader, to report.
    return undefined;
  }
}

function digestOfPlace(path: string): string | undefined {
  if (statSync(path).isDirectory()) return digestOfFolder(path);
  const container = openContainer(path);
  // javac goes on to the jars that a manifest names.
  if (container.kind === "archive" && manifestOf(container).has("class-path")) return undefined;
  return digestOf([readFileSync(path)]);
}

/** javac compiles the sources that it finds there too. Of a source and its class, it takes the newer. */
function digestOfFolder(folder: string): string | undefined {
  const paths = [""];
  for (const path of paths) {
    if (!existsSync(join(folder, path)) || !statSync(join(folder, path)).isDirectory()) continue;
    // No package's name has a dot in it.
    const names = readdirSync(join(folder, path)).filter(
      (name) => [".java", ".class"].includes(extname(name)) || !name.includes("."),
    );
    if (paths.length + names.length > MOST_PATHS) return undefined;
    paths.push(...names.sort().map((name) => join(path, name)));
  }
  const changedAt = (path: string): number => statSync(join(folder, path), { throwIfNoEntry: false })?.mtimeMs ?? 0;
  const isOutdated = (path: string): boolean => changedAt(path.replace(/\.class$/, ".java")) > changedAt(path);
  const files = paths.filter((path) => extname(path) !== "");
  return digestOf(files.flatMap((path) => [path, isOutdated(path), readFileSync(join(folder, path))]));
}
