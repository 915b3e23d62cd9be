// Carries a certificate over to the same blocks in another order. Only the block numbers in it need to change.

import { at } from "@grail/core";
import type { ClassTerm } from "@grail/tables/syntax";
import type { Certificate, Claim, Precondition, Quantity } from "../check/certificate.ts";
import { mapType } from "../check/types.ts";
import { targetsOf } from "../machine/edges.ts";
import type { Block, Constant, Func } from "../syntax.ts";

/** Gives nothing unless each block is one from before, with the same body and no new edge. */
export function reordered({ liveness, preconditions }: Certificate, before: Func, now: Func): Certificate | undefined {
  const oldNumbers = new Map(before.blocks.map(({ name }, index) => [name, index]));
  const sources = now.blocks.map(({ name }) => oldNumbers.get(name) ?? -1);
  const isMoved = (block: Block, index: number): boolean => isAlike(block, before.blocks[at(sources, index)]);
  if (sources[0] !== 0 || !now.blocks.every(isMoved)) return undefined;

  const newNumbers = new Map(sources.map((source, index) => [source, index]));
  const renumber = (block: number): number => newNumbers.get(block) ?? now.blocks.length;
  const kept = [...preconditions].filter(([block]) => newNumbers.has(block));
  const permuted = <T>(items: readonly T[]): T[] => (items.length > 0 ? sources.map((each) => at(items, each)) : []);
  return {
    liveness: { atStart: permuted(liveness.atStart), across: permuted(liveness.across) },
    preconditions: new Map(kept.map(([block, each]) => [renumber(block), renumbered(each, renumber)])),
  };
}

function isAlike({ body, tail }: Block, old: Block | undefined): boolean {
  if (body !== old?.body) return false;
  return tail === old.tail || targetsOf(tail).every((target) => targetsOf(old.tail).includes(target));
}

function renumbered(precondition: Precondition, renumber: (block: number) => number): Precondition {
  /** A symbol that is made in a block begins with its number. */
  const symbol = (name: string): string => name.replace(/^\d+/, (block) => String(renumber(Number(block))));
  const quantity = ({ base, offset }: Quantity): Quantity =>
    base ? { base: { kind: base.kind, symbol: symbol(base.symbol) }, offset } : { offset };

  function term(given: ClassTerm): ClassTerm {
    if (typeof given === "string") return given;
    return given.kind === "variable" ? { ...given, name: symbol(given.name) } : { ...given, of: term(given.of) };
  }

  function claim(given: Claim): Claim {
    switch (given.kind) {
      case "nonNull":
      case "nonZero":
        return { kind: given.kind, symbol: symbol(given.symbol) };
      case "subclass":
        return { kind: "subclass", sub: term(given.sub), sup: term(given.sup), given: symbol(given.given) };
      case "atMost":
        return { kind: "atMost", left: quantity(given.left), right: quantity(given.right) };
      case "type":
        return { kind: "type", symbol: symbol(given.symbol), type: mapType(given.type, term) };
    }
  }

  const { parent, phis, inherited, lost, claims, abstraction } = precondition;
  const held = (name: string | Constant): string | Constant => (typeof name === "string" ? symbol(name) : name);
  return {
    parent: parent === undefined ? undefined : renumber(parent),
    phis,
    inherited: new Map([...inherited].map(([place, name]) => [place, held(name)])),
    lost,
    claims: claims.map(claim),
    // Its types mention no class variable that is named after a value.
    abstraction: abstraction && { ...abstraction, values: abstraction.values.map(held) },
  };
}
