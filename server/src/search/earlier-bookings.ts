// Earlier bookings come in a few runs, each of alike bookings, so that a handful of numbers describes any history.
import type { Case } from '../fixtures/case';
import { dictAt, dictsIn, textAt, withKeys } from '../fixtures/dicts';
import { valueAt } from '../fixtures/path';
import { timesOf } from '../fixtures/times';
import { intervalOf, resourceIdOf } from '../platform/libraries/site';
import type { Interval } from '../platform/world';
import { fromInstant } from '../platform/time';
import { Unusable } from '../text/unusable';
import { Decimal } from '../values/decimal';
import { Dict } from '../values/dict';
import { List } from '../values/list';
import type { Draft } from './draft';
import { choiceFor, isAllowed, snapped, type Choice, type Input } from './input';
import { MOST_EARLIER } from './input-ranges';
import { GROUPS, subjectIn, type Inputs } from './inputs';
import { ANOTHER } from './situations';

/** The inputs that shape every run, besides its `count`. */
export const TRAITS = ['offset', 'duration', 'gap', 'units', 'reserved_for'];

const DEFAULTS: Readonly<Record<string, Choice>> = {
  count: 0,
  offset: 7200,
  duration: 3600,
  gap: 0,
  units: 1,
};

/** Unless chosen otherwise, they follow the booking: an hour each, for the same person, resource and account. */
export function earlierDefault(input: Input, booking: Dict): Choice {
  const keys = input.path.keys.slice(3);
  const usual = DEFAULTS[keys.join('.')];
  if (typeof usual === 'number' && !isAllowed(input, usual)) {
    return input.choices?.[0] ?? (input.scale && keys[0] !== 'count' ? snapped(usual, input.scale) : usual);
  }
  if (usual !== undefined) return usual;
  if (keys[0] === 'reservable' || keys[0] === 'account_number')
    return choiceFor(input, valueAt(booking, keys));
  return input.mayLack ? null : input.type === 'flag' ? false : '';
}

/** The site's bookings, or `undefined` if they stay the base's. `keysOf` gives what was chosen for a run's bookings. */
export function earlierBookings(
  draft: Draft,
  subject: Case,
  inputs: Inputs,
  keysOf: (group: number) => Dict,
): List | undefined {
  const [{ values, given }] = subject.contexts;
  const [booking, written] = [subjectIn(values), subjectIn(given)];
  const trait = (...keys: (string | number)[]): Choice | undefined => {
    const input = inputs.at('site', 'reservations', ...keys);
    const chosen = input && draft.choices.get(input);
    return chosen === undefined && input && keys.length > 1 ? earlierDefault(input, booking) : chosen;
  };
  const keepsOwn = trait() !== null;
  const { start } = timesOf(booking);
  if (!start || (keepsOwn && !GROUPS.some((group) => trait(group, 'count')))) return undefined;

  const bookings = keepsOwn ? dictsIn(valueAt(subject.written, ['site', 'reservations'])) : [];
  const taken =
    keepsOwn && bookings.length > 0
      ? subject.site().reservations.filter((each) => each.get('cancelled') !== true)
      : [];
  const busy = taken.map((each) => ({ resource: resourceIdOf(each), ...intervalOf(each) }));
  const userId = textAt(written, 'user_id');
  const shared = Dict.of({
    reserved_for: userId === undefined ? written.get('reserved_for') : Dict.of({ user_id: userId }),
    reservable: dictAt(written, 'reservable').size > 0 ? written.get('reservable') : undefined,
    account_number: written.get('account_number'),
  });
  const limit = inputs.at('site', 'reservations', 0, 'count');
  let room = limit?.isBounded ? (limit.scale?.max ?? 0) - bookings.length : MOST_EARLIER;
  for (const group of GROUPS) {
    const number = (key: string): number => Number(trait(group, key));
    const count = Math.min(number('count'), room);
    if (count <= 0) break;
    room -= count;
    const alike = withKeys(shared, {
      duration: Decimal.whole(number('duration')),
      reserved_for: trait(group, 'reserved_for') ? ANOTHER : undefined,
      ...Object.fromEntries(keysOf(group).entries()),
    });
    const resource = resourceIdOf(alike) || resourceIdOf(booking);
    const inTheWay = busy.filter((each) => each.resource === resource);
    const length = number('duration') * 1000;
    let from = start.toMillis() + number('offset') * 1000;
    for (let index = 0; index < count; index++) {
      if (alike.get('cancelled') !== true) {
        from = firstFree(from, length, inTheWay);
        busy.push({ resource, start: from, end: from + length });
      }
      const moment = fromInstant(from, start.zone);
      if (!moment || !fromInstant(from + length, start.zone))
        throw new Unusable('A booking would be outside the years 1 to 9999.');
      bookings.push(withKeys(alike, { start: moment }));
      from += length + number('gap') * 1000;
    }
  }
  return new List(bookings);
}

/** Two bookings of one resource at one time may not be possible, so the later gives way. */
function firstFree(from: number, length: number, busy: readonly Interval[]): number {
  const clash = busy.find(({ start, end }) => start < from + length && end > from);
  return clash ? firstFree(clash.end, length, busy) : from;
}
