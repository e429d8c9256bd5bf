import { LIMITS } from '../text/limits';
import { currentStretch, spend } from './budget';
import { Crash } from './crash';
import type { Value } from './value';

/**
 * An immutable list: the first `length` items of an array that longer lists may share. Adding to the longest
 * of them copies nothing, so `xs = xs + [x]` in a loop is linear.
 */
export class List {
  readonly length: number;
  private readonly stretch = currentStretch();

  /** Takes the array over. */
  constructor(private readonly shared: Value[]) {
    this.length = requireRoom('list', shared.length);
  }

  /** Counted from 0; `undefined` outside the list. */
  at(index: number): Value | undefined {
    return index < this.length ? this.shared[index] : undefined;
  }

  /** A copy. */
  toArray(): Value[] {
    spend(4 + (this.length >> 4));
    return this.shared.slice(0, this.length);
  }

  concat(other: List): List {
    requireRoom('list', this.length + other.length);
    // An empty list is often a constant, which must not keep what is added to it alive.
    const canGrow =
      this.length > 0 && this.length === this.shared.length && this.stretch === currentStretch();
    const items = canGrow ? this.shared : this.toArray();
    spend(other.length);
    for (const item of other.toArray()) items.push(item);
    return new List(items);
  }
}

export function requireRoom(container: 'list' | 'dict', size: number): number {
  if (size > LIMITS.items.value)
    throw new Crash(`A ${container} may hold at most ${LIMITS.items.label} items.`);
  return size;
}
