// Prints Grail, with an instruction to a line.

import { at, type Listing, Printer, type PrintOptions, showName } from "@grail/core";
import { binaryName, is, type MemberHeader, OBJECT, signatureOf } from "@grail/model";
import { withLineDirectives, withSourceDirective } from "./directives.ts";
import {
  MODIFIERS,
  showClass,
  showConstructor,
  showMember,
  showType,
  showValue,
  showVariable,
  TEST_SYMBOLS,
} from "./notation.ts";
import type { Block, Class, Fun, Method, Parameter, PrimitiveResult, Program, Result, Value } from "./syntax.ts";

export function print(program: Program, options: PrintOptions = {}): Listing {
  // The other languages' `@line` marks are not Grail, so origins are kept in comments.
  const printer = new Printer({ ...options, origins: false });
  const origins = options.origins !== false;
  for (const declared of program.classes) printClass(printer, declared, origins);
  return origins ? withLineDirectives(printer.lines) : printer.lines;
}

function printClass(printer: Printer, declared: Class, origins: boolean): void {
  const { name, source, fields, methods } = declared;
  const owners = methods.map((method) => ({ method: `${binaryName(name)}.${method.name}`, file: source ?? "" }));
  const { only } = printer.options;
  if (only && !owners.some(only)) return;
  const header = `${showHeader(declared)} {`;
  printer.gap();
  printer.line(origins && source !== undefined ? withSourceDirective(header, source) : header, declared);
  printer.indented(() => {
    const opening = printer.lines.length;
    for (const field of only ? [] : fields) {
      printer.line(`field ${showModifiers(field)}${showType(field.descriptor)} ${showName(field.name)}`, field);
    }
    for (const [index, method] of methods.entries()) {
      printer.owned(at(owners, index), () => {
        if (printer.lines.length > opening) printer.gap();
        printMethod(printer, method);
      });
    }
  });
  printer.line("}");
}

function showHeader(declared: Class): string {
  const { name, superclass, interfaces } = declared;
  const list = (word: string): string =>
    interfaces.length > 0 ? ` ${word} ${interfaces.map(showClass).join(", ")}` : "";
  if (is("interface", declared)) return `interface ${showClass(name)}${list("extends")}`;
  const modifier = is("abstract", declared) ? "abstract " : is("final", declared) ? "" : "open ";
  const above = superclass === OBJECT ? "" : ` extends ${showClass(superclass)}`;
  return `${modifier}class ${showClass(name)}${above}${list("implements")}`;
}

function showModifiers(member: MemberHeader): string {
  return MODIFIERS.map((word) => (is(word, member) ? `${word} ` : "")).join("");
}

function showParameters(parameters: readonly Parameter[]): string {
  return `(${parameters.map(({ name, type }) => `${showType(type)} ${showVariable(name)}`).join(", ")})`;
}

function printMethod(printer: Printer, method: Method): void {
  const { parameters: types, result } = signatureOf(method.descriptor);
  const parameters = showParameters(types.map((type, index) => ({ type, name: method.parameters[index] ?? "" })));
  const header = `method ${showModifiers(method)}${showType(result)} ${showName(method.name)} ${parameters}`;
  printer.line(method.body ? `${header} =` : header, method);
  if (method.body) printLet(printer, method.body, method.body.funs);
}

function printLet(printer: Printer, { bindings, result }: Block, funs: readonly Fun[]): void {
  printer.line("let");
  printer.indented(() => {
    for (const binding of bindings) {
      const target = binding.name === undefined ? "()" : showVariable(binding.name);
      printer.line(`val ${target} = ${showPrimitive(binding)}`, binding, binding.origin);
    }
    for (const [index, fun] of funs.entries()) {
      if (bindings.length + index > 0) printer.gap();
      printFun(printer, fun);
    }
  });
  printer.line("in");
  printer.indented(() => printResult(printer, result));
  printer.line("end");
}

function printFun(printer: Printer, fun: Fun): void {
  printer.line(`fun ${showVariable(fun.name)} ${showParameters(fun.parameters)} =`, fun);
  if (fun.bindings.length > 0) printLet(printer, fun, []);
  else printer.indented(() => printResult(printer, fun.result));
}

function printResult(printer: Printer, result: Result): void {
  if (result.kind !== "if") {
    printer.line(showPrimitive(result), result, result.origin);
    return;
  }
  const { args, test, ifTrue, ifFalse } = result;
  printer.line(`if ${args.map(showValue).join(` ${TEST_SYMBOLS[test]} `)}`, result, result.origin);
  printer.line(`then ${showPrimitive(ifTrue)}`, ifTrue, ifTrue.origin);
  printer.line(`else ${showPrimitive(ifFalse)}`, ifFalse, ifFalse.origin);
}

function showList(values: readonly Value[]): string {
  return `(${values.map(showValue).join(", ")})`;
}

export function showPrimitive(node: PrimitiveResult): string {
  const operands = node.args.map(showValue);
  switch (node.kind) {
    case "unit":
      return "()";
    case "call":
      return showVariable(node.fun) + showList(node.args);
    case "value":
      return showValue(node.args[0]);
    case "binary":
      return [node.operator, ...operands].join(" ");
    case "new":
      return `new ${showConstructor(node.method)} ${showList(node.args)}`;
    case "invokestatic":
      return `invokestatic ${showMember(node.method)} ${showList(node.args)}`;
    case "invokevirtual":
    case "invokeinterface":
    case "invokespecial":
      return `${node.kind} ${operands[0]} ${showMember(node.method)} ${showList(node.args.slice(1))}`;
    case "getfield":
    case "putfield":
      return [node.kind, ...operands.toSpliced(1, 0, showMember(node.field))].join(" ");
    case "getstatic":
    case "putstatic":
      return [node.kind, showMember(node.field), ...operands].join(" ");
    case "checkcast":
    case "instanceof":
      return `${node.kind} ${showType(node.type)} ${operands[0]}`;
    case "empty":
      return `empty ${operands[0]} ${showType(node.element)}`;
    case "itof":
    case "ftoi":
    case "length":
    case "get":
    case "set":
      return [node.kind, ...operands].join(" ");
  }
}
