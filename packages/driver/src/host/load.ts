// Reads a command's inputs into one verified program.

import { type ClassFile, readClass } from "@grail/classfile";
import { attempt, type Diagnostic, isError, type Parsed, Rejection, type Source, warning } from "@grail/core";
import { decompileGrail } from "@grail/jvm";
import { programOf } from "@grail/ljvm";
import { binaryName, type ClassName } from "@grail/model";
import { basename } from "pathe";
import { lift, type Progress } from "../bytecode.ts";
import type { ClassBytes } from "../class-path.ts";
import { UsageError } from "../failures.ts";
import { type AnyProgram, isBuiltIn } from "../languages.ts";
import type { Loaded } from "../loaded.ts";
import { declaresMain } from "../main-class.ts";
import { missingClassesOf } from "../missing-classes.ts";
import { combine, parseJson, parseText, verifyParsed } from "../read.ts";
import type { Registry } from "../registry.ts";
import { withoutUnderivable } from "../underivable.ts";
import { mainClassIn, openContainer, resolved } from "./containers.ts";
import { classesIn, contentsOf, resourcesIn } from "./contents.ts";
import { classPathOf, type InputOptions, type Inputs, sortInputs } from "./inputs.ts";
import { isObjectPath, readObjects, stubsOf } from "./units/objects.ts";

export interface LoadOptions extends InputOptions {
  /** With dots or slashes. */
  readonly main?: string;
  /** Whether the program is bound for the JVM's own library, and not for corelib. */
  readonly platform?: boolean;
  /** Whether class files are to be read as Grail, and not lifted. */
  readonly decompile?: boolean;
  /** Whether the caller can link objects. */
  readonly takesObjects?: boolean;
  readonly onProgress?: Progress;
}

export type { Loaded };

export async function load(
  registry: Registry,
  paths: readonly string[],
  options: LoadOptions = {},
): Promise<Loaded<AnyProgram>> {
  const { classPath = [] } = options;
  const files = [...paths, ...classPath].filter(isObjectPath);
  if (files.length === 0) return loadSources(registry, paths, options);
  if (!options.takesObjects) {
    throw new UsageError(
      `${files[0]} is an object, which cannot be used here`,
      "objects are for check, and for the engines and targets native and tal",
    );
  }
  const objects = await readObjects(files);
  const [sources, others] = [paths, classPath].map((each) => each.filter((path) => !isObjectPath(path)));
  const stubs = stubsOf(objects, classPathOf([], false));
  const loaded = await loadSources(registry, sources ?? [], { ...options, classPath: [stubs, ...(others ?? [])] });
  return { ...loaded, objects, classPath: loaded.classPath.filter((path) => path !== stubs) };
}

async function loadSources(
  registry: Registry,
  paths: readonly string[],
  options: LoadOptions,
): Promise<Loaded<AnyProgram>> {
  const inputs = sortInputs(registry, paths, options);
  const containers = inputs.containers.map(openContainer);
  const seen = options.platform ? containers : containers.map(resolved);
  const classes = seen.flatMap(classesIn);
  if (paths.length > 0 && classes.length === 0 && inputs.texts.length === 0)
    throw new UsageError(`there are no classes in ${paths.join(", ")}`);
  const read = readAll(classes);
  const sifted = withoutUnderivable(read.files, classes, classPathOf(inputs.classPath, options.platform ?? false));
  const { files, library, setAside } = sifted;
  const warnings = [...read.warnings, ...sifted.warnings];
  for (const each of seen) warnings.push(...contentsOf(each).warnings);
  const parts = await parseAll(registry, inputs);
  if (files.length > 0 && options.decompile) {
    parts.push({
      program: decompileGrail(classes, library),
      spans: new Map(),
    });
  } else if (files.length > 0) {
    const lifted = lift(files, library, options.onProgress);
    parts.push({ program: lifted.program, spans: new Map() });
    warnings.push(...lifted.warnings);
  }
  const parsed = combine(paths.length > 0 ? parts : [{ program: programOf([]), spans: new Map() }]);
  const diagnostics = verifyParsed(registry.languageOf(parsed.program), parsed, library);
  if (diagnostics.some(isError)) throw new Rejection(diagnostics);
  const main =
    options.main?.replaceAll(".", "/") ??
    containers.map(mainClassIn).find(Boolean) ??
    mainOfSource(inputs.javaSources, files);
  const missing = options.platform && isBuiltIn(parsed.program) ? missingClassesOf(parsed.program, library) : [];
  return {
    program: parsed.program,
    context: { library, main },
    warnings: [...warnings, ...diagnostics, ...missing],
    classPath: inputs.classPath,
    containers,
    setAside,
    resources: () => [...containers.flatMap(resourcesIn), ...setAside],
  };
}

export async function parseAll(registry: Registry, { texts }: Inputs): Promise<Parsed<AnyProgram>[]> {
  const parts: Parsed<AnyProgram>[] = [];
  for (const { source, form } of texts)
    parts.push(form === "json" ? await parseJson(registry, source) : parseText(source, form));
  return parts;
}

/** As on a class path, the first class of a name hides any other. */
export function readAll(classes: readonly ClassBytes[]): { files: ClassFile[]; warnings: Diagnostic[] } {
  const outcomes = classes.map(({ file, bytes }) => attempt(() => readClass(bytes, file)));
  if (!outcomes.every((each) => each.ok))
    throw new Rejection(outcomes.flatMap((each) => (each.ok ? [] : each.diagnostics)));
  const byName = new Map<ClassName, ClassFile>();
  const warnings: Diagnostic[] = [];
  for (const { value } of outcomes) {
    const first = byName.get(value.name);
    if (first)
      warnings.push(
        warning("hidden-class", `${value.file} is left out: ${first.file} holds ${binaryName(value.name)} too`),
      );
    else byName.set(value.name, value);
  }
  return { files: [...byName.values()], warnings };
}

/** The class that the first Java source is named after, if it has a `main`. */
export function mainOfSource([first]: readonly Source[], files: readonly ClassFile[]): ClassName | undefined {
  const stem = first && basename(first.file).replace(/\.java$/i, "");
  return files.find((file) => basename(file.name) === stem && declaresMain(file))?.name;
}
