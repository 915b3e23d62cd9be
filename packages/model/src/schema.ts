// The shapes of the JSON that the languages share. Import it only from a `schema.ts`, since it loads arktype.

import { error, MAX_NESTING, type Schema } from "@grail/core";
import { type ArkErrors, scope, type Type, type } from "arktype";
import { BINARY_OPERATORS } from "./base/arithmetic.ts";
import { isClassName, isFieldDescriptor, isMethodDescriptor } from "./base/descriptors.ts";
import { isOddNaN } from "./constants.ts";

/** Spread into an object's definition, it rejects keys that the definition lacks. */
export const closed = { "+": "reject" } as const;

export function text(what: string, holds: (text: string) => boolean): Type<string> {
  return type("string").narrow((value, context) => holds(value) || context.reject({ message: `must be ${what}` }));
}

function isLong(digits: string): boolean {
  return /^-?\d{1,19}$/.test(digits) && BigInt(digits) === BigInt.asIntN(64, BigInt(digits));
}

function floating(kind: "F" | "D"): Type<string> {
  return type(/^(?:NaN(?:#\d+)?|-?Infinity|-?\d+\.\d+(?:e-?\d+)?)$/).narrow(
    (value, context) =>
      !value.includes("#") || isOddNaN(kind, value) || context.reject({ message: "must give the bits of a NaN" }),
  );
}

/** Spread this into a scope to use its names there. */
export const basics = scope({
  int: "-2147483648 <= number.integer <= 2147483647",
  className: text("a class name", isClassName),
  fieldDescriptor: text("a field descriptor", isFieldDescriptor),
  methodDescriptor: text("a method descriptor", isMethodDescriptor),
  numericType: "'I' | 'J' | 'F' | 'D'",
  primitiveType: "numericType | 'Z' | 'B' | 'C' | 'S'",
  operator: type.enumerated(...BINARY_OPERATORS),

  literal: "intLiteral | longLiteral | floatLiteral | doubleLiteral | stringLiteral",
  intLiteral: { ...closed, kind: "'int'", value: "int" },
  longLiteral: { ...closed, kind: "'long'", value: text("a long in decimal", isLong) },
  floatLiteral: { ...closed, kind: "'float'", value: floating("F") },
  doubleLiteral: { ...closed, kind: "'double'", value: floating("D") },
  stringLiteral: { ...closed, kind: "'string'", value: "string" },

  origin: { ...closed, line: "int", "column?": "int", "inlined?": "inlining" },
  inlining: { ...closed, method: "string", file: "string", call: "origin" },
}).export();

interface Validator<Program> {
  (json: unknown): Program | ArkErrors;
  toJsonSchema: Type["toJsonSchema"];
}

const MOST_ISSUES = 20;

export function schemaOf<Program>(validator: Validator<Program>): Schema<Program> {
  return {
    check(json) {
      if (nestsTooDeep(json)) {
        return { ok: false, diagnostics: [error("too-deep", `this JSON nests more than ${MAX_NESTING} deep`)] };
      }
      const value = validator(json);
      if (!(value instanceof type.errors)) return { ok: true, value };
      const issues = value.issues.slice(0, MOST_ISSUES);
      const diagnostics = issues.map(({ path, message }) =>
        error("schema", `${["$", ...path].map(String).join(".")} ${message}`, { node: objectOnPath(json, path) }),
      );
      return { ok: false, diagnostics };
    },
    jsonSchema: () => validator.toJsonSchema({ fallback: ({ base }) => base }),
  };
}

/** The innermost object that the path goes through or ends at. */
function objectOnPath(json: unknown, path: readonly PropertyKey[]): object | undefined {
  let found: object | undefined;
  let value = json;
  for (let step = 0; typeof value === "object" && value !== null; step++) {
    if (!Array.isArray(value)) found = value;
    const key = path[step];
    value = key === undefined ? undefined : Reflect.get(value, key);
  }
  return found;
}

/** arktype, the verifier and the printer all recurse on types. */
function nestsTooDeep(json: unknown): boolean {
  let level = [json];
  for (let depth = 0; depth <= MAX_NESTING && level.length > 0; depth++) {
    level = level.flatMap((each) => (typeof each === "object" && each !== null ? Object.values(each) : []));
  }
  return level.length > 0;
}
