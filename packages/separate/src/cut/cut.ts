// Cuts a unit of λJVM out of a source: some methods and vtables, and a declaration of whatever they mention.

import { required } from "@grail/core";
import { Mentions } from "@grail/link/mentions";
import { outlivedClasses } from "@grail/link/outlived";
import { placeholder } from "@grail/link/prune";
import type { Class, Field, Method, Program } from "@grail/ljvm/syntax";
import {
  Access,
  ARRAY_INTERFACES,
  type ClassName,
  FAULTS,
  is,
  type MemberHeader,
  memberKey,
  needsInitialising,
  OBJECT,
  OUTLIVED,
  START,
  STRING,
  THROWABLE,
} from "@grail/model";
import { symbolOf } from "@grail/model/symbols";
import { runsInitialiser } from "../source/forecast.ts";
import type { Source } from "../source/source.ts";
import { type Body, type Borrowing, Contents } from "./contents.ts";

export interface Cut {
  readonly bodies: readonly Body[];
  readonly vtables: readonly ClassName[];
  readonly borrowing?: Borrowing;
  /** Classes to declare whole, whether or not the code needs that. */
  readonly whole?: readonly ClassName[];
  /** If no other unit has code of the inputs, or can name their classes: the class whose `main` runs. */
  readonly sealedUnder?: ClassName;
}

export function cut(source: Source, { bodies, vtables, borrowing, whole: wanted = [], sealedUnder }: Cut): Program {
  const { world } = source;
  const contents = new Contents(source, bodies, vtables, borrowing);
  for (const member of [START, ...Object.values(FAULTS)]) contents.named.set(memberKey(member), member);
  const above = [STRING, ...wanted, ...contents.whole].flatMap((name) => [...world.hierarchy.supertypes(name)]);
  const whole = new Set(above.filter((name) => source.loaded(name)));
  const outlived = outlivedIn(source, contents, whole, sealedUnder !== undefined);

  const mentions = new Mentions();
  for (const name of [sealedUnder ?? OBJECT, THROWABLE, ...ARRAY_INTERFACES, ...whole]) mentions.classes.add(name);
  for (const member of contents.named.values()) mentions.member(member);
  for (const { blocks } of contents.bodies.values()) mentions.blocks(blocks);
  const declared = new Map<ClassName, Class>();
  // The set grows as it is walked.
  for (const owner of mentions.classes) {
    const loaded = source.loaded(owner);
    if (!loaded) continue;
    const declaration = declare(source, contents, loaded, whole.has(owner), outlived.has(owner));
    declared.set(owner, declaration);
    for (const { name, descriptor } of [...declaration.fields, ...declaration.methods])
      mentions.member({ owner, name, descriptor });
    for (const parent of world.hierarchy.parents(owner)) mentions.classes.add(parent);
    for (const parent of loaded.interfaces) mentions.interfaces.add(parent);
  }
  const unit = {
    whole: [...whole],
    vtables: [...contents.vtables],
    sealed: sealedUnder === undefined ? [] : [...whole].filter((name) => !world.class(name)?.library),
    lent: [...contents.bodies.values()].flatMap(({ method, isLent }) => (isLent ? symbolOf(method) : [])),
  };
  const classes = Array.from(
    mentions.classes,
    (name) => declared.get(name) ?? placeholder(name, mentions.interfaces.has(name)),
  );
  return { language: "ljvm", version: 1, classes, linked: { main: sealedUnder ?? OBJECT }, unit };
}

/** Whether the member has a part in the class's layout, or in selecting a method. */
export function isLaidOut(owner: Class, member: MemberHeader): boolean {
  if (is("static", member) || member.name === "<init>") return false;
  return !member.descriptor.startsWith("(") || !is("private", member) || is("interface", owner);
}

/** Fields go in the order of their names, so that moving one within its source changes no offset. */
function declare(source: Source, contents: Contents, declared: Class, isWhole: boolean, isOutlived: boolean): Class {
  const { attributes: _, ...header } = declared;
  const owner = declared.name;
  const keyOf = ({ name, descriptor }: MemberHeader): string => memberKey({ owner, name, descriptor });
  const isKept = (member: MemberHeader): boolean =>
    (isWhole && (member.name === "<clinit>" ? runsInitialiser(source, owner) : isLaidOut(declared, member))) ||
    contents.named.has(keyOf(member));
  const fields = declared.fields
    .filter(isKept)
    .map(({ access, name, descriptor }): Field => ({ access, name, descriptor }))
    .sort((a, b) => (keyOf(a) < keyOf(b) ? -1 : 1));
  const methods = declared.methods.filter(isKept).map((method): Method => {
    const { name, descriptor } = method;
    // A method's code takes its own monitor.
    const access = method.access & ~(Access.native | Access.synchronized);
    const body = contents.bodies.get(keyOf(method));
    if (!body) return { access: is("abstract", method) ? access : access | Access.native, name, descriptor };
    return { access, name, descriptor, ...(body.cold && { cold: true }), blocks: body.blocks };
  });
  return { ...header, fields, methods, ...(isOutlived && { attributes: [{ name: OUTLIVED, parts: [] }] }) };
}

/** Only a sealed unit sees all the code that an initialiser may run. Any other must assume the worst. */
function outlivedIn(
  source: Source,
  contents: Contents,
  whole: ReadonlySet<ClassName>,
  isSealed: boolean,
): Set<ClassName> {
  const { world } = source;
  if (!isSealed) {
    const isSuspect = (name: ClassName): boolean => !world.isTrusted(name) && !world.hierarchy.isInterface(name);
    return new Set([...whole].filter((name) => isSuspect(name) && needsInitialising(world.hierarchy, name)));
  }
  return outlivedClasses({
    world,
    instantiated: contents.allocated,
    members: () => Array.from(contents.bodies.values(), ({ method }) => method),
    bodyOf: (method) => contents.bodies.get(memberKey(method))?.blocks,
    keeps: () => true,
  });
}

/** The platform's initialisers run once and do little, so they are not worth optimising. */
export function bodiesOf(source: Source, symbols: readonly string[]): Body[] {
  return symbols.map((symbol) => {
    const method = required(source.method(symbol), symbol);
    const cold = method.name === "<clinit>" && source.world.isTrusted(method.owner);
    return { method, blocks: source.prepared(method).blocks, cold };
  });
}
