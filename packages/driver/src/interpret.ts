// Runs a verified program on its own language's interpreter.

import * as grail from "@grail/grail";
import * as lilc from "@grail/lilc";
import * as ljvm from "@grail/ljvm";
import type { Ending, Host, RunOptions } from "@grail/machine";
import * as tal from "@grail/tal/interpret/index";
import { compile } from "./compile.ts";
import type { Program } from "./languages.ts";
import type { Pass, PassContext } from "./pass.ts";
import { DEFUNCTIONALISE, GRAIL_TO_LJVM, LINK, LINK_VERBATIM } from "./passes.ts";

/** Grail runs as Grail. The library that it calls is λJVM, and linking the program's translation is what finds it. */
export function interpret(program: Program, context: PassContext, host: Host, options?: RunOptions): Ending {
  switch (program.language) {
    case "grail":
      return grail.interpret(
        program,
        ljvm.executable(linked(program, [GRAIL_TO_LJVM, LINK_VERBATIM], context)),
        host,
        options,
      );
    case "ljvm":
      return ljvm.interpret(linked(program, program.linked ? [] : [DEFUNCTIONALISE, LINK], context), host, options);
    case "lilc":
      return lilc.interpret(program, host, options);
    case "tal":
      return tal.interpret(program, host, options);
  }
}

function linked(program: Program, passes: readonly Pass[], context: PassContext): ljvm.Program {
  const result = compile(program, passes, context);
  if (result.language !== "ljvm") throw new Error("linking gives λJVM");
  return result;
}
