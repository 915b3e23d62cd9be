// Keeps a program within its heap limit. JavaScript collects the garbage; this only counts what is left.

import { elementSize } from "@grail/machine";
import { MAX_ARRAY_LENGTH } from "../layout.ts";
import { HeapObject, type Shape, type Word } from "./values.ts";

const DEFAULT_LIMIT = 512 * 2 ** 20;

/** Near to what JavaScript spends on an object, so that the limit is met before the interpreter's own. */
const HEADER_SIZE = 96;

export class Heap {
  private readonly limit: number;
  private readonly roots: () => Iterable<Word>;
  /** How many bytes may be taken before the next count. */
  private room: number;
  private counts = 0;

  constructor(roots: () => Iterable<Word>, limit = DEFAULT_LIMIT) {
    this.roots = roots;
    this.limit = limit;
    this.room = limit;
  }

  /** Whether there is room for an instance, or for an array of this length. If so, it is taken. */
  admits(shape: Shape, length: number): boolean {
    const bytes = sizeOf(shape, length);
    if (length > MAX_ARRAY_LENGTH || bytes > this.limit) return false;
    if (bytes > this.room) {
      const free = this.limit - this.liveBytes();
      if (bytes > free) return false;
      // Without this slack, a heap that is nearly full would be counted at every allocation.
      this.room = Math.max(free, this.limit / 8);
    }
    this.room -= bytes;
    return true;
  }

  private liveBytes(): number {
    const count = ++this.counts;
    const pending: HeapObject[] = [];
    const reachAll = (words: Iterable<unknown>): void => {
      for (const word of words) {
        if (!(word instanceof HeapObject) || word.counted === count) continue;
        word.counted = count;
        pending.push(word);
      }
    };
    reachAll(this.roots());
    let bytes = 0;
    for (let object = pending.pop(); object; object = pending.pop()) {
      bytes += sizeOf(object.shape, object.elements?.length ?? 0);
      reachAll(Array.isArray(object.elements) ? object.elements : object.fields);
    }
    return bytes;
  }
}

function sizeOf({ blank, element }: Shape, length: number): number {
  return HEADER_SIZE + 8 * blank.length + (element ? elementSize(element.type) * length : 0);
}
