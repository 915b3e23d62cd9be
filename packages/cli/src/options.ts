// The options that several commands share, and what they mean to the driver.

import { delimiter } from "node:path";
import { type Choices, isLanguageName, LANGUAGE_NAMES, type Pass, passNamed, UsageError } from "@grail/driver";
import { commandPass, DEFAULT_PASS_SECONDS, guarded } from "@grail/driver/host/index";
import { loadedInTime } from "@grail/driver/host/time-limit";
import { type Command, InvalidArgumentError, Option } from "commander";

export interface InputFlags {
  readonly main?: string;
  readonly classpath?: readonly string[];
}

export interface PipelineFlags {
  readonly O: "0" | "2";
  readonly trace?: boolean;
  readonly passes?: readonly string[];
  readonly skip?: readonly string[];
  readonly after?: string;
  readonly plugin?: readonly string[];
  readonly replace?: readonly string[];
  readonly filter?: readonly string[];
  readonly passTimeout: number;
}

export interface RuntimeFlags {
  readonly gcStress?: boolean;
  readonly heapLimit?: number;
}

function repeated(value: string, earlier: readonly string[] = []): string[] {
  return [...earlier, value];
}

function splitAt(separator: string): (value: string, earlier?: readonly string[]) => string[] {
  return (value, earlier = []) => [
    ...earlier,
    ...value
      .split(separator)
      .map((each) => each.trim())
      .filter((each) => each !== ""),
  ];
}

export function positive(value: string): number {
  if (Number(value) > 0 && Number(value) < 2 ** 53) return Number(value);
  throw new InvalidArgumentError("It must be a positive number.");
}

export const LARGEST_WHOLE = 999_999_999;

export function wholeFrom(least: number): (value: string) => number {
  return (value) => {
    if (/^\d{1,9}$/.test(value) && Number(value) >= least) return Number(value);
    throw new InvalidArgumentError(`It must be a whole number from ${least} to ${LARGEST_WHOLE}.`);
  };
}

function byteCount(value: string): number {
  const [, digits, unit = ""] = /^([1-9]\d{0,11})([kmg]?)b?$/.exec(value.toLowerCase()) ?? [];
  if (digits === undefined) throw new InvalidArgumentError("Write a size such as 512m or 2g.");
  return Number(digits) * 1024 ** ["", "k", "m", "g"].indexOf(unit);
}

export function withClassPath(command: Command): Command {
  return command.option(
    "--classpath <path>",
    "folders and jars of the classes that the program uses",
    splitAt(delimiter),
  );
}

export function withInputOptions(command: Command): Command {
  return withClassPath(command).option("--main <class>", "the class whose main method runs");
}

export function withPipelineOptions(command: Command): Command {
  return command
    .addOption(new Option("-O <level>", "-O0 for no optimisation, -O2 for all of it").choices(["0", "2"]).default("2"))
    .option("--trace", "show each pass with its time, its verifier's time and the size of its output")
    .option("--passes <a,b,c>", "the exact pipeline", splitAt(","))
    .option("--skip <a,b,c>", "leave these passes out", splitAt(","))
    .option("--plugin <file>", "load passes from TypeScript or JavaScript", repeated)
    .option("--replace <PASS=COMMAND>", "run a command in a pass's place, JSON in and out", repeated)
    .option("--filter <LANGUAGE=COMMAND>", "pipe the program through a command as that language's last pass", repeated)
    .option("--pass-timeout <seconds>", "how long a plugin or a command may take", positive, DEFAULT_PASS_SECONDS);
}

export function withRuntimeOptions(command: Command): Command {
  return command
    .option("--gc-stress", "make the native program collect at every allocation and poison what it frees")
    .option("--heap-limit <size>", "the most memory that the program's objects may take, such as 512m", byteCount);
}

export async function choicesFrom(flags: PipelineFlags): Promise<Choices> {
  const plugins: Pass[] = [];
  for (const path of flags.plugin ?? []) {
    const { loadPlugin } = await import("@grail/toolkit/plugins");
    const passes = await loadedInTime(path, flags.passTimeout, loadPlugin);
    for (const pass of passes) plugins.push(await guarded(pass, flags.passTimeout));
  }
  for (const text of flags.replace ?? []) {
    const [name, command] = assignment("--replace", "PASS", text);
    const replacement = await commandPass(passNamed(name, plugins), command, flags.passTimeout);
    const index = plugins.findIndex((each) => each.name === name);
    plugins.splice(index < 0 ? plugins.length : index, 1, replacement);
  }
  const filters: Pass[] = [];
  for (const text of flags.filter ?? []) {
    const [language, command] = assignment("--filter", "LANGUAGE", text);
    if (!isLanguageName(language))
      throw new UsageError(`there is no language '${language}'`, `use one of ${LANGUAGE_NAMES.join(", ")}`);
    filters.push(
      await commandPass({ name: `--filter ${text}`, from: language, to: language }, command, flags.passTimeout),
    );
  }
  return { optimise: flags.O === "2", exactly: flags.passes, skip: flags.skip, after: flags.after, plugins, filters };
}

function assignment(option: string, key: string, text: string): [string, string] {
  const [, name, command] = /^([^=]+)=(.*\S.*)$/s.exec(text) ?? [];
  if (name === undefined || command === undefined)
    throw new UsageError(`${option} takes '${key}=COMMAND', not '${text}'`);
  return [name.trim(), command];
}
