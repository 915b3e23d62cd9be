// Judges the labs below the linker. A suite is lowered once, and a student's functions then take the place of ours.

import { at, type Language, required, type Schema } from "@grail/core";
import * as Lilc from "@grail/lilc";
import type * as Ljvm from "@grail/ljvm";
import { contextOf, lilcToTal } from "@grail/lower/lilc-to-tal/index";
import { regalloc } from "@grail/lower/regalloc/index";
import * as Tal from "@grail/tal";
import { Fault } from "../fault.ts";
import type { Question } from "../runner/protocol.ts";
import { type Exercise, type Part, translationJudge, wellFormed } from "./exercise.ts";
import type { Bench, Judge } from "./judge.ts";
import { type Lowered, lowerToLilc, type OwnFunction } from "./lowered.ts";
import { runMember, type TestProgram } from "./suite.ts";

type Program = Lilc.Program | Tal.Program;
type FuncOf<P extends Program> = P["functions"][number];

/** One of the three labs, for one suite. */
interface Level<P extends Program> {
  readonly language: Language<P>;
  readonly schema: Schema<P>;
  /** The suite as our own stage leaves it. */
  readonly ours: P;
  questionOn(own: OwnFunction): Question;
  /** The function that an answer stands for, not yet checked. */
  functionIn(answer: unknown, ours: FuncOf<P>): unknown;
  /** A function of the same type that only loops, and so takes the verifier no time. */
  hollow(func: FuncOf<P>): FuncOf<P>;
}

function named<Func extends { readonly name: string }>(functions: readonly Func[], name: string): Func {
  return required(
    functions.find((each) => each.name === name),
    `the function ${name}`,
  );
}

function partOf<P extends Program>(level: Level<P>, own: OwnFunction): Part<FuncOf<P>> {
  const { name } = own;
  return {
    name,
    question: level.questionOn(own),
    accept(answer) {
      const func = level.functionIn(answer, named<FuncOf<P>>(level.ours.functions, name));
      const alone = { ...level.ours, classes: [], globals: [], vtables: [], functions: [func] };
      const program = wellFormed(name, level.schema.check(alone));
      const code = at<FuncOf<P>>(program.functions, 0);
      if (code.name !== name) throw new Fault(`your output for ${name} is called ${code.name}, and must keep its name`);
      return { code, listing: () => level.language.print(program).filter(({ owner }) => owner) };
    },
  };
}

function exerciseOn<P extends Program>(
  level: Level<P>,
  lowered: Lowered,
  bench: Bench,
): (member: TestProgram, index: number) => Exercise<FuncOf<P>> {
  const { ours, language } = level;
  const functions: readonly FuncOf<P>[] = ours.functions;
  // The chooser is the one function of ours that calls a student's by name.
  const hollowed = functions.map((func) => (func.name === lowered.chooser ? func : level.hollow(func)));
  const mixed = (rest: readonly FuncOf<P>[], replacements: ReadonlyMap<string, FuncOf<P>>): P => ({
    ...ours,
    functions: rest.map((func) => replacements.get(func.name) ?? func),
  });
  return (member, index) => ({
    parts: lowered.functionsOf(member).map((own) => partOf(level, own)),
    verify: (replacements) => language.verify(mixed(hollowed, replacements), undefined),
    run: (replacements, fuel) => runMember(mixed(functions, replacements), index, bench, fuel),
  });
}

function hollowLilc(func: Lilc.Func): Lilc.Func {
  const idle = {
    name: "idle",
    parameters: [],
    body: [],
    tail: { kind: "jump", jump: { target: "idle", args: [] } },
  } as const;
  return { ...func, blocks: [{ ...at(func.blocks, 0), name: "entry", body: [], tail: idle.tail }, idle] };
}

function hollowTal(func: Tal.Func): Tal.Func {
  const idle = { name: "idle", body: [], tail: { kind: "jump", target: "idle" } } as const;
  return { ...func, blocks: [{ ...idle, name: "entry" }, idle] };
}

async function talLevel(ours: Tal.Program, questionOn: (own: OwnFunction) => Question): Promise<Level<Tal.Program>> {
  const schema = await Tal.tal.schema();
  return { language: Tal.tal, schema, ours, questionOn, functionIn: (answer) => answer, hollow: hollowTal };
}

export const judgeLjvmToLilc: Judge = translationJudge<Lilc.Func>(async ({ linked }, bench) => {
  const lowered = lowerToLilc(linked);
  const bare = (owner: Ljvm.Class): Ljvm.Class => ({
    ...owner,
    methods: owner.methods.map(({ blocks: _, ...rest }) => rest),
  });
  const level: Level<Lilc.Program> = {
    language: Lilc.lilc,
    schema: await Lilc.lilc.schema(),
    ours: lowered.program,
    questionOn: ({ owner, method }) => ({ kind: "ljvm", tables: lowered.tables, owner: bare(owner), subject: method }),
    functionIn: (blocks, ours) => ({ ...ours, blocks }),
    hollow: hollowLilc,
  };
  return exerciseOn(level, lowered, bench);
});

export const judgeLilcToTal: Judge = translationJudge<Tal.Func>(async ({ linked }, bench) => {
  const lowered = lowerToLilc(linked);
  const { typing, placements } = contextOf(lowered.program);
  const level = await talLevel(lilcToTal(lowered.program), ({ name }) => {
    const subject = named(lowered.program.functions, name);
    const { variables, elements } = Lilc.typesOf(typing, subject);
    return { kind: "lilc", facts: { variables, elements, placements }, subject };
  });
  return exerciseOn(level, lowered, bench);
});

export const judgeRegalloc: Judge = translationJudge<Tal.Func>(async ({ linked }, bench) => {
  const lowered = lowerToLilc(linked);
  const virtual = lilcToTal(lowered.program);
  const level = await talLevel(regalloc(virtual), ({ name }) => ({
    kind: "virtual",
    subject: named(virtual.functions, name),
  }));
  const exerciseOf = exerciseOn(level, lowered, bench);
  return (member, index) => ({
    ...exerciseOf(member, index),
    stepsBefore: (fuel) => runMember(virtual, index, bench, fuel).steps,
  });
});
