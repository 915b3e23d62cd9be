// LILC's verifier. A program that it accepts never gets stuck, because in it:
//
//   - the class table is well formed, and each vtable is what its class's layout says it is;
//   - every variable and class variable is bound once, and used only where its binding dominates;
//   - a method is called only with an instance of the class through which it was found;
//   - nothing is read through null, outside an array, or from a field that the object's class may lack;
//   - only fields and elements are written, each with a value of its own type;
//   - no integer is divided by zero, and no array is made with a negative length.

import { at, type BlockGraph, type Diagnostic, error } from "@grail/core";
import { THROWABLE } from "@grail/model";
import { checkClassTable } from "@grail/tables/check/classes";
import { checkVtables } from "@grail/tables/check/vtables";
import { flowGraph, jumpsOf } from "./kit.ts";
import { showType } from "./print-types.ts";
import type { Func, Program, Type } from "./syntax.ts";
import { subclassOf } from "./types.ts";
import { type Context, contextOf } from "./verify/context.ts";
import { slotType } from "./verify/records.ts";
import { Scope, unknown } from "./verify/scope.ts";
import { isSubtype } from "./verify/subtyping.ts";
import { walk } from "./verify/walk.ts";

export function verify(program: Program): Diagnostic[] {
  const faults = checkClassTable(program);
  if (faults.length > 0) return faults;
  const context = contextOf(program);
  return [
    ...staticData(context, program),
    ...functionsDeclaredOnce(program),
    ...program.functions.flatMap((func) => verifyFunction(context, func)),
  ];
}

/** A function's typing depends only on itself, the tables and the other functions' types. */
export function reverify(program: Program, verified: Program): Diagnostic[] {
  if (!declareAlike(program, verified)) return verify(program);
  const context = contextOf(program);
  return program.functions.flatMap((func, index) =>
    func === verified.functions[index] ? [] : verifyFunction(context, func),
  );
}

/** Whether two programs share their tables and their functions' signatures, so that they differ only in code. */
export function declareAlike(a: Program, b: Program): boolean {
  const tables = ["classes", "globals", "displayWidth", "vtables", "entries", "imports"] as const;
  return (
    tables.every((key) => a[key] === b[key]) &&
    a.functions.length === b.functions.length &&
    a.functions.every((func, index) => hasSameSignature(func, at(b.functions, index)))
  );
}

function hasSameSignature(a: Func, b: Func): boolean {
  const [x, y] = [a.blocks[0], b.blocks[0]];
  if (!x || !y || a.name !== b.name || a.result !== b.result || x.classParameters !== y.classParameters) return false;
  return (
    x.parameters.length === y.parameters.length &&
    x.parameters.every(({ type }, index) => type === y.parameters[index]?.type)
  );
}

export function verifyFunction(context: Context, func: Func): Diagnostic[] {
  const graph = flowGraph(func);
  const faults = [...boundOnce(func)];
  // With two bindings of one name, the facts about them would be mixed up.
  if (faults.length === 0) {
    for (const fault of controlFlow(func, graph)) faults.push(fault);
    // Several premises of one rule may stumble over the same operand.
    const fault = (diagnostic: Diagnostic): void => {
      const { node, message } = diagnostic;
      if (!faults.slice(-4).some((each) => each.node === node && each.message === message)) faults.push(diagnostic);
    };
    walk(context, func, { fault }, graph);
  }
  return faults.map((fault) => ({ ...fault, within: func.name }));
}

/** Each vtable slot, and each function that the runtime calls, holds a function of the right type. */
function* staticData(context: Context, { vtables, entries }: Program): Generator<Diagnostic> {
  const scope = new Scope(context);
  const fits = (name: string, wanted: Type): boolean => {
    const type = context.functions.get(name);
    return type !== undefined && isSubtype(scope, type, wanted);
  };
  const show = (name: string): string | undefined => {
    const type = context.functions.get(name);
    return type && showType(type);
  };
  yield* checkVtables(context.layout, vtables, {
    fits: (name, slot, receiver) => fits(name, slotType(receiver, slot.descriptor)),
    show,
  });
  for (const role of ["start", "stackOverflow", "outOfMemory"] as const) {
    const name = entries[role];
    const wanted: Type = {
      kind: "function",
      parameters: [],
      result: role === "start" ? undefined : subclassOf(THROWABLE),
    };
    if (!context.functions.has(name)) yield { ...unknown("function", name, context.functions.keys()), node: entries };
    else if (!fits(name, wanted)) {
      const details = { node: entries, expected: showType(wanted), found: show(name) };
      yield error("bad-entry", `${name} cannot be the ${role} entry`, details);
    }
  }
}

function* functionsDeclaredOnce({ functions }: Program): Generator<Diagnostic> {
  const seen = new Set<string>();
  for (const node of functions) {
    if (seen.has(node.name)) yield error("duplicate-function", `${node.name} is defined twice`, { node });
    seen.add(node.name);
  }
}

/** Blocks, variables and class variables have a name space each. */
function boundOnce(func: Func): Diagnostic[] {
  const faults: Diagnostic[] = [];
  const binder = (code: string): ((name: string, node: object) => void) => {
    const seen = new Set<string>();
    return (name, node) => {
      if (seen.has(name)) faults.push(error(code, `${name} is bound twice in its function`, { node }));
      seen.add(name);
    };
  };
  const [label, variable, classVariable] = [
    binder("duplicate-block"),
    binder("duplicate-variable"),
    binder("duplicate-variable"),
  ];
  for (const block of func.blocks) {
    const header = block === func.blocks[0] ? func : block;
    label(block.name, header);
    for (const { name } of block.classParameters ?? []) classVariable(name, header);
    for (const { name } of block.parameters) variable(name, header);
    for (const binding of block.body) {
      if (binding.name !== undefined) variable(binding.name, binding);
      if (binding.kind === "open") classVariable(binding.variable, binding);
    }
  }
  return faults;
}

/** There is a first block, which only calls enter. Every other is reached from it, and every jump has a target. */
function* controlFlow(func: Func, { indexOf, predecessors }: BlockGraph): Generator<Diagnostic> {
  if (func.blocks.length === 0) yield error("no-blocks", "a function has at least one block", { node: func });
  if (func.blocks[0]?.requires?.length) {
    yield error("entry-requires", "a caller proves nothing, so the first block can require nothing", { node: func });
  }
  for (const [index, block] of func.blocks.entries()) {
    const node = block.tail;
    if (index > 0 && predecessors[index]?.length === 0) {
      yield error("unreachable-block", `no path reaches ${block.name}`, { node: block });
    }
    for (const { target } of jumpsOf(node)) {
      if (!indexOf.has(target)) yield { ...unknown("block", target, indexOf.keys()), node };
      else if (indexOf.get(target) === 0) yield error("jump-to-entry", "nothing jumps to the first block", { node });
    }
  }
}
