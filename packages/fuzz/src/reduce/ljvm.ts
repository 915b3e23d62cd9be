// The edits that make a λJVM program smaller.

import { at } from "@grail/core";
import {
  type Binding,
  type Block,
  constructedBy,
  hasResult,
  isUninitialised,
  isVariable,
  type Jump,
  jumpsOf,
  kindOf,
  type Method,
  mapJumps,
  mapValues,
  type Program,
  reachableBlocks,
  rewriteMethods,
  type Tail,
  type Type,
  type Value,
  variableTypes,
  zeroOf,
} from "@grail/ljvm";
import { numericConstant, signatureOf, widened } from "@grail/model";
import { classEdits, isMain, OUT, wholeProgramEdits, withoutUnused } from "./classes.ts";
import type { Edit } from "./shrink.ts";

type Blocks = readonly Block[];
type Change = (blocks: Blocks, here: () => boolean, method: Method) => Blocks;

/** What might stand in for a variable, given its type and the values that it was made from. */
type StandIn = (type: Type, sources: readonly Value[]) => Value | undefined;

const ZERO: StandIn = (type) => zeroOf(type);
const THREE: StandIn = (type) => {
  const kind = kindOf(type);
  return kind === "L" ? undefined : numericConstant(kind, 3);
};
const FIRST: StandIn = (_, sources) => sources[0];
const LAST: StandIn = (_, sources) => (sources.length > 1 ? sources.at(-1) : undefined);

function inMethods(change: Change): Edit<Program> {
  return {
    apply: (program, here) =>
      rewriteMethods(program, (blocks, method) => reachableBlocks(change(blocks, here, method))),
  };
}

function substituted(blocks: Blocks, replaced: ReadonlyMap<Value, Value>): Blocks {
  const use = (value: Value): Value => {
    let result = value;
    for (let step = 0; step < replaced.size && replaced.has(result); step++) result = replaced.get(result) ?? result;
    return result;
  };
  return blocks.map(({ body, tail, ...block }) => ({
    ...block,
    body: body.map((binding) => mapValues(binding, use)),
    tail: mapValues(tail, use),
  }));
}

function returnOf({ descriptor }: Method): Tail {
  const { result } = signatureOf(descriptor);
  return { kind: "return", args: result === "V" ? [] : [zeroOf(widened(result))] };
}

const emptyMethod: Change = (blocks, here, method) =>
  here() ? [{ ...at(blocks, 0), body: [], tail: returnOf(method) }] : blocks;

const returnEarly: Change = (blocks, here, method) =>
  blocks.map((block) => (block.tail.kind !== "return" && here() ? { ...block, tail: returnOf(method) } : block));

/** Takes one way out of each branch, making up whatever that would have been handed. */
function always(way: (jumps: readonly Jump[]) => Jump | undefined): Change {
  return (blocks, here) =>
    blocks.map((block) => {
      const { tail } = block;
      const jump = tail.kind === "jump" ? undefined : way(jumpsOf(tail));
      if (!jump || !here()) return block;
      const { parameters = [] } = blocks.find(({ name }) => name === jump.target) ?? {};
      const handed = parameters.slice(0, parameters.length - jump.args.length).map(({ type }) => zeroOf(type));
      return { ...block, tail: { kind: "jump", jump: { ...jump, args: [...handed, ...jump.args] } } };
    });
}

const dropCases: Change = (blocks, here) =>
  blocks.map(({ tail, ...block }) => ({
    ...block,
    tail: tail.kind === "switch" ? { ...tail, cases: tail.cases.filter(() => !here()) } : tail,
  }));

const dropHandlers: Change = (blocks, here) =>
  blocks.map((block) => {
    const { tail } = block;
    if (tail.kind !== "try" || !here()) return block;
    const name = hasResult(tail.operation) ? `${block.name}'result` : undefined;
    const jump = { ...tail.next, args: name === undefined ? tail.next.args : [name, ...tail.next.args] };
    return { ...block, body: [...block.body, { ...tail.operation, name }], tail: { kind: "jump", jump } };
  });

/** A block that only one plain jump leads to goes on the end of the block that jumps. */
const mergeBlocks: Change = (blocks, here) => {
  const entries = blocks.flatMap(({ tail }) => jumpsOf(tail).map(({ target }) => target));
  const remaining = new Map(blocks.map((block) => [block.name, block]));
  const replaced = new Map<Value, Value>();
  for (const first of remaining.values()) {
    for (let block = first; block.tail.kind === "jump"; ) {
      const { target, args } = block.tail.jump;
      const next = remaining.get(target);
      if (!next || entries.indexOf(target) !== entries.lastIndexOf(target) || !here()) break;
      for (const [index, { name }] of next.parameters.entries()) replaced.set(name, at(args, index));
      block = { ...block, body: [...block.body, ...next.body], tail: next.tail };
      remaining.delete(target);
      remaining.set(block.name, block);
    }
  }
  return substituted([...remaining.values()], replaced);
};

/** The call of a constructor goes with its `new`. */
function dropBindings(standIn: StandIn): Change {
  return (blocks, here) => {
    const types = variableTypes(blocks);
    const replaced = new Map<Value, Value>();
    const stays = (binding: Binding): boolean => {
      const type = binding.name === undefined ? undefined : types.get(binding.name);
      if (binding.name === undefined || type === undefined) return standIn !== ZERO || !here();
      const alike = binding.args.filter(
        (each) => !isVariable(each) || kindOf(types.get(each) ?? type) === kindOf(type),
      );
      const value = standIn(isUninitialised(type) ? `L${type.class};` : type, alike);
      if (value === undefined || !here()) return true;
      replaced.set(binding.name, value);
      return false;
    };
    const kept = blocks.map((block) => ({ ...block, body: block.body.filter(stays) }));
    const isOrphan = (binding: Binding): boolean => replaced.has(constructedBy(binding) ?? "");
    return substituted(
      kept.map((block) => ({ ...block, body: block.body.filter((binding) => !isOrphan(binding)) })),
      replaced,
    );
  };
}

function dropParameters(standIn: StandIn): Change {
  return (blocks, here) => {
    const jumps = blocks.flatMap(({ tail }) => jumpsOf(tail));
    const replaced = new Map<Value, Value>();
    for (const { name: block, parameters } of blocks.slice(1)) {
      const entries = jumps.filter(({ target }) => target === block);
      for (const [index, { name, type }] of parameters.entries()) {
        const given = entries.flatMap(({ args }) => args[index - parameters.length + args.length] ?? []);
        const others = given.filter((each) => each !== name);
        const value = given.length === entries.length ? standIn(type, others) : undefined;
        if (value !== undefined && here()) replaced.set(name, value);
      }
    }
    const shorten = ({ target, args }: Jump): Jump => {
      const { parameters = [] } = blocks.find(({ name }) => name === target) ?? {};
      const received = parameters.slice(parameters.length - args.length);
      return { target, args: args.filter((_, index) => !replaced.has(at(received, index).name)) };
    };
    const shortened = blocks.map((block) => ({
      ...block,
      parameters: block.parameters.filter(({ name }) => !replaced.has(name)),
      tail: mapJumps(block.tail, shorten),
    }));
    return substituted(shortened, replaced);
  };
}

function printing(name: string, type: Type): Binding[] {
  const method = { owner: "java/io/PrintStream", name: "println", descriptor: `(${kindOf(type)})V` };
  return [
    { kind: "getstatic", field: OUT, args: [], name: `${name}'out` },
    { kind: "invoke", dispatch: "virtual", method, args: [`${name}'out`, name] },
  ];
}

/** A method's code as that of `main`, with made-up arguments. */
function asMain(blocks: Blocks, { blocks: [own] = [] }: Method): Blocks {
  const entry = at(blocks, 0);
  if (own === undefined || entry.parameters === own.parameters) return blocks;
  const args = entry.parameters.map(({ name, type }): [Value, Value] => [name, THREE(type, []) ?? zeroOf(type)]);
  const parameters = own.parameters.map(({ type }) => ({ name: "main'args", type }));
  const returning = [{ ...entry, parameters }, ...blocks.slice(1)].map(
    (block): Block => (block.tail.kind === "return" ? { ...block, tail: { kind: "return", args: [] } } : block),
  );
  return substituted(returning, new Map(args));
}

/** Makes one method the whole program, and may end it by printing one of its numbers as soon as that is known. */
const isolate: Edit<Program> = {
  isSingle: true,
  apply(program, here) {
    const become = (blocks: Blocks): Program =>
      withoutUnused(
        rewriteMethods(program, (own, method) => (isMain(method) ? asMain(reachableBlocks(blocks), method) : own)),
      );
    for (const { blocks } of program.classes.flatMap(({ methods }) => methods)) {
      if (!blocks) continue;
      if (here()) return become(blocks);
      const types = variableTypes(blocks);
      for (const [index, block] of blocks.entries()) {
        for (const [position, { name }] of [...block.parameters, ...block.body].entries()) {
          const type = name === undefined ? undefined : types.get(name);
          if (name === undefined || type === undefined || kindOf(type) === "L" || !here()) continue;
          const before = block.body.slice(0, Math.max(0, position + 1 - block.parameters.length));
          const body = [...before, ...printing(name, type)];
          return become(blocks.with(index, { ...block, body, tail: { kind: "return", args: [] } }));
        }
      }
    }
    return program;
  },
};

export const ljvmEdits: readonly (readonly Edit<Program>[])[] = [
  [isolate],
  [...wholeProgramEdits<Program>(), inMethods(emptyMethod), inMethods(returnEarly)],
  [always((jumps) => jumps.at(-1)), always((jumps) => jumps[0]), dropHandlers, mergeBlocks].map(inMethods),
  [
    ...[ZERO, FIRST, LAST, THREE].flatMap((each) => [dropBindings(each), dropParameters(each)]).map(inMethods),
    inMethods(dropCases),
    ...classEdits<Program>(),
  ],
];
