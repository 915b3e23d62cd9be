// Keeps each function's certificate, since most passes leave most functions alone. The checker still checks them all.

import { entry } from "@grail/core";
import type { Certificate } from "../check/certificate.ts";
import type { Context } from "../check/context.ts";
import type { Func } from "../syntax.ts";
import { infer } from "./index.ts";

const found = new WeakMap<Func, { readonly context: Context; readonly certificate: Certificate }>();
const compared = new WeakMap<Context, WeakMap<Context, boolean>>();

export function inferOnce(context: Context, func: Func): Certificate {
  const known = found.get(func);
  const certificate = known && isUnchanged(known.context, context) ? known.certificate : infer(context, func);
  found.set(func, { context, certificate });
  return certificate;
}

function isUnchanged(before: Context, now: Context): boolean {
  const verdicts = entry(compared, now, () => new WeakMap<Context, boolean>());
  return entry(verdicts, before, () => haveSameDeclarations(before, now) && haveSameSignatures(before, now));
}

function haveSameDeclarations(a: Context, b: Context): boolean {
  const [first, second] = [a.layout.table, b.layout.table];
  return (
    a.target === b.target &&
    first.classes === second.classes &&
    first.globals === second.globals &&
    first.displayWidth === second.displayWidth &&
    [...b.vtables].every((name) => a.vtables.has(name))
  );
}

function haveSameSignatures(before: Context, now: Context): boolean {
  return [...now.functions].every(([name, { forall, parameters, result }]) => {
    const old = before.functions.get(name);
    return old !== undefined && old.forall === forall && old.parameters === parameters && old.result === result;
  });
}
