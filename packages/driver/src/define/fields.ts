// Checks the fields of a definition, which the compiler cannot do for one in plain JavaScript.

import { UsageError } from "../failures.ts";
import { areProperties } from "../pass.ts";

export const FUNCTION: Shape = ["a function", (value) => typeof value === "function"];
export const TEXT: Shape = ["a string", (value) => typeof value === "string"];
export const PROPERTIES: Shape = ["like { linked: true }", areProperties];

export type Shape = readonly [description: string, fits: (value: unknown) => boolean];

/** A name stands in options, in file names and in the explorer's page. */
const NAME = /^[a-z][a-z0-9_-]*$/i;

/** Each field of `shapes` that is there has its shape, and one at least of each list in `needed` is there. */
export function checkFields(
  kind: string,
  definition: { readonly name: string },
  needed: readonly (readonly string[])[],
  shapes: Readonly<Record<string, Shape>>,
): void {
  if (typeof definition?.name !== "string" || !NAME.test(definition.name))
    throw new UsageError(`every ${kind} needs a name: a letter, then letters, digits, hyphens and underscores`);
  const subject = `the ${kind} '${definition.name}'`;
  const has = (field: string): boolean => Reflect.get(definition, field) !== undefined;
  const absent = needed.find((fields) => !fields.some(has));
  if (absent) throw new UsageError(`${subject} needs ${absent.map((field) => `'${field}'`).join(" or ")}`);
  for (const [field, [description, fits]] of Object.entries(shapes)) {
    if (has(field) && !fits(Reflect.get(definition, field)))
      throw new UsageError(`'${field}' of ${subject} must be ${description}`);
  }
}
