// The expected answers are those of JVMS 5.4.3, 5.4.6 and 5.5.

import { expect, test } from "vitest";
import {
  Access,
  Hierarchy,
  initialisedBefore,
  OBJECT,
  resolveField,
  resolveMethod,
  selectMethod,
} from "../src/index.ts";

const m = (access) => [{ access, name: "m", descriptor: "()V" }];
const DEFAULT = m(Access.public);
const ABSTRACT = m(Access.public | Access.abstract);
const klass = (name, superclass, interfaces = [], methods = [], fields = []) => ({
  access: 0,
  name,
  superclass,
  interfaces,
  methods,
  fields,
});
const iface = (name, interfaces, methods, fields) => ({
  ...klass(name, OBJECT, interfaces, methods, fields),
  access: Access.interface,
});
const hierarchyOf = (...classes) => new Hierarchy([klass(OBJECT), ...classes]);

function selected(hierarchy, owner, receiver) {
  const found = selectMethod(hierarchy, receiver, resolveMethod(hierarchy, { owner, name: "m", descriptor: "()V" }));
  return found.owner ?? found;
}

test("a package-private method is overridden only in its package, or through a method that is", () => {
  const hierarchy = hierarchyOf(
    klass("p/A", OBJECT, [], m(0)),
    klass("q/Stranger", "p/A", [], DEFAULT),
    klass("p/Opener", "q/Stranger", [], DEFAULT),
    klass("q/Heir", "p/Opener", [], DEFAULT),
  );
  expect(["q/Stranger", "p/Opener", "q/Heir"].map((each) => selected(hierarchy, "p/A", each))).toEqual([
    "p/A",
    "p/Opener",
    "q/Heir",
  ]);
});

test("the most specific default method wins, and rivals or none are errors", () => {
  const hierarchy = hierarchyOf(
    iface("I", [], DEFAULT),
    iface("J", ["I"], DEFAULT),
    iface("K", ["I"], DEFAULT),
    iface("Again", ["I"], ABSTRACT),
    klass("One", OBJECT, ["I", "J"]),
    klass("Two", OBJECT, ["J", "K"]),
    klass("None", OBJECT, ["Again"]),
  );
  expect(["One", "Two", "None"].map((each) => selected(hierarchy, "I", each))).toEqual([
    "J",
    "java/lang/IncompatibleClassChangeError",
    "java/lang/AbstractMethodError",
  ]);
});

test("a field is sought in interfaces before the superclass", () => {
  const x = [{ access: Access.static, name: "x", descriptor: "I" }];
  const hierarchy = hierarchyOf(iface("I", [], [], x), klass("A", OBJECT, [], [], x), klass("B", "A", ["I"]));
  expect(resolveField(hierarchy, { owner: "B", name: "x", descriptor: "I" }).owner).toBe("I");
});

test("a class initialises its superclass, then interfaces with default methods, supertypes first", () => {
  const hierarchy = hierarchyOf(
    iface("Top", [], DEFAULT),
    iface("Plain", ["Top"], ABSTRACT),
    iface("Low", ["Plain"], DEFAULT),
    klass("A", OBJECT),
    klass("B", "A", ["Low"]),
  );
  expect(initialisedBefore(hierarchy, "B")).toEqual(["A", "Top", "Low"]);
  expect(initialisedBefore(hierarchy, "Low")).toEqual([]);
});

test("arrays are covariant in references alone", () => {
  const hierarchy = hierarchyOf(iface("I", []), klass("A", OBJECT, ["I"]), klass("B", OBJECT, ["I"]));
  expect(hierarchy.isSubtype("[[LA;", "[[LI;")).toBe(true);
  expect(hierarchy.isSubtype("[[I", "[Ljava/lang/Cloneable;")).toBe(true);
  expect(hierarchy.isSubtype("[I", "[Ljava/lang/Object;")).toBe(false);
  expect(hierarchy.commonSupertypes(["[LA;", "[LB;"])).toEqual(["[LI;"]);
});

test("a cycle and a missing class are found, and end every search", () => {
  const hierarchy = hierarchyOf(klass("Hen", "Egg"), klass("Egg", "Hen"), klass("Orphan", "Gone"));
  expect(["Hen", "Orphan"].map((name) => hierarchy.isCyclic(name))).toEqual([true, false]);
  expect(resolveMethod(hierarchy, { owner: "Hen", name: "m", descriptor: "()V" })).toBeUndefined();
  expect(hierarchy.missingAbove("Orphan")).toEqual(["Gone"]);
});
