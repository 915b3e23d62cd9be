// The shapes of the JSON that LILC and TAL share. Import it only from a `schema.ts`, since it loads arktype.

import { isPrimitiveName, MACHINE_TESTS, PRIMITIVES } from "@grail/model";
import { basics, closed } from "@grail/model/schema";
import { scope, type } from "arktype";

/** Spread this into a scope to use its names there. */
export const shared = scope({
  ...basics,
  test: type.enumerated(...MACHINE_TESTS),
  primitive: type.enumerated(...Object.keys(PRIMITIVES).filter(isPrimitiveName)),

  term: "className | variableTerm | elementTerm",
  variableTerm: { ...closed, kind: "'variable'", name: "string" },
  elementTerm: { ...closed, kind: "'element'", of: "term" },
  binder: { ...closed, name: "string", upper: "term[]", "lower?": "term[]" },

  field: { ...closed, label: "string", descriptor: "fieldDescriptor" },
  method: { ...closed, label: "string", descriptor: "methodDescriptor" },
  classDeclaration: {
    ...closed,
    name: "className",
    kind: "'open' | 'final' | 'abstract' | 'interface'",
    "parent?": "className",
    interfaces: "className[]",
    fields: "field[]",
    methods: "method[]",
  },
  itable: { ...closed, interface: "className", methods: "string[]" },
  vtable: {
    ...closed,
    class: "className",
    tag: "className",
    "element?": "className",
    display: "className[]",
    itables: "itable[]",
    methods: "string[]",
  },
  entries: { ...closed, start: "string", stackOverflow: "string", outOfMemory: "string" },
}).export();

/** The keys of a program, but for its language, its version and its functions. */
export const tables = {
  classes: "classDeclaration[]",
  globals: "field[]",
  displayWidth: "int",
  vtables: "vtable[]",
  entries: "entries",
} as const;

export const provenance = {
  "method?": "string",
  "source?": "string",
  "library?": "boolean",
  "cold?": "boolean",
} as const;
