// The shape of an object's contents in JSON.

import type { Schema } from "@grail/core";
import { shapes as ljvm } from "@grail/ljvm/schema";
import { closed, schemaOf } from "@grail/model/schema";
import { shapes as tal } from "@grail/tal/schema";
import { scope } from "arktype";
import type { Contents } from "./file.ts";

const { contents } = scope({
  ...tal,
  header: ljvm.class,
  assumption: { ...closed, class: "className", header: "string", "layout?": "string[]", members: "string[]" },
  service: { ...closed, name: "string", providers: "string[]" },
  source: { ...closed, classes: "header[]", assumptions: "assumption[]", services: "service[]", "main?": "className" },
  imported: { ...closed, name: "string", "forall?": "binder[]", parameters: "type[]", "result?": "type" },

  count: "0 <= number.integer <= 2147483647",
  named: "string | literal | nullConstant | classConstant | functionConstant",
  shape: "plainShape | itableShape | methodShape | functionShape",
  plainShape: { ...closed, kind: "numericType | 'null' | 'object' | 'tag' | 'vtable' | 'opaque'" },
  itableShape: { ...closed, kind: "'itable'", interface: "className" },
  methodShape: { ...closed, kind: "'method'", descriptor: "methodDescriptor" },
  functionShape: { ...closed, kind: "'function'", like: "string" },
  sum: { ...closed, "base?": { ...closed, kind: "'value' | 'length'", symbol: "string" }, offset: "number" },
  claim: "plainClaim | subclassClaim | atMostClaim | typeClaim",
  plainClaim: { ...closed, kind: "'nonNull' | 'nonZero'", symbol: "string" },
  subclassClaim: { ...closed, kind: "'subclass'", sub: "term", sup: "term", given: "string" },
  atMostClaim: { ...closed, kind: "'atMost'", left: "sum", right: "sum" },
  typeClaim: { ...closed, kind: "'type'", symbol: "string", type: "type" },
  phi: ["count", { ...closed, locations: "location[]", shape: "shape", nullable: "boolean" }],
  inheritance: ["location", "named"],
  loss: ["location", { ...closed, lost: "'call' | 'throw' | 'join'" }],
  abstraction: { ...closed, forall: "binder[]", names: "string[]", parameters: "type[]", values: "named[]" },
  precondition: [
    "count",
    {
      ...closed,
      "parent?": "count",
      phis: "phi[]",
      inherited: "inheritance[]",
      lost: "loss[]",
      claims: "claim[]",
      "abstraction?": "abstraction",
    },
  ],
  survivors: ["count", "location[]"],
  certificate: { ...closed, atStart: "location[][]", across: "survivors[][]", preconditions: "precondition[]" },

  contents: {
    ...closed,
    source: "source",
    imports: { ...closed, functions: "imported[]", vtables: "className[]" },
    program: "program",
    certificates: "certificate[]",
  },
}).export();

export const schema: Schema<Contents> = schemaOf<Contents>(contents);
