// The shape of a judge, which turns a lab's tests into trials of a student's code.

import { accepted, isError, type Language, locate, type Parsed, Rejection, type Source } from "@grail/core";
import type { LibraryCode } from "@grail/link";
import type { Library } from "@grail/model";
import type { Student } from "../student.ts";

export interface Verdict {
  /** From 0 to 1. */
  readonly credit: number;
  readonly remark?: string;
}

/** One test. It may throw a `Fault`, which is a verdict of no credit. */
export type Trial = (student: Student) => Promise<Verdict>;

export interface Bench {
  readonly prelude: Source;
  readonly library: LibraryCode;
}

/** Gives a trial for each test, in order. All the work that does not depend on the student is done here, once. */
export type Judge = (tests: readonly Source[], bench: Bench) => Promise<Trial[]>;

/** The prelude goes last, so that the test's lines keep their numbers. */
export function withPrelude({ file, text }: Source, { prelude }: Bench): Source {
  return { file, text: `${text}\n${prelude.text.replace(/^tal 1.*$/m, "")}` };
}

/** Throws a `Rejection` of a test that is not a well-typed program. */
export function wellTyped<Program>(language: Language<Program, Library>, test: Source, bench: Bench): Parsed<Program> {
  const parsed = accepted(language.parse(withPrelude(test, bench)));
  const errors = language.verify(parsed.program, bench.library).filter(isError);
  if (errors.length > 0) throw new Rejection(errors.map((each) => locate(each, parsed.spans)));
  return parsed;
}
