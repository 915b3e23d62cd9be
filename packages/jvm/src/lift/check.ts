// Checks each use of a reference against its inferred type, as the JVM's verifier would (JVMS 4.10.1).

import type { Handler } from "@grail/classfile";
import { at } from "@grail/core";
import type { Type } from "@grail/ljvm/syntax";
import { isAssignable, isUninitialised, membersOf, showIrType } from "@grail/ljvm/types";
import {
  type ClassName,
  classOf,
  type Descriptor,
  descriptorOf,
  elementOf,
  is,
  isArray,
  isReference,
  type MemberRef,
  packageOf,
  resolveField,
  resolveMethod,
  showClass,
  showMember,
  showType,
  THROWABLE,
} from "@grail/model";
import type { Context } from "./context.ts";
import type { Draft, Step, Use } from "./draft.ts";
import { showTerm } from "./frame.ts";
import { type Action, ANY_ARRAY, ANY_OBJECT, BYTES_OR_BOOLEANS } from "./signatures.ts";
import { Term } from "./values.ts";

/** Also adds a `coerce` wherever the JVM takes an interface on trust. */
export function checkMethod(context: Context, blocks: readonly Draft[]): void {
  checkCatchTypes(context);
  for (const block of blocks) {
    const checked: Step[] = [];
    for (const step of block.steps) {
      checkUse(context, step, step.action, checked);
      if (mimicsCatch(context, step)) convert(step, 0, { kind: "checkcast", class: THROWABLE }, checked);
      checked.push(step);
    }
    const { ending } = block;
    if (ending) checkUse(context, ending, ending.exit.kind === "try" ? ending.exit.action : undefined, checked);
    block.steps = checked;
  }
}

/**
 * The code's own test of an exception looks like a link in a chain of handlers, which has no demands. A cast sets it
 * apart, or it would be rebuilt as a typed catch, whose class HotSpot loads before the method runs.
 */
function mimicsCatch({ code }: Context, { action, args, demands }: Step): boolean {
  if (action.kind !== "instanceof" || demands.length === 0) return false;
  const catchesAll = (handler: Handler): boolean => (handler.class ?? THROWABLE) === THROWABLE;
  return at(args, 0).type === descriptorOf(THROWABLE) && code.handlers.some(catchesAll);
}

/** Puts an operand through a cast or a coercion before it is used. */
function convert(
  { args, offset, origin }: Use,
  index: number,
  action: Action & { readonly class: ClassName },
  steps: Step[],
): void {
  const result = Term.ofType(descriptorOf(action.class));
  steps.push({ args: [at(args, index)], demands: [], offset, origin, action, result });
  args[index] = result;
}

function checkCatchTypes(context: Context): void {
  for (const { target, class: caught } of context.code.handlers) {
    if (caught === undefined || isAssignable(context.hierarchy, descriptorOf(caught), descriptorOf(THROWABLE)))
      continue;
    context.offset = target;
    context.reject("bad-handler", `${showClass(caught)} cannot be caught, since it is no Throwable`);
  }
}

function checkUse(context: Context, use: Use, action: Action | undefined, steps: Step[]): void {
  const { args, demands, offset } = use;
  context.offset = offset;
  for (let index = 0; index < demands.length; index++) {
    const demand = at(demands, index);
    const term = at(args, index);
    if (!isReference(demand) && demand !== ANY_ARRAY) continue;
    if (term.sort !== "L") {
      if (!(index === 0 && action && takesUninitialised(context, action, term.type))) misuse(context, term, demand);
    } else if (!fits(context, term.type, demand)) {
      for (const type of coercions(context, term.type, demand)) {
        convert(use, index, { kind: "coerce", class: classOf(type) }, steps);
      }
    }
  }
  if (action?.kind === "getfield" || action?.kind === "putfield") checkProtected(context, action.field, at(args, 0));
  if (action?.kind !== "invoke" || action.dispatch === "static" || action.dispatch === "interface") return;
  if (action.dispatch === "special" && action.method.name !== "<init>") checkSpecial(context, action.method);
  else checkProtected(context, action.method, at(args, 0));
}

/** Besides calling a constructor, code may set the fields that its class declares on an uninitialised `this`. */
function takesUninitialised({ classFile }: Context, action: Action, type: Type): boolean {
  if (!isUninitialised(type)) return false;
  if (action.kind === "invoke") return action.method.name === "<init>";
  if (action.kind !== "putfield" || !type.isThis || action.field.owner !== classFile.name) return false;
  const { name, descriptor } = action.field;
  return classFile.fields.some((field) => field.name === name && field.descriptor === descriptor);
}

function misuse(context: Context, term: Term, demand: Descriptor): never {
  const details = { expected: showDemand(demand), found: showTerm(term) };
  if (term.sort === "address") return context.reject("type-mismatch", "a return address is no reference", details);
  return context.reject("uninitialised-object", "an object is used before its constructor has run", details);
}

function fits({ hierarchy }: Context, type: Type, demand: Descriptor): boolean {
  if (type === demand || demand === ANY_OBJECT) return true;
  if (demand !== ANY_ARRAY && demand !== BYTES_OR_BOOLEANS) return isAssignable(hierarchy, type, demand);
  // The JVM has a type for several arrays of references together, but none for any other mixture of arrays.
  const members = membersOf(type) ?? [];
  if (demand === BYTES_OR_BOOLEANS) return type === "[B" || type === "[Z" || members.length === 0;
  return members.every((each) => isArray(each) && (members.length === 1 || isReference(elementOf(each))));
}

/**
 * The JVM lets any object stand for an interface, and likewise within arrays. It takes an array for one only once a
 * join has made it an `Object`, or in an old class file if it holds primitives. Such a value is coerced to that first.
 */
function coercions(context: Context, type: Type, demand: Descriptor): Descriptor[] {
  const { hierarchy, classFile } = context;
  const element = demand.replace(/^\[+/, "");
  const brackets = demand.slice(0, -element.length);
  const erased = brackets + ANY_OBJECT;
  if (element.startsWith("L") && hierarchy.isInterface(classOf(element)) && isAssignable(hierarchy, type, erased)) {
    if (!membersOf(type)?.some((member) => member.startsWith(`${brackets}[`))) return [demand];
    if (typeof type !== "string") return [erased, demand];
    if (classFile.version.major <= 50 && type.length === `${brackets}[I`.length) return [erased, demand];
  }
  return context.reject("type-mismatch", "an operand is not of the type that this instruction needs", {
    expected: showDemand(demand),
    found: showIrType(type),
  });
}

function showDemand(demand: Descriptor): string {
  return demand === ANY_ARRAY ? "an array" : demand === BYTES_OR_BOOLEANS ? "byte[] or boolean[]" : showType(demand);
}

/** `invokespecial` reaches this class, a superclass, or an interface that this class names itself. */
function checkSpecial(context: Context, method: MemberRef): void {
  const { classFile, hierarchy } = context;
  const { owner } = method;
  if (owner === classFile.name || owner === classFile.superclass || classFile.interfaces.includes(owner)) return;
  if (!hierarchy.isInterface(owner) && fits(context, descriptorOf(classFile.name), descriptorOf(owner))) return;
  context.reject("bad-special-call", `invokespecial cannot reach ${showMember(method)} from this class`);
}

/** A protected member of a superclass in another package may be used only on this class's own instances. */
function checkProtected(context: Context, member: MemberRef, { type }: Term): void {
  const { hierarchy } = context;
  const current = context.classFile.name;
  if (member.owner === current || (isUninitialised(type) && type.isThis)) return;
  if (!hierarchy.isSubtype(current, member.owner)) return;
  const declared = (member.descriptor.startsWith("(") ? resolveMethod : resolveField)(hierarchy, member);
  if (!declared || !is("protected", declared) || packageOf(declared.owner) === packageOf(current)) return;
  const clonesArray = member.name === "clone" && membersOf(type)?.every(isArray);
  if (clonesArray || isAssignable(hierarchy, type, descriptorOf(current))) return;
  context.reject("protected-access", `${showMember(declared)} is protected, and this object may be of another class`, {
    expected: showClass(current),
    found: showIrType(type),
  });
}
