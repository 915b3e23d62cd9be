// The shapes of the JSON that LILC and TAL share. Import it only from a `schema.ts`, since it loads arktype.

import {
  BINARY_OPERATORS,
  isClassName,
  isFieldDescriptor,
  isMethodDescriptor,
  isPrimitiveName,
  MACHINE_TESTS,
  PRIMITIVES,
} from "@grail/model";
import { scope, type Type, type } from "arktype";

const text = (what: string, holds: (text: string) => boolean): Type<string> =>
  type("string").narrow((value, context) => holds(value) || context.mustBe(what));
const fitsLong = (digits: string): boolean =>
  /^-?\d+$/.test(digits) && BigInt(digits) === BigInt.asIntN(64, BigInt(digits));

/** Spread this into a scope to use its names there. */
export const shared = scope(
  {
    int: "-2147483648 <= number.integer <= 2147483647",
    className: text("a class name", isClassName),
    numericType: "'I' | 'J' | 'F' | 'D'",
    primitiveType: "numericType | 'Z' | 'B' | 'C' | 'S'",
    operator: type.enumerated(...BINARY_OPERATORS),
    test: type.enumerated(...MACHINE_TESTS),
    primitive: type.enumerated(...Object.keys(PRIMITIVES).filter(isPrimitiveName)),
    literal: [
      [{ kind: "'int'", value: "int" }, "|", { kind: "'long'", value: text("a long in decimal", fitsLong) }],
      "|",
      [
        { kind: "'float' | 'double'", value: /^(?:NaN|-?Infinity|-?\d+\.\d+(?:e-?\d+)?)$/ },
        "|",
        { kind: "'string'", value: "string" },
      ],
    ],
    origin: { line: "int", "column?": "int", "inlined?": { method: "string", file: "string", call: "origin" } },
    term: "className | variableTerm | elementTerm",
    variableTerm: { kind: "'variable'", name: "string" },
    elementTerm: { kind: "'element'", of: "term" },
    binder: { name: "string", upper: "term[]", "lower?": "term[]" },
    field: { label: "string", descriptor: text("a field descriptor", isFieldDescriptor) },
    method: { label: "string", descriptor: text("a method descriptor", isMethodDescriptor) },
    classDeclaration: {
      name: "className",
      kind: "'open' | 'final' | 'abstract' | 'interface'",
      "parent?": "className",
      interfaces: "className[]",
      fields: "field[]",
      methods: "method[]",
    },
    itable: { interface: "className", methods: "string[]" },
    vtable: {
      class: "className",
      tag: "className",
      "element?": "className",
      display: "className[]",
      itables: "itable[]",
      methods: "string[]",
    },
    /** A program, but for its language, its version and its functions. */
    tables: {
      classes: "classDeclaration[]",
      globals: "field[]",
      displayWidth: "int",
      vtables: "vtable[]",
      entries: { start: "string", stackOverflow: "string", outOfMemory: "string" },
    },
    provenance: { "method?": "string", "source?": "string", "library?": "boolean" },
  },
  { onUndeclaredKey: "reject" },
).export();
