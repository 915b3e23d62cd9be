// Lowers a LILC function to TAL over virtual registers: types go, labels become offsets, and parameters become moves.

import { at, entry, Names, required } from "grail-toolkit/core";
import { type LilcFacts, type LilcToTal, lowerSignature, todo } from "grail-toolkit/labs";
import type * as Lilc from "grail-toolkit/lilc";
import {
  type Address,
  type Block,
  fileFor,
  fileOf,
  type Instruction,
  type Location,
  move,
  type Operand,
  type RegisterFile,
  sequenceMoves,
  type Tail,
  type Width,
} from "grail-toolkit/tal";

const ELEMENTS_OFFSET = 16;

interface Access {
  /** What must run before the address is used. */
  readonly before: readonly Instruction[];
  readonly address: Address;
  readonly width: Width;
}

class Lowering {
  /** The blocks that hold the moves of an edge. */
  readonly edges: Block[] = [];
  private readonly facts: LilcFacts;
  private readonly blocks: ReadonlyMap<string, Lilc.Block>;
  private readonly labels: Names;
  private readonly registers = new Map<Lilc.Variable, Location>();
  private count = 0;

  constructor(facts: LilcFacts, func: Lilc.Func) {
    this.facts = facts;
    this.blocks = new Map(func.blocks.map((block) => [block.name, block]));
    this.labels = new Names(this.blocks.keys());
  }

  registerOf(name: Lilc.Variable): Location {
    return entry(this.registers, name, () => this.temporary(fileFor(this.facts.variables.get(name))));
  }

  block({ name, body, tail }: Lilc.Block): Block {
    return { name, body: body.flatMap((binding) => this.binding(binding)), tail: this.tail(tail) };
  }

  private temporary(file: RegisterFile = "general"): Location {
    return `${file === "float" ? "x" : "v"}${this.count++}`;
  }

  private operand(value: Lilc.Value): Operand {
    return typeof value === "string" ? this.registerOf(value) : value;
  }

  private binding(binding: Lilc.Binding): Instruction[] {
    const arg = (index: number): Operand => this.operand(at<Lilc.Value>(binding.args, index));
    const result = (): Location => this.registerOf(required(binding.name, "the name of a result"));
    switch (binding.kind) {
      case "copy":
      case "open":
      case "pack":
      case "c2r":
        return [move(result(), arg(0))];
      case "binary":
        return [
          { kind: "binary", operator: binding.operator, type: binding.type, to: result(), args: [arg(0), arg(1)] },
        ];
      case "convert":
        return [{ kind: "convert", from: binding.from, type: binding.to, to: result(), args: [arg(0)] }];
      case "getglobal":
        return [{ kind: "getglobal", label: binding.label, to: result(), args: [] }];
      case "setglobal":
        return [{ kind: "setglobal", label: binding.label, args: [arg(0)] }];
      case "get":
        return load(result(), this.field(arg(0), binding.label));
      case "set":
        return store(this.field(arg(0), binding.label), arg(1));
      case "load":
        return load(result(), this.element(binding, arg(0), arg(1)));
      case "store":
        return store(this.element(binding, arg(0), arg(1)), arg(2));
      case "call": {
        const args = binding.args.slice(1).map((value) => this.operand(value));
        return [{ kind: "call", to: binding.name && result(), args: [arg(0), ...args] }];
      }
      case "new":
        return [{ kind: "alloc", class: binding.class, to: result(), args: [] }];
      case "newarray":
        return [{ kind: "allocarray", class: binding.class, to: result(), args: [arg(0)] }];
      default:
        return todo(binding.kind);
    }
  }

  private field(record: Operand, label: string): Access {
    const { offset, width } = required(this.facts.placements.get(label), label);
    const base = this.temporary();
    return { before: [move(base, record)], address: { base, offset }, width };
  }

  private element(binding: Lilc.Binding, record: Operand, position: Operand): Access {
    const type = this.facts.elements.get(binding);
    const width = typeof type === "string" ? type : "L";
    const [base, location] = [this.temporary(), this.temporary()];
    const address = { base, offset: ELEMENTS_OFFSET, index: { location, scale: width === "L" ? 8 : 4 } };
    return { before: [move(base, record), move(location, position)], address, width };
  }

  private tail(tail: Lilc.Tail): Tail {
    if (tail.kind === "jump") return { kind: "jump", target: this.edge(tail.jump) };
    if (tail.kind === "return")
      return { kind: "return", args: tail.args.length === 0 ? [] : [this.operand(tail.args[0])] };
    if (tail.kind === "throw") return { kind: "throw", args: [this.operand(tail.args[0])] };
    if (tail.kind !== "if" && tail.kind !== "ifNull" && tail.kind !== "ifEqTag") return todo(tail.kind);
    const { test, type } = tail.kind === "if" ? tail : ({ test: "eq", type: "L" } as const);
    const args = [this.operand(tail.args[0]), this.operand(tail.args[1] ?? { kind: "null" })] as const;
    return { kind: "branch", test, type, args, ifTrue: this.edge(tail.ifTrue), ifFalse: this.edge(tail.ifFalse) };
  }

  /** The label to go to for a jump. Its arguments move all at once, in a block that only this edge runs. */
  private edge({ target, args }: Lilc.Jump): string {
    if (args.length === 0) return target;
    const { parameters } = required(this.blocks.get(target), target);
    const moves = parameters.map(({ name }, index) => ({
      to: this.registerOf(name),
      from: this.operand(at(args, index)),
    }));
    const body = sequenceMoves(moves, (location) => this.temporary(fileOf(location)));
    const name = this.labels.fresh(target);
    this.edges.push({ name, body, tail: { kind: "jump", target } });
    return name;
  }
}

function load(to: Location, { before, address, width }: Access): Instruction[] {
  return [...before, { kind: "load", to, width, address, args: [] }];
}

function store({ before, address, width }: Access, value: Operand): Instruction[] {
  const args = [value] as const;
  return [...before, width === "L" ? { kind: "storeref", address, args } : { kind: "store", width, address, args }];
}

const lowerFunction: LilcToTal = (facts, func) => {
  const lowering = new Lowering(facts, func);
  const signature = lowerSignature(func, (name) => lowering.registerOf(name));
  const blocks = func.blocks.map((block) => lowering.block(block));
  return { name: func.name, ...signature, frame: 0, blocks: [...blocks, ...lowering.edges] };
};

export default lowerFunction;
