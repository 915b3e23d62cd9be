// Class initialisation on first use (JVMS 5.5), as a test of a global and a call.

import type { Constant, Func, Jump } from "@grail/lilc/syntax";
import { subclassOf } from "@grail/lilc/types";
import {
  binaryName,
  type ClassName,
  hasInitialiser,
  initialisedBefore,
  intConstant,
  type MemberRef,
  needsInitialising,
  THROWABLE,
} from "@grail/model";
import { Builder, jumpTo } from "./builder.ts";
import type { Context } from "./context.ts";
import { nameOf, raise, routineNamed } from "./faults.ts";
import { compares } from "./records.ts";
import type { Scope } from "./scope.ts";

/** With one thread, a class that is being initialised may be used just like one that has been. Zero is neither. */
const BEGUN = intConstant(1);
const FAILED = intConstant(2);

export function ensureInitialised(scope: Scope, name: ClassName): void {
  if (scope.initialised.has(name)) return;
  if (needsInitialising(scope.context.hierarchy, name)) initialiseOnce(scope.context, scope.code, name);
  // A handler may be entered with the initialiser having failed, and it is in this block's scope too.
  if (!scope.code.handler) assumeInitialised(scope, name);
}

export function assumeInitialised(scope: Scope, name: ClassName): void {
  scope.initialised.set(name, true);
  assumeInstance(scope, name);
}

/** That a class has an instance shows that it and its superclasses are ready, unless the instance may outlive that. */
export function assumeInstance({ context, initialised }: Scope, name: ClassName): void {
  for (const header of context.hierarchy.superclasses(name)) {
    if (!context.outlived.has(header.name)) initialised.set(header.name, true);
  }
}

function initialiser(owner: ClassName): MemberRef {
  return { owner, name: "<clinit>", descriptor: "()V" };
}

function stateOf(context: Context, owner: ClassName): string {
  return context.symbols.label({ owner, name: "initialised", descriptor: "" });
}

function initialiseOnce(context: Context, code: Builder, name: ClassName): void {
  const ready = code.label("ready");
  const firstUse = code.aside("firstUse", () => {
    code.performThrowing({ kind: "call", args: [initialiseRoutine(context, name)] });
    code.jump(ready);
  });
  const state = code.bind("state", { kind: "getglobal", label: stateOf(context, name), args: [] });
  code.end(compares("eq", "I", state, BEGUN)({ ifTrue: jumpTo(ready), ifFalse: firstUse }));
  code.start(ready);
}

function initialiseRoutine(context: Context, owner: ClassName): Constant {
  return context.routine(`initialise.${binaryName(owner)}`, (name) => {
    context.globals.push({ label: stateOf(context, owner), descriptor: "I" });
    return initialise(context, owner, name);
  });
}

function initialise(context: Context, owner: ClassName, name: string): Func {
  const { hierarchy } = context;
  const code = new Builder(["entry"]);
  const label = stateOf(context, owner);
  code.start("entry");
  const failedBefore = code.aside("failedBefore", () => raise(context, code, "noClassDefinition", nameOf(code, owner)));
  const state = code.bind("state", { kind: "getglobal", label, args: [] });
  code.leaveIf(compares("eq", "I", state, FAILED), true, failedBefore, "begin");
  code.perform({ kind: "setglobal", label, args: [BEGUN] });

  // What a superclass's initialisation throws is an `Error` already, so the one handler serves for both.
  const failed: Jump = jumpTo(code.label("failed"));
  code.handler = failed;
  for (const earlier of initialisedBefore(hierarchy, owner)) {
    if (needsInitialising(hierarchy, earlier)) initialiseOnce(context, code, earlier);
  }
  if (hasInitialiser(hierarchy, owner)) {
    code.performThrowing({
      kind: "call",
      args: [{ kind: "function", name: context.symbols.function(initialiser(owner)) }],
    });
  }
  code.handler = undefined;
  code.end({ kind: "return", args: [] });

  const thrown = code.parameter("thrown", subclassOf(THROWABLE));
  code.startCold(failed.target, thrown);
  code.perform({ kind: "setglobal", label, args: [FAILED] });
  raise(context, code, "initialiserFailed", thrown.name);
  return { ...routineNamed(name), blocks: code.blocks() };
}
