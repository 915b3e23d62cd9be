// A surface language, with the pass that joins it to the pipeline.
//
//   grail run gcd.calc --plugin calc/plugin.ts

import { defineLanguage, definePass } from "grail-toolkit";
import { check } from "./check.ts";
import { interpret } from "./interpret.ts";
import { lower } from "./lower.ts";
import { parse } from "./parse.ts";
import { print } from "./print.ts";
import type { Calc } from "./syntax.ts";

export const calc = defineLanguage<Calc>({ name: "calc", title: "Calc", verify: check, parse, print, interpret });

export const calcToLjvm = definePass({
  name: "calc-to-ljvm",
  from: "calc",
  to: "ljvm",
  purpose: "turns assignments into fresh variables, and loops into blocks",
  run: lower,
});
