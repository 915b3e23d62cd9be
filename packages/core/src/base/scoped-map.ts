// Maps whose changes can be undone, for what holds in one subtree of a dominator tree and not in its siblings.

interface Change {
  readonly entries: Map<unknown, unknown>;
  readonly key: unknown;
  readonly before: unknown;
}

/** Nested scopes. Any number of maps may share them, and are then entered and left together. */
export class Scopes {
  private readonly changes: Change[] = [];
  private readonly marks: number[] = [];

  enter(): void {
    this.marks.push(this.changes.length);
  }

  /** Undoes every change since the matching `enter`. */
  leave(): void {
    for (let count = this.changes.length - (this.marks.pop() ?? 0); count > 0; count--) {
      const change = this.changes.pop();
      change?.entries.set(change.key, change.before);
    }
  }

  set<K, V>(entries: Map<K, V | undefined>, key: K, value: V | undefined): void {
    this.changes.push({ entries, key, before: entries.get(key) });
    entries.set(key, value);
  }
}

export class ScopedMap<K, V> {
  private readonly entries = new Map<K, V | undefined>();
  private readonly scopes: Scopes;

  constructor(scopes = new Scopes()) {
    this.scopes = scopes;
  }

  get(key: K): V | undefined {
    return this.entries.get(key);
  }

  has(key: K): boolean {
    return this.entries.get(key) !== undefined;
  }

  set(key: K, value: V | undefined): void {
    this.scopes.set(this.entries, key, value);
  }

  enter(): void {
    this.scopes.enter();
  }

  /** Forgets every change since the matching `enter`. */
  leave(): void {
    this.scopes.leave();
  }
}
