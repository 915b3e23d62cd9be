// Pipelines built by hand, typed by their ends: each pass takes what the one before it gives, or it is a type error.

import { UsageError } from "./failures.ts";
import type { AnyProgram, LanguageName } from "./languages.ts";
import type { AnyPass, Pass, PassBetween } from "./pass.ts";

/** Through built-in languages, typed by their names. */
export interface Pipeline<From extends LanguageName, To extends LanguageName> {
  readonly from: From;
  readonly to: To;
  readonly passes: readonly Pass[];
  add<Next extends LanguageName>(pass: Pass<NoInfer<To>, Next>): Pipeline<From, Next>;
}

/** Through any languages, typed by their programs. */
export interface PipelineBetween<In extends AnyProgram, Out extends AnyProgram> {
  readonly from: In["language"];
  readonly to: Out["language"];
  readonly passes: readonly AnyPass[];
  add<Next extends AnyProgram>(pass: PassBetween<Out, Next>): PipelineBetween<In, Next>;
}

/** The empty pipeline on a built-in language: `pipeline("grail").add(first).add(second)`. */
export function pipeline<const From extends LanguageName>(from: From): Pipeline<From, From> {
  const upTo = <To extends LanguageName>(to: To, passes: readonly Pass[]): Pipeline<From, To> => {
    checkOrder(from, passes);
    return { from, to, passes, add: (pass) => upTo(pass.to, [...passes, pass]) };
  };
  return upTo(from, []);
}

/** The empty pipeline on any language: `pipelineFrom<Calc>("calc").add(first).add(second)`. */
export function pipelineFrom<In extends AnyProgram>(from: In["language"]): PipelineBetween<In, In> {
  const upTo = <Out extends AnyProgram>(to: Out["language"], passes: readonly AnyPass[]): PipelineBetween<In, Out> => {
    checkOrder(from, passes);
    return { from, to, passes, add: (pass) => upTo(pass.to, [...passes, pass]) };
  };
  return upTo(from, []);
}

/** The language that the passes end in, if each takes what it is given. */
export function checkOrder(input: string, passes: readonly AnyPass[]): string {
  let [language, source] = [input, "the input is"];
  for (const { name, from, to } of passes) {
    if (from !== language) throw new UsageError(`the pass '${name}' takes ${from}, but ${source} ${language}`);
    [language, source] = [to, `'${name}' before it gives`];
  }
  return language;
}
