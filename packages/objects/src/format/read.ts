// Reads an object, believing nothing in it: the TAL checker has the last word, on the object's own certificates.

import { type Diagnostic, error, type Outcome, Rejection, type Schema } from "@grail/core";
import type { Certified } from "@grail/tal/check/certified";
import { check, type Prover } from "@grail/tal/check/index";
import type { TypedObject } from "../object.ts";
import { restored } from "./certificate.ts";
import { falseClaims } from "./claims.ts";
import { type Contents, indexOf, jsonIn } from "./file.ts";

export type ObjectReader = (bytes: Uint8Array, file: string) => TypedObject;

/** The schema is slow to load, so only those who have an object to read wait for it. */
export async function objectReader(): Promise<ObjectReader> {
  const { schema } = await import("./schema.ts");
  return (bytes, file) => read(schema, bytes, file);
}

function read(schema: Schema<Contents>, bytes: Uint8Array, file: string): TypedObject {
  const json = jsonIn(bytes, file);
  const contents = schema.check(json.contents);
  if (!contents.ok) throw forged(file, contents.diagnostics);
  if (JSON.stringify(json.index) === JSON.stringify(indexOf(contents.value.source)))
    return checked(contents.value, file);
  throw forged(file, [error("damaged-object", "the index does not list the classes and services that follow it")]);
}

function checked({ source, imports, program, certificates }: Contents, file: string): TypedObject {
  const byFunction = new Map(program.functions.map((func, index) => [func, certificates[index]]));
  const prover: Prover = (context, func) =>
    restored(context, byFunction.get(func) ?? { atStart: [], across: [], preconditions: [] });
  const outcome = verdictOf(() => check({ ...program, imports }, prover));
  if (!outcome.ok) throw forged(file, outcome.diagnostics);
  const faults = falseClaims(source, outcome.value);
  if (faults.length > 0) throw forged(file, faults);
  return { ...source, file, certified: outcome.value };
}

/** The checker gives up with an exception on a certificate that is not even about this code. That accepts nothing. */
function verdictOf(checking: () => Outcome<Certified>): Outcome<Certified> {
  try {
    return checking();
  } catch (thrown) {
    if (thrown instanceof Rejection) return { ok: false, diagnostics: thrown.diagnostics };
    return { ok: false, diagnostics: [error("bad-certificate", `the certificates do not fit the code (${thrown})`)] };
  }
}

/** The checker's hints blame the toolkit for a bad certificate, and here the file is to blame. */
function forged(file: string, diagnostics: readonly Diagnostic[]): Rejection {
  return new Rejection(
    diagnostics.map((each) => ({ ...each, message: `${file}: ${each.message}`, hint: undefined, node: undefined })),
  );
}
