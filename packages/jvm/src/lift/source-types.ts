// Turns a method's generic variables and type annotations into notes, by watching what its slots come to hold.

import {
  type Code,
  type CodeTarget,
  type ConstantPool,
  type SignedVariable,
  type Stretch,
  signedVariablesOf,
  TargetSort,
  type TypeAnnotation,
  typeAnnotationsOf,
} from "@grail/classfile";
import { at, entry } from "@grail/core";
import type { Block, Operation, Value } from "@grail/ljvm/syntax";
import { THROWABLE } from "@grail/model";
import { type Anchor, type Notes, sitesOf } from "../notes.ts";
import { DebugInfo } from "./debug-info.ts";
import type { Draft, Use } from "./draft.ts";
import type { Term } from "./values.ts";

/** A stretch of a variable, and the terms that are its values there. */
interface Watch extends Stretch {
  readonly terms: Term[];
}

interface Site {
  readonly offset: number;
  readonly kind: Operation["kind"];
  readonly name: string;
}

/** The operations that each sort of annotation is on. */
const CARRIERS: Readonly<Record<number, readonly Operation["kind"][]>> = {
  [TargetSort.instanceof]: ["instanceof"],
  [TargetSort.new]: ["new", "newarray"],
  [TargetSort.cast]: ["checkcast"],
  [TargetSort.constructorArgument]: ["new", "invoke"],
  [TargetSort.methodArgument]: ["invoke"],
};

export class SourceTypes {
  private readonly code: Code;
  /** Those that are generic or annotated. */
  private readonly variables: readonly SignedVariable[];
  private readonly annotations: readonly TypeAnnotation<CodeTarget>[];
  private readonly watches = new Map<Stretch, Watch>();
  private readonly bySlot = new Map<number, Watch[]>();

  /** Throws a `Rejection` if one of the tables is malformed. */
  constructor(code: Code, pool: ConstantPool) {
    this.code = code;
    this.annotations = typeAnnotationsOf(code, pool);
    const annotated = this.annotations.flatMap(({ target }) => (target.kind === "variable" ? target.stretches : []));
    const starts = new Set(annotated.map(({ slot, start }) => `${slot} ${start}`));
    this.variables = signedVariablesOf(code, pool).filter(
      ({ signature, slot, start }) => signature !== undefined || starts.has(`${slot} ${start}`),
    );
    for (const stretch of [...this.variables, ...annotated]) {
      const watch = { ...stretch, terms: [] };
      this.watches.set(stretch, watch);
      entry(this.bySlot, stretch.slot, () => []).push(watch);
    }
  }

  /** A slot has a new value from this offset on. The last store to a variable may be where its stretch ends. */
  observe(slot: number, offset: number, term: Term, by: "store" | "arrival"): void {
    for (const { start, end, terms } of this.bySlot.get(slot) ?? []) {
      if (offset < start || offset > end || (offset === end && by === "arrival")) continue;
      terms.push(term);
      term.isNoted = true;
    }
  }

  /** `blocks` is what `drafts` were written as. */
  notes(drafts: readonly Draft[], blocks: readonly Block[]): Notes {
    // A variable has several stretches where some paths leave it unset.
    const grouped = new Map<string, SignedVariable[]>();
    for (const each of this.variables)
      entry(grouped, `${each.slot} ${each.name} ${each.signature ?? each.descriptor}`, () => []).push(each);
    const variables = [...grouped.values()].map((stretches) => {
      const { name, descriptor, signature } = at(stretches, 0);
      return { name, descriptor, signature, values: this.valuesIn(stretches) };
    });
    if (this.annotations.length === 0) return { variables, annotations: [] };
    const [sites, debug] = [sitesIn(drafts, blocks), new DebugInfo(this.code)];
    const annotations = this.annotations.flatMap((each) => {
      const target = this.anchorOf(each, sites, (offset) => debug.originAt(offset)?.line ?? 0);
      return target ? { ...each, target } : [];
    });
    return { variables, annotations };
  }

  private valuesIn(stretches: readonly Stretch[]): Value[] {
    const terms = stretches.flatMap((each) => this.watches.get(each)?.terms ?? []).map((term) => term.resolved());
    const values = terms.flatMap(({ constant, name }) => constant ?? name ?? []);
    return [...new Map(values.map((value) => [JSON.stringify(value), value])).values()];
  }

  /** javac points at the start of a call or of a new array, before its operands. It points at a cast exactly. */
  private anchorOf(
    { sort, target }: TypeAnnotation<CodeTarget>,
    sites: readonly Site[],
    lineAt: (offset: number) => number,
  ): Anchor | undefined {
    if (target.kind === "variable") return { kind: "variable", values: this.valuesIn(target.stretches) };
    if (target.kind === "handler") {
      const handler = this.code.handlers[target.index];
      return handler && { kind: "catch", class: handler.class ?? THROWABLE, line: lineAt(handler.target) };
    }
    const carriers = CARRIERS[sort] ?? ["invokedynamic"];
    const site = sites.find(({ offset, kind }) => offset >= target.offset && carriers.includes(kind));
    return site && (sort !== TargetSort.cast || site.offset === target.offset)
      ? { kind: "operation", site: site.name }
      : { kind: "line", line: lineAt(target.offset) };
  }
}

/** In order of offset. The tests and casts that the lifter adds make no demands, and are left out. */
function sitesIn(drafts: readonly Draft[], blocks: readonly Block[]): Site[] {
  const names = sitesOf(blocks);
  const sites: Site[] = [];
  const add = ({ offset, args, demands }: Use, operation: Operation): void => {
    const name = names.get(operation);
    if (name !== undefined && demands.length === args.length) sites.push({ offset, kind: operation.kind, name });
  };
  for (const [index, { steps, ending }] of drafts.entries()) {
    const { body, tail } = at(blocks, index);
    for (const [position, step] of steps.entries()) add(step, at(body, position));
    if (ending && tail.kind === "try") add(ending, tail.operation);
  }
  return sites.sort((a, b) => a.offset - b.offset);
}
