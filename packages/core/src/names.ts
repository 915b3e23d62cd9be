// Fresh names that still read like the names they came from.

export class Names {
  private readonly used: Set<string>;
  private readonly counters = new Map<string, number>();

  constructor(used: Iterable<string> = []) {
    this.used = new Set(used);
  }

  /** The hint itself if it is free, else the hint with a number: `i`, `i'1`, `i'2`. */
  fresh(hint: string): string {
    let name = hint;
    if (this.used.has(name)) {
      const stem = hint.includes("'") ? hint.replace(/'\d+$/, "") : hint;
      let counter = this.counters.get(stem) ?? 0;
      do name = `${stem}'${++counter}`;
      while (this.used.has(name));
      this.counters.set(stem, counter);
    }
    this.used.add(name);
    return name;
  }
}
