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
import { BUILT_IN_ON_NODE, type Loaded, write, writeFile } from "@grail/driver/host/index";
import { TAL } from "@grail/driver/host/units/forms";
import { isObjectPath, OBJECT_EXTENSION } from "@grail/driver/host/units/objects";
import { compileObject } from "@grail/driver/host/units/program";
import { bytesOf, contentsOf } from "@grail/objects/format/file";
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
import { linkedSeparately, Separately, takesUnits } from "../separately.ts";
import { type Setup, setupFrom } from "../setup.ts";

interface BuildFlags extends InputFlags, PipelineFlags, RuntimeFlags, LinkFlags {
  readonly to: string;
  readonly output?: string;
  readonly json?: boolean;
  readonly only?: string;
  readonly types?: boolean;
  readonly dot?: boolean;
  readonly origins: boolean;
}

/** It is made from a unit, and so not by way of `write`, which is given a whole program. */
const OBJECT: Target = {
  kind: "target",
  name: "object",
  from: "tal",
  suffix: OBJECT_EXTENSION,
  write: () => undefined,
};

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
  // A plugin of an earlier release may have a target of that name.
  const isObject = flags.to === OBJECT.name && !setup.registry.targets.some(({ name }) => name === flags.to);
  const target = isObject ? OBJECT : setup.registry.target(flags.to);
  checkView(setup.registry, target, flags);
  const writeFiles = flags.json ? undefined : target.write;
  const output = flags.output ?? (writeFiles && defaultOutput(inputs, target));
  const reading = { ...readingFor(target, setup), takesObjects: isObject || takesUnits(target) };
  if (flags.loadable && target.name !== "native") throw new UsageError("--loadable is for --to native, and for run");
  const input = await loadInputs(setup.registry, inputs, flags, reading, reporter);
  if (output !== undefined && isObject) return buildObject(setup, input, output, flags, invocation);
  if (output !== undefined && target.name === "native")
    return void buildExecutable(setup, input, target, output, flags, invocation);
  const emit = (text: string): void => (output === undefined ? write("stdout", text) : writeFile(output, text));
  if (
    input.objects &&
    inputs.every(isObjectPath) &&
    flags.main === undefined &&
    !flags.json &&
    !flags.dot &&
    !flags.types
  ) {
    const objects = input.objects;
    return emit(
      textOf(
        narrowed(flags.only, (only) => objects.flatMap((each) => listingOf(each, { origins: flags.origins, only }))),
      ),
    );
  }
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
  const linked = takesUnits(target) ? linkedSeparately(TAL, setup, input, flags, invocation) : undefined;
  const program = linked ? merge(linked.linkage) : job.compile(input);
  if (writeFiles && output !== undefined) {
    timed(target.work, flags, reporter, () => target.write?.(program, output, job));
    return;
  }
  emit(textFor(program, target, job, flags));
}

function buildObject(
  setup: Setup,
  input: Loaded<AnyProgram>,
  path: string,
  flags: BuildFlags,
  invocation: Invocation,
): void {
  const { input: unlinked, options } = new Separately(setup, input, flags, invocation);
  if (unlinked.program.classes.length === 0)
    throw new UsageError("an object is made from classes, and these inputs are all objects");
  const object = compileObject(unlinked, path, required(options.pipeline, "a pipeline"), (each) =>
    invocation.reporter.diagnostics([each]),
  );
  writeFile(path, bytesOf(contentsOf(object)));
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
