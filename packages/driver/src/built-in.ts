// The four languages, defined as a plugin defines its own. The targets and engines that need Node are in host/.

import * as grail from "@grail/grail";
import * as lilc from "@grail/lilc";
import * as ljvm from "@grail/ljvm";
import * as tal from "@grail/tal";
import { interpret as interpretTal } from "@grail/tal/interpret/index";
import { compile } from "./compile.ts";
import { defineEngine, interpreterEngine } from "./define/engine.ts";
import { defineLanguage } from "./define/language.ts";
import { defineTarget, textTarget } from "./define/target.ts";
import { type AnyProgram, isIn } from "./languages.ts";
import type { PassContext } from "./pass.ts";
import { BUILT_IN_PASSES, VERBATIM_PASSES } from "./passes.ts";
import { AS_GIVEN, LINKED } from "./plan/goals.ts";
import { plan } from "./plan/plan.ts";
import { Registry } from "./registry.ts";
import { newInstances, relinked } from "./relink.ts";

const GRAIL = defineLanguage<grail.Program>({
  ...grail.grail,
  name: "grail",
  title: "Grail",
  // Grail runs as Grail. The library that it calls is λJVM, and linking the program's translation is what finds it.
  interpret: (program, context, host, options) =>
    grail.interpret(program, ljvm.executable(linked(VERBATIM, program, context)), host, options),
  count: ({ classes }) => ({
    classes: classes.length,
    methods: classes.flatMap(({ methods }) => methods).filter(({ body }) => body).length,
  }),
});

const LJVM = defineLanguage<ljvm.Program>({
  ...ljvm.ljvm,
  name: "ljvm",
  title: "λJVM",
  properties: {
    // It holds all the library code that it reaches.
    linked: { holds: isLinked, lasting: true },
    // No class will ever have instances but those that it creates.
    closed: {
      holds: isLinked,
      broken(before, after) {
        const added = newInstances(before, after);
        return added && `adds instances of ${added}`;
      },
    },
  },
  mend: relinked,
  interpret: (program, context, host, options) =>
    ljvm.interpret(program.linked ? program : linked(BUILT_IN, program, context), host, options),
  count: ({ classes }) => ({
    classes: classes.length,
    methods: classes.flatMap(({ methods }) => methods).filter(({ blocks }) => blocks).length,
  }),
});

const LILC = defineLanguage<lilc.Program>({
  ...lilc.lilc,
  name: "lilc",
  title: "LILC",
  interpret: (program, _, host, options) => lilc.interpret(program, host, options),
  count: ({ classes, functions }) => ({ classes: classes.length, methods: functions.length }),
});

const TAL = defineLanguage<tal.Program>({
  ...tal.tal,
  name: "tal",
  title: "TAL",
  properties: {
    allocated: { holds: ({ registers }) => registers !== "virtual", unmet: "left the registers virtual" },
  },
  interpret: (program, _, host, options) => interpretTal(program, host, options),
  count: ({ classes, functions }) => ({ classes: classes.length, methods: functions.length }),
});

export const BUILT_IN: Registry = new Registry(BUILT_IN_PASSES, []).with([
  GRAIL,
  LJVM,
  LILC,
  TAL,
  // Written out, these two stand for the program's class files, unless the user asks for a later point.
  defineTarget({ ...textTarget(GRAIL), isForJvm: () => true }),
  defineTarget({ ...textTarget(LJVM), isForJvm: ({ after, exactly }) => !after && !exactly, end: () => AS_GIVEN }),
  defineEngine({ ...interpreterEngine(LJVM), needs: LINKED.needs }),
]);

const VERBATIM = new Registry(VERBATIM_PASSES, BUILT_IN.languages);

function isLinked(program: ljvm.Program): boolean {
  return program.linked !== undefined;
}

function linked(registry: Registry, program: AnyProgram, context: PassContext): ljvm.Program {
  const result = compile(registry, program, plan(registry, program, LINKED, { optimise: false }), context);
  if (!isIn("ljvm", result)) throw new Error("linking gives λJVM");
  return result;
}
