// Judges a checker. A test is a bad program and a good twin that differs in one line, and both must be got right.

import { accepted, error, isError, type Language, type Parsed, renderDiagnostic, type Source } from "@grail/core";
import { UsageError } from "@grail/driver";
import * as Grail from "@grail/grail";
import type { Library } from "@grail/model";
import * as Tal from "@grail/tal";
import { Fault } from "../fault.ts";
import { nodesOf, type Question } from "../runner/protocol.ts";
import type { Student } from "../student.ts";
import { grailQuestions } from "./grail-questions.ts";
import { type Bench, type Judge, type Trial, wellTyped, withPrelude } from "./judge.ts";

/** The questions about a program, by the name of the method or function that each is about. */
type Questions<Program> = (program: Program, bench: Bench) => ReadonlyMap<string, Question>;

interface Mistake {
  /** Counting from 0. */
  readonly line: number;
  readonly reason: string;
  /** The same test with that line put right. */
  readonly twin: Source;
}

const MARK = /(?:\/\/|;) error: (.*)$/;
const MEND = /^(\s*)(?:\/\/|;) instead: (.*)$/;

function mistakeIn({ file, text }: Source): Mistake | undefined {
  const lines = text.split("\n");
  const line = lines.findIndex((each) => MARK.test(each));
  if (line < 0) return undefined;
  const [, indent = "", mended] = MEND.exec(lines[line + 1] ?? "") ?? [];
  if (mended === undefined) {
    throw new UsageError(`${file}:${line + 1}: an 'error:' comment needs an 'instead:' comment on the next line`);
  }
  const twin = { file, text: lines.with(line, indent + mended).join("\n") };
  return { line, reason: MARK.exec(lines[line] ?? "")?.[1] ?? "", twin };
}

function checkerJudge<Program>(language: Language<Program, Library>, questionsOn: Questions<Program>): Judge {
  /** Where and why the student's checker rejects the program, if it does. */
  async function objection(
    student: Student,
    source: Source,
    parsed: Parsed<Program>,
    bench: Bench,
  ): Promise<string | undefined> {
    for (const [name, question] of questionsOn(parsed.program, bench)) {
      const answer = await student.ask(name, question);
      if (answer.kind === "returned") continue;
      const span = parsed.spans.get(nodesOf(question.subject)[answer.node] ?? question.subject);
      const lines = source.text.split("\n");
      return renderDiagnostic(error("yours", answer.message, { span, within: name }), { lines, context: 2 });
    }
    return undefined;
  }

  function trialOf(test: Source, bench: Bench): Trial {
    const mistake = mistakeIn(test);
    const good = wellTyped(language, mistake?.twin ?? test, bench);
    const bad = mistake && accepted(language.parse(withPrelude(test, bench)));
    if (bad && !language.verify(bad.program, bench.library).some(isError)) {
      throw new UsageError(`${test.file} has an 'error:' comment, but is well typed`);
    }
    return async (student) => {
      const wrongful = await objection(student, mistake?.twin ?? test, good, bench);
      const which = mistake ? ", which is this test with its 'instead' line" : "";
      if (wrongful) throw new Fault(`your checker rejects a good program${which}`, wrongful);
      if (!bad || (await objection(student, test, bad, bench))) return { credit: 1 };
      throw new Fault("your checker accepts a bad program", showMistake(test, mistake));
    };
  }

  return async (tests, bench) => tests.map((test) => trialOf(test, bench));
}

function showMistake({ file, text }: Source, { line, reason }: Mistake): string {
  const lines = text.split("\n").map((each) => each.replace(MARK, "").trimEnd());
  const faulty = lines[line] ?? "";
  const span = { file, line: line + 1, column: faulty.search(/\S/) + 1, length: faulty.trim().length };
  return renderDiagnostic(error("missed", reason, { span }), { lines, context: 4 });
}

export const judgeGrailChecker: Judge = checkerJudge(Grail.grail, (program, bench) =>
  // The name of the file would give the verdict away.
  grailQuestions({ ...program, classes: program.classes.map(({ source: _, ...rest }) => rest) }, bench),
);

export const judgeTalChecker: Judge = checkerJudge(Tal.tal, ({ classes, globals, displayWidth, functions }, bench) => {
  const given = new Set(accepted(Tal.tal.parse(bench.prelude)).program.functions.map(({ name }) => name));
  const table = { classes, globals, displayWidth };
  const signatures = new Map(functions.map(({ name, parameters, result }) => [name, { parameters, result }]));
  const own = functions.filter(({ name }) => !given.has(name));
  return new Map(own.map((subject) => [subject.name, { kind: "tal", table, signatures, subject }]));
});
