// The options that several commands share.

import { delimiter } from "node:path";
import { DEFAULT_PASS_SECONDS } from "@grail/driver/host/index";
import { parseSize } from "@grail/driver/host/sizes";
import { type Command, InvalidArgumentError, Option } from "commander";

export interface InputFlags {
  readonly main?: string;
  readonly classpath?: readonly string[];
}

export interface PluginFlags {
  readonly plugin?: readonly string[];
  readonly passTimeout: number;
}

export interface PipelineFlags extends PluginFlags {
  readonly O?: "0" | "1" | "2";
  readonly trace?: boolean;
  readonly passes?: readonly string[];
  readonly skip?: readonly string[];
  readonly after?: string;
  readonly via?: readonly string[];
  readonly replace?: readonly string[];
  readonly filter?: readonly string[];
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
  const bytes = parseSize(value);
  if (bytes) return bytes;
  throw new InvalidArgumentError("Write a size such as 512m or 2g.");
}

function withClassPath(command: Command): Command {
  return command.option(
    "--classpath <path>",
    "folders and jars of the classes that the program uses",
    splitAt(delimiter),
  );
}

export function withInputOptions(command: Command): Command {
  return withClassPath(command).option("--main <class>", "the class whose main method runs");
}

/** Its help lists the built-in choices. Plugins add to them, so the value is checked once they are loaded. */
export function openChoice(flags: string, description: string, choices: readonly { readonly name: string }[]): Option {
  return new Option(flags, description).choices(choices.map(({ name }) => name)).argParser((value) => value);
}

export function withPluginOptions(command: Command): Command {
  return command
    .option("--plugin <file>", "load passes, languages, targets and engines from TypeScript or JavaScript", repeated)
    .option("--pass-timeout <seconds>", "how long a plugin or a command may take", positive, DEFAULT_PASS_SECONDS);
}

export function withVia(command: Command): Command {
  return command.option("--via <language>", "take a route through this language", splitAt(","));
}

export function withPipelineOptions(command: Command): Command {
  return withVia(withPluginOptions(command))
    .addOption(
      new Option(
        "-O <level>",
        "-O0 for no optimisation, -O1 to link the library from the cache, -O2 for the whole program",
      ).choices(["0", "1", "2"]),
    )
    .option("--trace", "show each pass with its time, its verifier's time and the size of its output")
    .option("--passes <a,b,c>", "the exact pipeline", splitAt(","))
    .option("--skip <a,b,c>", "leave these passes out", splitAt(","))
    .option("--replace <PASS=COMMAND>", "run a command in a pass's place, JSON in and out", repeated)
    .option("--filter <LANGUAGE=COMMAND>", "pipe the program through a command as that language's last pass", repeated);
}

export function withRuntimeOptions(command: Command): Command {
  return command
    .option("--gc-stress", "make the native program collect at every allocation and poison what it frees")
    .option("--heap-limit <size>", "the most memory that the program's objects may take, such as 512m", byteCount);
}

export interface LinkFlags {
  readonly loadable?: boolean;
}

export function withLinkOptions(command: Command): Command {
  return command.option(
    "--loadable",
    "let the program load classes from the objects in the folders of GRAIL_LOAD_PATH",
  );
}
