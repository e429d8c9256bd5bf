import { partsOf, resourceIdOf, unitsOf } from '../../platform/libraries/site';
import type { Problem } from '../../platform/world';
import type { Lines } from '../../text/lines';
import { code, listed } from '../../text/phrases';
import type { Span } from '../../text/span';
import { equal } from '../../values/compare';
import type { Dict } from '../../values/dict';
import { List } from '../../values/list';
import type { Value } from '../../values/value';
import type { Changes } from './booking-changes';

/** What one round's `Exception` asked for, with the booking before and after. */
export interface Request {
  readonly at: Span;
  readonly changes: Changes;
  readonly before: Dict;
  readonly after: Dict;
}

type Field = keyof Changes;

const FIELDS: readonly Field[] = ['start', 'end', 'reservables', 'note', 'purpose'];

export function endlessLoop(requests: readonly Request[], lines: Lines): Problem {
  // The first rounds may make changes that settle, and the last alone would miss two lines that undo each other.
  const late = requests.slice(requests.length / 2);
  const set = FIELDS.filter((field) => late.some(({ changes }) => changes[field] !== undefined));
  const changing = set.filter((field) =>
    late.some(({ before, after }) => !equal(valueOf(field, before), valueOf(field, after))),
  );
  const places = late.map(({ at }) => lines.positionAt(at.start));
  const numbers = [...new Set(places.map(({ line }) => line))].sort((a, b) => a - b);
  const where = listed(
    numbers.map((line) => `line ${line}`),
    'and',
  );
  const cause =
    changing.length > 0
      ? `It keeps changing ${listed(changing.map(code), 'and')}, on ${where}.`
      : `On ${where} it sets ${listed(set.map(code), 'and')} to what the booking already has, which starts another round too.`;
  const message =
    `The script still asks for changes after ${requests.length} rounds, so QReserve would check the booking for ever. ${cause} ` +
    'Before the `Exception`, test whether the booking is already as you want it, and if so `return True`.';
  return { code: 'conflict-loop', severity: 'error', message, ...places.at(-1) };
}

function valueOf(field: Field, booking: Dict): Value {
  if (field !== 'reservables') return booking.get(field) ?? null;
  return new List(
    partsOf(booking).flatMap((part) => [
      resourceIdOf(part) ?? null,
      unitsOf(part),
      part.get('rate_id') ?? null,
    ]),
  );
}
