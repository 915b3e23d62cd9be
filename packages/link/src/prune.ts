// Builds the classes of a linked program from what the analysis found.

import type { Class, Field, Method } from "@grail/ljvm/syntax";
import {
  Access,
  ARRAY_INTERFACES,
  type ClassName,
  HOST,
  type MemberHeader,
  memberKey,
  OBJECT,
  OUTLIVED,
  outlivedAmong,
  THROWABLE,
} from "@grail/model";
import { LINKED, NUMBERED } from "./intrinsics/numbering.ts";
import { Mentions } from "./mentions.ts";
import { recordOfNaming } from "./naming.ts";
import { outlivedClasses } from "./outlived.ts";
import type { Reachability } from "./reachability.ts";

/** The flags that only a method with code may have. */
const CONCRETE = Access.final | Access.synchronized | Access.native | Access.strict;

/** The classes of `first` keep their order and lead. The rest follow by name. */
export function prune(found: Reachability, first: readonly ClassName[], main: ClassName): Class[] {
  const { classes, interfaces } = mentionsOf(found, main);
  const leading = new Set(first.filter((name) => classes.has(name)));
  const names = [...leading, ...[...classes].filter((name) => !leading.has(name)).toSorted()];
  const outlived = new Set([
    ...outlivedClasses(found),
    ...outlivedAmong(names.flatMap((name) => found.world.linkedClass(name) ?? [])),
  ]);
  return names.map((name) => {
    const declared = loaded(found, name);
    return declared ? pruneClass(found, declared, outlived.has(name)) : placeholder(name, interfaces.has(name));
  });
}

function loaded({ world, judge }: Reachability, name: ClassName): Class | undefined {
  return judge.loadError(name) ? undefined : world.class(name);
}

function mentionsOf(found: Reachability, main: ClassName): Mentions {
  const { world, kept, bodies, numbering } = found;
  const mentions = new Mentions();
  for (const name of [main, LINKED, THROWABLE, ...ARRAY_INTERFACES]) mentions.classes.add(name);
  for (const type of numbering.types()) mentions.type(type);
  for (const member of kept.values()) mentions.member(member);
  for (const blocks of bodies.values()) mentions.blocks(blocks);
  for (const name of mentions.classes) {
    if (!loaded(found, name)) continue;
    for (const parent of world.hierarchy.parents(name)) mentions.classes.add(parent);
    for (const parent of world.class(name)?.interfaces ?? []) mentions.interfaces.add(parent);
  }
  return mentions;
}

function pruneClass(found: Reachability, declared: Class, isOutlived: boolean): Class {
  const { attributes: _, ...rest } = declared;
  const owner = declared.name;
  const isKept = ({ name, descriptor }: MemberHeader): boolean => found.keeps({ owner, name, descriptor });
  const fields = declared.fields.filter(isKept).map(({ attributes: _, ...field }): Field => field);
  // Where monitors are recorded, a method's code takes its own.
  const spent = Access.native | Access.abstract | (found.assumed.watchesMonitors ? Access.synchronized : 0);
  const methods = declared.methods.filter(isKept).map(({ access, name, descriptor, cold }): Method => {
    const blocks = found.bodies.get(memberKey({ owner, name, descriptor }));
    if (blocks) return { access: access & ~spent, name, descriptor, ...(cold && { cold }), blocks };
    return { access: owner === HOST ? access : (access & ~CONCRETE) | Access.abstract, name, descriptor };
  });
  const attributes = [
    ...recordOfNaming(owner, found.world.naming(owner)),
    ...(isOutlived ? [{ name: OUTLIVED, parts: [] }] : []),
  ];
  return {
    ...rest,
    fields: owner === NUMBERED.owner ? [found.numbering.record()] : fields,
    methods,
    ...(attributes.length > 0 && { attributes }),
  };
}

/** Stands for a class that is named and does not load. It has no instances, so all that is ever of its type is null. */
export function placeholder(name: ClassName, isInterface: boolean): Class {
  const access = Access.public | Access.abstract | (isInterface ? Access.interface : 0);
  return { access, name, superclass: OBJECT, interfaces: [], fields: [], methods: [], library: true };
}
