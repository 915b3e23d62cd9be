// Keeps a program within its heap limit. JavaScript collects the garbage; this only counts what is not garbage.

const DEFAULT_LIMIT = 512 * 2 ** 20;
/** JavaScript ends the process if its own heap fills. Only the elements of arrays of numbers lie outside that. */
const JAVASCRIPT_HEAP = 1000 * 2 ** 20;
/** A program may allocate this much between two counts whatever its limit, so that it can report running out... */
const GRACE = 64 * 2 ** 10;
/** ...unless it holds on to this much beyond the limit. */
const OVERDRAFT = 4 * 2 ** 20;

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
    if (!(limit >= 0)) throw new RangeError(`heapLimit must be a number of bytes, not ${limit}`);
    this.heap = heap;
    this.limit = limit;
    this.room = Math.max(Math.min(limit, DEFAULT_LIMIT), GRACE);
  }

  /** Whether there is room for this many more bytes, which are then taken. Of them, `packed` are arrays' numbers. */
  admits(bytes: number, packed = 0): boolean {
    if (bytes > this.room && !this.findsRoom(bytes, packed)) return false;
    this.room -= bytes;
    return true;
  }

  private findsRoom(bytes: number, packed: number): boolean {
    if (bytes > Math.max(this.limit, GRACE)) return false;
    const live = this.count();
    const free = this.limit - live.bytes - bytes;
    const spare = Math.min(free, JAVASCRIPT_HEAP - (live.bytes - live.packed) - (bytes - packed));
    // A nearly full heap may overshoot a little, rather than be counted again at every allocation.
    const overshoot = Math.min(this.limit, JAVASCRIPT_HEAP) / 8;
    if (spare < 0 || !systemCanGive(packed)) {
      this.room = spare + bytes + overshoot + OVERDRAFT > 0 ? Math.max(this.room, GRACE) : 0;
      return false;
    }
    this.room = bytes + Math.max(spare, overshoot, GRACE);
    return true;
  }

  private count(): { readonly bytes: number; readonly packed: number } {
    const { heap } = this;
    const round = ++this.round;
    const pending: Item[] = [];
    const reach = (word: unknown): void => {
      if (!heap.isObject(word) || word.census === round) return;
      word.census = round;
      pending.push(word);
    };
    for (const root of heap.roots()) reach(root);
    let [bytes, packed] = [0, 0];
    for (let object = pending.pop(); object; object = pending.pop()) {
      const contents = heap.contentsOf(object);
      bytes += heap.sizeOf(object);
      if (ArrayBuffer.isView(contents)) packed += contents.byteLength;
      else if (Array.isArray(contents)) for (const word of contents) reach(word);
    }
    return { bytes, packed };
  }
}

/** The trial costs little, since its memory is never touched. */
function systemCanGive(bytes: number): boolean {
  try {
    return new ArrayBuffer(bytes).byteLength === bytes;
  } catch {
    return false;
  }
}
