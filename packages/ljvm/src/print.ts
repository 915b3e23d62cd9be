// Prints λJVM, with each local function nested inside the one that dominates it.

import { at, dominators, type Listing, Printer, type PrintOptions, showName, showString } from "@grail/core";
import {
  Access,
  type Attribute,
  is,
  OBJECT,
  showClass,
  showLiteral,
  showSignature,
  showType,
  signatureOf,
  tracedName,
} from "@grail/model";
import { flowGraph, jumpsOf } from "./flow.ts";
import { hasResult } from "./operations.ts";
import type { Block, Class, Field, Jump, Method, Program, Tail } from "./syntax.ts";
import {
  FLAGS,
  showAttribute,
  showFlags,
  showParameters,
  showValue,
  showValues,
  showVariable,
} from "./text/notation.ts";
import { showKind, showOperation } from "./text/operations.ts";
import { complete, type Walk } from "./text/walk.ts";
import { entryTypes, sameType } from "./types.ts";

export function print(program: Program, options: PrintOptions = {}): Listing {
  const printer = new Printer(options);
  if (!options.only) {
    printer.line(`ljvm ${program.version}`);
    if (program.linked) printer.line(`linked ${showClass(program.linked.main)}`, program.linked);
  }
  for (const owner of program.classes) printClass(printer, owner);
  return printer.lines;
}

function printClass(printer: Printer, owner: Class): void {
  const { only } = printer.options;
  const place = { file: owner.source ?? "", library: owner.library };
  const methods = owner.methods
    .map((method) => ({ method, named: { ...place, method: tracedName({ owner: owner.name, name: method.name }) } }))
    .filter(({ named }) => only?.(named) !== false);
  if (only && methods.length === 0) return;
  printer.gap();
  printer.line(`${showClassHeader(owner)} {`, owner);
  printer.indented(() => {
    if (!only) printData(printer, owner);
    for (const { method, named } of methods) {
      if (printer.lines.at(-1)?.node !== owner) printer.gap();
      printer.owned(named, () => printMethod(printer, owner, method));
    }
  });
  printer.line("}");
}

function showClassHeader(owner: Class): string {
  const { name, superclass, interfaces } = owner;
  const flags = showFlags(owner.access & ~Access.interface, FLAGS.class);
  const words = [`${flags}${is("interface", owner) ? "interface" : "class"}`, showClass(name)];
  if (superclass !== (name === OBJECT ? undefined : OBJECT))
    words.push("extends", superclass ? showClass(superclass) : "null");
  if (interfaces.length > 0) words.push("implements", interfaces.map(showClass).join(", "));
  return words.join(" ");
}

function printData(printer: Printer, { source, classVersion, library, attributes, fields }: Class): void {
  if (source !== undefined) printer.line(`source ${showString(source)}`);
  if (classVersion) printer.line(`version ${classVersion.major} ${classVersion.minor}`);
  if (library) printer.line("library");
  printAttributes(printer, attributes);
  for (const field of fields) printField(printer, field);
}

function printAttributes(printer: Printer, attributes: readonly Attribute[] = []): void {
  for (const attribute of attributes) printer.line(showAttribute(attribute));
}

function printField(printer: Printer, field: Field): void {
  const { access, name, descriptor, constant, attributes } = field;
  const initial = constant ? ` = ${showLiteral(constant)}` : "";
  printer.line(`field ${showFlags(access, FLAGS.field)}${showName(name)}: ${showType(descriptor)}${initial}`, field);
  printer.indented(() => printAttributes(printer, attributes));
}

function printMethod(printer: Printer, owner: Class, method: Method): void {
  const { access, name, descriptor, blocks = [], attributes } = method;
  const [entry] = blocks;
  const named = entry && namedSignature(owner, method, entry);
  const header = `method ${showFlags(access, FLAGS.method)}${showName(name)}${named ?? showSignature(descriptor)}`;
  const label = entry ? ` = ${showName(entry.name)}${named ? "" : showParameters(entry.parameters)}:` : "";
  printer.line(header + (method.cold ? " cold" : "") + label, method);
  printer.indented(() => {
    if (!printer.options.only) printAttributes(printer, attributes);
    if (entry) complete(new BodyPrinter(printer, blocks).term(0));
  });
}

/** The signature with its parameters' names, if that says all that there is to say of the first block's. */
function namedSignature(owner: Class, method: Method, { parameters }: Block): string | undefined {
  const first = is("static", method) ? 0 : 1;
  const types = entryTypes(owner.name, method, first === 0);
  if (types.length !== parameters.length || (first === 1 && parameters[0]?.name !== "this")) return undefined;
  if (!parameters.every(({ type }, index) => sameType(type, at(types, index)))) return undefined;
  const signature = signatureOf(method.descriptor);
  const declared = signature.parameters.map((type, index) => ({ name: at(parameters, first + index).name, type }));
  return `${showParameters(declared)}: ${showType(signature.result)}`;
}

function showJump({ target, args }: Jump): string {
  return showName(target) + showValues(args);
}

class BodyPrinter {
  private readonly printer: Printer;
  private readonly blocks: readonly Block[];
  /** The blocks that are written where their one call is, by that call. */
  private readonly arms = new Map<Jump, number>();
  /** The others, by the block in whose `letrec` they stand. What is unreachable stands in the first. */
  private readonly functions: number[][];
  private previous = 0;

  constructor(printer: Printer, blocks: readonly Block[]) {
    this.printer = printer;
    this.blocks = blocks;
    const graph = flowGraph(blocks);
    for (const { tail } of graph.order.map((index) => at(blocks, index))) {
      for (const [jump, results] of possibleArms(tail)) {
        const index = graph.indexOf.get(jump.target);
        if (!index || jump.args.length > 0 || at(graph.predecessors, index).length > 1) continue;
        if (at(blocks, index).parameters.length === results) this.arms.set(jump, index);
      }
    }
    const inline = new Set(this.arms.values());
    this.functions = blocks.map(() => []);
    dominators(graph).parent.forEach((parent, index) => {
      if (index > 0 && !inline.has(index)) at(this.functions, Math.max(0, parent)).push(index);
    });
  }

  *term(index: number): Walk {
    const { body, tail } = at(this.blocks, index);
    for (const binding of body) {
      const name = binding.name === undefined ? "" : `let ${showVariable(binding.name)} = `;
      this.printer.line(name + showOperation(binding), binding, binding.origin);
    }
    let keyword = "letrec";
    for (const inner of at(this.functions, index)) {
      const { name, parameters } = at(this.blocks, inner);
      yield* this.block(`${keyword} ${showName(name)}${showParameters(parameters)} =`, inner, 1);
      keyword = "and";
    }
    yield* this.tail(keyword === "and" ? "in " : "", tail);
  }

  /** A mark such as `#7` keeps a block's place in the list, where it is not just after the one printed before. */
  private *block(header: string, index: number, indent: number): Walk {
    const isMarked = index !== this.previous + 1 && this.printer.options.origins !== false;
    this.previous = index;
    this.printer.line(isMarked ? `${header} #${index}` : header, at(this.blocks, index));
    this.printer.depth += indent;
    yield this.term(index);
    this.printer.depth -= indent;
  }

  private *tail(prefix: string, tail: Tail): Walk {
    const [head, arms] = partsOf(tail);
    if (tail.kind !== "switch" && !arms.some(([, jump]) => this.arms.has(jump))) {
      const words = arms.map(([keyword, jump]) => `${keyword} ${showJump(jump)}`);
      this.printer.line([prefix + head, ...words].join(" "), tail, tail.origin);
      return;
    }
    this.printer.line(prefix + head, tail, tail.origin);
    for (const [keyword, jump] of arms) {
      const index = this.arms.get(jump);
      if (index === undefined) this.printer.line(`${keyword} ${showJump(jump)}`, tail);
      else {
        const { name, parameters } = at(this.blocks, index);
        const label = `${keyword} ${showName(name)}${parameters.length > 0 ? showParameters(parameters) : ""}:`;
        yield* this.block(label, index, tail.kind === "try" ? 0 : 1);
      }
    }
  }
}

/** The jumps that may be written as the block itself, each with the number of values that it passes unasked. */
function possibleArms(tail: Tail): [Jump, number][] {
  if (tail.kind === "try") return [[tail.next, Number(hasResult(tail.operation))]];
  return tail.kind === "if" || tail.kind === "switch" ? jumpsOf(tail).map((jump) => [jump, 0]) : [];
}

function partsOf(tail: Tail): [head: string, arms: [keyword: string, jump: Jump][]] {
  switch (tail.kind) {
    case "jump":
      return [showJump(tail.jump), []];
    case "if": {
      const head = `if ${tail.test} ${showKind(tail.type)} ${tail.args.map(showValue).join(" ")}`;
      return [
        head,
        [
          ["then", tail.ifTrue],
          ["else", tail.ifFalse],
        ],
      ];
    }
    case "switch": {
      const cases = tail.cases.map(({ key, jump }): [string, Jump] => [`case ${key} ->`, jump]);
      return [`switch ${showValue(tail.args[0])}`, [...cases, ["default ->", tail.otherwise]]];
    }
    case "return":
    case "throw":
      return [[tail.kind, ...tail.args.map(showValue)].join(" "), []];
    case "try":
      return [`try ${showOperation(tail.operation)} handle ${showJump(tail.handler)}`, [["then", tail.next]]];
    case "jsr":
      return [`jsr ${showJump(tail.subroutine)} then ${showJump(tail.next)}`, []];
    case "resume":
      return [`resume ${showValue(tail.args[0])} ${showValues(tail.args.slice(1))}`, []];
  }
}
