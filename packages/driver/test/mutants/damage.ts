// Ways to damage text, JSON and bytes. Most edits reuse the sample's own parts, so that many mutants still parse.

import { entry } from "@grail/core";
import type { Random } from "./random.ts";

const NUMBERS = [0, -1, 1, 8, 255, 256, 65_535, 65_536, 2 ** 31 - 1, -(2 ** 31), 2 ** 31, 2 ** 53, 0.5, 1e308];
const NAMES = [
  "",
  "__proto__",
  "constructor",
  "toString",
  "<init>",
  "<clinit>",
  "[",
  "[I",
  "V",
  "()V",
  "a\nb",
  "\ud800",
];
const TOKENS = [
  ...NUMBERS.map(String),
  ...NAMES.map((name) => `\`${JSON.stringify(name).slice(1, -1)}\``),
  ...'( ) [ ] { } < > , . : ? @ # " ` \\ /* */ ; \0 \ud800 null NaN NaN#1 1e999 9223372036854775808L "\\u12"'.split(
    " ",
  ),
];

/** Enough to overflow the stack of a parser that recurses without a guard. */
const REPEATS = 12_000;

export function damageText(text: string, random: Random): string {
  const tokens = text.match(/\s*(?:"(?:\\.|[^"\\\n])*"|-?[\w$']+|\S)/g) ?? [];
  const place = () => random.below(tokens.length + 1);
  const shapeOf = (token = "") =>
    token
      .trim()
      .replace(/^-?\d.*/, "0")
      .replace(/^[A-Z].*/, "A")
      .replace(/^[a-z].*/, "a");
  const alike = () => {
    const index = place();
    const peers = tokens.filter(
      (each, other) => shapeOf(each) === shapeOf(tokens[index]) && tokens[other - 1] === tokens[index - 1],
    );
    const others = peers.length > 1 ? peers : tokens.filter((each) => shapeOf(each) === shapeOf(tokens[index]));
    tokens[index] = random.pick([...others, ""]);
  };
  const lineAt = () => {
    const starts = tokens.flatMap((each, index) => (each.includes("\n") ? [index] : []));
    const line = random.below(starts.length + 1);
    return [starts[line - 1] ?? 0, starts[line] ?? tokens.length] as const;
  };
  const stretch = (start = place()) => [start, tokens.slice(start, start + 1 + random.below(6)).join("")] as const;
  random.damage(
    alike,
    alike,
    alike,
    () => tokens.splice(place(), 1 + random.below(3)),
    () => tokens.splice(place(), 1, ` ${random.pick(TOKENS)}`),
    () => tokens.splice(place(), 0, stretch()[1]),
    () => tokens.splice(lineAt()[0], 0, tokens.slice(...lineAt()).join("")),
    () => tokens.fill("", ...lineAt()),
    () => {
      const [start, part] = stretch();
      if (random.below(2) === 0) tokens.length = start;
      else if (part.length < 100) tokens.splice(start, 0, part.repeat(REPEATS));
    },
  );
  return tokens.join("");
}

interface Slot {
  readonly holder: object;
  readonly key: string;
}

export function damageJson(text: string, random: Random): string {
  const root: object = JSON.parse(text);
  // Slots are grouped by the field that they lie in, so that a rare field is damaged as often as a common one.
  const fields = new Map<string, Slot[]>();
  const pending: [object, string][] = [[root, ""]];
  for (const [holder, above] of pending) {
    for (const [key, value] of Object.entries(holder)) {
      const field = Array.isArray(holder) ? `${above}[]` : key;
      entry(fields, field, () => []).push({ holder, key });
      if (typeof value === "object" && value !== null) pending.push([value, field]);
    }
  }
  const read = ({ holder, key }: Slot): unknown => structuredClone(Reflect.get(holder, key));
  const replace = (value: (peers: Slot[], slot: Slot) => unknown) => () => {
    const peers = random.pick([...fields.values()]);
    const slot = random.pick(peers);
    const chosen = value(peers, slot);
    if (chosen === undefined && Array.isArray(slot.holder)) slot.holder.splice(Number(slot.key), 1);
    else Reflect.set(slot.holder, slot.key, chosen);
  };
  const byPeer = replace((peers) => read(random.pick(peers)));
  random.damage(
    byPeer,
    byPeer,
    byPeer,
    replace(() => undefined),
    replace((_, slot) =>
      random.pick<unknown>(typeof read(slot) === "number" ? NUMBERS : Array.isArray(read(slot)) ? [[]] : NAMES),
    ),
    replace(() => random.pick([null, true, {}, [], read(random.pick(random.pick([...fields.values()]))) ?? 0])),
  );
  const damaged = JSON.stringify(root);
  return random.below(20) === 0 ? damageText(damaged, random) : damaged;
}

export function damageBytes(sample: Uint8Array, random: Random): Uint8Array {
  let bytes = Buffer.from(sample);
  const place = () => random.below(bytes.length + 1);
  const write = (part: Uint8Array | number[]) => Buffer.from(part).copy(bytes, place());
  const stretch = (start = place()) => bytes.subarray(start, start + 1 + random.below(4));
  const nudge = (index = place()) =>
    bytes.set(
      bytes.subarray(index, index + 1).map((byte) => byte + random.pick([-1, 1])),
      index,
    );
  random.damage(
    nudge,
    nudge,
    () => write([random.below(256)]),
    () => write(Buffer.alloc(random.pick([1, 2, 4]), random.pick([0, 0x7f, 0x80, 0xff]))),
    () => write(stretch()),
    () => {
      const cut = place();
      const rest = random.pick([bytes.length, cut + 1, Math.max(0, cut - 4)]);
      bytes = Buffer.concat([bytes.subarray(0, cut), bytes.subarray(rest)]);
    },
  );
  return bytes;
}
