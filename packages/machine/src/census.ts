// Keeps a program within its heap limit. JavaScript collects the garbage; this only counts what is not garbage.

const DEFAULT_LIMIT = 512 * 2 ** 20;

export interface Counted {
  /** The last census of the heap that counted it. */
  census: number;
}

/** How an interpreter keeps its objects. */
export interface HeapShape<Item extends Counted> {
  roots(): Iterable<unknown>;
  isObject(word: unknown): word is Item;
  /** Near to what JavaScript spends on it, so that the program meets its limit before the interpreter does. */
  sizeOf(object: Item): number;
  /** Its fields or its elements. Only a plain array can hold references. */
  contentsOf(object: Item): ArrayLike<unknown>;
}

export class Census<Item extends Counted> {
  private readonly heap: HeapShape<Item>;
  private readonly limit: number;
  /** How much more may be allocated before the next count. */
  private room: number;
  private round = 0;

  constructor(heap: HeapShape<Item>, limit = DEFAULT_LIMIT) {
    this.heap = heap;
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
    const { heap } = this;
    const round = ++this.round;
    const pending: Item[] = [];
    const reach = (word: unknown): void => {
      if (!heap.isObject(word) || word.census === round) return;
      word.census = round;
      pending.push(word);
    };
    for (const root of heap.roots()) reach(root);
    let bytes = 0;
    for (let object = pending.pop(); object; object = pending.pop()) {
      const contents = heap.contentsOf(object);
      bytes += heap.sizeOf(object);
      if (Array.isArray(contents)) for (const word of contents) reach(word);
    }
    return bytes;
  }
}
