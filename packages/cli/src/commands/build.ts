// `grail build`: compiles a program to one of the languages, to class files, to an object or to an executable.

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
import { BUILT_IN_ON_NODE, type Loaded, write, writeFile } from "@grail/driver/host/index";
import { TAL } from "@grail/driver/host/units/forms";
import { isObjectPath } from "@grail/driver/host/units/objects";
import { listingOf } from "@grail/objects/format/listing";
import { merge } from "@grail/objects/merge";
import { printWithTypes } from "@grail/tal";
import type { Command } from "commander";
import { basename, extname, resolve } from "pathe";
import { buildExecutable } from "../executable.ts";
import { type Invocation, loadInputs, lowered, readingFor, timed } from "../job.ts";
import {
  type InputFlags,
  type LinkFlags,
  openChoice,
  type PipelineFlags,
  type RuntimeFlags,
  withInputOptions,
  withLinkOptions,
  withPipelineOptions,
  withRuntimeOptions,
} from "../options.ts";
import { progressBar } from "../progress.ts";
import { buildObject, linkedSeparately, OBJECT, takesUnits } from "../separately.ts";
import { setupFrom } from "../setup.ts";

interface BuildFlags extends InputFlags, PipelineFlags, RuntimeFlags, LinkFlags {
  readonly to: string;
  readonly output?: string;
  readonly json?: boolean;
  readonly only?: string;
  readonly types?: boolean;
  readonly dot?: boolean;
  readonly origins: boolean;
}

export function addBuild(grail: Command, invocation: Invocation): void {
  const command = grail
    .command("build")
    .description("compile a program, verifying each stage, and write the result")
    .argument("<input...>")
    .addOption(
      openChoice("--to <target>", "what to write; a plugin may add more", [
        ...BUILT_IN_ON_NODE.targets,
        OBJECT,
      ]).makeOptionMandatory(),
    )
    .option("-o, --output <path>", "where to write it; text goes to standard output otherwise")
    .option("--json", "write a language's JSON form")
    .option("--only <Class.method>", "narrow text to one method, or one class, for reading")
    .option("--types", "show the inferred state before each TAL instruction")
    .option("--dot", "write each method's control-flow graph, for Graphviz")
    .option("--no-origins", "leave the @line marks out of text")
    .option("--after <pass>", "stop after this pass, such as link or lilc-to-tal");
  withLinkOptions(withRuntimeOptions(withPipelineOptions(withInputOptions(command)))).action(
    (inputs: string[], flags: BuildFlags) => build(inputs, flags, invocation),
  );
}

async function build(inputs: readonly string[], flags: BuildFlags, invocation: Invocation): Promise<void> {
  const { reporter } = invocation;
  const setup = await setupFrom(flags);
  const { registry } = setup;
  // A plugin may have a target of that name.
  if (flags.to === OBJECT.name && !registry.targets.some(({ name }) => name === OBJECT.name)) {
    checkView(registry, OBJECT, true, flags);
    const output = flags.output ?? defaultOutput(inputs, OBJECT);
    buildObject(
      setup,
      await loadInputs(registry, inputs, flags, { takesObjects: true }, reporter),
      output,
      flags,
      invocation,
    );
    return;
  }
  const target = registry.target(flags.to);
  checkView(registry, target, target.write !== undefined, flags);
  if (flags.loadable && target.name !== "native") throw new UsageError("--loadable is for --to native, and for run");
  const writeFiles = flags.json ? undefined : target.write;
  const output = flags.output ?? (writeFiles && defaultOutput(inputs, target));
  const reading = { ...readingFor(target, setup), takesObjects: takesUnits(target) };
  const input = await loadInputs(registry, inputs, flags, reading, reporter);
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
  const compiled = (): AnyProgram => {
    const linked = takesUnits(target) ? linkedSeparately(TAL, setup, input, flags, invocation) : undefined;
    return linked ? merge(linked.linkage) : job.compile(input);
  };
  if (writeFiles && output !== undefined) {
    const program = target.name === "native" ? undefined : compiled();
    if (program) timed(target.work, flags, reporter, () => target.write?.(program, output, job));
    else buildExecutable(setup, input, target, output, flags, invocation);
    return;
  }
  const listing = inputs.every(isObjectPath) ? listed(input, flags) : undefined;
  const text = listing ?? textFor(compiled(), target, job, flags);
  if (output === undefined) write("stdout", text);
  else writeFile(output, text);
}

/** Objects alone are listed, unless an option asks for the program that they make. */
function listed({ objects = [] }: Loaded<AnyProgram>, flags: BuildFlags): string | undefined {
  const { main, json, dot, types, origins } = flags;
  if (main !== undefined || json || dot || types) return undefined;
  return textOf(narrowed(flags.only, (only) => objects.flatMap((each) => listingOf(each, { origins, only }))));
}

/** That the options for reading go with the target, and with each other. */
function checkView(
  registry: Registry,
  { name, from }: Pick<Target, "name" | "from">,
  writeFiles: boolean,
  flags: BuildFlags,
): void {
  if (flags.json && name !== from) throw new UsageError(`--json is for languages, and ${name} has no JSON form`);
  if (flags.json) having(registry.language(from), "schema", "--json");
  if (flags.only && (flags.json || writeFiles))
    throw new UsageError("--only narrows text for reading, and cannot narrow this");
  if (flags.types && (flags.json || name !== "tal")) throw new UsageError("--types is for the text of --to tal");
  if (flags.dot && (flags.json || flags.types || !isLanguageName(name)))
    throw new UsageError("--dot draws grail, ljvm, lilc or tal, and goes with neither --json nor --types");
}

/** In the working folder, named after the first input, and never the input itself. */
function defaultOutput(
  inputs: readonly string[],
  { name, suffix = `.${name}` }: Pick<Target, "name" | "suffix">,
): string {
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
