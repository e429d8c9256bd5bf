import { currentStretch, spend, spendOnText } from './budget';
import { requireRoom } from './list';
import type { Value } from './value';

/** A key's value from one version of the store on. */
class Slot {
  constructor(
    readonly value: Value,
    readonly version: number,
    readonly earlier: Slot | Value | undefined,
  ) {}
}

interface Store {
  /** What the store began with is in every version, and needs no slot. */
  readonly slots: Map<string, Slot | Value>;
  /** The number of writes since then. */
  version: number;
  readonly stretch: number;
}

/**
 * An immutable, ordered dict: one version of a store that later dicts may share. Merging into the latest
 * copies nothing, so `d = d + {k: v}` in a loop is linear, for new keys and old ones alike.
 */
export class Dict {
  readonly size: number;
  private readonly store: Store;
  private readonly version: number;

  /** The latest version of a store, or a view of another dict. */
  protected constructor(source: Store | Dict) {
    this.store = source instanceof Dict ? source.store : source;
    this.size = source instanceof Dict ? source.size : requireRoom('dict', source.slots.size);
    this.version = source instanceof Dict ? source.version : this.store.version;
  }

  /** A repeated key keeps its first position and its last value. */
  static from(entries: Iterable<readonly [string, Value]>): Dict {
    return new Dict(storeOf(entries));
  }

  /** Takes the map over. */
  static over(slots: Map<string, Value>): Dict {
    return new Dict({ slots, version: 0, stretch: currentStretch() });
  }

  /** For fixed keys. An `undefined` value leaves its key out. */
  static of(fields: Readonly<Record<string, Value | undefined>>): Dict {
    const slots = new Map<string, Value>();
    for (const key in fields) if (fields[key] !== undefined) slots.set(key, fields[key]);
    return Dict.over(slots);
  }

  /** A copy to change, and to give to `over`. */
  toMap(): Map<string, Value> {
    const map = new Map<string, Value>();
    this.forEach((value, key) => map.set(key, value));
    return map;
  }

  /** Quicker than `entries`, and unseen by a view that watches what a script reads. */
  forEach(visit: (value: Value, key: string) => void): void {
    spend(this.size);
    if (this.store.version === 0)
      return this.store.slots.forEach(visit as (value: Slot | Value, key: string) => void);
    let left = this.size;
    // Keys are in the order of their first write, so the rest are later dicts'.
    for (const key of this.store.slots.keys()) {
      if (left-- === 0) return;
      visit(this.visible(this.store.slots.get(key)) ?? null, key);
    }
  }

  get(key: string): Value | undefined {
    spendOnText(key);
    return this.visible(this.store.slots.get(key));
  }

  has(key: string): boolean {
    spendOnText(key);
    return this.visible(this.store.slots.get(key)) !== undefined;
  }

  keys(): string[] {
    return this.ownEntries().map(([key]) => key);
  }

  entries(): [string, Value][] {
    return this.ownEntries();
  }

  /** The right side wins. */
  merge(other: Dict): Dict {
    const isLatest = this.version === this.store.version && this.store.stretch === currentStretch();
    // Copying once overwritten values outnumber the live ones keeps memory in proportion to the dict.
    const isCompact = this.version < 2 * this.size;
    const store = isLatest && isCompact ? this.store : storeOf(this.ownEntries());
    for (const [key, value] of other.entries()) write(store, key, value);
    return new Dict(store);
  }

  private ownEntries(): [string, Value][] {
    spend(3 * this.size);
    const entries: [string, Value][] = [];
    this.forEach((value, key) => entries.push([key, value]));
    return entries;
  }

  private visible(slot: Slot | Value | undefined): Value | undefined {
    while (slot instanceof Slot && slot.version > this.version) slot = slot.earlier;
    return slot instanceof Slot ? slot.value : slot;
  }
}

function storeOf(entries: Iterable<readonly [string, Value]>): Store {
  const slots = new Map<string, Value>();
  for (const [key, value] of entries) {
    spendOnText(key);
    slots.set(key, value);
  }
  return { slots, version: 0, stretch: currentStretch() };
}

function write(store: Store, key: string, value: Value): void {
  store.slots.set(key, new Slot(value, ++store.version, store.slots.get(key)));
}
