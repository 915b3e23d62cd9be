// Rebuilds a function from the top down while typing what has been built, so a pass knows what the verifier will know.

import { at } from "@grail/core";
import {
  type Binding,
  type Block,
  type ClassTerm,
  type Context,
  contextOf,
  type Edge,
  type Func,
  type Jump,
  jumpsOf,
  mapValues,
  type Program,
  reachableBlocks,
  substituteHeader,
  substituteOperation,
  substituteTail,
  type Tail,
  type Value,
  type Variable,
} from "@grail/lilc";
import { enterBlock } from "@grail/lilc/verify/control";
import { bind } from "@grail/lilc/verify/operations";
import { Scope } from "@grail/lilc/verify/scope";
import { Edges } from "./edges.ts";

/** Cold functions are left as they are. */
export function mapFunctions(program: Program, change: (func: Func, context: Context) => Func): Program {
  const context = contextOf(program);
  return { ...program, functions: program.functions.map((func) => (func.cold ? func : change(func, context))) };
}

/** What a pass does at each point. Each piece that it is given has had the replacements so far made in it. */
export interface Rules {
  /** `arrivals` are all the jumps to the block, if they are known yet. Those that come round a loop are as they were. */
  enter?(block: Block, arrivals: readonly Jump[] | undefined): void;
  leave?(): void;
  /** Whatever it does not `emit` is dropped. */
  binding?(binding: Binding): void;
  /** Gives the place in `jumpsOf` of the only jump that can be taken, if it knows one. It may still `emit`. */
  tail?(tail: Tail, block: number): number | undefined;
}

export class Rewrite {
  readonly scope: Scope;
  private readonly values = new Map<Variable, Value>();
  private readonly classes = new Map<string, ClassTerm>();
  private body: Binding[] = [];

  constructor(context: Context) {
    this.scope = new Scope(context);
  }

  emit(binding: Binding): void {
    this.body.push(binding);
    bind(this.scope, binding);
  }

  /** The value must be in scope, and of a subtype of the variable's type. */
  replace(name: Variable | undefined, value: Value): void {
    if (name !== undefined) this.values.set(name, value);
  }

  replaceClass(name: string, term: ClassTerm): void {
    this.classes.set(name, term);
  }

  /** A block that is left with one way in is visited from there, and so inherits all that is known on that edge. */
  run(func: Func, rules: Rules): Func {
    const edges = new Edges(func);
    const built: (Block | undefined)[] = func.blocks.map(() => undefined);
    const pending: ({ readonly block: number; readonly edge?: Edge } | "leave")[] = [{ block: 0 }];
    for (let task = pending.pop(); task; task = pending.pop()) {
      if (task === "leave") {
        this.scope.leave();
        rules.leave?.();
        continue;
      }
      const { block, edge } = task;
      if (built[block] || !(edge ? edges.hasOneWayIn(block) : edges.mayReach(block))) continue;
      const source = at(func.blocks, block);
      const rebuilt = this.rebuild(source, block, edge, edges.arrivalsAt(block), rules);
      built[block] = rebuilt;
      const targets = edges.settle(block, rebuilt.tail);
      pending.push("leave");
      for (const child of edges.childrenOf(block).toReversed()) pending.push({ block: child });
      for (const [index, target] of targets.entries())
        pending.push({ block: target, edge: { tail: rebuilt.tail, index } });
    }
    return { ...func, blocks: reachableBlocks(built.filter((block) => block !== undefined)) };
  }

  private rebuild(
    source: Block,
    index: number,
    edge: Edge | undefined,
    arrivals: readonly Jump[] | undefined,
    rules: Rules,
  ): Block {
    const replaced = (value: Value): Value => (typeof value === "string" ? (this.values.get(value) ?? value) : value);
    const header = substituteHeader(source, this.classes);
    this.scope.enter();
    enterBlock(this.scope, header, edge);
    rules.enter?.(header, arrivals);
    this.body = [];
    for (const each of source.body) {
      const binding = substituteOperation(this.values.size > 0 ? mapValues(each, replaced) : each, this.classes);
      if (rules.binding) rules.binding(binding);
      else this.emit(binding);
    }
    const tail = substituteTail(this.values.size > 0 ? mapValues(source.tail, replaced) : source.tail, this.classes);
    const taken = rules.tail?.(tail, index);
    if (taken === undefined) return { ...header, body: this.body, tail };
    const jump = at(jumpsOf(tail), taken);
    return { ...header, body: this.body, tail: { kind: "jump", jump, ...(tail.origin && { origin: tail.origin }) } };
  }
}
