// An engine is what `run --on` runs a verified program on: an interpreter in this process, or a command.

import type { Ending, Host, RunOptions } from "@grail/machine";
import type { FileEntry } from "../bytecode.ts";
import type { AnyProgram } from "../languages.ts";
import type { PassContext } from "../pass.ts";
import { DESTINATION, type Destination, type NativeOptions } from "./destination.ts";
import { checkFields, FUNCTION, TEXT } from "./fields.ts";
import { having, type LanguageDefinition } from "./language.ts";

/** The run that an engine's command is wanted for. */
export interface Launch extends PassContext, NativeOptions {
  /** Where the classes and the other files are that the program finds as it runs. */
  readonly classPath?: readonly string[];
  resources?(): FileEntry[];
  /** Writes a file that lasts as long as this process, and gives its path. One run's files share a folder. */
  save(name: string, content: string | Uint8Array): string;
}

/** It has `command` or `interpret`. */
export interface Engine<P extends AnyProgram = AnyProgram> extends Destination<P> {
  readonly kind: "engine";
  interpret?(program: P, context: PassContext, host: Host, options: RunOptions): Ending;
  /** An executable and its first arguments, which the program's own follow. No shell sees them. */
  command?(program: P, launch: Launch): readonly [string, ...string[]];
  /** Whether this machine has what it needs. `diff` runs every engine that does. */
  isAvailable?(): boolean;
  /** Whether `run` takes it by default where it is available. Of several, the first defined wins. */
  readonly preferred?: boolean;
  /** What `diff` blames when it disagrees. By default, its name. */
  readonly step?: string;
}

export function defineEngine<P extends AnyProgram>(engine: Omit<Engine<P>, "kind">): Engine<P> {
  const shapes = { ...DESTINATION, interpret: FUNCTION, command: FUNCTION, isAvailable: FUNCTION, step: TEXT };
  checkFields("engine", engine, [["from"], ["command", "interpret"]], shapes);
  return { ...engine, kind: "engine" };
}

/** A language is an engine, by way of its interpreter. */
export function interpreterEngine(language: LanguageDefinition): Engine {
  const { name } = language;
  return defineEngine({
    name,
    from: name,
    interpret: (...run) => having(language, "interpret", `--on ${name}`).interpret(...run),
  });
}
