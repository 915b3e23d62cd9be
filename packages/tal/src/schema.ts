// The shape of a TAL program in JSON.

import type { Schema } from "@grail/core";
import { closed, schemaOf } from "@grail/model/schema";
import { provenance, shared, tables } from "@grail/tables/text/schema";
import { scope, type } from "arktype";
import { INTRINSICS } from "./machine/target.ts";
import type { Program } from "./syntax.ts";

const placed = { ...closed, "origin?": "origin" } as const;
const unary = { ...placed, to: "location", args: ["operand"] } as const;

const pointer = { ...closed, "nullable?": "boolean" } as const;

const call = {
  kind: "'call'",
  "to?": "location",
  "classArgs?": "term[]",
  args: ["operand", "...", "operand[]"],
} as const;
const alloc = { kind: "'alloc'", to: "location", class: "className", args: [] } as const;
const allocArray = { kind: "'allocarray'", to: "location", class: "className", args: ["operand"] } as const;

/** Spread this into a scope to use its names there. */
export const shapes = scope({
  ...shared,
  location: /^[rfvxsa](?:0|[1-9]\d{0,8})$/,
  operand: "location | literal | nullConstant | classConstant | functionConstant",
  nullConstant: { ...closed, kind: "'null'" },
  classConstant: { ...closed, kind: "'tag' | 'vtable'", class: "className" },
  functionConstant: { ...closed, kind: "'function'", name: "string" },
  address: { ...closed, base: "location", offset: "int", "index?": { ...closed, location: "location", scale: "int" } },

  type: "numericType | pointer",
  pointer: "subType | classType | codeType | someType | recordType",
  subType: { ...pointer, kind: "'sub'", bounds: "term[]" },
  classType: { ...pointer, kind: "'instance' | 'tag' | 'vtable'", of: "term" },
  codeType: { ...pointer, kind: "'code'", "forall?": "binder[]", parameters: "type[]", "result?": "type" },
  someType: { ...pointer, kind: "'some'", binders: "binder[]", body: "pointer" },
  recordType: { ...pointer, kind: "'record'", "base?": "pointer", fields: "recordField[]" },
  recordField: { ...closed, at: "int | 'length' | 'elements'", type: "primitiveType | pointer", "mutable?": "boolean" },
  typed: { ...closed, location: "location", type: "type" },

  requirement: { ...closed, "forall?": "binder[]", facts: "fact[]" },
  fact: "typeFact | nonZeroFact | atMostFact",
  typeFact: { ...closed, kind: "'type'", of: "operand", type: "type" },
  nonZeroFact: { ...closed, kind: "'nonZero'", of: "operand" },
  atMostFact: { ...closed, kind: "'atMost'", left: "quantity", right: "quantity" },
  quantity: { ...closed, "base?": { ...closed, kind: "'value' | 'length'", of: "operand" }, offset: "int" },

  instruction:
    "move | binary | negate | convert | select | intrinsic | load | store | storeref | getglobal | setglobal | host | call | alloc | allocarray",
  move: { ...unary, kind: "'move'" },
  binary: { ...unary, kind: "'binary'", args: ["operand", "operand"], operator: "operator", type: "numericType" },
  negate: { ...unary, kind: "'negate'", type: "numericType" },
  convert: { ...unary, kind: "'convert'", from: "numericType", type: "primitiveType" },
  select: {
    ...unary,
    kind: "'select'",
    args: ["operand", "operand", "operand", "operand"],
    test: "test",
    compared: "'I' | 'J'",
    type: "'I' | 'J'",
  },
  intrinsic: { ...unary, kind: "'intrinsic'", primitive: type.enumerated(...INTRINSICS) },
  load: { ...placed, kind: "'load'", to: "location", args: [], width: "primitiveType | 'L'", address: "address" },
  store: { ...placed, kind: "'store'", args: ["operand"], width: "primitiveType", address: "address" },
  storeref: { ...placed, kind: "'storeref'", args: ["operand"], address: "address" },
  getglobal: { ...placed, kind: "'getglobal'", to: "location", args: [], label: "string" },
  setglobal: { ...placed, kind: "'setglobal'", args: ["operand"], label: "string" },
  host: { ...placed, kind: "'primitive'", "to?": "location", args: "operand[]", primitive: "primitive" },
  call: { ...placed, ...call },
  alloc: { ...placed, ...alloc },
  allocarray: { ...placed, ...allocArray },

  tail: "jump | branch | table | return | throw | try",
  jump: { ...placed, kind: "'jump'", target: "string" },
  branch: {
    ...placed,
    kind: "'branch'",
    args: ["operand", "operand"],
    test: "test",
    type: "numericType | 'L'",
    ifTrue: "string",
    ifFalse: "string",
  },
  table: { ...placed, kind: "'table'", args: ["operand"], targets: "string[]" },
  return: { ...placed, kind: "'return'", args: [[], "|", ["operand"]] },
  throw: { ...placed, kind: "'throw'", args: ["operand"] },
  try: {
    ...placed,
    kind: "'try'",
    operation: "tryCall | tryAlloc | tryAllocArray",
    next: "string",
    handler: "string",
    exception: "location",
  },
  tryCall: { ...closed, ...call },
  tryAlloc: { ...closed, ...alloc },
  tryAllocArray: { ...closed, ...allocArray },

  block: {
    ...closed,
    name: "string",
    "expects?": "typed[]",
    "requires?": "requirement",
    "cold?": "boolean",
    body: "instruction[]",
    tail: "tail",
  },
  func: {
    ...closed,
    ...provenance,
    name: "string",
    "forall?": "binder[]",
    parameters: "typed[]",
    "result?": "type",
    frame: "int",
    blocks: "block[] > 0",
  },
  program: {
    ...closed,
    ...tables,
    language: "'tal'",
    version: "1 | 2",
    registers: "'virtual' | 'x86-64'",
    functions: "func[]",
  },
}).export();

export const schema: Schema<Program> = schemaOf<Program>(shapes.program);
