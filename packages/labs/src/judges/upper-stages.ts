// Judges the labs whose output is λJVM, or bytecode that is lifted to it. Each program is then linked and interpreted.

import { at, attempt, renderDiagnostic, required, type Schema } from "@grail/core";
import * as Ljvm from "@grail/ljvm";
import { Fault } from "../fault.ts";
import { assembleAndLift } from "./bytecode.ts";
import { type Exercise, type Part, type Replacements, translationJudge, type Work, wellFormed } from "./exercise.ts";
import { grailQuestions, partName } from "./grail-questions.ts";
import type { Bench, Judge } from "./judge.ts";
import { linkTogether, runMember, type TestProgram } from "./suite.ts";

type Blocks = readonly Ljvm.Block[];

interface OwnMethod {
  readonly name: string;
  readonly owner: Ljvm.Class;
  /** As we translated it. */
  readonly method: Ljvm.Method;
  readonly question: Part<Blocks>["question"];
}

function ownMethods({ grail, classes }: TestProgram, bench: Bench): OwnMethod[] {
  const questions = grailQuestions(grail, bench);
  return classes.flatMap((owner) =>
    owner.methods.flatMap((method) => {
      const name = partName(owner, method);
      const question = questions.get(name);
      return question ? [{ name, owner, method, question }] : [];
    }),
  );
}

function exerciseOn({ classes, main }: TestProgram, parts: readonly Part<Blocks>[], bench: Bench): Exercise<Blocks> {
  const mixed = (replacements: Replacements<Blocks>): Ljvm.Program =>
    Ljvm.rewriteMethods(
      Ljvm.programOf(classes),
      (blocks, method, owner) => replacements.get(partName(owner, method)) ?? blocks,
    );
  return {
    parts,
    verify: (replacements) => Ljvm.verify(mixed(replacements), bench.library),
    run(replacements, fuel) {
      const linked = attempt(() => linkTogether([{ classes: mixed(replacements).classes, main }], bench.library));
      if (linked.ok) return runMember(linked.value, 0, bench, fuel);
      throw new Fault("your output cannot be linked", renderDiagnostic(at(linked.diagnostics, 0)));
    },
  };
}

function acceptBlocks(schema: Schema<Ljvm.Program>, { name, owner, method }: OwnMethod, answer: unknown): Work<Blocks> {
  const alone = { ...owner, fields: [], methods: [{ ...method, blocks: answer }] };
  const program = wellFormed(name, schema.check({ ...Ljvm.programOf([]), classes: [alone] }));
  return { code: required(program.classes[0]?.methods[0]?.blocks, name), listing: () => Ljvm.ljvm.print(program) };
}

function ljvmJudge(questionOn: (own: OwnMethod) => Part<Blocks>["question"]): Judge {
  return translationJudge<Blocks>(async (_, bench) => {
    const schema = await Ljvm.ljvm.schema();
    const partOf = (own: OwnMethod): Part<Blocks> => ({
      name: own.name,
      question: questionOn(own),
      accept: (answer) => acceptBlocks(schema, own, answer),
    });
    return (member) => exerciseOn(member, ownMethods(member, bench).map(partOf), bench);
  });
}

export const judgeGrailToLjvm: Judge = ljvmJudge(({ question }) => question);

export const judgeOptimiser: Judge = ljvmJudge(({ method }) => ({ kind: "blocks", subject: method.blocks ?? [] }));

export const judgeGrailToJvm: Judge = translationJudge<Blocks>(async (_, bench) => {
  const { bytecodeSchema } = await import("./schema.ts");
  return (member) => {
    const hierarchy = Ljvm.hierarchyOf(Ljvm.programOf(member.classes), bench.library);
    const partOf = ({ name, owner, method, question }: OwnMethod): Part<Blocks> => ({
      name,
      question,
      accept: (answer) => assembleAndLift(wellFormed(name, bytecodeSchema.check(answer)), owner, method, hierarchy),
    });
    return exerciseOn(member, ownMethods(member, bench).map(partOf), bench);
  };
});
