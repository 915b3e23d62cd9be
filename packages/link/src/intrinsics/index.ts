// Methods that a JVM has as primitives, and that the linker writes as ordinary code once they are reached.

import { error, reject } from "@grail/core";
import type { Block } from "@grail/ljvm/syntax";
import {
  Access,
  binaryName,
  type ClassName,
  type Declared,
  declaresDefaults,
  descriptorOf,
  intConstant,
  is,
  type MemberHeader,
  type MemberRef,
  OBJECT,
} from "@grail/model";
import { type Code, call, writeBody, writeMethod } from "../code.ts";
import { making } from "../linkage/errors.ts";
import type { World } from "../world.ts";
import { copyObject } from "./clone.ts";
import type { Findings } from "./findings.ts";
import { LINKED } from "./numbering.ts";
import { TABLES } from "./tables.ts";

const HIDDEN = Access.protected | Access.synthetic | Access.native;
export const CLASS_ID: MemberHeader = { access: HIDDEN, name: "$classId", descriptor: "()I" };
export const COPY: MemberHeader = { access: HIDDEN, name: "$copy", descriptor: "()Ljava/lang/Object;" };
const MARKER: MemberHeader = { access: Access.public | Access.synthetic, name: "$default", descriptor: "()V" };
const MAIN = { name: "main", descriptor: "([Ljava/lang/String;)V" };

/** Gives a class that has instances its own versions of the hidden methods of `Object`. */
export function declareHiddenMethods(world: World, name: ClassName): void {
  world.addMethod(name, CLASS_ID);
  if (world.hierarchy.isSubtype(name, "java/lang/Cloneable")) world.addMethod(name, COPY);
}

/** An interface initialises with its implementors only if it has a default method, so pruning must leave it one. */
export function defaultMarker(world: World, owner: ClassName): Declared | undefined {
  if (!declaresDefaults(world.hierarchy, owner)) return undefined;
  world.addMethod(
    owner,
    writeMethod(owner, MARKER, (code) => code.return()),
  );
  return { owner, ...MARKER };
}

export function isIntrinsic(method: MemberRef): boolean {
  if (method.owner === LINKED) return method.name === MAIN.name || TABLES.has(method.name);
  return method.owner !== OBJECT && (method.name === CLASS_ID.name || method.name === COPY.name);
}

/** Whether the method's code depends on what else is found. */
export function isProvisional(method: MemberRef): boolean {
  return isIntrinsic(method) && method.name !== MAIN.name && method.name !== CLASS_ID.name;
}

export function intrinsicBody(method: Declared, main: ClassName, findings: Findings): readonly Block[] {
  return writeBody(method.owner, method, (code) => {
    if (method.name === CLASS_ID.name) code.return(intConstant(findings.numbering.idOf(descriptorOf(method.owner))));
    else if (method.name === COPY.name) copyObject(code, method.owner, findings);
    else if (method.name === MAIN.name) callMain(code, main, findings);
    else TABLES.get(method.name)?.(code, findings);
  });
}

export function callMain(code: Code, owner: ClassName, { world, judge }: Findings): void {
  const method = { owner, ...MAIN };
  const failure = world.class(owner) && (judge.loadError(owner) ?? judge.linkError(owner));
  if (failure) {
    code.throw(making(failure));
    return;
  }
  const declared = world.resolve(method);
  if (!declared || !is("static", declared)) {
    const message = world.class(owner)
      ? `${binaryName(owner)} has no method static void main(java.lang.String[])`
      : `there is no class ${binaryName(owner)} to run`;
    reject(error("no-main", message));
  }
  if (declared.owner !== owner) code.perform({ kind: "initialise", class: owner, args: [] });
  const onInterface = world.hierarchy.isInterface(owner);
  code.returnResult("V", { ...call("static", method, code.parameter(0)), ...(onInterface && { onInterface }) });
}
