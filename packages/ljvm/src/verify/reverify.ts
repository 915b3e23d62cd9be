// Verifies only what a pass has changed. A method's typing depends on its own code and on declarations alone.

import { at, type Diagnostic } from "@grail/core";
import { type Library, NO_LIBRARY } from "@grail/model";
import { hierarchyOf } from "../rewrite.ts";
import type { Class, Program } from "../syntax.ts";
import { verifyMethod } from "./blocks.ts";
import { verifyRuntime } from "./closure.ts";
import { verify } from "./index.ts";

export function reverify(program: Program, verified: Program, library: Library = NO_LIBRARY): Diagnostic[] {
  const { classes, linked } = program;
  const isAlike = linked?.main === verified.linked?.main && program.unit === verified.unit;
  if (!isAlike || !allAgree(classes, verified.classes, declareAlike)) {
    return verify(program, library);
  }
  const hierarchy = hierarchyOf(program, library);
  const changed = classes.map((owner, index) => {
    const before = at(verified.classes, index).methods;
    return { owner, methods: owner.methods.filter(({ blocks }, place) => blocks !== at(before, place).blocks) };
  });
  const setting = { hierarchy, linked: linked !== undefined };
  const found = changed.flatMap(({ owner, methods }) => methods.flatMap((each) => verifyMethod(owner, each, setting)));
  if (!linked) return found;
  const fresh = changed.flatMap(({ owner, methods }) => (methods.length > 0 ? [{ ...owner, methods }] : []));
  return [...found, ...verifyRuntime({ ...program, classes: fresh }, linked, hierarchy)];
}

const HEADER = ["name", "access", "superclass", "interfaces", "fields", "classVersion", "library"] as const;

function declareAlike(a: Class, b: Class): boolean {
  return (
    HEADER.every((key) => a[key] === b[key]) &&
    allAgree(
      a.methods,
      b.methods,
      (x, y) =>
        x.name === y.name &&
        x.descriptor === y.descriptor &&
        x.access === y.access &&
        x.attributes === y.attributes &&
        Boolean(x.blocks) === Boolean(y.blocks) &&
        x.blocks?.length !== 0,
    )
  );
}

function allAgree<T>(these: readonly T[], those: readonly T[], agree: (a: T, b: T) => boolean): boolean {
  return these.length === those.length && these.every((a, index) => a === those[index] || agree(a, at(those, index)));
}
