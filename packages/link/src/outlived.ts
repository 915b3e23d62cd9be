// Finds the classes whose code may still run after their initialisation has failed.
//
// Lowering and optimisation take it that a class is ready while a method runs on one of its instances, or once a
// subclass is ready. Both hold unless an initialiser lets an instance out, or readies a subclass, and then throws.

import { entry } from "@grail/core";
import { operationsOf } from "@grail/ljvm/flow";
import type { Operation } from "@grail/ljvm/syntax";
import {
  type ClassName,
  type Descriptor,
  is,
  type MemberRef,
  memberKey,
  STRING,
  selectMethod,
  signatureOf,
  THROWABLE,
} from "@grail/model";
import type { Findings } from "./intrinsics/findings.ts";
import { innermostClass } from "./mentions.ts";
import type { World } from "./world.ts";

/** The classes by which the platform can keep an object of the program's, as `System.setOut` does. */
const KEEPERS: readonly ClassName[] = ["java/lang/System", "java/lang/Thread", "java/lang/Runtime"];

type Known = Pick<Findings, "world" | "instantiated" | "members" | "bodyOf" | "keeps">;

/** What a method does by itself. The platform's code is not followed, except back into objects that it is given. */
interface Deeds {
  readonly runs: MemberRef[];
  readonly makes: ClassName[];
  readonly initialises: ClassName[];
  /** The classes whose static fields it uses, of those fields that can hold an object. */
  readonly shares: ClassName[];
}

export function outlivedClasses(findings: Known): Set<ClassName> {
  const { world } = findings;
  const deeds = new Map<string, Deeds>();
  const initialisedBy = new Map<ClassName, MemberRef[]>();
  const methods = findings.members().filter((each) => !world.isTrusted(each.owner) && findings.bodyOf(each));
  const initialisers = methods.filter(({ name }) => name === "<clinit>");
  const targets = new Map<string, MemberRef[]>();
  for (const method of initialisers.length > 0 ? methods : []) {
    const own: Deeds = { runs: [], makes: [], initialises: [], shares: [] };
    for (const operation of findings.bodyOf(method)?.flatMap(operationsOf) ?? [])
      note(own, operation, findings, targets);
    for (const name of own.initialises) entry(initialisedBy, name, () => []).push(method);
    deeds.set(memberKey(method), own);
  }

  const outlived = new Set<ClassName>();
  for (const { owner } of initialisers) {
    const all = deedsDuring(world, owner, deeds);
    const isBelow = (name: ClassName): boolean => world.hierarchy.isSubtype(name, owner);
    const made = all.flatMap(({ makes }) => makes);
    // A failed class's own fields can be read no more. So an instance gets out by another's, or with the exception.
    const leaks =
      all.some(({ shares }) => shares.some((each) => each !== owner)) ||
      made.some((each) => world.hierarchy.isSubtype(each, THROWABLE));
    for (const name of leaks ? made.filter(isBelow) : []) {
      for (const each of world.hierarchy.supertypes(name)) if (isBelow(each)) outlived.add(each);
    }
    const isUsedLater = (name: ClassName): boolean =>
      initialisedBy.get(name)?.some((user) => user.owner !== name && memberKey(user) !== initialiserKey(owner)) ??
      false;
    const subclasses = all.flatMap(({ initialises }) => initialises).filter((each) => each !== owner && isBelow(each));
    if (subclasses.some(isUsedLater)) outlived.add(owner);
  }
  return new Set([...outlived].filter((name) => !world.hierarchy.isInterface(name)));
}

function initialiserKey(owner: ClassName): string {
  return memberKey({ owner, name: "<clinit>", descriptor: "()V" });
}

/** Those of every method that may run while the class is being initialised. */
function deedsDuring(world: World, name: ClassName, deeds: ReadonlyMap<string, Deeds>): Deeds[] {
  const initialisersOf = (each: ClassName): string[] => [...world.hierarchy.supertypes(each)].map(initialiserKey);
  const keys = new Set(initialisersOf(name));
  const found: Deeds[] = [];
  for (const key of keys) {
    const own = deeds.get(key);
    if (!own) continue;
    found.push(own);
    for (const next of [...own.runs.map(memberKey), ...own.initialises.flatMap(initialisersOf)]) keys.add(next);
  }
  return found;
}

function note(deeds: Deeds, operation: Operation, findings: Known, targets: Map<string, MemberRef[]>): void {
  const { world } = findings;
  if (operation.kind === "initialise") deeds.initialises.push(operation.class);
  else if ((operation.kind === "new" || operation.kind === "allocate") && !world.isTrusted(operation.class)) {
    deeds.initialises.push(operation.class);
    deeds.makes.push(operation.class);
    deeds.runs.push(...entry(targets, operation.class, () => callbacksOf(findings, operation.class)));
  } else if (operation.kind === "getstatic" || operation.kind === "putstatic") {
    const { owner } = world.resolve(operation.field) ?? operation.field;
    deeds.initialises.push(owner);
    const isShared = !world.isTrusted(owner) || KEEPERS.includes(owner);
    if (isShared && canHoldObjects(operation.field.descriptor)) deeds.shares.push(owner);
  } else if (operation.kind === "invoke") {
    const resolved = world.resolve(operation.method) ?? operation.method;
    if (operation.dispatch === "static") deeds.initialises.push(resolved.owner);
    const keeps = KEEPERS.includes(resolved.owner) && signatureOf(resolved.descriptor).parameters.some(canHoldObjects);
    if (keeps && resolved.name !== "arraycopy") deeds.shares.push(resolved.owner);
    const isDirect = operation.dispatch === "static" || operation.dispatch === "special";
    deeds.runs.push(
      ...(isDirect
        ? [resolved]
        : entry(targets, memberKey(operation.method), () => targetsOf(findings, operation.method))),
    );
  }
}

function canHoldObjects(type: Descriptor): boolean {
  return (innermostClass(type) ?? STRING) !== STRING;
}

function targetsOf({ world, instantiated }: Known, method: MemberRef): MemberRef[] {
  const resolved = world.resolve(method);
  const receivers = [...instantiated].filter(
    (each) => !world.isTrusted(each) && world.hierarchy.isSubtype(each, method.owner),
  );
  const selected = resolved ? receivers.map((each) => selectMethod(world.hierarchy, each, resolved)) : [];
  return selected.filter((each) => typeof each !== "string");
}

/** What the platform may call on an instance of this class. */
function callbacksOf(findings: Known, name: ClassName): MemberRef[] {
  const { world } = findings;
  return [...world.hierarchy.supertypes(name)]
    .filter((owner) => world.isTrusted(owner))
    .flatMap((owner) => world.class(owner)?.methods.map((method) => ({ ...method, owner })) ?? [])
    .filter((method) => !is("static", method) && method.name !== "<init>" && findings.keeps(method))
    .map((method) => selectMethod(world.hierarchy, name, method))
    .filter((each) => typeof each !== "string");
}
