// Gives a platform class's variables a class of their own, which is initialised when one of them is first used.
//
// Such a class's initialiser only sets its variables, and often reaches much that a program has no other use for. The
// whole-program linker drops it if none of them is used. A unit cannot know that, so it never runs it for less.

import type { World } from "@grail/link/world";
import type { Operation } from "@grail/ljvm/syntax";
import { Access, type ClassName, is, type MemberRef, OBJECT } from "@grail/model";

const SUFFIX = "$$Statics";

export function initialiserOf(owner: ClassName): MemberRef {
  return { owner, name: "<clinit>", descriptor: "()V" };
}

/** The class whose variables this one holds, if it is a holder. */
export function heldBy(world: World, name: ClassName): ClassName | undefined {
  const owner = name.endsWith(SUFFIX) ? name.slice(0, -SUFFIX.length) : undefined;
  return owner !== undefined && world.isTrusted(owner) ? owner : undefined;
}

/** Declares it on first use. A class with no initialiser holds its own. */
export function holderOf(world: World, owner: ClassName): ClassName {
  const [declared, name] = [world.class(owner), owner + SUFFIX];
  if (!declared || !world.isTrusted(owner) || !world.method(initialiserOf(owner))) return owner;
  if (world.isMadeUp(name)) return name;
  world.addClass({
    access: Access.abstract | Access.synthetic,
    name,
    superclass: OBJECT,
    interfaces: [],
    fields: declared.fields.filter((field) => is("static", field)),
    methods: [{ access: Access.static | Access.native, name: "<clinit>", descriptor: "()V" }],
    ...(declared.source !== undefined && { source: declared.source }),
    library: true,
  });
  return name;
}

/** The access, given the field that it resolves to. */
export function staticAccess(
  world: World,
  access: Operation & { kind: "getstatic" | "putstatic" },
  field: MemberRef,
): Operation {
  const constant = world.isTrusted(field.owner) ? world.field(field)?.constant : undefined;
  if (constant && access.kind === "getstatic") return { kind: "copy", args: [constant] };
  return { ...access, field: { ...field, owner: holderOf(world, field.owner) } };
}
