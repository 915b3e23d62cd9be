// A target is what `build --to` makes of a verified program: text, or files.

import type { Diagnostic, Listing, PrintOptions } from "@grail/core";
import type { AnyProgram } from "../languages.ts";
import type { Loaded } from "../loaded.ts";
import type { PassContext } from "../pass.ts";
import { DESTINATION, type Destination, type NativeOptions } from "./destination.ts";
import { checkFields, FUNCTION, TEXT } from "./fields.ts";
import { having, type LanguageDefinition } from "./language.ts";

/** The build that a target is the last step of. */
export interface Build extends PassContext, NativeOptions, PrintOptions {
  readonly input: Loaded<AnyProgram>;
  /** Takes another program the way that the input went. */
  compile(other: Loaded<AnyProgram>): AnyProgram;
  /** Writes a file whole, or not at all. */
  save(path: string, content: string | Uint8Array): void;
  onWarning(warning: Diagnostic): void;
  onProgress(done: number, total: number): void;
}

/** It has `write` or `print`. */
export interface Target<P extends AnyProgram = AnyProgram> extends Destination<P> {
  readonly kind: "target";
  /** Text, which goes to standard output unless the user names a file. */
  print?(program: P, build: Build): Listing;
  write?(program: P, path: string, build: Build): void;
  /** Unless the user names it, `path` is the first input's name with this in the place of its extension. */
  readonly suffix?: string;
}

export function defineTarget<P extends AnyProgram>(target: Omit<Target<P>, "kind">): Target<P> {
  const shapes = { ...DESTINATION, print: FUNCTION, write: FUNCTION, suffix: TEXT };
  checkFields("target", target, [["from"], ["print", "write"]], shapes);
  return { ...target, kind: "target" };
}

/** A language is a target, by way of its printer. */
export function textTarget(language: LanguageDefinition): Target {
  const { name } = language;
  return defineTarget({
    name,
    from: name,
    print: (program, { only, origins }) => having(language, "print", `--to ${name}`).print(program, { only, origins }),
  });
}
