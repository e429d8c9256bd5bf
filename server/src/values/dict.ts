import { spend } from './budget';
import { requireRoom } from './list';
import type { Value } from './value';

/** A key's value from one version of the store on. */
interface Slot {
  readonly value: Value;
  readonly version: number;
  readonly earlier: Slot | undefined;
}

interface Store {
  readonly slots: Map<string, Slot>;
  /** The number of writes so far. */
  version: number;
}

/**
 * An immutable, ordered dict: one version of a store that later dicts may share. Merging into the latest
 * copies nothing, so `d = d + {k: v}` in a loop is linear, for new keys and old ones alike.
 */
export class Dict {
  readonly size: number;
  private readonly version: number;

  protected constructor(private readonly store: Store) {
    this.size = requireRoom('dict', store.slots.size);
    this.version = store.version;
  }

  /** A repeated key keeps its first position and its last value. */
  static from(entries: Iterable<readonly [string, Value]>): Dict {
    return new Dict(storeOf(entries));
  }

  /** For fixed keys. An `undefined` value leaves its key out. */
  static of(fields: Readonly<Record<string, Value | undefined>>): Dict {
    return Dict.from(
      Object.entries(fields).filter((entry): entry is [string, Value] => entry[1] !== undefined),
    );
  }

  get(key: string): Value | undefined {
    return this.visible(this.store.slots.get(key))?.value;
  }

  has(key: string): boolean {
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
    const isLatest = this.version === this.store.version;
    // Copying once overwritten values outnumber the live ones keeps memory in proportion to the dict.
    const isCompact = this.version < 2 * this.size;
    const store = isLatest && isCompact ? this.store : storeOf(this.ownEntries());
    for (const [key, value] of other.entries()) write(store, key, value);
    return new Dict(store);
  }

  private ownEntries(): [string, Value][] {
    spend(this.size);
    const entries: [string, Value][] = [];
    for (const [key, latest] of this.store.slots) {
      const slot = this.visible(latest);
      // Keys are in the order of their first write, so the rest are later dicts' too.
      if (!slot) break;
      entries.push([key, slot.value]);
    }
    return entries;
  }

  private visible(slot: Slot | undefined): Slot | undefined {
    while (slot && slot.version > this.version) slot = slot.earlier;
    return slot;
  }
}

export function storeOf(entries: Iterable<readonly [string, Value]>): Store {
  const store: Store = { slots: new Map(), version: 0 };
  for (const [key, value] of entries) write(store, key, value);
  return store;
}

function write(store: Store, key: string, value: Value): void {
  store.slots.set(key, { value, version: ++store.version, earlier: store.slots.get(key) });
}
