// The modules that a student's code can import while it is graded. None of them holds the stage being written.

import * as classfile from "@grail/classfile";
import * as core from "@grail/core";
import * as grail from "@grail/grail";
import * as lilc from "@grail/lilc";
import * as ljvm from "@grail/ljvm";
import * as model from "@grail/model";
import * as tal from "@grail/tal";
import * as labs from "../kit/index.ts";

const PACKAGE = "grail-toolkit";
const SUBPATHS: Readonly<Record<string, object>> = { classfile, core, grail, labs, lilc, ljvm, model, tal };

/** Of the language whose checker is being written, all that is left: a new export is withheld until it is listed. */
const HARMLESS: Readonly<Record<string, readonly string[]>> = {
  grail: "OPERATORS THIS armsOf blocksOf entryParameters initialisesThis typeOfConstant".split(" "),
  tal: [
    "X86_64 argumentLocations fileFor fileOf isLocation kindOf numberOf registersOf",
    "flowGraph isThrowing liveLocations readsOf targetsOf writeOf",
  ].flatMap((names) => names.split(" ")),
};

export function requirer(withheld: string | undefined): (specifier: string) => object {
  // The rest of the root is the driver, through which any stage can be reached.
  const modules = new Map([[PACKAGE, guarded(PACKAGE, [["Rejection", core.Rejection]])]]);
  for (const [subpath, module] of Object.entries(SUBPATHS)) {
    const kept = Object.entries(module).filter(([name]) => subpath !== withheld || HARMLESS[subpath]?.includes(name));
    modules.set(`${PACKAGE}/${subpath}`, guarded(`${PACKAGE}/${subpath}`, kept));
  }
  return (specifier) => modules.get(specifier) ?? unavailable(`'${specifier}'`);
}

/** Any other name falls through to a prototype that explains, which is kinder than being undefined. */
function guarded(specifier: string, exports: readonly (readonly [string, unknown])[]): object {
  const get = (_: object, name: string | symbol): undefined =>
    typeof name === "symbol" || ["__esModule", "then"].includes(name)
      ? undefined
      : unavailable(`'${name}' of '${specifier}'`);
  return Object.setPrototypeOf(Object.fromEntries(exports), new Proxy({}, { get }));
}

function unavailable(what: string): never {
  throw new Error(`${what} is not available in this lab`);
}
