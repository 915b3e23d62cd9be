// One function's assembly, with a hole wherever it refers to something that only the link will place.

import { type Frame, required } from "@grail/core";
import type { Layout } from "@grail/tables/memory/layout";
import { ownerOf } from "@grail/tables/text/print";
import type { Certified, CheckedFunction } from "@grail/tal/check/certified";
import type { Location } from "@grail/tal/syntax";
import { Emitter } from "../emitter.ts";
import { FunctionExpansion } from "../function.ts";
import type { References } from "../references.ts";

export interface Fragment {
  /** What a debugger calls the function. */
  readonly method: string;
  /** A hole is a letter and a JSON value, between two `EDGE`s. Neither assembly nor JSON holds one otherwise. */
  readonly text: string;
}

const EDGE = "\0";
/** Begins each label of a fragment, until the link gives the function its number. */
const LOCAL = ".L@";

type PackedFrame = readonly [method: string, file: string, line: number | null];
type PackedSite = readonly [words: number, roots: readonly Location[], handler: string, frames: readonly PackedFrame[]];

export function fragmentsOf({ layout }: Certified): (checked: CheckedFunction) => Fragment {
  const out = new Emitter(layout, holesFor(layout), true);
  return (checked) => {
    const owner = ownerOf(checked.func);
    new FunctionExpansion(out, checked, owner).emit();
    return {
      method: owner.method,
      text: out.lines
        .splice(0)
        .map(({ text }) => text)
        .join("\n"),
    };
  };
}

/** The assembler takes a third less time over code with no source lines and no unwinding tables. */
export function withoutDebugging({ method, text }: Fragment): Fragment {
  return { method, text: text.replace(/\n\t\.(?:loc|cfi_)[^\n]*/g, "") };
}

function holesFor(layout: Layout): References {
  const hole =
    (letter: string) =>
    (value: string | PackedSite): string =>
      EDGE + letter + JSON.stringify(value) + EDGE;
  const pack = ({ method, file, line }: Frame): PackedFrame => [method, file, line ?? null];
  let labels = 0;
  return {
    symbols: { function: hole("f"), global: hole("g"), tag: hole("t"), vtable: hole("v") },
    words: { label: hole("w") },
    strings: { label: hole("s") },
    sites: {
      add: ({ frameWords, roots = [], handler = "0", frames = [] }) =>
        hole("r")([frameWords, roots, handler, frames.map(pack)]),
    },
    freshLabel: () => LOCAL + labels++,
    file: hole("n"),
    // Only an itable lies at a negative offset, and each unit numbers those in its own way.
    offset(offset) {
      const name = layout.itableAt(offset);
      return name === undefined ? String(offset || "") : hole("i")(name);
    },
  };
}

/** Gives a function that fills in the fragments of one file, which must come in the order in which they will lie. */
export function filler(references: References, layout: Layout): (fragment: Fragment) => string {
  const { symbols, words, strings, sites } = references;
  const known = new Map<string, string>();
  let count = 0;
  const own = (text: string): string => text.replaceAll(LOCAL, `.L${count}_`);

  function site([frameWords, roots, handler, packed]: PackedSite): string {
    const frames = packed.map(([method, file, line]) => ({ method, file, line: line ?? undefined }));
    return sites.add({ frameWords, roots, handler: own(handler), frames });
  }

  const named: Readonly<Record<string, (name: string) => string>> = {
    f: (name) => symbols.function(name),
    g: (label) => symbols.global(label),
    t: (name) => symbols.tag(name),
    v: (name) => symbols.vtable(name),
    s: (text) => strings.label(text),
    n: (name) => references.file(name),
    i: (name) => String(required(layout.itableOffsets.get(name), "an itable's offset")),
  };

  function filling(hole: string): string {
    const letter = hole.charAt(0);
    if (letter === "r") return site(JSON.parse(hole.slice(1)));
    if (letter === "w") return words.label(own(JSON.parse(hole.slice(1))));
    const text = known.get(hole) ?? required(named[letter], "a kind of hole")(JSON.parse(hole.slice(1)));
    known.set(hole, text);
    return text;
  }

  return ({ text }) => {
    count++;
    // No symbol holds an `@`, so what goes into the holes is left as it is.
    return own(
      text
        .split(EDGE)
        .map((piece, index) => (index % 2 === 0 ? piece : filling(piece)))
        .join(""),
    );
  };
}
