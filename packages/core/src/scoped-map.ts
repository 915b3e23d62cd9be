// A map whose changes can be undone, for what holds in one subtree of a dominator tree and not in its siblings.

export class ScopedMap<K, V> {
  private readonly entries = new Map<K, V | undefined>();
  private readonly undo: { readonly key: K; readonly before: V | undefined }[] = [];
  private readonly marks: number[] = [];

  get(key: K): V | undefined {
    return this.entries.get(key);
  }

  has(key: K): boolean {
    return this.entries.get(key) !== undefined;
  }

  set(key: K, value: V | undefined): void {
    this.undo.push({ key, before: this.entries.get(key) });
    this.entries.set(key, value);
  }

  enter(): void {
    this.marks.push(this.undo.length);
  }

  /** Forgets every change since the matching `enter`. */
  leave(): void {
    for (let count = this.undo.length - (this.marks.pop() ?? 0); count > 0; count--) {
      const change = this.undo.pop();
      if (change) this.entries.set(change.key, change.before);
    }
  }
}
