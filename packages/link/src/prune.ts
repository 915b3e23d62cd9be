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
  THROWABLE,
} from "@grail/model";
import { LINKED, NUMBERED } from "./intrinsics/numbering.ts";
import { Mentions } from "./mentions.ts";
import type { Reachability } from "./reachability.ts";

/** The flags that only a method with code may have. */
const CONCRETE = Access.final | Access.synchronized | Access.native | Access.strict;

/** The classes of `first` keep their order and lead. The rest follow by name. */
export function prune(found: Reachability, first: readonly ClassName[], main: ClassName): Class[] {
  const { classes, interfaces } = mentionsOf(found, main);
  const leading = new Set(first.filter((name) => classes.has(name)));
  const names = [...leading, ...[...classes].filter((name) => !leading.has(name)).toSorted()];
  return names.map((name) => {
    const declared = found.world.class(name);
    return declared ? pruneClass(found, declared) : placeholder(name, interfaces.has(name));
  });
}

function mentionsOf({ world, kept, bodies, numbering }: Reachability, main: ClassName): Mentions {
  const mentions = new Mentions();
  for (const name of [main, LINKED, THROWABLE, ...ARRAY_INTERFACES]) mentions.classes.add(name);
  for (const type of numbering.types()) mentions.type(type);
  for (const member of kept.values()) mentions.member(member);
  for (const blocks of bodies.values()) mentions.blocks(blocks);
  for (const name of mentions.classes) {
    for (const parent of world.hierarchy.parents(name)) mentions.classes.add(parent);
    for (const parent of world.class(name)?.interfaces ?? []) mentions.interfaces.add(parent);
  }
  return mentions;
}

function pruneClass(found: Reachability, declared: Class): Class {
  const { attributes: _, ...rest } = declared;
  const owner = declared.name;
  const isKept = ({ name, descriptor }: MemberHeader): boolean => found.keeps({ owner, name, descriptor });
  const fields = declared.fields.filter(isKept).map(({ attributes: _, ...field }): Field => field);
  const methods = declared.methods.filter(isKept).map(({ access, name, descriptor, cold }): Method => {
    const blocks = found.bodies.get(memberKey({ owner, name, descriptor }));
    if (blocks)
      return { access: access & ~(Access.native | Access.abstract), name, descriptor, ...(cold && { cold }), blocks };
    return { access: owner === HOST ? access : (access & ~CONCRETE) | Access.abstract, name, descriptor };
  });
  return { ...rest, fields: owner === NUMBERED.owner ? [found.numbering.record()] : fields, methods };
}

/** Stands for a class that is named but found nowhere. It has no instances, so all that is ever of its type is null. */
function placeholder(name: ClassName, isInterface: boolean): Class {
  const access = Access.public | Access.abstract | (isInterface ? Access.interface : 0);
  return { access, name, superclass: OBJECT, interfaces: [], fields: [], methods: [], library: true };
}
