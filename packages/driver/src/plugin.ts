// Finds what a plugin adds among its module's exports.

import { UsageError } from "./failures.ts";
import { type AnyPass, faultInPass, isPass } from "./pass.ts";
import type { Definition } from "./registry.ts";

export type Addition = AnyPass | Definition;

export interface Plugin {
  readonly passes: readonly AnyPass[];
  readonly definitions: readonly Definition[];
}

/** The default export is one addition, a list of them or a pipeline. Failing that, every export that is a pass counts. */
export function additionsIn(exported: unknown, file: string): Addition[] {
  // A language is often exported by name, beside a pass that is the default.
  const found = [...Object.values(exported ?? {}).filter(isDefinition), ...listedIn(exported)];
  const fault = found.map((each) => (isDefinition(each) ? undefined : faultInPass(each))).find(Boolean);
  if (fault) throw new UsageError(`${file}: ${fault}`);
  if (found.length > 0) return [...new Set(found.filter((each) => isPass(each) || isDefinition(each)))];
  const hint = "write: export default definePass({ name, from, to, run })";
  throw new UsageError(`${file} exports no pass, language, target or engine`, hint);
}

/** Two plugins may export the same language, which then counts once. */
export function sorted(additions: readonly Addition[]): Plugin {
  return {
    passes: additions.filter((each): each is AnyPass => !isDefinition(each)),
    definitions: [...new Set(additions.filter(isDefinition))],
  };
}

function listedIn(exported: unknown): unknown[] {
  if (typeof exported !== "object" || exported === null) return [];
  if (Array.isArray(exported)) return exported;
  if ("default" in exported) return listedIn(exported.default);
  if ("passes" in exported) return listedIn(exported.passes);
  const isOne = "run" in exported || "from" in exported || isDefinition(exported);
  return isOne ? [exported] : Object.values(exported).filter((each) => isPass(each) || isDefinition(each));
}

function isDefinition(value: unknown): value is Definition {
  if (typeof value !== "object" || value === null || !("kind" in value && "name" in value) || isPass(value))
    return false;
  return value.kind === "language" || value.kind === "target" || value.kind === "engine";
}
