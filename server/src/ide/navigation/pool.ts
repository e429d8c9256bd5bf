import type { Def } from '../../syntax/ast';

/** Values that may take each other's place: a set in a union-find forest. Only a root's fields count. */
export class Pool {
  readonly functions = new Set<Def>();
  hasLibrary = false;
  /** What the pool's functions take, by parameter, and give. */
  private readonly slots = new Map<string, Pool>();
  private parent: Pool | undefined;
  private size = 1;

  root(): Pool {
    return this.parent ? (this.parent = this.parent.root()) : this;
  }

  slot(name: string): Pool {
    const root = this.root();
    const slot = root.slots.get(name) ?? new Pool();
    if (!root.slots.has(name)) root.size++;
    root.slots.set(name, slot);
    return slot;
  }

  merge(other: Pool): void {
    const pairs: [Pool, Pool][] = [[this, other]];
    for (const [first, second] of pairs) {
      const [a, b] = [first.root(), second.root()];
      if (a === b) continue;
      const [small, large] = a.size < b.size ? [a, b] : [b, a];
      small.parent = large;
      large.size += small.size;
      large.hasLibrary ||= small.hasLibrary;
      for (const def of small.functions) large.functions.add(def);
      for (const [name, slot] of small.slots) {
        const twin = large.slots.get(name);
        if (twin) pairs.push([twin, slot]);
        else large.slots.set(name, slot);
      }
    }
  }
}
