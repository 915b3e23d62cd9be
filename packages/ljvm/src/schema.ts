// The shape of a λJVM program in JSON.

import type { Schema } from "@grail/core";
import { HANDLE_KINDS, isArray, isClassName, TESTS } from "@grail/model";
import { basics, closed, schemaOf, text } from "@grail/model/schema";
import { scope, type } from "arktype";
import type { Program } from "./syntax.ts";

const member = { ...closed, owner: "className", name: "memberName" } as const;
const bootstrapped = { ...closed, name: "memberName", bootstrap: "methodHandle", arguments: "loadable[]" } as const;

const constants = scope({
  ...basics,
  memberName: /^[^.;[/]+$/,
  fieldRef: { ...member, descriptor: "fieldDescriptor" },
  methodRef: { ...member, descriptor: "methodDescriptor" },

  loadable: "literal | classConstant | methodType | methodHandle | dynamic",
  classConstant: { ...closed, kind: "'class'", name: "className" },
  methodType: { ...closed, kind: "'methodType'", descriptor: "methodDescriptor" },
  methodHandle: {
    ...closed,
    kind: "'methodHandle'",
    behaviour: type.enumerated(...HANDLE_KINDS),
    member: "fieldRef | methodRef",
    "onInterface?": "boolean",
  },
  dynamic: { ...bootstrapped, kind: "'dynamic'", descriptor: "fieldDescriptor" },
  site: { ...bootstrapped, descriptor: "methodDescriptor" },

  attribute: { ...closed, name: "string", parts: "part[]" },
  part: "loadable | bytes | utf8 | nameAndType",
  bytes: {
    ...closed,
    kind: "'bytes'",
    hex: text("hexadecimal bytes", (hex) => hex.length % 2 === 0 && !/[^\da-f]/i.test(hex)),
  },
  utf8: { ...closed, kind: "'utf8' | 'module' | 'package'", value: "string" },
  nameAndType: { ...closed, kind: "'nameAndType'", name: "string", descriptor: "string" },

  type: "fieldDescriptor | set | uninitialised | continuation",
  set: { ...closed, kind: "'set'", members: "fieldDescriptor[]" },
  uninitialised: { ...closed, kind: "'uninitialised'", class: "className", "isThis?": "boolean" },
  continuation: { ...closed, kind: "'continuation'", parameters: "type[]" },

  value: "string | literal | nullConstant",
  nullConstant: { ...closed, kind: "'null'", "type?": "fieldDescriptor" },
}).export();

const { operation } = scope({
  ...constants,
  element: "primitiveType | 'L'",
  operation:
    "plain | ldc | binary | negate | convert | onClass | onValue | getstatic | access | putfield | invoke | invokedynamic | newarray | load | store",
  plain: { ...closed, kind: "'copy' | 'length' | 'nullcheck' | 'monitorenter' | 'monitorexit'", args: ["value"] },
  ldc: { ...closed, kind: "'ldc'", args: [], constant: "classConstant | methodType | methodHandle | dynamic" },
  binary: { ...closed, kind: "'binary'", args: ["value", "value"], operator: "operator", type: "numericType" },
  negate: { ...closed, kind: "'negate'", args: ["value"], type: "numericType" },
  convert: { ...closed, kind: "'convert'", args: ["value"], from: "numericType", to: "primitiveType" },
  onClass: { ...closed, kind: "'new' | 'allocate' | 'initialise'", args: [], class: "className" },
  onValue: { ...closed, kind: "'checkcast' | 'instanceof' | 'coerce'", args: ["value"], class: "className" },
  getstatic: { ...closed, kind: "'getstatic'", args: [], field: "fieldRef" },
  access: { ...closed, kind: "'putstatic' | 'getfield'", args: ["value"], field: "fieldRef" },
  putfield: { ...closed, kind: "'putfield'", args: ["value", "value"], field: "fieldRef" },
  invoke: {
    ...closed,
    kind: "'invoke'",
    args: "value[]",
    dispatch: "'static' | 'virtual' | 'interface' | 'special'",
    method: "methodRef",
    "onInterface?": "boolean",
  },
  invokedynamic: { ...closed, kind: "'invokedynamic'", args: "value[]", site: "site" },
  newarray: { ...closed, kind: "'newarray'", args: ["value", "...", "value[]"], type: "fieldDescriptor" },
  load: { ...closed, kind: "'load'", args: ["value", "value"], element: "element" },
  store: { ...closed, kind: "'store'", args: ["value", "value", "value"], element: "element" },
}).export();

const placed = { ...closed, "origin?": "origin" } as const;
const declared = { ...closed, access: "twoBytes", "attributes?": "attribute[]" } as const;

export const shapes = scope({
  ...constants,
  operation,
  binding: operation.merge({ "name?": "string", "origin?": basics.origin }).onUndeclaredKey("reject"),

  jump: { ...closed, target: "string", args: "value[]" },
  tail: "goto | if | switch | return | throw | try | jsr | resume",
  goto: { ...placed, kind: "'jump'", jump: "jump" },
  if: {
    ...placed,
    kind: "'if'",
    args: ["value", "value"],
    test: type.enumerated(...TESTS),
    type: "numericType | 'L'",
    ifTrue: "jump",
    ifFalse: "jump",
  },
  switch: { ...placed, kind: "'switch'", args: ["value"], cases: "case[]", otherwise: "jump" },
  case: { ...closed, key: "int", jump: "jump" },
  return: { ...placed, kind: "'return'", args: [[], "|", ["value"]] },
  throw: { ...placed, kind: "'throw'", args: ["value"] },
  try: { ...placed, kind: "'try'", operation: "operation", next: "jump", handler: "jump" },
  jsr: { ...placed, kind: "'jsr'", subroutine: "jump", next: "jump" },
  resume: { ...placed, kind: "'resume'", args: ["value", "...", "value[]"] },

  parameter: { ...closed, name: "string", type: "type" },
  block: { ...closed, name: "string", parameters: "parameter[]", body: "binding[]", tail: "tail" },

  twoBytes: "0 <= number.integer <= 65535",
  plainClass: text("the name of a class that is no array", (name) => isClassName(name) && !isArray(name)),
  field: { ...declared, name: "memberName", descriptor: "fieldDescriptor", "constant?": "literal" },
  method: {
    ...declared,
    name: "memberName",
    descriptor: "methodDescriptor",
    "blocks?": "block[] > 0",
    "cold?": "boolean",
  },
  class: {
    ...declared,
    name: "plainClass",
    "superclass?": "plainClass",
    interfaces: "plainClass[]",
    fields: "field[]",
    methods: "method[]",
    "source?": "string",
    "classVersion?": { ...closed, major: "twoBytes", minor: "twoBytes" },
    "library?": "boolean",
  },
  program: {
    ...closed,
    language: "'ljvm'",
    version: "1",
    classes: "class[]",
    "linked?": { ...closed, main: "plainClass" },
  },
}).export();

export const schema: Schema<Program> = schemaOf<Program>(shapes.program);
