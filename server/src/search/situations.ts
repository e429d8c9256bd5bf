// Keeps the parts of a made-up booking in step with each other, so that it is one that can occur.
import type { Case } from '../fixtures/case';
import { dictAt, dictsIn, EMPTY, withKeys, withoutKeys } from '../fixtures/dicts';
import { valueAt } from '../fixtures/path';
import { timesOf } from '../fixtures/times';
import { partsOf, resourceIdOf, unitsOf } from '../platform/libraries/site';
import { DateTime, HOUR, MINUTE } from '../values/datetime';
import { Decimal } from '../values/decimal';
import { Dict } from '../values/dict';
import { List } from '../values/list';
import { asDecimal, type Value } from '../values/value';
import type { Draft } from './draft';
import { PERSON_KEYS, subjectIn, type Inputs } from './inputs';

export const ANOTHER = Dict.of({
  user_id: 'another-user',
  display_name: 'Another User',
  email: 'another@example.com',
});

export function isForAnother({ contexts: [{ values }] }: Case): boolean {
  const booker =
    valueAt(values, ['user_logged_in', 'user_id']) ??
    valueAt(values, ['reservation', 'created_by', 'user_id']);
  return booker !== valueAt(values, ['reservation', 'reserved_for', 'user_id']);
}

/** The one who is signed in made the booking, and it is for them unless it is for another. */
export function withPeople(overrides: Dict, { base, choices }: Draft, inputs: Inputs): Dict {
  const flag = inputs.at('reservation', 'reserved_for');
  const chosen = flag && choices.get(flag);
  const reservation = dictAt(overrides, 'reservation');
  const [person, user] = [dictAt(reservation, 'reserved_for'), dictAt(overrides, 'user_logged_in')];
  if (chosen === undefined && person.size === 0 && !PERSON_KEYS.some((key) => user.has(key)))
    return overrides;

  const wasForAnother = isForAnother(base);
  const own = Dict.from(user.entries().filter(([key]) => PERSON_KEYS.includes(key)));
  const given = dictAt(dictAt(base.contexts[0].values, 'reservation'), 'reserved_for');
  const joined = (lower: Dict, upper: Dict): Dict => Dict.from([...lower.entries(), ...upper.entries()]);
  const booker =
    (chosen ?? wasForAnother)
      ? joined(wasForAnother ? EMPTY : ANOTHER, own)
      : joined(wasForAnother ? given : EMPTY, person);
  const isRead = base.origin.kind !== 'invoice' && inputs.names('user_logged_in');
  const roles = withoutKeys(user, ...PERSON_KEYS);
  return withKeys(withoutKeys(overrides, 'user_logged_in'), {
    user_logged_in: isRead || roles.size > 0 ? joined(roles, booker) : undefined,
    reservation: withKeys(reservation, { created_by: inputs.names('created_by') ? booker : undefined }),
  });
}

/** A base that gives its end would keep that, and so change in length when it is moved. */
export function withWholeTimes(overrides: Dict, base: Case): Dict {
  return ['reservation', 'actualusage', 'previous_reservation'].reduce((whole, name) => {
    const own = dictAt(whole, name);
    if (!(own.has('start') || own.has('duration')) || !dictAt(base.written, name).has('end')) return whole;
    const { start, duration } = timesOf(dictAt(base.contexts[0].values, name));
    return withKeys(whole, {
      [name]: withKeys(own, { start: own.get('start') ?? start, duration: own.get('duration') ?? duration }),
    });
  }, overrides);
}

/** What has to change along with the overrides. */
export function settled(subject: Case, { base }: Draft, overrides: Dict): Dict {
  const [{ values }] = subject.contexts;
  const isUsage = values.has('actualusage');
  const own = dictAt(overrides, isUsage ? 'actualusage' : 'reservation');
  const whole = subjectIn(values);
  const { start } = timesOf(whole);
  const changes: Record<string, Value | undefined> = isUsage
    ? usageChanges(whole, own)
    : bookingChanges(whole, own);
  // A booking keeps its distance when only the present moves.
  if (
    start &&
    overrides.has('now') &&
    !own.has('start') &&
    start < subject.now &&
    base.origin.kind !== 'invoice'
  ) {
    changes.duration = whole.get('duration');
    changes.start = start.plus(
      Math.ceil((subject.now.toMillis() - base.now.toMillis()) / (24 * HOUR)) * 24 * HOUR,
    );
  }
  const dict = Dict.of(changes);
  return dict.size > 0 ? Dict.of({ [isUsage ? 'actualusage' : 'reservation']: dict }) : EMPTY;
}

/** We assume that QReserve sets these keys together. */
function bookingChanges(whole: Dict, own: Dict): Record<string, Value | undefined> {
  const has = (key: string): boolean => (own.get(key) ?? false) !== false;
  const unlessThere = (key: string, value: Value | undefined): Value | undefined =>
    whole.has(key) ? undefined : value;
  const isCancelled = [
    'cancelled',
    'autocancelled',
    'cancelled_date',
    'cancelled_by',
    'cancelled_reason',
  ].some(has);
  const isCheckedIn = ['checked_in', 'checked_in_at', 'checked_out_at'].some(has);
  return {
    cancelled: isCancelled || undefined,
    cancelled_date: isCancelled ? unlessThere('cancelled_date', whole.get('created')) : undefined,
    checked_in: isCheckedIn || undefined,
    checked_in_at: isCheckedIn ? unlessThere('checked_in_at', whole.get('start')) : undefined,
    form_responses: whole.has('reservation_children') && whole.has('form_responses') ? null : undefined,
  };
}

/** Merged records follow each other, and one that is still in use has no end. */
function usageChanges(whole: Dict, own: Dict): Record<string, Value | undefined> {
  const records = dictsIn(whole.get('records'));
  const { start } = timesOf(whole);
  if (records.length === 0 || !start || !['start', 'duration', 'records'].some((key) => own.has(key))) {
    return { end: own.get('in_use') === true ? null : undefined };
  }
  let end = start;
  const chosen = dictsIn(own.get('records'));
  // A length that is chosen for the whole is shared out among the records.
  const total = asDecimal(own.get('duration'))?.toNumber();
  const share = (index: number): Value | undefined =>
    total === undefined ? undefined : Decimal.whole(Math.floor((total + index) / records.length));
  const placed = records.map((record, index) => {
    const duration = chosen[index]?.get('duration') ?? share(index) ?? record.get('duration');
    const from = end;
    end = from.plus((asDecimal(duration)?.toNumber() ?? 0) * 1000);
    return Dict.of({ start: from, duration });
  });
  const duration = Decimal.whole(Math.round((end.toMillis() - start.toMillis()) / 1000));
  return {
    start,
    duration,
    records: new List(placed),
    num_merged: Decimal.whole(placed.length),
    actual_usage_id: null,
  };
}

export function canOccur(subject: Case, { base, choices }: Draft): boolean {
  const [{ values }] = subject.contexts;
  const booking = subjectIn(values);
  const chose = (pattern: RegExp): boolean => [...choices.keys()].some(({ name }) => pattern.test(name));
  const time = (key: string): number =>
    booking.get(key) instanceof DateTime ? Number(booking.get(key)) : NaN;
  const now = subject.now.toMillis();
  // An invoice may be written before a booking or after it.
  if (
    base.origin.kind !== 'invoice' &&
    time('start') < now - (now % MINUTE) &&
    chose(/^now$|^reservation\.start$/)
  )
    return false;
  const { min, max } = base.origin.possible.get('reservation.end') ?? {};
  if (time('end') < Number(min) || time('end') > Number(max)) return false;
  if (time('created') > now && chose(/^now$|created$/)) return false;
  if (time('checked_out_at') < time('checked_in_at') || time('cancelled_date') > now)
    return !chose(/_at$|_date$|start$/);

  const isAnother =
    [...choices].find(([{ name }]) => name === 'reservation.reserved_for')?.[1] ?? isForAnother(base);
  const isShared = (key: string): boolean =>
    valueAt(values, ['user_logged_in', key]) === valueAt(booking, ['reserved_for', key]);
  if (
    isAnother === true &&
    ['user_id', 'email'].some(isShared) &&
    chose(/^user_logged_in\.(user_id|email)|reserved_for\./)
  )
    return false;

  const parts = partsOf(booking);
  const ids = new Set(parts.map(resourceIdOf));
  const attached = valueAt(base.written, ['script', 'attached_to_reservable_id']);
  if (typeof attached === 'string' && !ids.has(attached) && chose(/reservable/)) return false;
  if (parts.length > 1 && chose(/reservable|children/)) {
    const listed = valueAt(base.written, ['site', 'resources']) ? base.site().resources : undefined;
    const exists = (id: string): boolean => listed?.some((each) => each.get('reservable_id') === id) ?? true;
    if (ids.size < parts.length || ![...ids].every(exists)) return false;
  }
  return (
    !chose(/units$|reservable/) ||
    parts.every(
      (part) => (asDecimal(valueAt(part, ['reservable', 'units']))?.compare(unitsOf(part)) ?? 0) >= 0,
    )
  );
}
