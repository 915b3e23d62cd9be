// A checker for TAL functions, by abstract interpretation to a fixed point.

import { at, entry, required } from "grail-toolkit/core";
import { fail, type TalChecker, type TalSignature, type TalWorld } from "grail-toolkit/labs";
import { type ClassName, classOf, type Descriptor, isReference, OBJECT, signatureOf } from "grail-toolkit/model";
import {
  argumentLocations,
  type Func,
  fileFor,
  fileOf,
  type Instruction,
  kindOf,
  type Location,
  numberOf,
  type Operand,
  type Tail,
  type Type,
} from "grail-toolkit/tal";

/** Stands for one object. Values that share it are that object, and its own vtable, tag and methods. */
interface Identity {
  readonly bound: ClassName;
  readonly nullable: boolean;
}

type Value =
  | { readonly kind: "I" | "F" | "null" }
  | { readonly kind: "function" | "knownTag"; readonly name: string }
  | { readonly kind: "object" | "vtable" | "tag"; readonly of: Identity }
  | { readonly kind: "method"; readonly of: Identity; readonly descriptor: string };

/** A location that is absent may not be read. */
type State = Map<Location, Value>;

/** One instruction, about to run. */
interface Step extends TalWorld {
  readonly func: Func;
  readonly state: State;
  readonly node: object;
}

type Of<Kind> = Extract<Instruction | Tail, { kind: Kind }>;

const checkFunction: TalChecker = (world, func) => {
  const blocks = new Map(func.blocks.map((block) => [block.name, block]));
  const first = at(func.blocks, 0).name;
  const states = new Map<string, State>([
    [first, new Map(func.parameters.map(({ location, type }) => [location, unpack(type)]))],
  ]);
  const pending = new Set([first]);
  for (const name of pending) {
    pending.delete(name);
    const { body, tail } = blocks.get(name) ?? fail(func, `there is no block ${name}`);
    const state = new Map(states.get(name));
    for (const node of body) checkInstruction({ ...world, func, state, node }, node);
    for (const [target, arriving] of edgesOf({ ...world, func, state, node: tail }, tail)) {
      const before = states.get(target);
      const after = before ? join(world, before, arriving) : arriving;
      if (before && fingerprint(before) === fingerprint(after)) continue;
      states.set(target, after);
      pending.add(target);
    }
  }
};

export default checkFunction;

/** Two states that differ only in which identities they use have one fingerprint. */
function fingerprint(state: State): string {
  const numbers = new Map<Identity, number>();
  const numbered = (value: Value): number => ("of" in value ? entry(numbers, value.of, () => numbers.size) : -1);
  return JSON.stringify([...state].map(([location, value]) => [location, value, numbered(value)]));
}

/** Two locations share an identity after a join only if they share one on both sides. */
function join({ layout }: TalWorld, left: State, right: State): State {
  const pairs = new Map<Identity, Map<Identity, Identity>>();
  function paired(a: Identity, b: Identity): Identity {
    const bound = layout.hierarchy.commonSupertypes([a.bound, b.bound])[0] ?? OBJECT;
    const partners = entry(pairs, a, () => new Map<Identity, Identity>());
    return entry(partners, b, () => ({ bound, nullable: a.nullable || b.nullable }));
  }
  function joinValues(a: Value, b: Value): Value | undefined {
    if (a.kind === "null" && b.kind === "object") return { kind: "object", of: { ...b.of, nullable: true } };
    if (a.kind === "object" && b.kind === "null") return joinValues(b, a);
    if (JSON.stringify({ ...a, of: 0 }) !== JSON.stringify({ ...b, of: 0 })) return undefined;
    return "of" in a && "of" in b ? { ...a, of: paired(a.of, b.of) } : a;
  }
  const joined: State = new Map();
  for (const [location, a] of left) {
    const b = right.get(location);
    const value = b && joinValues(a, b);
    if (value) joined.set(location, value);
  }
  return joined;
}

/** The state in which more is known of one object, wherever it is mentioned. */
function refined(state: State, old: Identity, knowledge: Partial<Identity>): State {
  const of = { ...old, ...knowledge };
  return new Map(
    [...state].map(([location, value]) => [location, "of" in value && value.of === old ? { ...value, of } : value]),
  );
}

function unpack(type: Type): Value {
  if (type === "I" || type === "F") return { kind: type };
  const bound = typeof type === "object" && type.kind === "sub" ? type.bounds[0] : undefined;
  if (typeof bound !== "string" || typeof type !== "object" || type.kind !== "sub")
    throw new Error("a type outside the lab");
  return { kind: "object", of: { bound, nullable: type.nullable ?? false } };
}

function typeOfDescriptor(descriptor: Descriptor): Type {
  if (isReference(descriptor)) return { kind: "sub", bounds: [classOf(descriptor)], nullable: true };
  return descriptor === "F" ? "F" : "I";
}

function expect(step: Step, operand: Operand, type: Type): void {
  const [found, wanted] = [read(step, operand), unpack(type)];
  if (wanted.kind === "object" && wanted.of.nullable && found.kind === "null") return;
  if (found.kind !== wanted.kind) fail(step.node, `expected ${wanted.kind}, found ${found.kind}`);
  if (found.kind !== "object" || wanted.kind !== "object") return;
  if (found.of.nullable && !wanted.of.nullable) fail(step.node, "this may be null");
  if (!step.layout.hierarchy.isSubtype(found.of.bound, wanted.of.bound))
    fail(step.node, `expected a ${wanted.of.bound}`);
}

function read({ state, node }: Step, operand: Operand): Value {
  if (typeof operand === "string") return state.get(operand) ?? fail(node, `${operand} holds nothing usable`);
  switch (operand.kind) {
    case "int":
      return { kind: "I" };
    case "float":
      return { kind: "F" };
    case "null":
    case "function":
      return operand;
    case "tag":
      return { kind: "knownTag", name: operand.class };
    default:
      return fail(node, `${operand.kind} constants are outside the lab`);
  }
}

function write({ state, node, func, target }: Step, location: Location, value: Value): void {
  const file = fileOf(location);
  const count = file ? target.registers[file] : kindOf(location) === "slot" ? func.frame : 0;
  if (numberOf(location) >= count) fail(node, `there is no ${location}`);
  if (file && file !== fileFor(value.kind)) fail(node, `${location} is in the wrong file`);
  state.set(location, value);
}

function checkInstruction(step: Step, instruction: Instruction): void {
  if (instruction.kind === "call") checkCall(step, instruction);
  else if (instruction.kind === "store" || instruction.kind === "storeref") {
    const width = instruction.kind === "store" ? instruction.width : "L";
    expect(step, instruction.args[0], fieldAt(step, instruction, width));
  } else {
    const value = resultOf(step, instruction);
    const to = required("to" in instruction ? instruction.to : undefined, "a destination");
    if (instruction.kind !== "move" && !fileOf(to)) fail(instruction, `${to} is not a register`);
    write(step, to, value);
  }
}

function resultOf(step: Step, instruction: Instruction): Value {
  switch (instruction.kind) {
    case "move":
      return read(step, instruction.args[0]);
    case "binary":
      if (!["add", "sub", "mul"].includes(instruction.operator)) fail(instruction, "this operator is outside the lab");
      for (const operand of instruction.args) expect(step, operand, instruction.type);
      return unpack(instruction.type);
    case "convert":
      expect(step, instruction.args[0], instruction.from);
      return unpack(typeOfDescriptor(instruction.type));
    case "alloc":
      if (step.layout.declaration(instruction.class)?.kind === "abstract") fail(instruction, "the class is abstract");
      return { kind: "object", of: { bound: instruction.class, nullable: false } };
    case "load":
      return loaded(step, instruction);
    default:
      return fail(instruction, `${instruction.kind} is outside the lab`);
  }
}

function loaded(step: Step, load: Of<"load">): Value {
  const { width, address } = load;
  const base = read(step, address.base);
  if (width === "L" && base.kind === "object" && !base.of.nullable && address.offset === 0)
    return { ...base, kind: "vtable" };
  if (width !== "L" || base.kind !== "vtable") return unpack(fieldAt(step, load, width));
  if (address.offset === 0) return { ...base, kind: "tag" };
  const slot = step.layout.methods(base.of.bound).find(({ offset }) => offset === address.offset);
  return slot ? { kind: "method", of: base.of, descriptor: slot.descriptor } : fail(load, "no method lies here");
}

function fieldAt(step: Step, { address }: Of<"load" | "store" | "storeref">, width: string): Type {
  const base = read(step, address.base);
  if (base.kind !== "object" || base.of.nullable) fail(step.node, `${address.base} is not known to be an object`);
  const field = step.layout.fields(base.of.bound).find(({ offset }) => offset === address.offset);
  if (!field || address.index) fail(step.node, `a ${base.of.bound} has no field here`);
  if (width !== (isReference(field.descriptor) ? "L" : field.descriptor)) fail(step.node, "the wrong width");
  return typeOfDescriptor(field.descriptor);
}

function checkCall(step: Step, call: Of<"call">): void {
  const [callee, ...args] = call.args;
  const { parameters, result } = signatureOfCallee(step, read(step, callee), args[0]);
  if (args.join() !== parameters.map(({ location }) => location).join()) fail(call, "the arguments are misplaced");
  for (const { location, type } of parameters) expect(step, location, type);
  for (const location of step.state.keys()) if (kindOf(location) !== "slot") step.state.delete(location);
  if (call.to === undefined) return;
  if (result === undefined || call.to !== step.target.result[fileFor(result)]) fail(call, "the result is misplaced");
  write(step, call.to, unpack(result));
}

function signatureOfCallee(step: Step, code: Value, first: Operand | undefined): TalSignature {
  if (code.kind === "function") return step.signatures.get(code.name) ?? fail(step.node, `there is no ${code.name}`);
  if (code.kind !== "method" || first === undefined) return fail(step.node, "this cannot be called");
  const self = read(step, first);
  if (self.kind !== "object" || self.of !== code.of) fail(step.node, "this method came from another object");
  const { parameters, result } = signatureOf(code.descriptor);
  const types: Type[] = [{ kind: "sub", bounds: [OBJECT] }, ...parameters.map(typeOfDescriptor)];
  const locations = argumentLocations(step.target, types.map(fileFor));
  return {
    parameters: types.map((type, index) => ({ location: at(locations, index), type })),
    result: result === "V" ? undefined : typeOfDescriptor(result),
  };
}

/** Where the tail may go, and what is known on the way. */
function edgesOf(step: Step, tail: Tail): (readonly [string, State])[] {
  switch (tail.kind) {
    case "jump":
      return [[tail.target, step.state]];
    case "branch": {
      const [equal, unequal] = outcomesOf(step, tail);
      const [taken, passed] = tail.test === "ne" ? [unequal, equal] : [equal, unequal];
      return [
        [tail.ifTrue, taken],
        [tail.ifFalse, passed],
      ];
    }
    case "return": {
      const { result } = step.func;
      const expected = result && step.target.result[fileFor(result)];
      if (tail.args[0] !== expected) fail(tail, "the result is misplaced");
      if (result && expected) expect(step, expected, result);
      return [];
    }
    default:
      return fail(tail, `${tail.kind} is outside the lab`);
  }
}

/** The states in which the operands are equal, and in which they are not. */
function outcomesOf(step: Step, { type, args }: Of<"branch">): [State, State] {
  const { state } = step;
  if (type !== "L") {
    for (const operand of args) expect(step, operand, type);
    return [state, state];
  }
  const [left, right] = [read(step, args[0]), read(step, args[1])];
  if (left.kind === "object" && right.kind === "null") return [state, refined(state, left.of, { nullable: false })];
  if (left.kind === "tag" && right.kind === "knownTag") return [refined(state, left.of, { bound: right.name }), state];
  if (![left, right].every(({ kind }) => kind === "object" || kind === "null"))
    fail(step.node, "these cannot be compared");
  return [state, state];
}
