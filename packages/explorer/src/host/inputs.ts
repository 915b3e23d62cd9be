// Turns the files named on a command line into what the page loads: the program, and the classes that it needs.

import { type Source, textOf } from "@grail/core";
import { type ClassBytes, type ClassPath, CORELIB, extensionOf, having, type Registry } from "@grail/driver";
import { mainClassIn, openContainer, resolved } from "@grail/driver/host/containers";
import { classesIn } from "@grail/driver/host/contents";
import { classPathOf, type Inputs as Sorted, sortInputs } from "@grail/driver/host/inputs";
import { type LoadOptions, load, mainOfSource, readAll } from "@grail/driver/host/load";
import { pipelineOf } from "@grail/driver/plan/plan";
import { basename } from "pathe";
import { base64Of } from "../base64.ts";
import { Compilation, Compiler } from "../compiler/compilation.ts";
import type { Setup } from "../compiler/setup.ts";
import { type EncodedClass, type Input, type Inputs, projectOf } from "../project.ts";

export async function inputsFrom(setup: Setup, paths: readonly string[], options: LoadOptions): Promise<Inputs> {
  if (paths.length === 0) return { library: [] };
  const sorted = sortInputs(setup.registry, paths, options);
  const main = options.main?.replaceAll(".", "/");
  const input = asText(sorted, main) ?? asClasses(sorted, main) ?? (await asOneProgram(setup.registry, paths, options));
  // A route that is not there is reported here, and not by the page.
  pipelineOf(setup.registry, input.kind === "text" ? input.language : "ljvm", setup);
  return { input, library: classesNeeded(setup, input, classPathOf(sorted.classPath, false)) };
}

/** One file keeps its comments, and may have faults: the page is a good place to mend them. */
function asText({ texts: [first, second], containers }: Sorted, main: string | undefined): Input | undefined {
  if (!first || second || containers.length > 0 || first.form === "json") return undefined;
  return {
    kind: "text",
    language: having(first.form, "parse", `reading ${first.source.file}`).name,
    ...withoutFolder(first.source),
    main,
  };
}

function asClasses({ texts, containers: paths, javaSources }: Sorted, main: string | undefined): Input | undefined {
  if (texts.length > 0) return undefined;
  const containers = paths.map(openContainer);
  const found = containers.flatMap((each) => classesIn(resolved(each)));
  if (found.length === 0) return undefined;
  const { files } = readAll(found);
  const names = new Map(files.map(({ file, name }) => [file, name]));
  return {
    kind: "classes",
    classes: found.flatMap((each) => {
      const name = names.get(each.file);
      return name === undefined ? [] : [encoded(name, each)];
    }),
    java: javaSources.map(withoutFolder),
    main: main ?? containers.map(mainClassIn).find(Boolean) ?? mainOfSource(javaSources, files),
  };
}

/** JSON, and several texts, are read as any command reads them and printed as one. */
async function asOneProgram(registry: Registry, paths: readonly string[], options: LoadOptions): Promise<Input> {
  const { program, context } = await load(registry, paths, options);
  const language = having(having(registry.languageOf(program), "parse", "the explorer"), "print", "the explorer");
  const file = `program${extensionOf(language)}`;
  return { kind: "text", language: program.language, file, text: textOf(language.print(program)), main: context.main };
}

/** Compiles as the page will, and notes what is looked up. The page has corelib already. */
function classesNeeded(setup: Setup, input: Input, path: ClassPath): EncodedClass[] {
  const compiler = new Compiler(path, setup);
  for (const optimise of [false, true]) {
    for (const pane of new Compilation(compiler, projectOf(input, optimise)).panes()) {
      // From here on the program is closed, and looks nothing up.
      if (pane?.name === "lilc" && pane.verdict !== "absent") break;
    }
  }
  return [...path.found].filter(([name, { file }]) => CORELIB(name)?.file !== file).map((each) => encoded(...each));
}

function encoded(name: string, { bytes }: ClassBytes): EncodedClass {
  return { name, base64: base64Of(bytes) };
}

/** An exported page should not tell the world how its author's disk is laid out. */
function withoutFolder({ file, text }: Source): Source {
  return { file: basename(file), text };
}
