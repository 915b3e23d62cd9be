// Mutants of linked λJVM.

import { at, type Diagnostic } from "@grail/core";
import {
  type Binding,
  type Block,
  type Class,
  type Constant,
  hierarchyOf,
  jumpsOf,
  type Method,
  mapJumps,
  mapValues,
  type Program,
  reachableBlocks,
} from "@grail/ljvm";
import { verifyClass, verifyMethod } from "@grail/ljvm/verify/index";
import { Access, type Descriptor, methodDescriptor, showClass, signatureOf, widened } from "@grail/model";
import type { Dice } from "../generate/dice.ts";
import { blockMutators, commonEdits, type Dialect, type Routine, type Site } from "./blocks.ts";
import { anyOf, changeOne, dropOne, type Executed, type Mutant, type Mutator, replaced } from "./mutant.ts";

export function ljvmMutators(program: Program, executed: Executed): Mutator[] {
  const setting = { hierarchy: hierarchyOf(program), linked: true };
  const running = program.classes.flatMap((owner) =>
    owner.methods
      .filter(({ blocks }) => blocks?.some((each) => executed.has(each)))
      .map((method) => ({ owner, method })),
  );
  const types = running.flatMap(({ method }) => signatureOf(method.descriptor).parameters);
  const withClass = (before: Class, after: Class): Program => ({
    ...program,
    classes: replaced(program.classes, before, after),
  });
  const routineOf = ({ owner, method }: { owner: Class; method: Method }): Routine<Block> => ({
    name: `${showClass(owner.name)}.${method.name}`,
    blocks: method.blocks ?? [],
    withBlocks(blocks) {
      // Left in, a block that the change cuts off would be the only thing that the verifier had to notice.
      const changed = { ...method, blocks: reachableBlocks(blocks) };
      const after = { ...owner, methods: replaced(owner.methods, method, changed) };
      return { program: withClass(owner, after), screen: () => verifyMethod(after, changed, setting) };
    },
  });
  const mutantOf = (before: Class, after: Class): Mutant => {
    const changed = withClass(before, after);
    const screen = (): Diagnostic[] => verifyClass(after, { hierarchy: hierarchyOf(changed), linked: true });
    return { program: changed, within: showClass(before.name), change: [before, after], screen };
  };
  const ofSignature = (dice: Dice): Mutant => {
    const { owner, method } = dice.pick(running);
    const methods = replaced(owner.methods, method, editSignature(dice, method, anyOf(dice, types) ?? "I"));
    return mutantOf(owner, { ...owner, methods });
  };
  const ofClass = (dice: Dice): Mutant => {
    const owner = dice.chance(0.7) ? dice.pick(running).owner : dice.pick(program.classes);
    return mutantOf(owner, editClass(dice, program, owner, anyOf(dice, types) ?? "I"));
  };
  return [
    ...blockMutators(running.map(routineOf), executed, [
      ...commonEdits(LJVM),
      ["drop-check", 5, dropCast],
      ["edit-annotation", 10, editAnnotation],
    ]),
    ["edit-signature", 3, ofSignature],
    ["edit-class", 6, ofClass],
  ];
}

const LJVM: Dialect<Block, Constant> = {
  mapValues: (block, change) => ({
    ...block,
    body: block.body.map((binding) => mapValues(binding, change)),
    tail: mapValues(block.tail, change),
  }),
  targetsOf: (tail) => jumpsOf(tail).map(({ target }) => target),
  retarget: (tail, edge, target) => mapJumps(tail, (jump, index) => (index === edge ? { ...jump, target } : jump)),
  follow: (tail, edge) => ({ kind: "jump", jump: at(jumpsOf(tail), edge) }),
};

function dropCast({ block, dice }: Site<Block>): Block {
  const copied = (binding: Binding): Binding =>
    binding.kind === "checkcast" || binding.kind === "coerce"
      ? { kind: "copy", name: binding.name, args: binding.args }
      : binding;
  return { ...block, body: changeOne(dice, block.body, copied) };
}

function editAnnotation({ block, donors, dice }: Site<Block>): Block | undefined {
  const other = anyOf(dice, dice.pick(donors).parameters);
  return (
    other && { ...block, parameters: changeOne(dice, block.parameters, ({ name }) => ({ name, type: other.type })) }
  );
}

/** The first block's parameter changes with the descriptor, so that it is the body and the callers that must object. */
function editSignature(dice: Dice, method: Method, type: Descriptor): Method {
  const { parameters, result } = signatureOf(method.descriptor);
  const [first, ...rest] = method.blocks ?? [];
  const fromEnd = -dice.between(0, parameters.length);
  const name = first?.parameters.at(fromEnd)?.name;
  if (fromEnd === 0 || !first || name === undefined)
    return { ...method, descriptor: methodDescriptor(parameters, type) };
  const entry = { ...first, parameters: first.parameters.with(fromEnd, { name, type: widened(type) }) };
  return { ...method, descriptor: methodDescriptor(parameters.with(fromEnd, type), result), blocks: [entry, ...rest] };
}

function editClass(dice: Dice, { classes }: Program, owner: Class, type: Descriptor): Class {
  const flag = dice.pick([Access.static, Access.private, Access.final, Access.abstract, Access.interface]);
  const toggled = <Flagged extends { readonly access: number }>(each: Flagged): Flagged => ({
    ...each,
    access: each.access ^ flag,
  });
  const change = dice.oneOf<Partial<Class>>(
    [2, () => ({ superclass: dice.pick(classes).name })],
    [1, () => ({ access: toggled(owner).access })],
    [1, () => ({ interfaces: dropOne(dice, owner.interfaces) })],
    [1, () => ({ interfaces: dice.pick(classes).interfaces })],
    [1, () => ({ fields: changeOne(dice, owner.fields, (field) => ({ ...field, descriptor: type })) })],
    [1, () => ({ fields: changeOne(dice, owner.fields, toggled) })],
    [2, () => ({ methods: changeOne(dice, owner.methods, toggled) })],
    [2, () => ({ methods: dropOne(dice, owner.methods) })],
  );
  return { ...owner, ...change };
}
