// Calls, and the methods that are made for them: static, recursive, virtual, abstract, default and overriding.

import type { Dispatch, Value, Variable } from "@grail/ljvm";
import {
  Access,
  type Descriptor,
  descriptorOf,
  is,
  isNumeric,
  isPrimitive,
  isReference,
  type MemberRef,
  methodDescriptor,
  signatureOf,
  widened,
} from "@grail/model";
import { binary, choose, compare, compute, enter, operand, perform, plus, type Site, variable } from "./code.ts";
import { convert, observe } from "./numbers.ts";
import { placeOf, receiver } from "./places.ts";
import { expression } from "./references.ts";
import { declareLocal, statements } from "./statements.ts";
import { Code } from "./typed-builder.ts";
import type { DraftClass, Routine, World } from "./world.ts";

/** The most instructions that one call may run, over all the turns of the loops around it. */
const MOST_COST = 2000;
const DEEPEST_RECURSION = 3;

/** Calls a method whose result fits the type, if one is affordable or can be made. */
export function call(site: Site, type: Descriptor, on?: { value: Value; type: Descriptor }): Variable | undefined {
  const { dice, world } = site;
  const suitable = world.routines.filter(
    ({ dispatch, method, cost, mayThrow }) =>
      world.fits(widened(signatureOf(method.descriptor).result), type) &&
      cost * site.turns <= MOST_COST &&
      (site.mayThrow || !mayThrow) &&
      (!on || (dispatch !== "static" && world.fits(on.type, descriptorOf(method.owner)))),
  );
  const mayMake = site.depth > 0 && world.room > 0;
  if (suitable.length > 0 && (!mayMake || dice.chance(0.6))) return invoke(site, dice.pick(suitable), on?.value);
  const owners = world.hierarchy.filter(({ name }) => !on || world.fits(on.type, descriptorOf(name)));
  if (!mayMake || owners.length === 0) return undefined;
  const owner = on || dice.chance(0.5) ? dice.pick(owners) : undefined;
  return invoke(site, addRoutine(site, type, owner), on?.value);
}

function invoke(site: Site, { dispatch, method, cost }: Routine, on?: Value): Variable {
  const { parameters } = signatureOf(method.descriptor);
  const self = dispatch === "static" ? [] : [on ?? receiver(site, descriptorOf(method.owner))];
  const args = parameters.map((type) => {
    const value = expression(site, type, parameters.length > 2 ? 0 : 1);
    return isPrimitive(type) && widened(type) !== type ? convert(site, value, "I", type) : value;
  });
  site.code.cost += cost * site.turns;
  return emitCall(site, dispatch, method, [...self, ...args]);
}

/** The sum stands in for the result of a method that has none. */
function emitCall(site: Site, dispatch: Dispatch, method: MemberRef, args: readonly Value[]): Variable {
  const { result } = signatureOf(method.descriptor);
  if (result !== "V") return compute(site, result, { kind: "invoke", dispatch, method, args });
  perform(site, { kind: "invoke", dispatch, method, args });
  return site.sum;
}

function observeCall(site: Site, dispatch: Dispatch, method: MemberRef, args: readonly Value[]): void {
  const value = emitCall(site, dispatch, method, args);
  observe(site, value, site.code.typeOf(value));
}

/** Makes a static method, or if there is an `owner` one of its instance methods. */
function addRoutine(caller: Site, type: Descriptor, owner: DraftClass | undefined): Routine {
  const { dice, world } = caller;
  const narrowed = (wide: Descriptor): Descriptor =>
    world.rich && wide === "I" && dice.chance(0.15) ? dice.pick([..."ZBCS"]) : wide;
  const parameters = dice.chance(0.08)
    ? dice.several(7, 18, () => dice.pick(world.rich ? [..."IJFD", world.objectType()] : world.numbers))
    : dice.several(0, 3, () => narrowed(world.valueType()));
  const home = owner ?? dice.pick([world.main, ...world.hierarchy.filter((each) => !is("interface", each))]);
  const descriptor = methodDescriptor(parameters, narrowed(type));
  const method = { owner: home.name, name: world.memberName("m"), descriptor };
  const site = { ...caller, mayThrow: caller.mayThrow && dice.chance(0.7) };
  const costs = owner ? addVirtual(site, owner, method) : [addStatic(site, home, method)];
  const dispatch = owner ? (is("interface", owner) ? "interface" : "virtual") : "static";
  const routine: Routine = { dispatch, method, cost: Math.max(...costs), mayThrow: site.mayThrow };
  world.routines.push(routine);
  return routine;
}

function addStatic(caller: Site, owner: DraftClass, method: MemberRef): number {
  if (!caller.dice.chance(0.15) || caller.turns > 1) return addBody(caller, owner, method, Access.static);
  const { parameters, result } = signatureOf(method.descriptor);
  const recursive = { ...method, descriptor: methodDescriptor(["I", ...parameters], result) };
  const descend = (site: Site, args: readonly Value[]): void => observeCall(site, "static", recursive, args);
  const cost = addBody({ ...caller, turns: DEEPEST_RECURSION }, owner, recursive, Access.static, (site, args) => {
    const [left = operand(0), ...rest] = args;
    choose(site, compare(left, "gt", 1), () => descend(site, [plus(site, left, -1), ...rest]));
  });
  const start = (site: Site, args: readonly Value[]): void => descend(site, [operand(DEEPEST_RECURSION), ...args]);
  return DEEPEST_RECURSION * cost + addBody({ ...caller, depth: 0 }, owner, method, Access.static, start);
}

/** Gives a body to every concrete class that would inherit none, and to some that would. */
function addVirtual(caller: Site, owner: DraftClass, method: MemberRef): number[] {
  const { dice, world } = caller;
  const costs = new Map<string, number>();
  let hasDefault = false;
  for (const each of world.below(descriptorOf(owner.name))) {
    const inherited = costs.get(each.superclass);
    const isNeeded = inherited === undefined && !hasDefault && !is("abstract", each);
    if (isNeeded || ((world.rich || !is("interface", each)) && dice.chance(0.45))) {
      const callSuper = (site: Site, args: readonly Value[]): void =>
        observeCall(site, "special", { ...method, owner: each.superclass }, args);
      const prelude = inherited !== undefined && dice.chance(0.3) ? callSuper : undefined;
      costs.set(each.name, addBody(caller, each, method, 0, prelude) + (inherited ?? 0));
      hasDefault ||= each === owner && is("interface", each);
    } else if (each === owner) {
      each.methods.push({ access: Access.public | Access.abstract, name: method.name, descriptor: method.descriptor });
    } else if (inherited !== undefined) costs.set(each.name, inherited);
  }
  return [...costs.values()];
}

export interface Opened {
  readonly site: Site;
  /** `this`, if there is one, and the parameters. */
  readonly args: readonly Variable[];
}

/** Adds a method to its class, and begins its code. */
export function openMethod(
  world: World,
  owner: DraftClass,
  { name, descriptor }: Pick<MemberRef, "name" | "descriptor">,
  flags: number,
): Opened {
  const code = new Code();
  const { dice } = world;
  const self = flags & Access.static ? [] : [code.declare("this", descriptorOf(owner.name)).name];
  const args = [...self, ...signatureOf(descriptor).parameters.map((type) => code.declare("p", type).name)];
  const locals = args.map((each) => ({ name: each, type: code.typeOf(each), isFixed: true }));
  const parameters = locals.map(({ name: each, type }) =>
    name === "<init>" && each === "this"
      ? { name: each, type: { kind: "uninitialised", class: owner.name, isThis: true } as const }
      : { name: each, type },
  );
  code.begin(code.label("entry"), parameters);
  owner.methods.push({ access: flags | (name === "<clinit>" ? 0 : Access.public), name, descriptor, code });
  const site = { world, dice, code, locals, sum: "", mayThrow: false, turns: 1, depth: 0, exits: [], ranges: [] };
  return { site: { ...site, sum: variable(site, "sum", "I", operand(dice.between(0, 99))) }, args };
}

/** Gives the cost of one call. */
function addBody(
  { world, dice, turns, depth, mayThrow }: Site,
  owner: DraftClass,
  method: MemberRef,
  flags: number,
  prelude?: (site: Site, args: readonly Variable[]) => void,
): number {
  const opened = openMethod(world, owner, method, flags);
  const { code, sum } = opened.site;
  const finish = code.label("finish");
  const site = { ...opened.site, turns, depth: depth - 1, mayThrow, exits: [finish] };
  const { result } = signatureOf(method.descriptor);
  prelude?.(site, opened.args);
  const isSmall = world.room <= 0 || depth <= 0 || dice.chance(0.6);
  if (!isSmall) {
    dice.several(0, 2, () => declareLocal(site));
    statements(site, 1, 2);
  }
  enter(site, finish);
  const isCrowded = opened.args.length > 4;
  for (const { name, type, isFixed } of site.locals) {
    if (isCrowded || (!isFixed && !isReference(type))) observe(site, name, type);
  }
  code.end({ kind: "return", args: resultOf(site, widened(result), sum) });
  return code.cost / turns;
}

/** The sum goes out in a numeric result, and otherwise by way of the trail. */
function resultOf(site: Site, type: Descriptor, sum: Variable): [] | [Value] {
  if (isNumeric(type)) {
    return [binary(site, "add", expression(site, type, 1), convert(site, sum, "I", type), type)];
  }
  if (site.code.cost > 0) leaveMark(site, sum);
  if (type !== "V") return [expression(site, type, 1)];
  placeOf(site, () => true)?.store();
  return [];
}

export function leaveMark(site: Site, mark: Value): void {
  const field = site.world.trail;
  const before = compute(site, "I", { kind: "getstatic", field, args: [] });
  perform(site, { kind: "putstatic", field, args: [binary(site, "add", binary(site, "mul", before, 7), mark)] });
}
