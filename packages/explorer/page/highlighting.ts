// Colours each notation a token at a time. Meaning is the verifiers' business, so word lists are enough here.

import { HighlightStyle, StreamLanguage, type StringStream, syntaxHighlighting } from "@codemirror/language";
import type { Extension } from "@codemirror/state";
import { tags } from "@lezer/highlight";
import type { Notation } from "./titles.ts";

type Rule = readonly [pattern: RegExp, style: keyof typeof tags | null];

function words(list: string): RegExp {
  return new RegExp(`^(?:${list.trim().split(/\s+/).join("|")})(?![\\w$'])`);
}

const MODIFIERS = "public private protected static final abstract class interface extends implements";
const OBJECTS = String.raw`new invoke\w+ (?:get|put)(?:field|static) checkcast instanceof length add sub mul div`;
const ARITHMETIC = "rem neg and or xor shl shr ushr cmp[lg]? convert eq ne lt le gt ge below";

const SLASHES: Rule = [/^\/\/.*/, "comment"];
const PROVENANCE: Rule = [/^(?:(?:method|source) "(?:[^"\\]|\\.)*"(?: library)?|library$|@\d+.*)/, "meta"];
const LABEL: Rule = [/^\.[\w$']+/, "labelName"];

const COMMON: readonly Rule[] = [
  [/^"(?:[^"\\]|\\.)*"?/, "string"],
  [/^`(?:[^`\\]|\\.)*`?/, null],
  [/^-?\d[\w.]*/, "number"],
  [words("null true false"), "number"],
  [words("int long float double boolean byte char short void string [if](?:32|64)"), "typeName"],
  [/^(?:(?:[a-z]\w*\.){2,}|grail\.)?[A-Z][\w$]*/, "typeName"],
  [/^\.?(?:[\w$][\w$']*|<(?:cl)?init>)/, null],
];

/** A plugin's language has the common rules alone. */
const RULES: Readonly<Partial<Record<Notation, readonly Rule[]>>> = {
  grail: [
    SLASHES,
    [words(`${MODIFIERS} open alias field method let in end val fun if then else`), "keyword"],
    [words(`${OBJECTS} mod empty get set itof ftoi`), "operator"],
  ],
  java: [
    SLASHES,
    [/^'(?:[^'\\]|\\.)+'/, "string"],
    [
      words(`${MODIFIERS} package import enum record if else for while do switch case default break continue return
        throws? try catch finally new this super instanceof var yield synchronized`),
      "keyword",
    ],
  ],
  ljvm: [
    SLASHES,
    [/^(?:ljvm \d|source "|version \d|attribute |@\d).*/, "meta"],
    [
      words(`${MODIFIERS} linked field method let letrec and(?=\\s\\S+\\() in if then else switch case default return throw try
        handle jsr resume`),
      "keyword",
    ],
    [words(`${OBJECTS} ${ARITHMETIC} newarray load store copy coerce monitor\\w+`), "operator"],
  ],
  lilc: [
    SLASHES,
    PROVENANCE,
    [
      words(`${MODIFIERS} fun block cold let if(?:null|eqtag|parent)? then else jump switch case default return throw try
        handle exists forall as in requires field method vtable itable`),
      "keyword",
    ],
    [words(`open pack c2r r2c call new\\w* [gs]etglobal primitive add sub mul div ${ARITHMETIC}`), "operator"],
  ],
  tal: [
    [/^;.*/, "comment"],
    PROVENANCE,
    [words(`${MODIFIERS} fun frame cold handle else field method vtable itable tag`), "keyword"],
    [words(String.raw`[rfsavx]\d+`), "variableName"],
  ],
  asm: [[/^#.*/, "comment"], [/^%\w+/, "variableName"], [/^\$-?\w+/, "number"], LABEL],
  bytecode: [SLASHES, [/^\d+:/, "meta"], [words(`${MODIFIERS} catch`), "keyword"]],
};

/** In the three assembly languages, the word after this much of a line is a mnemonic. */
const BEFORE_MNEMONIC: Partial<Record<Notation, RegExp>> = { tal: /^\s+$/, asm: /^\s+$/, bytecode: /^\s*\d+: $/ };

const STYLE = HighlightStyle.define(
  (
    ["comment", "meta", "string", "number", "keyword", "operator", "typeName", "labelName", "variableName"] as const
  ).map((name) => ({ tag: tags[name], class: `token-${name}` })),
);

export function highlighting(notation: Notation): Extension {
  const rules = [...(RULES[notation] ?? []), ...COMMON];
  const hasBlockComments = rules.includes(SLASHES);
  const language = StreamLanguage.define({
    startState: () => ({ comments: 0 }),
    token(stream, state) {
      if (hasBlockComments && stream.match("/*")) state.comments = notation === "java" ? 1 : state.comments + 1;
      else if (state.comments === 0) return tokenOf(stream, notation, rules);
      else if (stream.match("*/")) state.comments--;
      else stream.next();
      return "comment";
    },
    languageData: { commentTokens: { line: notation === "tal" ? ";" : "//" } },
  });
  return [language, syntaxHighlighting(STYLE)];
}

function tokenOf(stream: StringStream, notation: Notation, rules: readonly Rule[]): string | null {
  if (stream.eatSpace()) return null;
  const before = stream.string.slice(0, stream.pos);
  if (BEFORE_MNEMONIC[notation]?.test(before) && stream.match(/^[a-z][\w.]*/)) return "operator";
  if (notation === "tal" && /(?:^|[\s[])$/.test(before) && stream.match(LABEL[0])) return LABEL[1];
  const rule = rules.find(([pattern]) => stream.match(pattern));
  if (!rule) stream.next();
  return rule?.[1] ?? null;
}
