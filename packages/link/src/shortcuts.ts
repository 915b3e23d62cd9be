// Spares a program the whole of java.util.regex when its literal patterns are plain text or one class of characters.

import type { Operation, Value } from "@grail/ljvm/syntax";
import { intConstant, type MemberRef, STRING } from "@grail/model";
import { call, text } from "./code.ts";

// The syntax below means the same to Java and to JavaScript.
const ESCAPED = String.raw`\\[!-/:-@[-^{-~]`;
const NAMED = String.raw`\\[sSwWdD]`;
/** A character that stands for itself. */
const PLAIN = String.raw`(?:[\t\n !"#%&',\-/0-9:;<=>@A-Z_a-z~]|${ESCAPED})`;
const MEMBER = String.raw`(?:0-9|a-z|A-Z|[\t\n !"#$%'()*+,./0-9:;<=>?@A-Z_a-z{|}~]|${ESCAPED}|${NAMED})`;
const TEXT = new RegExp(`^${PLAIN}+$`);
const CLASS = new RegExp(String.raw`^(${PLAIN}|${NAMED}|\[\^?${MEMBER}+\])(\+?)$`);
/** Longer patterns are left alone, which also bounds the matching above. */
const LONGEST = 60;

const ASCII = Array.from({ length: 128 }, (_, code) => String.fromCharCode(code));
const S = "Ljava/lang/String;";

/** A cheaper call that does the same as this virtual one, if there is one. */
export function shortcut(method: MemberRef, [receiver, regex, last]: readonly Value[]): Operation | undefined {
  const pattern = method.owner === STRING ? literalOf(regex) : undefined;
  if (receiver === undefined || pattern === undefined || pattern.length > LONGEST) return undefined;
  if (method.name === "split") return split(receiver, pattern, last ?? intConstant(0));
  const replacement = literalOf(last);
  if (method.name !== "replaceAll" || replacement === undefined || /[$\\]/.test(replacement)) return undefined;
  const set = characterClass(pattern);
  return set && splitting("replace", `(${S}${S}ZZ${S})${S}`, [receiver, ...set, text(replacement)]);
}

function split(receiver: Value, pattern: string, limit: Value): Operation | undefined {
  if (TEXT.test(pattern))
    return splitting("at", `(${S}${S}I)[${S}`, [receiver, text(pattern.replace(/\\(.)/g, "$1")), limit]);
  const set = characterClass(pattern);
  return set && splitting("among", `(${S}${S}ZZI)[${S}`, [receiver, ...set, limit]);
}

/** Some ASCII characters, whether the class is all but those, and whether it matches whole runs. */
function characterClass(pattern: string): Value[] | undefined {
  const [, one, repeated] = CLASS.exec(pattern) ?? [];
  if (one === undefined) return undefined;
  const member = new RegExp(one);
  const negated = member.test("é");
  const listed = ASCII.filter((character) => member.test(character) !== negated).join("");
  return [text(listed), intConstant(Number(negated)), intConstant(Number(repeated === "+"))];
}

function splitting(name: string, descriptor: string, args: readonly Value[]): Operation {
  return call("static", { owner: "java/lang/Splitting", name, descriptor }, ...args);
}

function literalOf(value: Value | undefined): string | undefined {
  return typeof value === "object" && value.kind === "string" ? value.value : undefined;
}
