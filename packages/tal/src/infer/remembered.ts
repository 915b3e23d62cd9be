// Keeps each function's latest certificate, which often serves for what the next pass makes of that function.

import type { Certificate } from "../check/certificate.ts";
import type { Context } from "../check/context.ts";
import type { Func } from "../syntax.ts";
import { infer } from "./index.ts";
import { reordered } from "./reorder.ts";

interface Inferred {
  readonly func: Func;
  readonly target: Context["target"];
  readonly certificate: Certificate;
}

/** A pass that keeps a function's signature keeps its list of parameters, so that list stands for the function. */
const latest = new WeakMap<Func["parameters"], Inferred>();

export function inferAndRemember(context: Context, func: Func): Certificate {
  return remembered(context, func, infer(context, func));
}

/** An old certificate may no longer fit. If the checker rejects it, that says nothing of the function. */
export function recallOrInfer(context: Context, func: Func): Certificate {
  const known = latest.get(func.parameters);
  if (!known || known.target !== context.target) return inferAndRemember(context, func);
  const recalled = known.func === func ? known.certificate : reordered(known.certificate, known.func, func);
  return remembered(context, func, recalled ?? infer(context, func));
}

function remembered({ target }: Context, func: Func, certificate: Certificate): Certificate {
  latest.set(func.parameters, { func, target, certificate });
  return certificate;
}
