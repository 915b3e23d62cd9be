// Translates a Grail method to λJVM blocks. So far it can call a static method on constants, and return nothing.

import * as Grail from "grail-toolkit/grail";
import { type GrailToLjvm, todo } from "grail-toolkit/labs";
import { BlockBuilder, type Operation, type Value } from "grail-toolkit/ljvm";

const translateMethod: GrailToLjvm = (_hierarchy, owner, method) => {
  const { bindings, funs, result } = method.body;
  if (funs.length > 0) todo("funs");
  const code = new BlockBuilder();
  const parameters = Grail.entryParameters(owner, method).map(({ name, type }) => code.parameter(name, type));
  code.begin(code.label("entry"), parameters);
  for (const binding of bindings) {
    if (binding.name !== undefined) todo("binding a variable");
    code.add(translateOperation(binding));
  }
  if (result.kind !== "unit") todo(`${result.kind} as a result`);
  code.end({ kind: "return", args: [] });
  return code.blocks;
};

export default translateMethod;

function translateOperation(operation: Grail.Operation): Operation {
  switch (operation.kind) {
    case "invokestatic":
      return { kind: "invoke", dispatch: "static", method: operation.method, args: operation.args.map(translateValue) };
    default:
      return todo(operation.kind);
  }
}

/** Grail's constants are λJVM's too. */
function translateValue(value: Grail.Value): Value {
  return typeof value === "string" ? todo("reading a variable") : value;
}
