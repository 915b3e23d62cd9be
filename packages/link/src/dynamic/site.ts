// A call site of `invokedynamic`, and the means of putting plain code in its place.

import type { Origin } from "@grail/core";
import type { Class, Method, Operation, Value } from "@grail/ljvm/syntax";
import { Access, type Bootstrapped, type Hierarchy, is, type MethodDescriptor } from "@grail/model";
import { type Code, writeMethod } from "../code.ts";

/** The class whose call sites are being replaced, and which receives what they need. */
export interface Home {
  readonly class: Class;
  readonly hierarchy: Hierarchy;
  /** Whether the code is for a linked program, which access flags do not bind. */
  readonly linked: boolean;
  /** A number that no method or class made for this one has yet. */
  serial(): number;
  /** The class that receives methods, and whether it is an interface. */
  host(): Pick<Class, "name" | "access">;
  addMethod(method: Method): void;
  addClass(added: Class): void;
}

export interface Site extends Bootstrapped {
  readonly home: Home;
  readonly args: readonly Value[];
  readonly origin: Origin | undefined;
}

/** Adds a static method for the site, and gives its call. Stack traces leave out names that hold `$$`. */
export function helper(
  { home, origin }: Site,
  purpose: string,
  descriptor: MethodDescriptor,
  write: (code: Code) => void,
): (args: readonly Value[]) => Operation {
  const owner = home.host().name;
  const onInterface = is("interface", home.host());
  const name = `${purpose}$$${home.serial()}`;
  const access = Access.static | Access.synthetic | (onInterface ? Access.public : 0);
  home.addMethod(writeMethod(owner, { access, name, descriptor }, write, origin));
  const method = { owner, name, descriptor };
  return (args) => ({ kind: "invoke", dispatch: "static", method, args, ...(onInterface && { onInterface }) });
}

/** Serial numbers above any that an earlier run left in these names. */
export function serialsAfter(names: Iterable<string>): () => number {
  let last = 0;
  for (const name of names) last = Math.max(last, Number(/\$\$(?:Lambda\$)?(\d{1,9})$/.exec(name)?.[1] ?? 0));
  return () => ++last;
}
