// The built-in pipeline, from top to bottom.

import { type LibraryCode, link } from "@grail/link";
import { grailToLjvm, lilcToTal, ljvmToLilc, regalloc } from "@grail/lower";
import { ALLOCATED_PASSES, defunctionalise, LILC_PASSES, LINKED_PASSES, OPEN_PASSES, VIRTUAL_PASSES } from "@grail/opt";
import type { Optimisation } from "@grail/opt/optimisation";
import type { LanguageName, Programs } from "./languages.ts";
import { mainClassOf } from "./main-class.ts";
import { definePass, type Pass } from "./pass.ts";

export interface BuiltInPass extends Pass {
  /** Runs at `-O2` and not at `-O0`. */
  readonly optimising?: boolean;
}

function optimisations<In extends LanguageName>(
  language: In,
  all: readonly Optimisation<Programs[In], LibraryCode>[],
): BuiltInPass[] {
  return all.map(({ name, purpose, run }) => ({
    ...definePass({
      name,
      from: language,
      to: language,
      purpose,
      run: (program, { library }) => run(program, library),
    }),
    optimising: true,
  }));
}

export const GRAIL_TO_LJVM = definePass({
  name: "grail-to-ljvm",
  from: "grail",
  to: "ljvm",
  purpose: "binds each variable once",
  run: (program, { library }) => grailToLjvm(program, library),
});

export const DEFUNCTIONALISE = definePass({
  name: "defunctionalise",
  from: "ljvm",
  to: "ljvm",
  purpose: "turns the continuations of subroutines into switches",
  run: (program, { library }) => defunctionalise(program, library),
});

export const LINK = definePass({
  name: "link",
  from: "ljvm",
  to: "ljvm",
  purpose: "adds the library code that main reaches, and turns invokedynamic into classes and calls",
  run: (program, { library, main, onWarning }) =>
    link(program, { library, main: mainClassOf(program, main), onWarning }),
});

/** Keeps every member that the program's own code names, since an interpreter will run that code from its source. */
export const LINK_VERBATIM = definePass({
  ...LINK,
  run: (program, { library, main }) => link(program, { library, main: mainClassOf(program, main), verbatim: true }),
});

export const LJVM_TO_LILC = definePass({
  name: "ljvm-to-lilc",
  from: "ljvm",
  to: "lilc",
  purpose: "spells out dispatch, casts and every implicit check",
  run: (program) => ljvmToLilc(program),
});

export const LILC_TO_TAL = definePass({
  name: "lilc-to-tal",
  from: "lilc",
  to: "tal",
  purpose: "selects instructions, and erases all types but signatures",
  run: (program) => lilcToTal(program),
});

export const REGALLOC = definePass({
  name: "regalloc",
  from: "tal",
  to: "tal",
  purpose: "puts virtual registers in real registers and frame slots",
  run: (program) => regalloc(program),
});

export const BUILT_IN_PASSES: readonly BuiltInPass[] = [
  GRAIL_TO_LJVM,
  DEFUNCTIONALISE,
  ...optimisations("ljvm", OPEN_PASSES),
  LINK,
  ...optimisations("ljvm", LINKED_PASSES),
  LJVM_TO_LILC,
  ...optimisations("lilc", LILC_PASSES),
  LILC_TO_TAL,
  ...optimisations("tal", VIRTUAL_PASSES),
  REGALLOC,
  ...optimisations("tal", ALLOCATED_PASSES),
];
