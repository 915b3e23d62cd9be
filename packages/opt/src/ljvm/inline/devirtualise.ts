// Calls directly what a dispatched call can only select, behind tests of the receiver's class if there is a choice.

import { at } from "@grail/core";
import {
  type Block,
  hasResult,
  initialised,
  jumpTo,
  membersOf,
  type Program,
  type Value,
  valueTypes,
  variableTypes,
} from "@grail/ljvm";
import { type ClassName, classOf, type Declared, FAULTS, intConstant, memberKey } from "@grail/model";
import { definitionsIn, hasUninitialised } from "../analysis/values.ts";
import { type Invoke, World } from "../analysis/world.ts";
import { rewriteWarmMethods } from "../mark-cold.ts";
import { expandCalls, type Splice } from "./expand.ts";

export function devirtualise(program: Program): Program {
  const world = new World(program);
  return rewriteWarmMethods(program, (blocks) =>
    hasUninitialised(blocks) ? blocks : devirtualiseBlocks(blocks, world, (targets) => targets.length === 1),
  );
}

export function devirtualiseBlocks(
  blocks: readonly Block[],
  world: World,
  isWorthIt: (targets: readonly Declared[], block: number) => boolean,
): readonly Block[] {
  // A direct call casts its receiver, and a program that has been pruned may lack what a cast needs.
  if (!world.hasCode(memberKey(FAULTS.classCast))) return blocks;
  let targetsOf: ((call: Invoke) => readonly Declared[] | undefined) | undefined;
  return expandCalls(blocks, (call, block) => {
    if (world.directTarget(call)) return undefined;
    targetsOf ??= targetFinder(blocks, world);
    const targets = targetsOf(call);
    if (!targets || targets.length === 0 || !isWorthIt(targets, block)) return undefined;
    const ordered = inTestOrder(targets, call, world);
    return ordered && ((site) => guardedCalls(site, call, ordered, world));
  });
}

/** A receiver's own type may be narrower than the class that the call names, and a new object's is exact. */
function targetFinder(blocks: readonly Block[], world: World): (call: Invoke) => readonly Declared[] | undefined {
  const typeOf = valueTypes(variableTypes(blocks));
  const definitions = definitionsIn(blocks);
  return ({ method, args }) => {
    const receiver = at(args, 0);
    const made = definitions.get(receiver);
    if (made?.kind === "allocate") return world.select(method, [made.class]);
    const types = (membersOf(initialised(typeOf(receiver))) ?? []).map(classOf);
    if (!types.every((each) => world.knowsInstancesOf(each))) return undefined;
    return types.length === 1
      ? world.targets(method, at(types, 0))
      : world.select(
          method,
          types.flatMap((each) => world.instancesOf(each)),
        );
  };
}

/** Subclasses first, provided that the first test that a receiver passes is always that of the method it selects. */
function inTestOrder(targets: readonly Declared[], { method }: Invoke, world: World): Declared[] | undefined {
  const { hierarchy } = world;
  const depth = ({ owner }: Declared): number => hierarchy.supertypes(owner).size;
  const ordered = targets.toSorted((a, b) => depth(b) - depth(a));
  const isRight = (receiver: ClassName): boolean => {
    const selected = world.select(method, [receiver])?.[0]?.owner;
    const passed = ordered.find(({ owner }) => hierarchy.isSubtype(receiver, owner))?.owner;
    return passed === selected || !ordered.some(({ owner }) => owner === selected);
  };
  return ordered.length === 1 || world.instancesOf(method.owner).every(isRight) ? ordered : undefined;
}

function guardedCalls(site: Splice, call: Invoke, targets: readonly Declared[], world: World): void {
  const { code } = site;
  const receiver = at(call.args, 0);
  site.add({ kind: "nullcheck", args: [receiver] });
  for (const target of targets.slice(0, -1)) {
    const [matches, otherwise] = [code.label("matches"), code.label("otherwise")];
    const isInstance = code.bind("is", { kind: "instanceof", class: target.owner, args: [receiver] });
    code.end({
      kind: "if",
      test: "ne",
      type: "I",
      args: [isInstance, intConstant(0)],
      ifTrue: jumpTo(matches),
      ifFalse: jumpTo(otherwise),
    });
    code.begin(matches);
    directCall(site, call, target, world);
    code.begin(otherwise);
  }
  directCall(site, call, at(targets, targets.length - 1), world);
}

/** The cast cannot fail, but the verifier knows nothing of which classes have instances. */
function directCall(site: Splice, call: Invoke, { owner, name, descriptor }: Declared, world: World): void {
  const given = at(call.args, 0);
  const fits = call.dispatch === "virtual" && world.hierarchy.isSubtype(call.method.owner, owner);
  const receiver: Value = fits ? given : site.bind("receiver", { kind: "checkcast", class: owner, args: [given] });
  const direct: Invoke = {
    kind: "invoke",
    dispatch: "special",
    method: { owner, name, descriptor },
    ...(world.hierarchy.isInterface(owner) && { onInterface: true }),
    args: call.args.with(0, receiver),
  };
  if (hasResult(direct)) site.finish([site.bind("result", direct)]);
  else {
    site.add(direct);
    site.finish([]);
  }
}
