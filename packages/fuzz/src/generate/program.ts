// A whole program: its constructors, its class initialisers and its `main`.

import type { Value } from "@grail/ljvm";
import { Access, type Descriptor, descriptorOf, elementOf, is, isArray, isReference, OBJECT } from "@grail/model";
import { leaveMark, openMethod } from "./calls.ts";
import { assign, binary, compute, lengthOf, operand, perform, protect, type Site, variable } from "./code.ts";
import { constant, convert, observe } from "./numbers.ts";
import { elementOfArray, fieldOf, staticField } from "./places.ts";
import { expression, SHORTEST } from "./references.ts";
import { declareLocal, statements } from "./statements.ts";
import type { DraftClass, World } from "./world.ts";

const MAIN = { name: "main", descriptor: "([Ljava/lang/String;)V" } as const;
const TEXT = "Ljava/lang/String;";

export function populate(world: World): DraftClass[] {
  for (const owner of world.hierarchy.filter((each) => !is("interface", each))) addConstructor(world, owner);
  for (const owner of world.hierarchy) {
    if ((world.rich || !is("interface", owner)) && world.dice.chance(0.2)) addInitialiser(world, owner);
  }
  addMain(world);
  return [world.main, ...world.hierarchy, ...(world.doomed.methods.length > 0 ? [world.doomed] : [])];
}

function addConstructor(world: World, owner: DraftClass): void {
  const { site, args } = openMethod(world, owner, { name: "<init>", descriptor: "(I)V" }, 0);
  const isRoot = owner.superclass === OBJECT;
  const method = { owner: owner.superclass, name: "<init>", descriptor: isRoot ? "()V" : "(I)V" };
  perform(site, { kind: "invoke", dispatch: "special", method, args: args.slice(0, isRoot ? 1 : 2) });
  for (const field of world.fields.filter((each) => each.owner === owner.name)) {
    if (!world.dice.chance(isReference(field.descriptor) ? 0.1 : 0.8)) continue;
    perform(site, { kind: "putfield", field, args: ["this", expression(site, field.descriptor, 0)] });
  }
  site.code.end({ kind: "return", args: [] });
}

/** One that touches another class starts that one's initialiser, which may come back to find this one under way. */
function addInitialiser(world: World, owner: DraftClass): void {
  const { site } = openMethod(world, owner, { name: "<clinit>", descriptor: "()V" }, Access.static);
  leaveMark(site, site.sum);
  world.dice.several(0, 2, () => staticField(site, world.dice.pick(world.statics)).store());
  site.code.end({ kind: "return", args: [] });
}

function addMain(world: World): void {
  const { dice } = world;
  const opened = openMethod(world, world.main, MAIN, Access.static);
  const site: Site = { ...opened.site, locals: [], depth: 3 };
  // There are no arguments, but no optimiser knows that, so these numbers cannot be folded.
  const zero = lengthOf(site, dice.pick(opened.args));
  for (const type of world.numbers) {
    const hidden = binary(site, "sub", constant(site, type), convert(site, zero, "I", type), type);
    site.locals.push({ name: variable(site, "v", type, hidden), type });
  }
  assign(site, site.sum, binary(site, "add", site.sum, zero));
  declareLocal(site, world.objectType());
  declareLocal(site, dice.pick(world.arrays));
  dice.several(0, 2, () => declareLocal(site, world.referenceType()));
  do {
    if (world.rich && dice.chance(0.4)) protect(site, statements, (thrown) => printClassOf(site, thrown));
    else statements(site, 1, 1);
    print(site, site.sum, "I");
  } while (world.room > 0);
  observeEverything(site);
  print(site, site.sum, "I");
  // A few programs end in code that may throw, with nothing to catch it.
  if (dice.chance(0.02)) {
    world.room = 30;
    statements({ ...site, mayThrow: true }, 2, 4);
    print(site, site.sum, "I");
  }
  site.code.end({ kind: "return", args: [] });
}

function observeEverything(site: Site): void {
  const { world } = site;
  const places = [world.trail, ...world.statics].map((field) => staticField(site, field));
  for (const local of site.locals) {
    const { name, type, isNullable } = local;
    if (!isReference(type) || isNullable) observe(site, name, type);
    else if (isArray(type) && !isReference(elementOf(type))) {
      places.push(elementOfArray(site, local, operand(site.dice.between(0, SHORTEST - 1))));
    } else {
      const fields = world.fields.filter(({ owner }) => world.fits(type, descriptorOf(owner)));
      for (const field of fields) places.push(fieldOf(site, field, name));
    }
  }
  for (const { load, type } of places) if (!isReference(type)) observe(site, load(), type);
}

function print(site: Site, value: Value, type: Descriptor): void {
  const field = { owner: "java/lang/System", name: "out", descriptor: "Ljava/io/PrintStream;" };
  const out = compute(site, field.descriptor, { kind: "getstatic", field, args: [] });
  const method = { owner: "java/io/PrintStream", name: "println", descriptor: `(${type})V` };
  perform(site, { kind: "invoke", dispatch: "virtual", method, args: [out, value] });
}

function printClassOf(site: Site, object: Value): void {
  const ask = (receiver: Value, owner: string, name: string, result: Descriptor): Value => {
    const method = { owner, name, descriptor: `()${result}` };
    return compute(site, result, { kind: "invoke", dispatch: "virtual", method, args: [receiver] });
  };
  print(site, ask(ask(object, OBJECT, "getClass", "Ljava/lang/Class;"), "java/lang/Class", "getName", TEXT), TEXT);
}
