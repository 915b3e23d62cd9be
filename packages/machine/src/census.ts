// Keeps a program within its heap limit. JavaScript collects the garbage; this only counts what is not garbage.

import { ArrayObject, elementSize, Instance, type Reference } from "./objects.ts";

const DEFAULT_LIMIT = 512 * 2 ** 20;

/** Near to what JavaScript spends on an object, so that the limit is met before the interpreter's own. */
const HEADER_SIZE = 64;

export function instanceSize(fields: number): number {
  return HEADER_SIZE + 8 * fields;
}

export function arraySize(element: string, length: number): number {
  return HEADER_SIZE + elementSize(element) * length;
}

export class Census {
  private readonly limit: number;
  private readonly roots: () => Iterable<unknown>;
  /** How much more may be allocated before the next count. */
  private room: number;
  private round = 0;

  constructor(roots: () => Iterable<unknown>, limit = DEFAULT_LIMIT) {
    this.roots = roots;
    this.limit = limit;
    this.room = limit;
  }

  /** Whether there is room for this many more bytes, which are then taken. */
  admits(bytes: number): boolean {
    if (bytes > this.limit) return false;
    if (bytes > this.room) {
      const free = this.limit - this.liveBytes();
      if (bytes > free) return false;
      // A nearly full heap may overshoot a little, rather than be counted again at every allocation.
      this.room = Math.max(free, this.limit / 8);
    }
    this.room -= bytes;
    return true;
  }

  private liveBytes(): number {
    const round = ++this.round;
    const pending: Reference[] = [];
    const reach = (value: unknown): void => {
      if (!(value instanceof Instance || value instanceof ArrayObject) || value.census === round) return;
      value.census = round;
      pending.push(value);
    };
    for (const root of this.roots()) reach(root);
    let bytes = 0;
    for (let object = pending.pop(); object; object = pending.pop()) {
      const words = object instanceof Instance ? object.fields : object.elements;
      const { element } = object.class;
      bytes += element === undefined ? instanceSize(words.length) : arraySize(element, words.length);
      if (Array.isArray(words)) for (const word of words) reach(word);
    }
    return bytes;
  }
}
