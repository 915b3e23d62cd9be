// Spares a program the whole of java.util.regex when all that it does is split a string at something simple.

import type { Operation, Value } from "@grail/ljvm/syntax";
import { intConstant, type MemberRef, STRING } from "@grail/model";
import { call, text } from "./code.ts";

const SPLIT = "(Ljava/lang/String;Ljava/lang/String;I)[Ljava/lang/String;";
const SPACES = " \t\n\v\f\r";
/** A character that stands for itself in a regular expression, perhaps by being escaped. */
const PLAIN = String.raw`(?:[^\\.$|()[\]{}^?*+\ud800-\udfff]|\\[!-/:-@[-^{-~])`;
const SEPARATOR = new RegExp(`^${PLAIN}+$`);
const RUN = new RegExp(String.raw`^(${PLAIN}|\\s)\+$`);

/** A cheaper call that does the same as this virtual one, if there is one. */
export function shortcut(method: MemberRef, [receiver, pattern, limit]: readonly Value[]): Operation | undefined {
  if (method.owner !== STRING || method.name !== "split" || receiver === undefined) return undefined;
  if (typeof pattern !== "object" || pattern.kind !== "string") return undefined;
  const split = (name: string, at: string): Operation => {
    const plain = at === "\\s" ? SPACES : at.replace(/\\(.)/g, "$1");
    const splitting = { owner: "java/lang/Splitting", name, descriptor: SPLIT };
    return call("static", splitting, receiver, text(plain), limit ?? intConstant(0));
  };
  const repeated = RUN.exec(pattern.value)?.[1];
  if (repeated !== undefined) return split("atRuns", repeated);
  return SEPARATOR.test(pattern.value) ? split("at", pattern.value) : undefined;
}
