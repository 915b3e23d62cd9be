// Turns constructors into ordinary methods, and `new` into `allocate`, so that they can be inlined.
//
// The JVM's rules for uninitialised objects guard what a constructor promises, and the program has been verified
// under them. Memory safety never needed them: a zeroed object is a valid one.

import { type Block, initialised, type Method, type Operation, type Program } from "@grail/ljvm";
import { OPENED_CONSTRUCTOR } from "@grail/model";

export function openConstructors(program: Program): Program {
  const classes = program.classes.map((owner) => {
    const methods = new Map(
      owner.methods.map(openMethod).map((method) => [`${method.name};${method.descriptor}`, method]),
    );
    return { ...owner, methods: [...methods.values()] };
  });
  return { ...program, classes };
}

function openMethod(method: Method): Method {
  const name = method.name === "<init>" ? OPENED_CONSTRUCTOR : method.name;
  return { ...method, name, ...(method.blocks && { blocks: method.blocks.map(openBlock) }) };
}

function openBlock({ name, parameters, body, tail }: Block): Block {
  return {
    name,
    parameters: parameters.map((parameter) => ({ ...parameter, type: initialised(parameter.type) })),
    body: body.map(openOperation),
    tail: tail.kind === "try" ? { ...tail, operation: openOperation(tail.operation) } : tail,
  };
}

function openOperation<Node extends Operation>(operation: Node): Node {
  if (operation.kind === "new") return { ...operation, kind: "allocate" };
  if (operation.kind !== "invoke" || operation.method.name !== "<init>") return operation;
  return { ...operation, method: { ...operation.method, name: OPENED_CONSTRUCTOR } };
}
