// Translates a λJVM method to LILC blocks. So far it can call a static method on constants, and return nothing.

import { at } from "grail-toolkit/core";
import { LilcBuilder, type LjvmToLilc, type ObjectModel, todo } from "grail-toolkit/labs";
import { subclassOf, typeOfDescriptor, type Value } from "grail-toolkit/lilc";
import type * as Ljvm from "grail-toolkit/ljvm";
import { STRING } from "grail-toolkit/model";

interface Scope {
  readonly model: ObjectModel;
  readonly code: LilcBuilder;
}

const translateMethod: LjvmToLilc = (model, _owner, { blocks }) => {
  if (blocks.length > 1) todo("more than one block");
  const code = new LilcBuilder(blocks.map(({ name }) => name));
  const { name, parameters, body, tail } = at(blocks, 0);
  const translated = parameters.map((each) =>
    code.parameter(each.name, typeof each.type === "string" ? typeOfDescriptor(each.type) : todo("constructors")),
  );
  code.start(name, { parameters: translated });
  for (const binding of body) translateBinding({ model, code }, binding);
  if (tail.kind !== "return" || tail.args.length > 0) todo(`${tail.kind} with operands`);
  code.end({ kind: "return", args: [] });
  return code.blocks();
};

export default translateMethod;

function translateBinding(scope: Scope, binding: Ljvm.Binding): void {
  if (binding.kind !== "invoke" || binding.dispatch !== "static") todo(binding.kind);
  if (binding.name !== undefined) todo("the result of a call");
  const args = binding.args.map((value) => translateValue(scope, value));
  scope.code.perform({ kind: "call", args: [scope.model.functionOf(binding.method), ...args] });
}

/** A string constant is exactly a `String`, and must be packed to pass for Java's type of that name. */
function translateValue({ code }: Scope, value: Ljvm.Value): Value {
  if (typeof value === "string") return todo("reading a variable");
  if (value.kind === "null") return todo("null");
  if (value.kind !== "string") return value;
  return code.bind("text", { kind: "pack", witness: STRING, type: subclassOf(STRING), args: [value] });
}
