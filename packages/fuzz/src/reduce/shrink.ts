// Delta debugging: makes each kind of edit in many places at once, then in fewer, for as long as any helps.

import { textOf } from "@grail/core";
import { languageOf, type Program } from "@grail/driver";

export interface Edit<P> {
  /** Asks `here` at each place where it could be made, always in the same order. The result need not verify. */
  apply(program: P, here: () => boolean): P;
  /** Whether it makes sense in only one place, and then the earlier the better. */
  readonly isSingle?: boolean;
}

export interface Goal<P> {
  isValid(program: P): boolean;
  /** Asked only of valid programs that are smaller than the best so far. */
  stillFails(program: P): boolean;
}

/** The edits come in tiers, the boldest first. Each tier is used up before the next, and then all are tried again. */
export function shrink<P extends Program>(input: P, tiers: readonly (readonly Edit<P>[])[], goal: Goal<P>): P {
  let best: P = input;
  let size = sizeOf(input);
  const refuted = new Set<string>();

  function accepts(candidate: P): boolean {
    if (!goal.isValid(candidate)) return false;
    const smaller = sizeOf(candidate);
    const isSmaller = (smaller.lines - size.lines || smaller.text.length - size.text.length) < 0;
    if (!isSmaller || refuted.has(smaller.text)) return false;
    if (!goal.stillFails(candidate)) {
      refuted.add(smaller.text);
      return false;
    }
    [best, size] = [candidate, smaller];
    refuted.clear();
    return true;
  }

  /** Goes from the last place to the first, since later code uses earlier code, and earlier places keep their numbers. */
  function sweep(edit: Edit<P>): boolean {
    if (edit.isSingle) return firstThatWorks(edit);
    const before = best;
    for (let width = placesFor(edit, best); width >= 1; width = narrower(width)) {
      for (let end = placesFor(edit, best); end > 0; end -= width) {
        let place = -1;
        const candidate = edit.apply(best, () => ++place >= end - width && place < end);
        if (accepts(candidate)) end = Math.min(end, placesFor(edit, best) + width);
      }
    }
    return best !== before;
  }

  function firstThatWorks(edit: Edit<P>): boolean {
    return Array.from({ length: placesFor(edit, best) }).some((_, chosen) => {
      let place = 0;
      return accepts(edit.apply(best, () => place++ === chosen));
    });
  }

  for (let before: P | undefined; best !== before; ) {
    before = best;
    for (const edits of tiers) while (edits.filter(sweep).length > 0);
  }
  return best;
}

function narrower(width: number): number {
  return width === 1 ? 0 : Math.ceil(width / 3);
}

function placesFor<P>(edit: Edit<P>, program: P): number {
  let places = 0;
  edit.apply(program, () => ++places < 0);
  return places;
}

function sizeOf(program: Program): { lines: number; text: string } {
  const listing = languageOf(program).print(program);
  return { lines: listing.length, text: textOf(listing) };
}
