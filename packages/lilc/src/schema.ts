// The shape of a LILC program in JSON.

import type { Schema } from "@grail/core";
import { closed, schemaOf } from "@grail/model/schema";
import { provenance, shared, tables } from "@grail/tables/text/schema";
import { scope } from "arktype";
import type { Program } from "./syntax.ts";

const { type } = scope({
  ...shared,
  type: "primitiveType | ofClass | itableType | exists | nullable | functionType | record | array",
  ofClass: { ...closed, kind: "'object' | 'tag' | 'layout' | 'vtable'", of: "term" },
  itableType: { ...closed, kind: "'itable'", of: "term", interface: "className" },
  exists: { ...closed, kind: "'exists'", binder: "binder", body: "type" },
  nullable: { ...closed, kind: "'nullable'", type: "type" },
  functionType: { ...closed, kind: "'function'", "forall?": "binder[]", parameters: "type[]", "result?": "type" },
  record: { ...closed, kind: "'record'", exact: "boolean", fields: "recordField[]" },
  recordField: { ...closed, label: "string", type: "type", "mutable?": "boolean" },
  array: { ...closed, kind: "'array'", element: "type" },
}).export();

const bound = { ...closed, "name?": "string", "origin?": "origin" } as const;
const placed = { ...closed, "origin?": "origin" } as const;
const arms = { ...placed, ifTrue: "jump", ifFalse: "jump" } as const;

const call = { kind: "'call'", args: ["value", "...", "value[]"], "classArgs?": "term[]" } as const;
const allocate = { kind: "'new'", args: [], class: "className" } as const;
const allocateArray = { kind: "'newarray'", args: ["value"], class: "className" } as const;

const { program } = scope({
  ...shared,
  type,

  value: "string | literal | nullConstant | tagConstant | functionConstant",
  nullConstant: { ...closed, kind: "'null'" },
  tagConstant: { ...closed, kind: "'tag'", class: "className" },
  functionConstant: { ...closed, kind: "'function'", name: "string" },

  binding:
    "copy | binary | negate | convert | open | pack | c2r | get | set | load | store | getglobal | setglobal | host | call | new | newarray",
  copy: { ...bound, kind: "'copy'", args: ["value"], "type?": "type" },
  binary: { ...bound, kind: "'binary'", args: ["value", "value"], operator: "operator", type: "numericType" },
  negate: { ...bound, kind: "'negate'", args: ["value"], type: "numericType" },
  convert: { ...bound, kind: "'convert'", args: ["value"], from: "numericType", to: "primitiveType" },
  open: { ...bound, kind: "'open'", args: ["value"], variable: "string" },
  pack: { ...bound, kind: "'pack'", args: ["value"], witness: "term", type: "type" },
  c2r: { ...bound, kind: "'c2r'", args: ["value"] },
  get: { ...bound, kind: "'get'", args: ["value"], label: "string" },
  set: { ...bound, kind: "'set'", args: ["value", "value"], label: "string" },
  load: { ...bound, kind: "'load'", args: ["value", "value"] },
  store: { ...bound, kind: "'store'", args: ["value", "value", "value"] },
  getglobal: { ...bound, kind: "'getglobal'", args: [], label: "string" },
  setglobal: { ...bound, kind: "'setglobal'", args: ["value"], label: "string" },
  host: { ...bound, kind: "'primitive'", args: "value[]", primitive: "primitive" },
  call: { ...bound, ...call },
  new: { ...bound, ...allocate },
  newarray: { ...bound, ...allocateArray },

  jump: { ...closed, target: "string", "classArgs?": "term[]", args: "value[]" },
  tail: "goto | if | ifOne | ifEqTag | switch | return | throw | try",
  goto: { ...placed, kind: "'jump'", jump: "jump" },
  if: { ...arms, kind: "'if'", args: ["value", "value"], test: "test", type: "numericType | 'L'" },
  ifOne: { ...arms, kind: "'ifNull' | 'ifParent'", args: ["value"] },
  ifEqTag: { ...arms, kind: "'ifEqTag'", args: ["value", "value"] },
  switch: { ...placed, kind: "'switch'", args: ["value"], cases: "case[]", otherwise: "jump" },
  case: { ...closed, key: "int", jump: "jump" },
  return: { ...placed, kind: "'return'", args: [[], "|", ["value"]] },
  throw: { ...placed, kind: "'throw'", args: ["value"] },
  try: { ...placed, kind: "'try'", operation: "tryCall | tryNew | tryNewArray", next: "jump", handler: "jump" },
  tryCall: { ...closed, ...call },
  tryNew: { ...closed, ...allocate },
  tryNewArray: { ...closed, ...allocateArray },

  quantity: { ...closed, "base?": { ...closed, kind: "'value' | 'length'", of: "string" }, offset: "int" },
  fact: { ...closed, left: "quantity", right: "quantity" },
  parameter: { ...closed, name: "string", type: "type" },
  block: {
    ...closed,
    name: "string",
    "classParameters?": "binder[]",
    parameters: "parameter[]",
    "requires?": "fact[]",
    "cold?": "boolean",
    body: "binding[]",
    tail: "tail",
  },
  func: { ...closed, ...provenance, name: "string", "result?": "type", blocks: "block[] > 0" },
  program: { ...closed, ...tables, language: "'lilc'", version: "1", functions: "func[]" },
}).export();

export const schema: Schema<Program> = schemaOf<Program>(program);
