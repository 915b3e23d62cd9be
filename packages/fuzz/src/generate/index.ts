// Seeded generators of programs that verify, end, and print the same on every run.

import { at } from "@grail/core";
import type { Program as Grail } from "@grail/grail";
import { type Program as Ljvm, programOf, repairScopes } from "@grail/ljvm";
import fc from "fast-check";
import { Dice } from "./dice.ts";
import { populate } from "./program.ts";
import { toGrail } from "./to-grail.ts";
import { type DraftClass, World } from "./world.ts";

export interface Generated {
  readonly grail: Grail;
  readonly ljvm: Ljvm;
}

export type GeneratedLanguage = keyof Generated;

const FINISHERS: { readonly [L in GeneratedLanguage]: (classes: readonly DraftClass[]) => Generated[L] } = {
  grail: toGrail,
  ljvm: toLjvm,
};

/** For use in a fast-check property. The classes are in the package `name`, and the first has the only `main`. */
function arbitraryProgram<L extends GeneratedLanguage>(language: L, name = "p"): fc.Arbitrary<Generated[L]> {
  return fc.noBias(fc.noShrink(fc.gen())).map((draw) => {
    const dice = new Dice(draw);
    const world = new World(dice, name, language === "ljvm", dice.pick([70, 90, 120, 150, 240]));
    return FINISHERS[language](populate(world));
  });
}

/** The program of a seed. Its classes are in a package of their own, so that programs can be put together. */
export function generate<L extends GeneratedLanguage>(language: L, seed: number): Generated[L] {
  return at(fc.sample(arbitraryProgram(language, `p${seed}`), { seed, numRuns: 1 }), 0);
}

function toLjvm(classes: readonly DraftClass[]): Ljvm {
  return programOf(
    classes.map((each) => ({
      ...each,
      methods: each.methods.map(({ code, ...header }) =>
        code ? { ...header, blocks: repairScopes(code.blocks) } : header,
      ),
    })),
  );
}
