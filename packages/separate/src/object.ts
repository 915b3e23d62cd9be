// Compiles classes to an object, with all their code, against nothing but the declarations of other classes.

import { accepted, type Diagnostic, error, isError, Rejection, warning } from "@grail/core";
import type { LibraryCode } from "@grail/link";
import { isPlatform } from "@grail/link/world";
import type { Class } from "@grail/ljvm/syntax";
import { binaryName, is } from "@grail/model";
import { symbolOf } from "@grail/model/symbols";
import type { TypedObject } from "@grail/objects/object";
import { certify } from "@grail/tal/verify";
import { assumptionsOf } from "./assumptions.ts";
import type { Borrowing } from "./cut/contents.ts";
import { bodiesOf, cut } from "./cut/cut.ts";
import { withoutCode } from "./libraries.ts";
import { Source } from "./source/source.ts";
import type { Pipeline } from "./workshop.ts";

/** The library may change after the object is built, but what these methods compute is fixed by their specification. */
const BORROWING: Borrowing = { largest: 16, farthest: 2, isAllowed: ({ owner }) => owner === "java/lang/Math" };

const MOST_WARNINGS = 10;

export function objectOf(
  classes: readonly Class[],
  library: LibraryCode,
  pipeline: Pipeline,
  onWarning: (warning: Diagnostic) => void,
): Pick<TypedObject, "classes" | "assumptions" | "certified"> {
  const source = new Source(classes, library, true);
  const unfit = unloadableAmong(classes, source);
  if (unfit.length > 0) throw new Rejection(unfit);

  const symbols = classes.flatMap(({ name: owner }) =>
    (source.loaded(owner)?.methods ?? [])
      .map((method) => ({ ...method, owner }))
      .filter((method) => !is("abstract", method) && !source.isLinkers(method))
      .map(symbolOf),
  );
  const bodies = bodiesOf(source, symbols);
  const vtables = classes.filter((each) => !is("abstract", each) && !is("interface", each)).map(({ name }) => name);
  for (const each of asWarnings(bodies.flatMap(({ method }) => source.prepared(method).diagnostics))) onWarning(each);

  const unit = cut(source, { bodies, vtables, borrowing: BORROWING, whole: classes.map(({ name }) => name) });
  return {
    classes: classes.map(withoutCode),
    assumptions: assumptionsOf(source, unit),
    certified: accepted(certify(pipeline(unit))),
  };
}

/** No one can tell yet what a program will reach, so what is unsupported throws, as it does on the class path. */
function asWarnings(diagnostics: readonly Diagnostic[]): Diagnostic[] {
  const distinct = [...new Map(diagnostics.map((each) => [each.message, each])).values()];
  const shown = distinct.slice(0, MOST_WARNINGS).map((each): Diagnostic => {
    return isError(each)
      ? { ...each, severity: "warning", message: `this throws java.lang.LinkageError if it runs: ${each.message}` }
      : each;
  });
  const more = distinct.length - shown.length;
  return more > 0
    ? [...shown, warning("linkage-error", `${more} more things throw a LinkageError if they run`)]
    : shown;
}

export function unloadableAmong(classes: readonly Class[], { judge }: Source): Diagnostic[] {
  return classes.flatMap(({ name }) => {
    const reason = isPlatform(name) ? "its package is the platform's" : judge.loadError(name)?.message;
    const hint = isPlatform(name) ? undefined : "an object's supertypes must be among the inputs or on the class path";
    const message = `${binaryName(name)} cannot be in an object: ${reason}`;
    return reason === undefined ? [] : error("unfit-class", message, { hint });
  });
}
