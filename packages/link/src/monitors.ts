// Monitors for one thread. Nothing ever waits for one, so they are recorded only where a program could tell.

import { at } from "@grail/core";
import { BlockBuilder, jumpTo } from "@grail/ljvm/builder";
import { flowGraph, jumpsOf, operationsOf, reachableBlocks } from "@grail/ljvm/flow";
import { canThrow } from "@grail/ljvm/operations";
import type { Binding, Block, Operation, Value } from "@grail/ljvm/syntax";
import { type Declared, descriptorOf, intConstant, is, type MemberRef, THROWABLE } from "@grail/model";
import { call, NULL } from "./code.ts";
import { caughtValues, underHandlers } from "./handlers.ts";
import { mapOperations } from "./replace.ts";

const [owner, ANY] = ["grail/Monitors", "Ljava/lang/Object;"];
/** What `notify`, `wait` and `holdsLock` all ask. Once a program reaches it, every monitor is recorded. */
export const HOLDS: MemberRef = { owner, name: "holds", descriptor: `(${ANY})Z` };
const COUNT: MemberRef = { owner, name: "count", descriptor: "I" };
const ENTER: MemberRef = { owner, name: "enter", descriptor: `(${ANY})V` };
const EXIT: MemberRef = { owner, name: "exit", descriptor: `(${ANY}I)V` };
const LEAVE: MemberRef = { owner, name: "leave", descriptor: `(${ANY}I)V` };

function isMonitor({ kind }: Operation): boolean {
  return kind === "monitorenter" || kind === "monitorexit";
}

/** Whether, as in all that compilers write, each path releases just the monitors that it took, the latest first. */
export function monitorsNest(blocks: readonly Block[]): boolean {
  if (!blocks.some((block) => operationsOf(block).some(isMonitor))) return true;
  const [graph, caught] = [flowGraph(blocks), caughtValues(blocks)];
  const cannotEscape = (each: Operation): boolean =>
    !canThrow(each) ||
    each.kind === "monitorexit" ||
    each.kind === "coerce" ||
    (each.kind === "checkcast" && caught.has(each.args[0]));
  const arrivals = new Map<string, readonly string[]>([[at(blocks, 0).name, []]]);
  for (const { name, body, tail } of graph.order.map((index) => at(blocks, index))) {
    let held: Held = arrivals.get(name);
    for (const binding of body) held = held?.length === 0 || cannotEscape(binding) ? after(held, binding) : undefined;
    if (!held || (held.length > 0 && jumpsOf(tail).length === 0)) return false;
    for (const [index, { target }] of jumpsOf(tail).entries()) {
      const passed = tail.kind === "try" && index === 0 ? after(held, tail.operation) : held;
      if (!passed || (arrivals.get(target) ?? passed).join() !== passed.join()) return false;
      arrivals.set(target, passed);
    }
  }
  return true;
}

/** The monitors that a method holds, the latest last. Undefined once they do not nest. */
type Held = readonly string[] | undefined;

function after(held: Held, operation: Operation): Held {
  if (!held || !isMonitor(operation)) return held;
  const lock = JSON.stringify(operation.args[0]);
  if (operation.kind === "monitorenter") return [...held, lock];
  return held.at(-1) === lock ? held.slice(0, -1) : undefined;
}

/** For monitors that nest. Releasing one calls nothing, and so works even when the stack has overflowed. */
export function withRecordedMonitors(method: Declared, blocks: readonly Block[]): readonly Block[] {
  const names = new BlockBuilder(blocks);
  const release = (): Binding[] => {
    const [count, fewer] = [names.variable("count"), names.variable("fewer")];
    return [
      { kind: "getstatic", field: COUNT, args: [], name: count },
      { kind: "binary", operator: "sub", type: "I", args: [count, intConstant(1)], name: fewer },
      { kind: "putstatic", field: COUNT, args: [fewer] },
    ];
  };
  const released = blocks.map((block): Block => {
    const body = block.body.flatMap((binding) => (binding.kind === "monitorexit" ? release() : [binding]));
    const { tail } = block;
    if (tail.kind !== "try" || tail.operation.kind !== "monitorexit") return { ...block, body };
    return { ...block, body: [...body, ...release()], tail: { kind: "jump", jump: tail.next } };
  });
  const recorded = withEntries(reachableBlocks(released));
  if (!is("synchronized", method)) return recorded;
  return framed(method, recorded, names.variable("mark"), (_, mark) => ({
    kind: "putstatic",
    field: COUNT,
    args: [mark],
  }));
}

/** For any others. As on HotSpot, a method may release only what it took itself, and must release it all. */
export function withCheckedMonitors(method: Declared, blocks: readonly Block[]): readonly Block[] {
  const mark = new BlockBuilder(blocks).variable("mark");
  const checked = mapOperations(withEntries(blocks), (operation) =>
    operation.kind === "monitorexit" ? call("static", EXIT, operation.args[0], mark) : undefined,
  );
  return framed(method, checked, mark, (lock) => call("static", LEAVE, lock, mark));
}

function withEntries(blocks: readonly Block[]): readonly Block[] {
  return mapOperations(blocks, (each) =>
    each.kind === "monitorenter" ? call("static", ENTER, ...each.args) : undefined,
  );
}

/** Notes in `mark` how many monitors are held on entry, takes the method's own, and runs `leave` on every way out. */
function framed(
  method: Declared,
  blocks: readonly Block[],
  mark: string,
  leave: (lock: Value, mark: Value) => Operation,
): readonly Block[] {
  const names = new BlockBuilder(blocks);
  const prologue: Binding[] = [{ kind: "getstatic", field: COUNT, args: [], name: mark }];
  let lock = NULL;
  if (is("synchronized", method)) {
    lock = is("static", method) ? names.variable("lock") : at(at(blocks, 0).parameters, 0).name;
    if (is("static", method))
      prologue.push({ kind: "ldc", constant: { kind: "class", name: method.owner }, args: [], name: lock });
    prologue.push(call("static", ENTER, lock));
  }
  const epilogue = leave(lock, mark);
  const thrown = names.parameter("thrown", descriptorOf(THROWABLE));
  const unwind: Block = {
    name: names.label("unwind"),
    parameters: [thrown],
    body: [],
    tail: { kind: "throw", args: [thrown.name] },
  };
  const all = [...blocks, unwind].map((block, index) => {
    const body = [
      ...(index === 0 ? prologue : []),
      ...block.body,
      ...(jumpsOf(block.tail).length === 0 ? [epilogue] : []),
    ];
    return { ...block, body };
  });
  const escapes = (binding: Binding): boolean =>
    canThrow(binding) && binding !== epilogue && !prologue.includes(binding);
  return underHandlers(all, (binding) => (escapes(binding) ? jumpTo(unwind.name) : undefined));
}
