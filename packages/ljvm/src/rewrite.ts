// Whole programs: their hierarchy, their size, and rewriting them a method or a binding at a time.

import { Names } from "@grail/core";
import { Hierarchy, type Library, NO_LIBRARY } from "@grail/model";
import { boundBy } from "./flow.ts";
import type { Binding, Block, Class, Method, Program, Variable } from "./syntax.ts";

export function programOf(classes: readonly Class[]): Program {
  return { language: "ljvm", version: 1, classes };
}

/** A linked program is closed, so it never looks in the library. */
export function hierarchyOf(program: Program, library: Library = NO_LIBRARY): Hierarchy {
  return new Hierarchy(program.classes, program.linked ? NO_LIBRARY : library);
}

/** The number of bindings and tails. */
export function sizeOf({ classes }: Program): number {
  let size = 0;
  for (const { methods } of classes) {
    for (const { blocks = [] } of methods) for (const { body } of blocks) size += body.length + 1;
  }
  return size;
}

/** Replaces the blocks of every method that has some. What `rewrite` returns unchanged stays the same object. */
export function rewriteMethods(
  program: Program,
  rewrite: (blocks: readonly Block[], method: Method, owner: Class) => readonly Block[],
): Program {
  const classes = program.classes.map((owner) => {
    const methods = owner.methods.map((method) => {
      const blocks = method.blocks && rewrite(method.blocks, method, owner);
      return blocks === method.blocks ? method : { ...method, blocks };
    });
    return methods.every((method, index) => method === owner.methods[index]) ? owner : { ...owner, methods };
  });
  return { ...program, classes };
}

export interface BindingSite {
  readonly owner: Class;
  readonly method: Method;
  /** A variable that the method does not bind yet. */
  fresh(hint: string): Variable;
}

/**
 * Replaces each operation by the bindings that `rewrite` gives, or keeps it if that is undefined. The operation of a
 * `try` comes as a binding with no name: the last of its replacements stays under the handler and gives the result.
 */
export function rewriteBindings(
  program: Program,
  rewrite: (binding: Binding, site: BindingSite) => readonly Binding[] | undefined,
): Program {
  return rewriteMethods(program, (blocks, method, owner) => {
    let names: Names | undefined;
    const fresh = (hint: string): Variable => {
      names ??= new Names(blocks.flatMap(boundBy));
      return names.fresh(hint);
    };
    return blocks.map((block) => rewriteBlock(block, (binding) => rewrite(binding, { owner, method, fresh })));
  });
}

function rewriteBlock(block: Block, rewrite: (binding: Binding) => readonly Binding[] | undefined): Block {
  const body = block.body.flatMap((binding) => rewrite(binding) ?? binding);
  const { tail } = block;
  const guarded = tail.kind === "try" && rewrite({ ...tail.operation, origin: tail.origin });
  if (!guarded) return { ...block, body };
  const last = guarded.at(-1);
  if (!last) return { ...block, body, tail: { kind: "jump", jump: tail.next, origin: tail.origin } };
  const { name: _name, origin: _origin, ...operation } = last;
  return { ...block, body: [...body, ...guarded.slice(0, -1)], tail: { ...tail, operation } };
}
