// Lowering and checking go function by function, so a change inside one is tested far sooner if the rest are emptied.

import { at, entry } from "@grail/core";
import type * as Lilc from "@grail/lilc";
import type * as Ljvm from "@grail/ljvm";
import type * as Tal from "@grail/tal";
import type { Subject } from "./mutant.ts";

/** Gives a mutant with a stub in place of each body that it shares with the original. Headers and tables stay. */
export function excerpter(original: Subject): (mutant: Subject) => Subject {
  const shared = new Set<object>(
    original.language === "ljvm" ? original.classes.flatMap(({ methods }) => methods) : original.functions,
  );
  // The verifiers know a stub when they see it again.
  const emptying = <Routine extends object>(stub: (routine: Routine) => Routine) => {
    const stubs = new Map<Routine, Routine>();
    return (routines: readonly Routine[]): Routine[] =>
      routines.map((each) => (shared.has(each) ? entry(stubs, each, () => stub(each)) : each));
  };
  const [inLjvm, inLilc, inTal] = [emptying(ljvmStub), emptying(lilcStub), emptying(talStub)];
  return (mutant) => {
    switch (mutant.language) {
      case "ljvm":
        return { ...mutant, classes: mutant.classes.map((each) => ({ ...each, methods: inLjvm(each.methods) })) };
      case "lilc":
        return { ...mutant, functions: inLilc(mutant.functions) };
      case "tal":
        return { ...mutant, functions: inTal(mutant.functions) };
    }
  };
}

// A loop that never ends has every result type.

function ljvmStub(method: Ljvm.Method): Ljvm.Method {
  return method.blocks ? { ...method, blocks: idling(at(method.blocks, 0)) } : method;
}

function lilcStub(func: Lilc.Func): Lilc.Func {
  return { ...func, blocks: idling(at(func.blocks, 0)) };
}

/** A block of λJVM and of LILC alike. */
interface Idle {
  readonly name: string;
  readonly parameters: readonly [];
  readonly body: readonly [];
  readonly tail: { readonly kind: "jump"; readonly jump: { readonly target: string; readonly args: readonly [] } };
}

function idling<Block extends { readonly name: string }>(first: Block): (Block | Idle)[] {
  const name = `${first.name}_idle`;
  const idle: Idle = { name, parameters: [], body: [], tail: { kind: "jump", jump: { target: name, args: [] } } };
  return [{ ...first, body: idle.body, tail: idle.tail }, idle];
}

function talStub(func: Tal.Func): Tal.Func {
  const tail = { kind: "jump", target: "idle" } as const;
  return { ...func, blocks: ["entry", "idle"].map((name) => ({ name, body: [], tail })) };
}
