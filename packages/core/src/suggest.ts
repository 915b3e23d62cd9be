// Finds the name that the user probably meant.

import { at } from "./base/invariant.ts";

/** The candidate nearest to a misspelt name, if any is near enough to be a slip. */
export function nearest(name: string, candidates: Iterable<string>): string | undefined {
  let best: string | undefined;
  let least = Math.max(2, Math.floor(name.length / 3)) + 1;
  for (const candidate of candidates) {
    if (Math.abs(candidate.length - name.length) >= least) continue;
    const distance = editDistance(name.toLowerCase(), candidate.toLowerCase());
    if (distance < least) [best, least] = [candidate, distance];
  }
  return best;
}

/** Swapping two neighbouring letters counts as one slip. */
function editDistance(from: string, to: string): number {
  let above = Array.from({ length: to.length + 1 }, (_, column) => column);
  let twoAbove = above;
  for (let row = 0; row < from.length; row++) {
    const current = [row + 1];
    for (let column = 0; column < to.length; column++) {
      const replace = at(above, column) + (from[row] === to[column] ? 0 : 1);
      const isSwap = row > 0 && column > 0 && from[row] === to[column - 1] && from[row - 1] === to[column];
      const swap = isSwap ? at(twoAbove, column - 1) + 1 : Infinity;
      current.push(Math.min(replace, swap, at(above, column + 1) + 1, at(current, column) + 1));
    }
    [twoAbove, above] = [above, current];
  }
  return at(above, to.length);
}
