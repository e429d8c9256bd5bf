import { iterationFault } from '../checker/wording';
import { Crash } from '../values/crash';
import { Decimal } from '../values/decimal';
import { Dict } from '../values/dict';
import { List } from '../values/list';
import { valueOperand } from '../values/mismatch';
import type { Value } from '../values/value';

/** The values that a loop's first and second variables take, pass by pass. */
export interface Passes {
  readonly first: readonly Value[];
  readonly second: readonly Value[];
}

/**
 * Two variables over a list are its index and item in a dict comprehension, as documented. Elsewhere that is
 * undocumented, and unpacks pairs as Python does; a list that is not all pairs gives index and item there too.
 */
export function passesOver(iterable: Value, variableCount: number, alwaysIndexed: boolean): Passes {
  if (iterable instanceof Dict) {
    const entries = iterable.entries();
    return { first: entries.map(([key]) => key), second: entries.map(([, value]) => value) };
  }
  if (!(iterable instanceof List)) throw new Crash(iterationFault(valueOperand(iterable)));
  const items = iterable.toArray();
  if (variableCount === 1) return { first: items, second: [] };
  if (!alwaysIndexed && items.every((item): item is List => item instanceof List && item.length === 2)) {
    return {
      first: items.map((pair) => pair.at(0) ?? null),
      second: items.map((pair) => pair.at(1) ?? null),
    };
  }
  return { first: items.map((_, index) => Decimal.whole(index)), second: items };
}
