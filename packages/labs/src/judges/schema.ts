// The shape of the bytecode that a student's compiler may give.

import type { Schema } from "@grail/core";
import { TESTS } from "@grail/model";
import { basics, closed, schemaOf } from "@grail/model/schema";
import { scope, type } from "arktype";
import type { Bytecode } from "../kit/index.ts";

const types = scope({
  ...basics,
  valueKind: "numericType | 'L'",
  slot: "0 <= number.integer <= 65535",
  field: { owner: "className", name: "string", descriptor: "fieldDescriptor" },
  method: { owner: "className", name: "string", descriptor: "methodDescriptor" },
  test: type.enumerated(...TESTS),
  shuffleKind: "'pop' | 'pop2' | 'dup' | 'dup_x1' | 'dup_x2' | 'dup2' | 'dup2_x1' | 'dup2_x2' | 'swap'",
  dispatch: "'static' | 'virtual' | 'interface' | 'special'",

  plain: { ...closed, kind: "'nop' | 'null' | 'athrow' | 'arraylength'" },
  constant: { ...closed, kind: "'constant'", constant: "literal" },
  local: { ...closed, kind: "'load' | 'store'", type: "valueKind", slot: "slot" },
  iinc: { ...closed, kind: "'iinc'", slot: "slot", by: "-32768 <= number.integer <= 32767" },
  element: { ...closed, kind: "'arrayload' | 'arraystore'", element: "valueKind | 'B' | 'C' | 'S'" },
  shuffle: { ...closed, kind: "'shuffle'", shuffle: "shuffleKind" },
  binary: { ...closed, kind: "'binary'", operator: "operator", type: "numericType" },
  negate: { ...closed, kind: "'negate'", type: "numericType" },
  convert: { ...closed, kind: "'convert'", from: "numericType", to: "primitiveType" },
  return: { ...closed, kind: "'return'", type: "valueKind | 'V'" },
  access: { ...closed, kind: "'getstatic' | 'putstatic' | 'getfield' | 'putfield'", field: "field" },
  invoke: { ...closed, kind: "'invoke'", dispatch: "dispatch", method: "method", onInterface: "boolean" },
  onClass: { ...closed, kind: "'new' | 'checkcast' | 'instanceof'", class: "className" },
  newarray: { ...closed, kind: "'newarray'", type: "fieldDescriptor", dimensions: "1 <= number.integer <= 255" },
  label: { ...closed, kind: "'label'", name: "string" },
  goto: { ...closed, kind: "'goto'", target: "string" },
  if: { ...closed, kind: "'if'", test: "test", type: "'I' | 'L'", operands: "1 | 2", target: "string" },

  data: "plain | constant | local | iinc | element | shuffle | binary | negate | convert",
  code: "(data | return | access | invoke | onClass | newarray | label | goto | if)[]",
}).export();

export const bytecodeSchema: Schema<readonly Bytecode[]> = schemaOf<readonly Bytecode[]>(types.code);
