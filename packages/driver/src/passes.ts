// The built-in pipeline, from top to bottom. No other file of the driver names a pass.

import { type LibraryCode, link } from "@grail/link";
import { grailToLjvm, lilcToTal, ljvmToLilc, regalloc } from "@grail/lower";
import type { Library } from "@grail/model";
import { ALLOCATED_PASSES, defunctionalise, LILC_PASSES, LINKED_PASSES, OPEN_PASSES, VIRTUAL_PASSES } from "@grail/opt";
import type { Optimisation } from "@grail/opt/optimisation";
import type { LanguageName, Programs } from "./languages.ts";
import { mainClassOf } from "./main-class.ts";
import { definePass, type Pass, type Properties, type Settings } from "./pass.ts";

function isOptimising({ optimise }: Settings): boolean {
  return optimise;
}

function optimisations<In extends LanguageName>(
  language: In,
  all: readonly Optimisation<Programs[In], LibraryCode>[],
  needs?: Properties,
): Pass[] {
  return all.map(({ name, purpose, run }) =>
    definePass({
      name,
      from: language,
      to: language,
      needs,
      when: isOptimising,
      purpose,
      run: (program, { library }) => run(program, library),
    }),
  );
}

const GRAIL_TO_LJVM = definePass({
  name: "grail-to-ljvm",
  from: "grail",
  to: "ljvm",
  purpose: "binds each variable once",
  run: (program, { library }) => grailToLjvm(program, library),
});

const DEFUNCTIONALISE = definePass({
  name: "defunctionalise",
  from: "ljvm",
  to: "ljvm",
  purpose: "turns the continuations of subroutines into switches",
  run: (program, { library }) => defunctionalise(program, library),
});

const LINK = definePass({
  name: "link",
  from: "ljvm",
  to: "ljvm",
  gives: { linked: true, closed: true },
  purpose: "adds the library code that main reaches, and turns invokedynamic into classes and calls",
  run: (program, { library, main, onWarning }) =>
    link(program, { library, main: mainClassOf(program, main), onWarning }),
});

/** Keeps every member that the program's own code names, since an interpreter will run that code from its source. */
const LINK_VERBATIM = definePass({
  ...LINK,
  run: (program, { library, main }) => link(program, { library, main: mainClassOf(program, main), verbatim: true }),
});

const LJVM_TO_LILC = definePass({
  name: "ljvm-to-lilc",
  from: "ljvm",
  to: "lilc",
  needs: { linked: true },
  purpose: "spells out dispatch, casts and every implicit check",
  run: (program) => ljvmToLilc(program),
});

const LILC_TO_TAL = definePass({
  name: "lilc-to-tal",
  from: "lilc",
  to: "tal",
  purpose: "selects instructions, keeping signatures and the preconditions that inference cannot find again",
  run: (program) => lilcToTal(program),
});

const REGALLOC = definePass({
  name: "regalloc",
  from: "tal",
  to: "tal",
  needs: { allocated: false },
  gives: { allocated: true },
  purpose: "puts virtual registers in real registers and frame slots",
  run: (program) => regalloc(program),
});

export const BUILT_IN_PASSES: readonly Pass[] = [
  GRAIL_TO_LJVM,
  DEFUNCTIONALISE,
  ...optimisations("ljvm", OPEN_PASSES),
  LINK,
  ...optimisations("ljvm", LINKED_PASSES, { linked: true, closed: true }),
  LJVM_TO_LILC,
  ...optimisations("lilc", LILC_PASSES),
  LILC_TO_TAL,
  ...optimisations("tal", VIRTUAL_PASSES, { allocated: false }),
  REGALLOC,
  ...optimisations("tal", ALLOCATED_PASSES),
];

/** What a unit goes through. It is cut from its source already linked, in the place of `link`. */
export const AFTER_LINKING: readonly Pass[] = BUILT_IN_PASSES.slice(BUILT_IN_PASSES.indexOf(LINK) + 1);

const FOR_HOT_CODE = [
  ...["replace-scalars", "peel-loops", "hoist-invariants", "carry-loads", "version-loops", "sink-allocations"],
  ...["devirtualise", "number-values", "hoist-loads", "thread-jumps", "convert-ifs"],
];

/** For the library's units, which a run waits for. It leaves out what pays only once hot code has been inlined. */
export const FOR_THE_LIBRARY: readonly Pass[] = AFTER_LINKING.filter(({ name }) => !FOR_HOT_CODE.includes(name));

/** Stands for that cutting, so that what it gives is verified, and it is blamed if that fails. */
export const CUT_UNIT: Pass = definePass({ name: "cut-unit", from: "ljvm", to: "ljvm", run: (unit) => ({ ...unit }) });

/** The pipeline that finds the library for Grail's interpreter. */
export const VERBATIM_PASSES: readonly Pass[] = [GRAIL_TO_LJVM, LINK_VERBATIM];

/** What a library's method with subroutines goes through, before it joins a program. */
export const SUBROUTINE_PASSES: readonly Pass<"ljvm", "ljvm">[] = [DEFUNCTIONALISE];

/** All that the pipeline does to a method on its way back to a class file. None of it needs the library's code. */
export const OPEN_REWRITES: readonly Optimisation<Programs["ljvm"], Library>["run"][] = [
  defunctionalise,
  ...OPEN_PASSES.map(({ run }) => run),
];

/** What closes a linked program over its library again, once a plugin has changed it. */
export const RELINKING_PASSES: readonly Pass<"ljvm", "ljvm">[] = [LINK];

/** The passes that every pipeline needs, each with its own type, for building a pipeline by hand. */
export const builtIn: {
  readonly grailToLjvm: Pass<"grail", "ljvm">;
  readonly defunctionalise: Pass<"ljvm", "ljvm">;
  readonly link: Pass<"ljvm", "ljvm">;
  readonly ljvmToLilc: Pass<"ljvm", "lilc">;
  readonly lilcToTal: Pass<"lilc", "tal">;
  readonly regalloc: Pass<"tal", "tal">;
} = {
  grailToLjvm: GRAIL_TO_LJVM,
  defunctionalise: DEFUNCTIONALISE,
  link: LINK,
  ljvmToLilc: LJVM_TO_LILC,
  lilcToTal: LILC_TO_TAL,
  regalloc: REGALLOC,
};
