// Escape analysis and scalar replacement: an object that is only ever read and written becomes a variable per field.

import { entry, Names } from "@grail/core";
import {
  type Binding,
  type Block,
  boundBy,
  type Program,
  repairScopes,
  type Value,
  type Variable,
  valuesOf,
  zeroOf,
} from "@grail/ljvm";
import { type Declared, isNumeric, isPrimitive, memberKey, widened } from "@grail/model";
import { hasSubroutines } from "./analysis/values.ts";
import { World } from "./analysis/world.ts";
import { rewriteWarmMethods } from "./mark-cold.ts";
import { simplifyBlocks } from "./simplify/index.ts";

/** An object that was stored only in another one is free to go in the round after that one has gone. */
const ROUNDS = 3;

export function replaceScalars(program: Program): Program {
  const world = new World(program);
  return rewriteWarmMethods(program, (given, method, owner) => {
    let blocks = given;
    for (let round = 0; round < ROUNDS && !hasSubroutines(blocks); round++) {
      const objects = confinedObjects(blocks, world);
      if (objects.size === 0) break;
      blocks = simplifyBlocks(repairScopes(withoutObjects(blocks, objects, world)), {
        world,
        within: { owner, method },
      });
    }
    return blocks;
  });
}

/** The new objects that do not escape, each with the fields that are used. Passing one to a block counts as escape. */
function confinedObjects(blocks: readonly Block[], world: World): Map<Value, Map<string, Declared>> {
  const bindings = blocks.flatMap(({ body }) => body);
  const objects = new Map<Value, Map<string, Declared>>();
  for (const { kind, name } of bindings) if (kind === "allocate" && name !== undefined) objects.set(name, new Map());
  if (objects.size === 0) return objects;
  for (const binding of bindings) {
    const isAccess = binding.kind === "getfield" || binding.kind === "putfield";
    if (isAccess)
      objects.get(binding.args[0])?.set(memberKey(world.resolve(binding.field)), world.resolve(binding.field));
    for (const value of binding.args.slice(isAccess ? 1 : 0)) objects.delete(value);
  }
  for (const { tail } of blocks) for (const value of valuesOf(tail)) objects.delete(value);
  return objects;
}

/** Binds each field's variable again at every write, which leaves `repairScopes` to restore single assignment. */
function withoutObjects(
  blocks: readonly Block[],
  objects: ReadonlyMap<Value, ReadonlyMap<string, Declared>>,
  world: World,
): Block[] {
  const names = new Names(blocks.flatMap(boundBy));
  const variables = new Map<string, Variable>();
  const variableFor = (object: Value, field: Declared): Variable =>
    entry(variables, JSON.stringify([object, memberKey(field)]), () => names.fresh(field.name));

  function rewrite(binding: Binding): Binding[] {
    const { name, origin } = binding;
    if (binding.kind === "allocate" && name !== undefined && objects.has(name)) {
      const fields = [...(objects.get(name)?.values() ?? [])];
      const zeroes = fields.map(
        (field): Binding => ({
          kind: "copy",
          name: variableFor(name, field),
          args: [zeroOf(widened(field.descriptor))],
          origin,
        }),
      );
      return [{ kind: "initialise", class: binding.class, args: [], origin }, ...zeroes];
    }
    if ((binding.kind !== "getfield" && binding.kind !== "putfield") || !objects.has(binding.args[0])) return [binding];
    const field = world.resolve(binding.field);
    const variable = variableFor(binding.args[0], field);
    if (binding.kind === "getfield") return [{ kind: "copy", name, args: [variable], origin }];
    const [to, value] = [field.descriptor, binding.args[1]];
    if (isPrimitive(to) && !isNumeric(to))
      return [{ kind: "convert", from: "I", to, name: variable, args: [value], origin }];
    return [{ kind: "copy", name: variable, args: [value], origin }];
  }

  return blocks.map((block) => ({ ...block, body: block.body.flatMap(rewrite) }));
}
