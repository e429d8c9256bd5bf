import { LIMITS } from '../text/limits';
import { wellFormedJson } from '../text/surrogates';
import { LimitReached } from './crash';
import { DateTime } from './datetime';
import { Decimal } from './decimal';
import { Dict } from './dict';
import { List } from './list';
import { isoText, show } from './print';
import { requireTextRoom, SneqFunction } from './value';

/** Writing a datetime only to measure it is slow. */
const LONGEST_DATETIME = 34;

/**
 * JSON for plain data with sneq values anywhere in it. Numbers keep their exact digits, which
 * `JSON.stringify` cannot do, and dicts their order. Properties that are `undefined` are left out.
 */
export function toJson(data: unknown, indent = '  '): string {
  const write = (item: unknown, margin: string): string => {
    const members = membersOf(item);
    if (!members) return scalarJson(item);
    const [open, close] = item instanceof List || Array.isArray(item) ? '[]' : '{}';
    if (members.length === 0) return `${open}${close}`;
    const inner = margin + indent;
    const lines = members.map(([key, member]) => {
      const label = key === undefined ? '' : `${wellFormedJson(key)}: `;
      return inner + label + write(member, inner);
    });
    return `${open}${lines.join(',')}${margin}${close}`;
  };
  return write(data, indent ? '\n' : '');
}

/** As `toJson` writes a list, but an item at a time, so that the whole never has to be in memory. */
export function* jsonListParts<T>(items: Iterable<T>, dataOf: (item: T) => unknown): Generator<string> {
  let opening = '[';
  for (const item of items) {
    yield opening + toJson([dataOf(item)]).slice('['.length, -'\n]'.length);
    opening = ',';
  }
  yield opening === '[' ? '[]' : '\n]';
}

/** Crashes if the data's JSON would pass a limit. Quick even when shared parts make it enormous. */
export function requirePrintable(data: unknown): void {
  let length = 0;
  const measure = (item: unknown, depth: number): void => {
    if (depth > LIMITS.nesting.value) {
      throw new LimitReached(`The result is nested more than ${LIMITS.nesting.label} deep.`);
    }
    const members = membersOf(item);
    length += 2 * depth + (members ? 2 : scalarLength(item));
    requireTextRoom(length);
    for (const [key, member] of members ?? []) {
      length += key?.length ?? 0;
      measure(member, depth + 1);
    }
  };
  measure(data, 0);
}

/** Short text is taken as it is: escaping it only to measure it is slow. */
function scalarLength(item: unknown): number {
  if (typeof item === 'string' && item.length < 100) return item.length + 2;
  return item instanceof DateTime ? LONGEST_DATETIME : scalarJson(item).length;
}

function membersOf(item: unknown): [key: string | undefined, member: unknown][] | undefined {
  if (item instanceof Dict) return item.entries();
  if (item instanceof List) return membersOf(item.toArray());
  if (Array.isArray(item)) return item.map((member: unknown) => [undefined, member]);
  const isScalar = item instanceof Decimal || item instanceof DateTime || item instanceof SneqFunction;
  if (typeof item !== 'object' || item === null || isScalar) return undefined;
  return Object.entries(item).filter(([, member]) => member !== undefined);
}

function scalarJson(item: unknown): string {
  if (item instanceof Decimal) return item.toPlainString();
  if (typeof item === 'bigint') return item.toString();
  if (item instanceof DateTime) return JSON.stringify(isoText(item));
  return wellFormedJson(item instanceof SneqFunction ? show(item) : (item ?? null));
}
