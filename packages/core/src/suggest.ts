// Finds the name that the user probably meant.

import { at } from "./invariant.ts";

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

function editDistance(from: string, to: string): number {
  let above = Array.from({ length: to.length + 1 }, (_, column) => column);
  for (let row = 0; row < from.length; row++) {
    const current = [row + 1];
    for (let column = 0; column < to.length; column++) {
      const replace = at(above, column) + (from[row] === to[column] ? 0 : 1);
      current.push(Math.min(replace, at(above, column + 1) + 1, at(current, column) + 1));
    }
    above = current;
  }
  return at(above, to.length);
}
