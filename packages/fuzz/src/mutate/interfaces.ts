// Changes to what a unit defines and assumes. Many leave it well typed by itself, so that only the link check can object.

import type { ClassDeclaration } from "@grail/lilc";
import { showClass } from "@grail/model";
import type { Func, Program, Type } from "@grail/tal";
import { signatureOfFunction } from "@grail/tal/check/types";
import type { Dice } from "../generate/dice.ts";
import { anyOf, changeOne, type Mutant, type Mutator, replaced } from "./mutant.ts";
import { tableMutators } from "./tables.ts";

/** Only the functions that are `linked` are changed, since the link check looks at no others. */
export function interfaceMutators(unit: Program, linked: ReadonlySet<string>): Mutator[] {
  const { functions: imported = [], vtables = [] } = unit.imports ?? {};
  const isLinked = ({ name }: { readonly name: string }): boolean => linked.has(name);
  const [own, used] = [unit.functions.filter(isLinked), imported.filter(isLinked)];
  const types = [...imported, ...own.map(signatureOfFunction)].flatMap(({ parameters }) => parameters);
  const retyped = (dice: Dice, type: Type): Type =>
    typeof type !== "string" && dice.between(0, 2) === 0 ? { ...type, nullable: !type.nullable } : dice.pick(types);

  function editImport(dice: Dice): Mutant | undefined {
    const before = anyOf(dice, used);
    if (!before) return undefined;
    const after = dice.oneOf<typeof before>(
      [2, () => ({ ...before, parameters: changeOne(dice, before.parameters, (type) => retyped(dice, type)) })],
      [2, () => ({ ...before, result: retyped(dice, before.result ?? "I") })],
    );
    const imports = { functions: replaced(imported, before, after), vtables };
    return { program: { ...unit, imports }, within: before.name, change: [before, after] };
  }

  function editSignature(dice: Dice): Mutant | undefined {
    const before = anyOf(dice, own);
    if (!before) return undefined;
    const change = dice.oneOf<Partial<Func>>(
      [
        2,
        () => ({
          parameters: changeOne(dice, before.parameters, (each) => ({ ...each, type: retyped(dice, each.type) })),
        }),
      ],
      [1, () => ({ result: retyped(dice, before.result ?? "I") })],
    );
    const after = { ...before, ...change };
    const program = { ...unit, functions: replaced(unit.functions, before, after) };
    return { program, within: before.name, change: [signatureOfFunction(before), signatureOfFunction(after)] };
  }

  function dropDefinition(dice: Dice): Mutant | undefined {
    const func = anyOf(dice, own);
    if (!func) return undefined;
    const imports = { functions: [...imported, { name: func.name, ...signatureOfFunction(func) }], vtables };
    const program = { ...unit, functions: unit.functions.filter((each) => each !== func), imports };
    return { program, within: func.name, change: ["defined", "imported"] };
  }

  function editGlobal(dice: Dice): Mutant | undefined {
    const before = anyOf(dice, unit.globals);
    if (!before) return undefined;
    const after = {
      ...before,
      descriptor: dice.pick([...unit.globals, ...unit.classes.flatMap(({ fields }) => fields)]).descriptor,
    };
    return {
      program: { ...unit, globals: replaced(unit.globals, before, after) },
      within: before.label,
      change: [before, after],
    };
  }

  function editMembers(dice: Dice): Mutant | undefined {
    const before = anyOf(
      dice,
      unit.classes.filter(({ fields, methods }) => fields.length + methods.length > 0),
    );
    if (!before) return undefined;
    const change = dice.oneOf<Partial<ClassDeclaration>>(
      [3, () => ({ fields: [], methods: [] })],
      [1, () => ({ fields: before.fields.toReversed() })],
      [1, () => ({ methods: before.methods.toReversed() })],
      [1, () => ({ fields: [...before.fields, { label: "added", descriptor: dice.pick(["J", "Z", "[I"]) }] })],
      [1, () => ({ methods: [...before.methods, { label: "added", descriptor: "()V" }] })],
    );
    const after = { ...before, ...change };
    const program = { ...unit, classes: replaced(unit.classes, before, after) };
    return { program, within: showClass(before.name), change: [before, after] };
  }

  /** A unit is as well typed under any other names, and then means something else by them. */
  function swapNames(dice: Dice): Mutant | undefined {
    const names = dice.pick([[...own, ...used].map(({ name }) => name), unit.globals.map(({ label }) => label)]);
    const [first, second] = [anyOf(dice, names), anyOf(dice, names)];
    if (first === undefined || first === second) return undefined;
    const swap = (_: string, value: unknown): unknown => (value === first ? second : value === second ? first : value);
    return { program: JSON.parse(JSON.stringify(unit, swap)), within: first, change: [first, second] };
  }

  return [
    ...tableMutators(unit),
    ["edit-class", 4, editMembers],
    ["edit-import", 6, editImport],
    ["edit-signature", 5, editSignature],
    ["edit-global", 2, editGlobal],
    ["drop-definition", 1, dropDefinition],
    ["swap-names", 2, swapNames],
  ];
}
