// `grail build`: compiles a program to one of the languages, to class files or to an executable.

import { type Listing, nearest, type Owner, type PrintOptions, textOf } from "@grail/core";
import {
  assemblyOf,
  dotOf,
  flowGraphsOf,
  goalOnJvm,
  isLanguageName,
  jsonOf,
  languageOf,
  type Program,
  UsageError,
} from "@grail/driver";
import { buildNative, type Loaded, rebuilt, write, writeClasses, writeFile, writeJar } from "@grail/driver/host/index";
import { printWithTypes } from "@grail/tal";
import { type Command, Option } from "commander";
import { basename, extname, resolve } from "pathe";
import { type Invocation, loadInputs, lowered, timed } from "../job.ts";
import {
  choicesFrom,
  type InputFlags,
  type PipelineFlags,
  type RuntimeFlags,
  withInputOptions,
  withPipelineOptions,
  withRuntimeOptions,
} from "../options.ts";
import { progressBar } from "../progress.ts";
import type { Reporter } from "../report.ts";

const TARGETS = ["grail", "ljvm", "lilc", "tal", "asm", "class", "jar", "native"] as const;

interface BuildFlags extends InputFlags, PipelineFlags, RuntimeFlags {
  readonly to: (typeof TARGETS)[number];
  readonly output?: string;
  readonly json?: boolean;
  readonly only?: string;
  readonly types?: boolean;
  readonly dot?: boolean;
  readonly origins: boolean;
}

export function addBuild(grail: Command, { reporter }: Invocation): void {
  const command = grail
    .command("build")
    .description("compile a program, verifying each stage, and write the result")
    .argument("<input...>")
    .addOption(new Option("--to <target>", "what to write").choices(TARGETS).makeOptionMandatory())
    .option("-o, --output <path>", "where to write it; text goes to standard output otherwise")
    .option("--json", "write a language's JSON form")
    .option("--only <Class.method>", "narrow text to one method, or one class, for reading")
    .option("--types", "show the inferred state before each TAL instruction")
    .option("--dot", "write each method's control-flow graph, for Graphviz")
    .option("--no-origins", "leave the @line marks out of text")
    .option("--after <pass>", "stop after this pass, such as link or lilc-to-tal");
  withRuntimeOptions(withPipelineOptions(withInputOptions(command))).action((inputs: string[], flags: BuildFlags) =>
    build(inputs, flags, reporter),
  );
}

async function build(inputs: readonly string[], flags: BuildFlags, reporter: Reporter): Promise<void> {
  const { to } = flags;
  const isText = to === "asm" || isLanguageName(to);
  if (flags.json && !isLanguageName(to))
    throw new UsageError(`--json is for the four languages, and ${to} has no JSON form`);
  if (flags.only && (flags.json || !isText))
    throw new UsageError("--only narrows text for reading, and cannot narrow this");
  if (flags.types && (flags.json || to !== "tal")) throw new UsageError("--types is for the text of --to tal");
  if (flags.dot && (flags.json || flags.types || !isLanguageName(to)))
    throw new UsageError("--dot draws grail, ljvm, lilc or tal, and goes with neither --json nor --types");
  const output = flags.output ?? (isText ? undefined : defaultOutput(inputs, to));
  const choices = await choicesFrom(flags);
  const platform = to === "class" || to === "jar" || to === "grail" || (to === "ljvm" && !flags.after && !flags.passes);
  const loaded = await loadInputs(inputs, flags, { platform, decompile: to === "grail" }, reporter);

  if (output !== undefined && (to === "class" || to === "jar")) {
    const through = (part: Loaded): Program =>
      lowered(part, goalOnJvm(part.program, choices), choices, flags, reporter);
    const { warnings, ...files } = rebuilt(loaded, through, progressBar("writing"));
    reporter.diagnostics(warnings);
    if (to === "jar") writeJar(output, files, loaded);
    else writeClasses(output, files);
    return;
  }
  const program = lowered(loaded, isLanguageName(to) ? to : "tal", choices, flags, reporter);
  if (output !== undefined && to === "native") {
    timed("x64 and cc", flags, reporter, () => buildNative(program, output, flags));
    return;
  }
  const text = textFor(program, flags);
  if (output === undefined) write("stdout", text);
  else writeFile(output, text);
}

/** In the working folder, named after the first input, and never the input itself. */
function defaultOutput(inputs: readonly string[], to: string): string {
  const [first = ""] = inputs;
  const stem = basename(resolve(first), extname(first));
  const path = to === "class" ? `${stem}-classes` : to === "jar" ? `${stem}.jar` : stem;
  if (inputs.some((input) => resolve(input) === resolve(path)))
    throw new UsageError(`the output would replace the input ${path}`, "name it with -o");
  return path;
}

function textFor(program: Program, flags: BuildFlags): string {
  if (flags.json) return jsonOf(program);
  if (flags.dot) return dotOf(narrowed(flags.only, (only) => flowGraphsOf(program, only)));
  return textOf(narrowed(flags.only, (only) => printed(program, flags, { origins: flags.origins, only })));
}

/** The lines or graphs of the method or class that `--only` names, which must exist. */
function narrowed<Part extends { readonly owner?: Owner }>(
  wanted: string | undefined,
  partsOf: (only: PrintOptions["only"]) => readonly Part[],
): readonly Part[] {
  if (wanted === undefined) return partsOf(undefined);
  const seen = new Set<string>();
  const parts = partsOf(({ method }) => {
    seen.add(method);
    return [method, method.replace(/\.[^.]*$/, "")].some((name) => name === wanted || name.endsWith(`.${wanted}`));
  });
  if (parts.some(({ owner }) => owner)) return parts;
  const meant = nearest(wanted, seen);
  const hint = meant
    ? `did you mean ${meant}?`
    : "a method that main never reaches is dropped, and so is one that is always inlined: try -O0";
  throw new UsageError(`there is no method ${wanted} at this stage`, hint);
}

function printed(program: Program, flags: BuildFlags, options: PrintOptions): Listing {
  if (flags.to === "asm") return assemblyOf(program, { ...flags, only: options.only });
  return flags.types && program.language === "tal"
    ? printWithTypes(program, options)
    : languageOf(program).print(program, options);
}
