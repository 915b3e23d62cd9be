// Writes a draft as Grail: each block is a fun of its live variables, and a cast makes every type match exactly.

import { at, required } from "@grail/core";
import type * as Grail from "@grail/grail";
import { type Binding, type Block, isVariable, liveVariables, reachableBlocks, type Value } from "@grail/ljvm";
import { type Descriptor, descriptorOf, elementOf, signatureOf, typeOfLoadable } from "@grail/model";
import type { Code } from "./typed-builder.ts";
import { ANY, type DraftClass, type DraftMethod } from "./world.ts";

export function toGrail(classes: readonly DraftClass[]): Grail.Program {
  const translated = classes.map((each) => ({ ...each, methods: each.methods.map(methodToGrail) }));
  return { language: "grail", version: 1, classes: translated };
}

function methodToGrail({ code, ...header }: DraftMethod): Grail.Method {
  const { parameters, result } = signatureOf(header.descriptor);
  if (!code) return { ...header, parameters: parameters.map((_, index) => `p${index}`) };
  const blocks = reachableBlocks(code.blocks);
  const { liveIn } = liveVariables(blocks);
  const live = new Map(blocks.map(({ name }, index) => [name, [...at(liveIn, index)]]));
  const translate = (block: Block): Grail.Block => new BlockWriter(code, live, result).write(block);
  const funs = blocks.slice(1).map((block) => ({
    name: block.name,
    parameters: required(live.get(block.name), block.name).map((name) => ({ name, type: code.typeOf(name) })),
    ...translate(block),
  }));
  const entry = at(blocks, 0);
  const names = entry.parameters.map(({ name }) => name).filter((name) => name !== "this");
  return { ...header, parameters: names, body: { ...translate(entry), funs } };
}

class BlockWriter {
  private readonly bindings: Grail.Binding[] = [];
  private readonly code: Code;
  private readonly live: ReadonlyMap<string, Grail.Variable[]>;
  private readonly result: Descriptor;

  constructor(code: Code, live: ReadonlyMap<string, Grail.Variable[]>, result: Descriptor) {
    [this.code, this.live, this.result] = [code, live, result];
  }

  write({ body, tail }: Block): Grail.Block {
    for (const binding of body) if (binding.kind !== "new") this.bindings.push(this.binding(binding));
    return { bindings: this.bindings, result: this.tail(tail) };
  }

  private tail(tail: Block["tail"]): Grail.Result {
    const call = (fun: string): Grail.Call => ({ kind: "call", fun, args: required(this.live.get(fun), fun) });
    if (tail.kind === "jump") return call(tail.jump.target);
    if (tail.kind === "return") {
      const [value] = tail.args;
      return value === undefined ? { kind: "unit", args: [] } : { kind: "value", args: [this.as(this.result, value)] };
    }
    if (tail.kind !== "if") throw new Error(`Grail has no ${tail.kind}`);
    const [left, right] = tail.args;
    const type = this.typeOf(left) === this.typeOf(right) ? this.typeOf(left) : ANY;
    const [ifTrue, ifFalse] = [call(tail.ifTrue.target), call(tail.ifFalse.target)];
    return { kind: "if", test: tail.test, args: [this.as(type, left), this.as(type, right)], ifTrue, ifFalse };
  }

  private binding(binding: Binding): Grail.Binding {
    const [first] = binding.args;
    if (binding.kind === "invoke" && binding.method.name === "<init>" && first !== undefined && first !== "this") {
      const args = this.passed(binding.method.descriptor, binding.args.slice(1));
      return { kind: "new", method: binding.method, args, name: this.named(first) };
    }
    return { ...this.operation(binding), ...(binding.name === undefined ? {} : { name: binding.name }) };
  }

  private operation(binding: Binding): Grail.Operation {
    const int = (value: Value): Grail.Value => this.as("I", value);
    switch (binding.kind) {
      case "copy":
        return { kind: "value", args: [this.as(this.typeOf(required(binding.name, "a name")), binding.args[0])] };
      case "binary": {
        const { operator, type, args } = binding;
        const known = (["add", "sub", "mul", "div"] as const).find((each) => each === operator);
        return { kind: "binary", operator: known ?? "mod", args: [this.as(type, args[0]), this.as(type, args[1])] };
      }
      case "convert":
        return { kind: binding.to === "F" ? "itof" : "ftoi", args: [this.as(binding.from, binding.args[0])] };
      case "invoke": {
        const { dispatch, method, args } = binding;
        if (dispatch === "static") return { kind: "invokestatic", method, args: this.passed(method.descriptor, args) };
        const receiver = this.named(at(args, 0));
        return {
          kind: `invoke${dispatch}`,
          method,
          args: [receiver, ...this.passed(method.descriptor, args.slice(1))],
        };
      }
      case "getstatic":
        return { kind: "getstatic", field: binding.field, args: [] };
      case "putstatic":
        return { kind: "putstatic", field: binding.field, args: [this.as(binding.field.descriptor, binding.args[0])] };
      case "getfield":
        return { kind: "getfield", field: binding.field, args: [this.named(binding.args[0])] };
      case "putfield": {
        const { field, args } = binding;
        return { kind: "putfield", field, args: [this.named(args[0]), this.as(field.descriptor, args[1])] };
      }
      case "checkcast":
      case "instanceof":
        return { kind: binding.kind, type: descriptorOf(binding.class), args: [this.named(binding.args[0])] };
      case "newarray":
        return { kind: "empty", element: elementOf(binding.type), args: [int(binding.args[0])] };
      case "length":
        return { kind: "length", args: [this.named(binding.args[0])] };
      case "load":
        return { kind: "get", args: [this.named(binding.args[0]), int(binding.args[1])] };
      case "store": {
        const [array, index, value] = binding.args;
        return { kind: "set", args: [this.named(array), int(index), this.as(elementOf(this.typeOf(array)), value)] };
      }
      default:
        throw new Error(`Grail has no ${binding.kind}`);
    }
  }

  private passed(descriptor: string, args: readonly Value[]): Grail.Value[] {
    return signatureOf(descriptor).parameters.map((type, index) => this.as(type, at(args, index)));
  }

  private typeOf(value: Value): Descriptor {
    if (isVariable(value)) return this.code.typeOf(value);
    return value.kind === "null" ? (value.type ?? ANY) : typeOfLoadable(value);
  }

  /** The value, at exactly this type. */
  private as(type: Descriptor, value: Value): Grail.Value {
    if (isVariable(value)) {
      return this.typeOf(value) === type ? value : this.bind(type, { kind: "checkcast", type, args: [value] });
    }
    if (value.kind === "long" || value.kind === "double") throw new Error(`Grail has no ${value.kind}`);
    return value.kind === "null" ? { kind: "null", type } : value;
  }

  /** The value in a variable, where Grail takes no constant. */
  private named(value: Value): Grail.Variable {
    const type = this.typeOf(value);
    return isVariable(value) ? value : this.bind(type, { kind: "value", args: [this.as(type, value)] });
  }

  private bind(type: Descriptor, operation: Grail.Operation): Grail.Variable {
    const { name } = this.code.declare("exact", type);
    this.bindings.push({ ...operation, name });
    return name;
  }
}
