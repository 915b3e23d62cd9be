// The shape of Grail's JSON form.

import { error, type Schema } from "@grail/core";
import { Access, isClassName, isFieldDescriptor, isMethodDescriptor, OBJECT, signatureOf, TESTS } from "@grail/model";
import { scope, type Type, type } from "arktype";
import { CLASS_FLAGS, FIELD_FLAGS, METHOD_FLAGS } from "./flags.ts";
import { METHOD_NAME, SIMPLE_NAME } from "./notation.ts";
import { OPERATORS, type Program } from "./syntax.ts";

const MOST_PROBLEMS = 20;

const text = (what: string, holds: (text: string) => boolean): Type<string> =>
  type("string").narrow((value, context) => holds(value) || context.mustBe(what));
const isFloat = (value: string): boolean =>
  /^-?\d+\.\d+(?:e-?\d+)?$/.test(value) && Number.isFinite(Math.fround(Number(value)));

const types = scope({
  name: SIMPLE_NAME,
  className: text("the name of a class that is no array", (name) => isClassName(name) && !name.startsWith("[")),
  descriptor: text("a field descriptor", isFieldDescriptor),
  signature: text("a method descriptor", isMethodDescriptor),
  fieldRef: { owner: "className", name: "name", descriptor: "descriptor" },
  methodRef: { owner: "className", name: METHOD_NAME, descriptor: "signature" },
  constructorRef: {
    owner: "className",
    name: "'<init>'",
    descriptor: text("a constructor's descriptor", (each) => isMethodDescriptor(each) && each.endsWith(")V")),
  },
  intConstant: { kind: "'int'", value: "-2147483648 <= number.integer <= 2147483647" },
  floatConstant: { kind: "'float'", value: text("a finite float, such as 1.0 or 2.5e-4", isFloat) },
  stringConstant: { kind: "'string'", value: "string" },
  nullConstant: { kind: "'null'", type: "descriptor" },
  value: "name | intConstant | floatConstant | stringConstant | nullConstant",
  origin: { line: "0 <= number.integer <= 999999999" },
});

const operation = types
  .type({ kind: "'value' | 'itof' | 'ftoi'", args: ["value"] })
  .or({ kind: "'binary'", operator: type.enumerated(...OPERATORS), args: ["value", "value"] })
  .or({ kind: "'new'", method: "constructorRef", args: "value[]" })
  .or({ kind: "'invokestatic'", method: "methodRef", args: "value[]" })
  .or({
    kind: "'invokevirtual' | 'invokeinterface' | 'invokespecial'",
    method: "methodRef",
    args: ["name", "...", "value[]"],
  })
  .or({ kind: "'getfield'", field: "fieldRef", args: ["name"] })
  .or({ kind: "'putfield'", field: "fieldRef", args: ["name", "value"] })
  .or({ kind: "'getstatic'", field: "fieldRef", args: [] })
  .or({ kind: "'putstatic'", field: "fieldRef", args: ["value"] })
  .or({ kind: "'checkcast' | 'instanceof'", type: "descriptor", args: ["name"] })
  .or({ kind: "'empty'", element: "descriptor", args: ["value"] })
  .or({ kind: "'length'", args: ["name"] })
  .or({ kind: "'get'", args: ["name", "value"] })
  .or({ kind: "'set'", args: ["name", "value", "value"] });

const binding = operation.merge({ "name?": "name", "origin?": "origin" });
const primitiveResult = operation
  .or({ kind: "'unit'", args: [] })
  .or({ kind: "'call'", fun: "name", args: "name[]" })
  .merge({ "origin?": "origin" });
const result = primitiveResult.or({
  kind: "'if'",
  test: type.enumerated(...TESTS),
  args: ["value", "value"],
  ifTrue: primitiveResult,
  ifFalse: primitiveResult,
  "origin?": "origin",
});

const block = types.type({ bindings: binding.array(), result });
const fun = block.merge({ name: "name", parameters: types.type({ name: "name", type: "descriptor" }).array() });

const method = types
  .type({
    access: type.enumerated(...METHOD_FLAGS),
    name: METHOD_NAME,
    descriptor: "signature",
    parameters: "name[]",
    "body?": block.merge({ funs: fun.array() }),
  })
  .narrow(
    ({ descriptor, parameters }, context) =>
      signatureOf(descriptor).parameters.length === parameters.length ||
      context.reject({ expected: "a method that names each parameter in its descriptor", actual: "" }),
  );

const declaration = types
  .type({
    access: type.enumerated(...CLASS_FLAGS),
    name: "className",
    superclass: "className",
    interfaces: "className[]",
    fields: types.type({ access: type.enumerated(...FIELD_FLAGS), name: "name", descriptor: "descriptor" }).array(),
    methods: method.array(),
    "source?": "string",
  })
  .narrow(
    ({ access, superclass }, context) =>
      (access & Access.interface) === 0 ||
      superclass === OBJECT ||
      context.reject({ expected: `an interface whose superclass is ${OBJECT}`, actual: superclass }),
  );

const program = types
  .type({ language: "'grail'", version: "1", classes: declaration.array().atLeastLength(1) })
  .onDeepUndeclaredKey("reject");

export const schema: Schema<Program> = {
  check(json) {
    const checked = program(json);
    if (!(checked instanceof type.errors)) return { ok: true, value: checked };
    const issues = checked.issues.slice(0, MOST_PROBLEMS);
    const diagnostics = issues.map(({ path, message }) =>
      error("schema", `${["$", ...path].map(String).join(".")} ${message}`),
    );
    return { ok: false, diagnostics };
  },
  jsonSchema: () => program.toJsonSchema({ fallback: { predicate: ({ base }) => base } }),
};
