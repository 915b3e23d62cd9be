// Writes a LILC program as text that `parse` reads back.

import { type Listing, Printer, type PrintOptions, showName } from "@grail/core";
import { BINARY_OPERATORS, LITERAL_WORDS, showClass, showLiteral } from "@grail/model";
import type { ClassTerm } from "@grail/tables/syntax";
import {
  ownerOf,
  printTables,
  showBinders,
  showClassVariable,
  showLabel,
  showProvenance,
  showTerm,
} from "@grail/tables/text/print";
import { showResult, showType } from "./print-types.ts";
import type { Binding, Block, Fact, Func, Jump, Operation, Program, Quantity, Tail, Value } from "./syntax.ts";

export const TAIL_WORDS = ["jump", "if", "ifnull", "ifeqtag", "ifparent", "switch", "return", "throw", "try"] as const;

/** The words that can begin a line of a function, or a value. A variable of such a name is written in backquotes. */
export const KEYWORDS: ReadonlySet<string> = new Set([
  ...TAIL_WORDS,
  ...BINARY_OPERATORS,
  ...LITERAL_WORDS,
  ..."let negate convert open pack c2r static primitive call new newarray null block cold fun".split(" "),
]);

/** The name of a function's first block, unless its header gives another. */
export const ENTRY = "entry";

export function print(program: Program, options?: PrintOptions): Listing {
  const printer = new Printer(options);
  if (!printer.options.only) printer.line(`lilc ${program.version}`, program);
  printTables(printer, program);
  for (const func of program.functions) printer.owned(ownerOf(func), () => printFunction(printer, func));
  return printer.lines;
}

function printFunction(printer: Printer, func: Func): void {
  printer.gap();
  for (const [index, block] of func.blocks.entries()) {
    const cold = block.cold ? "cold " : "";
    if (index > 0)
      printer.line(`${cold}block ${showName(block.name)}${showHeader(block)}${showRequires(block)} =`, block);
    else {
      const named = block.name === ENTRY && !cold ? "" : ` ${cold}block ${showName(block.name)}`;
      const signature = `${showLabel(func.name)}${showHeader(block)}: ${showResult(func.result)}`;
      printer.line(`fun ${signature}${showProvenance(func)}${named}${showRequires(block)} =`, func);
    }
    printer.indented(() => {
      for (const binding of block.body) printer.line(showBinding(binding), binding, binding.origin);
      printTail(printer, block.tail);
    });
  }
}

function showHeader({ classParameters, parameters }: Block): string {
  const shown = parameters.map(({ name, type }) => `${showValue(name)}: ${showType(type)}`);
  return `${showBinders(classParameters)}(${shown.join(", ")})`;
}

function showRequires({ requires = [] }: Block): string {
  return requires.length === 0 ? "" : ` requires ${requires.map(showFact).join(", ")}`;
}

export function showFact({ left, right }: Fact): string {
  return `${showQuantity(left)} <= ${showQuantity(right)}`;
}

function showQuantity({ base, offset }: Quantity): string {
  if (!base) return `${offset}`;
  const shown = base.kind === "value" ? showValue(base.of) : `length(${showValue(base.of)})`;
  return offset === 0 ? shown : `${shown} + ${offset}`;
}

export function showValue(value: Value): string {
  if (typeof value === "string") return showName(value, KEYWORDS);
  switch (value.kind) {
    case "null":
      return "null";
    case "tag":
      return `tag(${showClass(value.class)})`;
    case "function":
      return `&${showLabel(value.name)}`;
    default:
      return showLiteral(value);
  }
}

function showValues(values: readonly Value[]): string {
  return values.map(showValue).join(", ");
}

function showArguments(classArgs: readonly ClassTerm[] | undefined, args: readonly Value[]): string {
  return `${classArgs?.length ? `[${classArgs.map(showTerm).join(", ")}]` : ""}(${showValues(args)})`;
}

function showBinding(binding: Binding): string {
  const { name } = binding;
  return name === undefined || binding.kind === "open"
    ? showOperation(binding, name)
    : `let ${showValue(name)} = ${showOperation(binding)}`;
}

function showOperation(operation: Operation, name?: string): string {
  const [first, second, third] = operation.args.map(showValue);
  switch (operation.kind) {
    case "copy":
      return operation.type ? `${first} as ${showType(operation.type)}` : `${first}`;
    case "binary":
      return `${operation.operator} ${showType(operation.type)} ${first}, ${second}`;
    case "negate":
      return `negate ${showType(operation.type)} ${first}`;
    case "convert":
      return `convert ${showType(operation.from)} ${first} to ${showType(operation.to)}`;
    case "open":
      return `open (${showClassVariable(operation.variable)}${name === undefined ? "" : `, ${showValue(name)}`}) = ${first}`;
    case "pack":
      return `pack ${showTerm(operation.witness)} as ${showType(operation.type)} in ${first}`;
    case "c2r":
      return `c2r ${first}`;
    case "get":
      return showField(operation.args[0], operation.label);
    case "set":
      return `${showField(operation.args[0], operation.label)} := ${second}`;
    case "load":
      return `${first}[${second}]`;
    case "store":
      return `${first}[${second}] := ${third}`;
    case "getglobal":
      return `static ${showLabel(operation.label)}`;
    case "setglobal":
      return `static ${showLabel(operation.label)} := ${first}`;
    case "primitive":
      return `primitive ${operation.primitive}(${showValues(operation.args)})`;
    case "call":
      return `call ${first}${showArguments(operation.classArgs, operation.args.slice(1))}`;
    case "new":
      return `new ${showClass(operation.class)}`;
    case "newarray":
      return `newarray ${showClass(operation.class)}, ${first}`;
  }
}

/** A space keeps the dot from joining a function's name. */
function showField(record: Value, label: string): string {
  return `${showValue(record)}${typeof record === "string" ? "" : " "}.${showLabel(label)}`;
}

function showJump({ target, classArgs, args }: Jump): string {
  return showName(target) + showArguments(classArgs, args);
}

function printTail(printer: Printer, tail: Tail): void {
  printer.line(showTail(tail), tail, tail.origin);
  if (tail.kind !== "switch") return;
  printer.indented(() => {
    for (const { key, jump } of tail.cases) printer.line(`case ${key} -> ${showJump(jump)}`);
    printer.line(`else ${showJump(tail.otherwise)}`);
  });
}

/** A switch's cases are left out. */
function showTail(tail: Tail): string {
  switch (tail.kind) {
    case "jump":
      return `jump ${showJump(tail.jump)}`;
    case "if":
    case "ifNull":
    case "ifEqTag":
    case "ifParent": {
      const test = tail.kind === "if" ? ` ${tail.test} ${tail.type === "L" ? "object" : showType(tail.type)}` : "";
      const arms = `then ${showJump(tail.ifTrue)} else ${showJump(tail.ifFalse)}`;
      return `${tail.kind.toLowerCase()}${test} ${showValues(tail.args)} ${arms}`;
    }
    case "switch":
    case "return":
    case "throw":
      return `${tail.kind} ${showValues(tail.args)}`.trimEnd();
    case "try":
      return `try ${showOperation(tail.operation)} then ${showJump(tail.next)} catch ${showJump(tail.handler)}`;
  }
}
