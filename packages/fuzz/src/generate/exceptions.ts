// What only λJVM has among statements: throws, handlers, monitors and subroutines.

import { jumpTo, type Type, type Value } from "@grail/ljvm";
import { Access, descriptorOf } from "@grail/model";
import { leaveMark, openMethod } from "./calls.ts";
import { binary, compare, compute, inside, operand, perform, protect, type Site, throwIf, variable } from "./code.ts";
import { condition, dares, number, observe } from "./numbers.ts";
import { receiver, staticField } from "./places.ts";
import { construct, instanceTest } from "./references.ts";
import { statements } from "./statements.ts";
import { ANY, type World } from "./world.ts";

const EXCEPTIONS = [
  "ArithmeticException",
  "NullPointerException",
  "ClassCastException",
  "ArrayStoreException",
  "ArrayIndexOutOfBoundsException",
  "RuntimeException",
  "Error",
].map((name) => `java/lang/${name}`);

/** The handler folds in the exception's class, and may pass on those of some class. */
export function catching(site: Site, body: (site: Site) => void): void {
  const { dice } = site;
  protect(site, body, (thrown) => {
    const isOfSomeClass = (): Value => instanceTest(site, thrown, descriptorOf(dice.pick(EXCEPTIONS)));
    if (dares(site)) throwIf(site, compare(isOfSomeClass(), "eq", 0), () => thrown);
    observe(site, binary(site, "add", isOfSomeClass(), 1), "I");
    if (dice.chance(0.25)) statements(inside(site), 1, 1);
  });
}

/** Something that may well throw. */
export function raise(site: Site): void {
  const { dice, world } = site;
  const small = (): Value => binary(site, "rem", number(site, "I", 0), 3);
  dice.oneOf<unknown>(
    [3, () => throwIf(site, condition(site), () => construct(site, dice.pick(EXCEPTIONS), "()V", []))],
    [1, () => perform(site, { kind: "nullcheck", args: [receiver(site, world.referenceType())] })],
    [1, () => binary(site, "div", site.sum, small())],
    [1, () => compute(site, "[[I", { kind: "newarray", type: "[[I", args: [small(), small()] })],
    [1, () => compute(site, "[J", { kind: "newarray", type: "[J", args: [small()] })],
    [1, () => touchDoomed(site)],
  );
}

/** The first use throws `ExceptionInInitializerError`, and each later one `NoClassDefFoundError`. */
function touchDoomed(site: Site): void {
  const { dice, world } = site;
  if (world.doomed.methods.length === 0) addFailingInitialiser(world);
  const place = staticField(site, world.addField(world.doomed, "I", Access.static));
  dice.oneOf<unknown>(
    [1, () => place.load()],
    [1, () => place.store()],
    [1, () => perform(site, { kind: "initialise", class: world.doomed.name, args: [] })],
  );
}

function addFailingInitialiser(world: World): void {
  const { site } = openMethod(world, world.doomed, { name: "<clinit>", descriptor: "()V" }, Access.static);
  leaveMark(site, site.sum);
  site.code.end({ kind: "throw", args: [construct(site, world.dice.pick(EXCEPTIONS), "()V", [])] });
}

/** As javac writes it, with a handler that releases the lock. */
export function synchronised(site: Site): void {
  const lock = variable(site, "lock", ANY, receiver(site, ANY));
  const release = (): void => perform(site, { kind: "monitorexit", args: [lock] });
  perform(site, { kind: "monitorenter", args: [lock] });
  protect(
    inside(site, { exits: [] }),
    (within) => statements({ ...within, mayThrow: site.mayThrow }),
    (thrown) => {
      release();
      throwIf(site, compare(operand(0), "eq", 0), () => thrown);
    },
  );
  release();
}

/** Calls one subroutine from two places. It sees only the sum, which it hands back. */
export function subroutine(site: Site): void {
  const { code, sum } = site;
  const [entry, between, done] = [code.label("subroutine"), code.label("returned"), code.label("returned")];
  const jsr = (next: string): void => code.end({ kind: "jsr", subroutine: jumpTo(entry, [sum]), next: jumpTo(next) });
  const continuation: Type = { kind: "continuation", parameters: ["I"] };
  const [back, own] = [code.parameter("back", continuation), code.declare("sum", "I")];
  jsr(between);
  code.begin(between, [{ name: sum, type: "I" }]);
  statements(inside(site), 1, 1);
  jsr(done);
  code.begin(entry, [back, own]);
  statements(inside(site, { sum: own.name, locals: [], ranges: [], exits: [], handler: undefined, mayThrow: false }));
  code.end({ kind: "resume", args: [back.name, own.name] });
  code.begin(done, [{ name: sum, type: "I" }]);
}
