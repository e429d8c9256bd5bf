import { spend } from '../../values/budget';
import type { DateTime } from '../../values/datetime';
import { type Decimal, ONE } from '../../values/decimal';
import { Dict } from '../../values/dict';
import { asDecimal } from '../../values/value';
import type { BookingQuery, Interval, World } from '../world';
import { given, type Named } from './arguments';

export function dictsAt(values: Named, name: string): Dict[] {
  return (given(values, name, 'list')?.toArray() ?? []).filter((item) => item instanceof Dict);
}

/** The children of a multi-resource booking, or else the booking alone. */
export function partsOf(booking: Dict): Dict[] {
  const children = dictsAt(booking, 'reservation_children');
  return children.length > 0 ? children : [booking];
}

/** The single-resource bookings that may fit. The one being made replaces any saved copy of itself. */
export function candidateBookings(world: World, query: BookingQuery): Dict[] {
  const own = given(world.context, 'reservation', 'dict');
  const ownParts = own ? partsOf(own) : [];
  const ownIds = new Set([own, ...ownParts].map((booking) => booking?.get('reservation_id')));
  ownIds.delete(undefined);
  const isOther = (booking: Dict): boolean => !ownIds.has(booking.get('reservation_id'));
  const saved = world.site.bookings(query);
  spend(10 * saved.length);
  return [...saved.filter(isOther).flatMap(partsOf).filter(isOther), ...ownParts];
}

/** From the site's list, or else as the script's own context describes it. */
export function resourceWithId(world: World, id: string): Dict | undefined {
  const hasId = (resource: Dict | undefined): boolean => resource?.get('reservable_id') === id;
  spend(world.site.resources.length);
  return world.site.resources.find(hasId) ?? resourcesInContext(world).find(hasId);
}

function resourcesInContext({ context }: World): (Dict | undefined)[] {
  return ['reservation', 'actualusage']
    .map((name) => given(context, name, 'dict'))
    .flatMap((source) => (source ? [...partsOf(source), source] : []))
    .map((source) => given(source, 'reservable', 'dict'));
}

export function resourceIdOf(booking: Dict): string {
  const resource = given(booking, 'reservable', 'dict');
  return (resource && given(resource, 'reservable_id', 'str')) ?? '';
}

export function userIdOf(booking: Dict): string | undefined {
  const person = given(booking, 'reserved_for', 'dict');
  return person && given(person, 'user_id', 'str');
}

/** Of a booking or a resource. */
export function unitsOf(holder: Dict): Decimal {
  return asDecimal(holder.get('units')) ?? ONE;
}

/** Of a booking or of a call's arguments. A time that is not given sets no bound. */
export function intervalOf(values: Named): Interval {
  const time = (name: string): DateTime | undefined => given(values, name, 'datetime');
  return { start: time('start')?.toMillis() ?? -Infinity, end: time('end')?.toMillis() ?? Infinity };
}

export const WINDOW_ASSUMED =
  'We assume that a booking counts unless it is over by `start` or begins later than `end`.';

export function isInWindow(booked: Interval, window: Interval): boolean {
  return booked.start <= window.end && booked.end > window.start;
}

export function onlyKeys(dict: Dict, keys: readonly string[]): Dict {
  spend(dict.size * keys.length);
  return Dict.from(dict.entries().filter(([key]) => keys.includes(key)));
}
