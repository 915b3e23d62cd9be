// Raising the exceptions that the JVM raises by itself.

import { error, reject } from "@grail/core";
import type { Constant, Func, Jump, Value } from "@grail/lilc/syntax";
import { subclassOf } from "@grail/lilc/types";
import {
  binaryName,
  type ClassName,
  FAULTS,
  type Fault,
  is,
  resolveMethod,
  STRING,
  showMember,
  signatureOf,
  THROWABLE,
} from "@grail/model";
import type { Provenance } from "@grail/tables/syntax";
import { Builder, jumpTo } from "./builder.ts";
import type { Context } from "./context.ts";
import { isNull, pack } from "./records.ts";
import { valueType } from "./types.ts";

/** Stack traces leave out the frames of package `grail`, as the JVM's show nothing of its own workings. */
export function routineNamed(name: string): Provenance & { readonly name: string } {
  return { name, method: `grail.${name}`, library: true };
}

export function isLinked(context: Context, fault: Fault): boolean {
  const method = resolveMethod(context.hierarchy, FAULTS[fault]);
  return method !== undefined && !is("abstract", method);
}

/** Ends the block by making the exception, then throwing it or handing it to the handler. */
export function raise(context: Context, code: Builder, fault: Fault, ...args: Value[]): void {
  const operation = { kind: "call", args: [faultRoutine(context, fault), ...args] } as const;
  const { handler } = code;
  if (handler) code.end({ kind: "try", operation, next: handler, handler });
  else code.end({ kind: "throw", args: [code.bind("e", operation)] });
}

/** A cold block that raises the exception. */
export function failure(context: Context, code: Builder, fault: Fault, ...args: Value[]): Jump {
  return code.aside(fault, () => raise(context, code, fault, ...args));
}

export function nameOf(code: Builder, name: ClassName): Value {
  return pack(code, "name", { kind: "string", value: binaryName(name) }, STRING, STRING);
}

export function faultRoutine(context: Context, fault: Fault): Constant & { readonly kind: "function" } {
  return context.routine(`fault.${fault}`, (name) => makeFault(context, fault, name));
}

/** The library never gives null for an exception, but its type cannot say so. Asking until it does not, can. */
function makeFault(context: Context, fault: Fault, name: string): Func {
  if (!isLinked(context, fault)) {
    const hint = "run the pass 'link' after any pass that adds operations";
    reject(error("not-linked", `the program needs ${showMember(FAULTS[fault])}, and lacks it`, { hint }));
  }
  const code = new Builder(["entry", "ask"]);
  const parameters = signatureOf(FAULTS[fault].descriptor).parameters.map((type) =>
    code.parameter("x", valueType(type)),
  );
  code.start("entry", { parameters });
  code.jump("ask");
  code.start("ask");
  const maker = { kind: "function", name: context.symbols.function(FAULTS[fault]) } as const;
  const exception = code.bind("e", { kind: "call", args: [maker, ...parameters.map((each) => each.name)] });
  code.leaveIf(isNull(exception), true, jumpTo("ask"), "made");
  code.end({ kind: "return", args: [exception] });
  return { ...routineNamed(name), result: subclassOf(THROWABLE), blocks: code.blocks() };
}
