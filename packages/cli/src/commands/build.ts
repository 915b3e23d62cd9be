// `grail build`: compiles a program to one of the languages, to class files or to an executable.

import { type Listing, nearest, type Owner, type PrintOptions, required, textOf } from "@grail/core";
import {
  type AnyProgram,
  type Build,
  dotOf,
  flowGraphsOf,
  having,
  isBuiltIn,
  isIn,
  isLanguageName,
  jsonOf,
  type Registry,
  type Target,
  UsageError,
} from "@grail/driver";
import { BUILT_IN_ON_NODE, write, writeFile } from "@grail/driver/host/index";
import { printWithTypes } from "@grail/tal";
import type { Command } from "commander";
import { basename, extname, resolve } from "pathe";
import { type Invocation, loadInputs, lowered, readingFor, timed } from "../job.ts";
import {
  type InputFlags,
  openChoice,
  type PipelineFlags,
  type RuntimeFlags,
  withInputOptions,
  withPipelineOptions,
  withRuntimeOptions,
} from "../options.ts";
import { progressBar } from "../progress.ts";
import type { Reporter } from "../report.ts";
import { setupFrom } from "../setup.ts";

interface BuildFlags extends InputFlags, PipelineFlags, RuntimeFlags {
  readonly to: string;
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
    .addOption(
      openChoice(
        "--to <target>",
        "what to write; a plugin may add more",
        BUILT_IN_ON_NODE.targets,
      ).makeOptionMandatory(),
    )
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
  const setup = await setupFrom(flags);
  const target = setup.registry.target(flags.to);
  checkView(setup.registry, target, flags);
  const writeFiles = flags.json ? undefined : target.write;
  const output = flags.output ?? (writeFiles && defaultOutput(inputs, target));
  const input = await loadInputs(setup.registry, inputs, flags, readingFor(target, setup), reporter);
  const job: Build = {
    ...input.context,
    gcStress: flags.gcStress,
    heapLimit: flags.heapLimit,
    origins: flags.origins,
    input,
    compile: (other) => lowered(setup, other, target, flags, reporter),
    save: writeFile,
    onWarning: (each) => reporter.diagnostics([each]),
    onProgress: progressBar("writing"),
  };
  const program = job.compile(input);
  if (writeFiles && output !== undefined) {
    timed(target.work, flags, reporter, () => target.write?.(program, output, job));
    return;
  }
  const text = textFor(program, target, job, flags);
  if (output === undefined) write("stdout", text);
  else writeFile(output, text);
}

/** That the options for reading go with the target, and with each other. */
function checkView(registry: Registry, { name, from, write: writeFiles }: Target, flags: BuildFlags): void {
  if (flags.json && name !== from) throw new UsageError(`--json is for languages, and ${name} has no JSON form`);
  if (flags.json) having(registry.language(from), "schema", "--json");
  if (flags.only && (flags.json || writeFiles))
    throw new UsageError("--only narrows text for reading, and cannot narrow this");
  if (flags.types && (flags.json || name !== "tal")) throw new UsageError("--types is for the text of --to tal");
  if (flags.dot && (flags.json || flags.types || !isLanguageName(name)))
    throw new UsageError("--dot draws grail, ljvm, lilc or tal, and goes with neither --json nor --types");
}

/** In the working folder, named after the first input, and never the input itself. */
function defaultOutput(inputs: readonly string[], { name, suffix = `.${name}` }: Target): string {
  const [first = ""] = inputs;
  const path = basename(resolve(first), extname(first)) + suffix;
  if (inputs.some((input) => resolve(input) === resolve(path)))
    throw new UsageError(`the output would replace the input ${path}`, "name it with -o");
  return path;
}

function textFor(program: AnyProgram, target: Target, job: Build, flags: BuildFlags): string {
  if (flags.json) return jsonOf(program);
  if (flags.dot && isBuiltIn(program)) return dotOf(narrowed(flags.only, (only) => flowGraphsOf(program, only)));
  const print = (only: PrintOptions["only"]): Listing =>
    flags.types && isIn("tal", program)
      ? printWithTypes(program, { origins: flags.origins, only })
      : required(target.print?.(program, { ...job, only }), "a target's text");
  return textOf(narrowed(flags.only, print));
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
