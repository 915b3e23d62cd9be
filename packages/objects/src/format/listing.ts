// An object for reading: its interface, as comments, and then its TAL.

import type { Listing, PrintOptions } from "@grail/core";
import { binaryName, showClass } from "@grail/model";
import { showLabel } from "@grail/tables/text/print";
import { print } from "@grail/tal/print";
import { showCode } from "@grail/tal/print-types";
import type { TypedObject } from "../object.ts";

export function listingOf(object: TypedObject, options: PrintOptions = {}): Listing {
  const comments = options.only ? [] : [...interfaceOf(object)].map((line) => ({ text: `; ${line}` }));
  return [...comments, ...print(object.certified.program, options)];
}

function* interfaceOf({ classes, main, services, assumptions, certified }: TypedObject): Generator<string> {
  const { imports } = certified.program;
  for (const { name } of classes) yield `defines ${showClass(name)}`;
  if (main !== undefined) yield `runs ${binaryName(main)}`;
  for (const { name, providers } of services) yield `provides ${name} with ${providers.join(", ")}`;
  for (const { header, layout = [], members } of assumptions) {
    yield `assumes ${header}`;
    for (const line of [...layout, ...members]) yield `  ${line}`;
  }
  for (const name of imports?.vtables ?? []) yield `imports vtable ${showClass(name)}`;
  for (const each of imports?.functions ?? []) yield `imports fun ${showLabel(each.name)} ${showCode(each)}`;
}
