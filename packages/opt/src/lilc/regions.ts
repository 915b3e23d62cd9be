// Copies a loop: closes it over the values that leave it, and renames all that it binds.

import { at, type Dominators, depthFirst, type Names, required, ScopedMap } from "@grail/core";
import {
  type Block,
  classVariable,
  type Func,
  mapJumps,
  mapValues,
  type Parameter,
  substituteHeader,
  substituteOperation,
  substituteTail,
  type Type,
  type Value,
  type Variable,
  valuesOf,
} from "@grail/lilc";

/** A loop, and the blocks that only it jumps to and that only throw. */
export interface Region {
  readonly header: number;
  readonly blocks: ReadonlySet<number>;
}

export function variablesOf({ parameters, body }: Block): Variable[] {
  return [...parameters, ...body].flatMap(({ name }) => name ?? []);
}

/** Makes each value that is used after its region leave it as an argument, so that either copy can supply it. */
export function closeRegions(
  func: Func,
  regions: readonly Region[],
  tree: Dominators,
  types: ReadonlyMap<Variable, Type>,
  names: Names,
): Block[] {
  const homes = new Map<Variable, { readonly block: number; readonly region: Region }>();
  for (const region of regions) {
    for (const block of region.blocks)
      for (const name of variablesOf(at(func.blocks, block))) homes.set(name, { block, region });
  }
  const escaping = new Set(
    func.blocks.flatMap(({ body, tail }, index) =>
      [...body, tail]
        .flatMap(valuesOf)
        .filter((value) => typeof value === "string" && homes.get(value)?.region.blocks.has(index) === false),
    ),
  );
  // The blocks just outside a region in the dominator tree receive what escapes from the part of it above them.
  const received = new Map<string, Variable[]>();
  for (const { blocks } of regions) {
    const leaving = [...blocks]
      .flatMap((block) => variablesOf(at(func.blocks, block)))
      .filter((name) => escaping.has(name));
    for (const exit of [...blocks].flatMap((block) => at(tree.children, block)).filter((child) => !blocks.has(child))) {
      received.set(
        at(func.blocks, exit).name,
        leaving.filter((name) => tree.dominates(homes.get(name)?.block ?? 0, exit)),
      );
    }
  }
  const current = new ScopedMap<Variable, Variable>();
  const renamed = (value: Value): Value => (typeof value === "string" ? (current.get(value) ?? value) : value);
  const closed = [...func.blocks];
  const close = (index: number): void => {
    const block = at(func.blocks, index);
    current.enter();
    const added = (received.get(block.name) ?? []).map((old): Parameter => {
      const name = names.fresh(old);
      current.set(old, name);
      return { name, type: required(types.get(old), `the type of ${old}`) };
    });
    const tail = mapJumps(block.tail, (jump) => ({
      ...jump,
      args: [...jump.args, ...(received.get(jump.target) ?? [])],
    }));
    const body = block.body.map((binding) => mapValues(binding, renamed));
    closed[index] = { ...block, parameters: [...block.parameters, ...added], body, tail: mapValues(tail, renamed) };
  };
  depthFirst(tree.children, close, () => current.leave());
  return closed;
}

/** Every way into a loop now leads to its copy, which stands just before it and whose back edges lead to it. */
export function copyRegions(blocks: readonly Block[], regions: readonly Region[], names: Names): Block[] {
  const entries = new Map(
    regions.map((region) => {
      const { name } = at(blocks, region.header);
      return [name, { region, target: names.fresh(name) }];
    }),
  );
  const redirected = blocks.map((block, index) => ({
    ...block,
    tail: mapJumps(block.tail, (jump) => {
      const loop = entries.get(jump.target);
      return loop && !loop.region.blocks.has(index) ? { ...jump, target: loop.target } : jump;
    }),
  }));
  return redirected.flatMap((block) => {
    const loop = entries.get(block.name);
    if (!loop) return [block];
    const originals = [...loop.region.blocks].map((index) => at(redirected, index));
    return [...copies(originals, block.name, loop.target, names), block];
  });
}

function copies(blocks: readonly Block[], header: string, headerCopy: string, names: Names): Block[] {
  const fresh = (olds: readonly string[]): Map<string, string> => new Map(olds.map((old) => [old, names.fresh(old)]));
  const labels = fresh(blocks.map(({ name }) => name).filter((name) => name !== header));
  const variables = fresh(blocks.flatMap(variablesOf));
  const opened = fresh(
    blocks.flatMap(({ body }) => body.flatMap((each) => (each.kind === "open" ? each.variable : []))),
  );
  const classes = new Map([...opened].map(([old, name]) => [old, classVariable(name)]));
  const variable = (name: Variable): Variable => variables.get(name) ?? name;
  const value = (each: Value): Value => (typeof each === "string" ? variable(each) : each);
  return blocks.map((original) => {
    const block = substituteHeader(original, classes);
    const tail = substituteTail(mapValues(block.tail, value), classes);
    return {
      ...block,
      name: labels.get(block.name) ?? headerCopy,
      parameters: block.parameters.map(({ name, type }) => ({ name: variable(name), type })),
      body: block.body.map((binding) => ({
        ...substituteOperation(mapValues(binding, value), classes),
        ...(binding.name !== undefined && { name: variable(binding.name) }),
        ...(binding.kind === "open" && { variable: opened.get(binding.variable) ?? binding.variable }),
      })),
      tail: mapJumps(tail, (jump) => ({ ...jump, target: labels.get(jump.target) ?? jump.target })),
    };
  });
}
