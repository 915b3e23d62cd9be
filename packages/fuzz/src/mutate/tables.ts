// Changes to the class table and the vtables, which LILC and TAL share.

import type { Programs } from "@grail/driver";
import type { ClassDeclaration, Member, Vtable } from "@grail/lilc";
import { showClass } from "@grail/model";
import type { Dice } from "../generate/dice.ts";
import { anyOf, changeOne, dropOne, type Mutant, type Mutator, replaced } from "./mutant.ts";

type Lower = Programs["lilc" | "tal"];

/** `screen` checks a mutant's static data alone, for a language whose verifier can. */
export function tableMutators<P extends Lower>(program: P, screen?: (mutant: P) => Mutant["screen"]): Mutator[] {
  const mutant = (changed: P, within: string, change: Mutant["change"]): Mutant => {
    return { program: changed, within: showClass(within), change, screen: screen?.(changed) };
  };
  const ofVtable = (dice: Dice): Mutant | undefined => {
    const before = anyOf(dice, program.vtables);
    if (!before) return undefined;
    const after = editVtable(dice, program, before);
    return mutant({ ...program, vtables: replaced(program.vtables, before, after) }, before.class, [before, after]);
  };
  const ofClass = (dice: Dice): Mutant => {
    const before = dice.pick(program.classes);
    const after = editClass(dice, program, before);
    return mutant({ ...program, classes: replaced(program.classes, before, after) }, before.name, [before, after]);
  };
  return [
    ["edit-vtable", 4, ofVtable],
    ["edit-class", 2, ofClass],
  ];
}

function editVtable(dice: Dice, { classes, vtables, functions }: Lower, vtable: Vtable): Vtable {
  const name = (): string => dice.pick(classes).name;
  // Another class's method for the same slot differs only in what it takes as `this`.
  const swapMethod = (methods: readonly string[]): readonly string[] =>
    changeOne(
      dice,
      methods,
      (own) => dice.pick(vtables).methods[methods.indexOf(own)] ?? dice.pick<{ name: string }>(functions).name,
    );
  const change = dice.oneOf<Partial<Vtable>>(
    [1, () => ({ tag: name() })],
    [1, () => ({ element: vtable.element && name() })],
    [2, () => ({ display: changeOne(dice, vtable.display, name) })],
    [4, () => ({ methods: swapMethod(vtable.methods) })],
    [1, () => ({ methods: dropOne(dice, vtable.methods) })],
    [1, () => ({ itables: dropOne(dice, vtable.itables) })],
    [
      2,
      () => ({ itables: changeOne(dice, vtable.itables, (each) => ({ ...each, methods: swapMethod(each.methods) })) }),
    ],
  );
  return { ...vtable, ...change };
}

function editClass(dice: Dice, { classes }: Lower, declaration: ClassDeclaration): ClassDeclaration {
  const retyped = (key: "fields" | "methods"): readonly Member[] => {
    const others = classes.flatMap((each) => each[key]);
    return changeOne(dice, declaration[key], (member) => ({ ...member, descriptor: dice.pick(others).descriptor }));
  };
  const change = dice.oneOf<Partial<ClassDeclaration>>(
    [2, () => ({ parent: dice.pick(classes).name })],
    [2, () => ({ kind: dice.pick(classes).kind })],
    [1, () => ({ interfaces: dropOne(dice, declaration.interfaces) })],
    [1, () => ({ interfaces: dice.pick(classes).interfaces })],
    [2, () => ({ fields: dropOne(dice, declaration.fields) })],
    [4, () => ({ fields: retyped("fields") })],
    [2, () => ({ methods: retyped("methods") })],
  );
  return { ...declaration, ...change };
}
