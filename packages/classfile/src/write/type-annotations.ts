// Writes the type annotations of a method's code (JVMS 4.7.20), once its labels have offsets.

import { TYPE_ANNOTATIONS, type TypeAnnotation } from "../code-types.ts";
import { table, type Writable, writeParts } from "./attributes.ts";
import type { Layout } from "./jumps.ts";
import type { Label, Range } from "./labels.ts";
import type { PoolBuilder } from "./pool.ts";

export type LabelledTarget =
  | { readonly kind: "variable"; readonly stretches: readonly (Range & { readonly slot: number })[] }
  /** The first entry of the exception table that leads to the label. */
  | { readonly kind: "handler"; readonly label: Label }
  | { readonly kind: "instruction"; readonly label: Label };

/** `handlers` has the target of each entry of the exception table. An annotation goes if its entry has gone. */
export function typeAnnotationTables(
  annotations: readonly TypeAnnotation<LabelledTarget>[],
  pool: PoolBuilder,
  layout: Layout,
  handlers: readonly Label[],
): Writable[] {
  const kept = annotations.filter(({ target }) => target.kind !== "handler" || handlers.includes(target.label));
  return [true, false].flatMap((visible) =>
    table(
      visible ? TYPE_ANNOTATIONS.visible : TYPE_ANNOTATIONS.invisible,
      kept.filter(({ isVisible }) => isVisible === visible),
      (output, { sort, target, parts }) => {
        output.u1(sort);
        if (target.kind === "handler") output.u2(handlers.indexOf(target.label));
        else if (target.kind === "instruction") output.u2(layout.offsetOf(target.label));
        else {
          const stretches = target.stretches.filter((each) => layout.lengthOf(each) > 0);
          output.list("ranges of a variable", stretches, (each) => {
            for (const word of [layout.offsetOf(each.start), layout.lengthOf(each), each.slot]) output.u2(word);
          });
        }
        writeParts(output, pool, parts);
      },
    ),
  );
}
