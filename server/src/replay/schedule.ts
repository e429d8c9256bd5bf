import { resourceIdOf } from '../platform/libraries/site';
import { code, didYouMean, listed } from '../text/phrases';
import { closest } from '../text/spelling';
import { Unusable } from '../text/unusable';
import type { BookingRow, Export } from './export';
import { bookedAt, type RowCases } from './row-cases';
import { reasonToSkip } from './selection';

const MOST_NAMES_LISTED = 20;

/** One booking's turn to run. */
export interface Turn {
  readonly rows: [BookingRow, ...BookingRow[]];
  /** Of its rows in the export. */
  readonly indexes: number[];
  readonly time: number;
}

/** In the order of booking. With `joinsParts`, the standing rows that share a parent are one booking. */
export function scheduleOf({ rows }: Export, joinsParts: boolean): Turn[] {
  const turns: Turn[] = [];
  const byParent = new Map<string, Turn>();
  rows.forEach((row, index) => {
    if ('problem' in row) return;
    const parent = joinsParts && row.parent && !reasonToSkip(row, false) ? row.parent : undefined;
    const known = parent === undefined ? undefined : byParent.get(parent);
    known?.rows.push(row);
    known?.indexes.push(index);
    if (known) return;
    const turn: Turn = { rows: [row], indexes: [index], time: bookedAt(row).toMillis() };
    turns.push(turn);
    if (parent !== undefined) byParent.set(parent, turn);
  });
  return turns.sort((a, b) => a.time - b.time);
}

/** The ids for some ids or names, or `undefined` for none. Throws `Unusable` for one that no row has. */
export function chosenResources(
  names: readonly string[],
  { rows }: Export,
  cases: RowCases,
): Set<string> | undefined {
  if (names.length === 0) return undefined;
  const booked = new Set<string>();
  for (const row of rows) {
    if ('problem' in row) continue;
    for (const part of cases.partsOf(cases.bookingOf([row]))) booked.add(resourceIdOf(part));
  }
  return new Set(
    names.flatMap((name) => {
      const ids = cases.parties.resourceIds(name);
      if (ids.some((id) => booked.has(id))) return ids;
      const known = [...new Set(rows.flatMap(({ resource }) => resource ?? []))];
      throw new Unusable(
        `No row is for the resource ${code(name)}.${didYouMean(closest(name, known)) || choices(known)}`,
      );
    }),
  );
}

function choices(known: readonly string[]): string {
  if (known.length === 0) return ' Name the column of resources with `--column resource=HEADER`.';
  return known.length > MOST_NAMES_LISTED ? '' : ` Choose ${listed(known.map(code), 'or')}.`;
}
