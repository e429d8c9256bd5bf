// Narrows a site's bookings down to those that an `api` call has to look at.
import { uncounted } from '../../values/budget';
import type { Dict } from '../../values/dict';
import type { BookingQuery, Interval } from '../world';
import { given } from './arguments';
import { dictsAt, intervalOf, partsOf, resourceIdOf, userIdOf } from './site';
import { Timeline } from './timeline';

export interface SavedBooking {
  readonly whole: Dict;
  /** The part of `whole` that is not the sample's. */
  readonly given: Dict;
}

interface Entry extends Interval {
  readonly position: number;
  readonly booking: SavedBooking;
}

/** What a part is found by. `undefined` is a sample value. */
const KEYS_OF = {
  user: (part: Dict) => [userIdOf(part), ...dictsAt(part, 'accessory_users').map(guestId)],
  resource: (part: Dict) => [resourceIdOf(part) || undefined],
  account: (part: Dict) => [given(part, 'account_number', 'str')],
  any: () => [''],
};
type Field = keyof typeof KEYS_OF;
const FILTERS = ['user', 'resource', 'account'] as const;

/** A scan reads these from every booking, so it would notice a sample value in any. */
const ALWAYS_READ = ['reservation_id', 'start', 'end'];
/** Up to this many, a scan is quicker than an index. */
const FEW = 32;

interface Lookup {
  readonly timelines: Map<string | undefined, Timeline<Entry>>;
  /** How many of the entries it holds. */
  size: number;
}

/** Nothing is indexed until a query needs it, and that work is no part of a run's cost. */
export class BookingIndex {
  private readonly entries: Entry[] = [];
  private readonly lookups = new Map<Field, Lookup>();
  /** For each of `ALWAYS_READ`, the first booking that has it from the sample. */
  private readonly witnesses = new Map<string, Entry>();

  /** More may be added to the end of `bookings` at any time. */
  constructor(private readonly bookings: readonly SavedBooking[]) {}

  /**
   * In their order: all that fit, and all that a sample value might have kept out, so that the run is seen
   * to depend on it. Some may not fit.
   */
  candidates(query: BookingQuery): readonly SavedBooking[] {
    if (this.bookings.length <= FEW) return this.bookings;
    const asked = FILTERS.filter((field) => query[field] !== undefined);
    const choices = uncounted(() =>
      asked.length > 0
        ? asked.map((field) => this.timelines(field, query[field]))
        : [this.timelines('any', '')],
    );
    const narrowest = choices.reduce((a, b) => (sizeOf(b) < sizeOf(a) ? b : a));
    return [...this.witnesses.values()]
      .concat(...narrowest.map((timeline) => timeline.overlapping(query.window)))
      .sort((a, b) => a.position - b.position)
      .filter((entry, index, sorted) => entry !== sorted[index - 1])
      .map(({ booking }) => booking);
  }

  private timelines(field: Field, key: string | undefined): Timeline<Entry>[] {
    for (const booking of this.bookings.slice(this.entries.length)) this.enter(booking);
    const lookup: Lookup = this.lookups.get(field) ?? { timelines: new Map(), size: 0 };
    this.lookups.set(field, lookup);
    for (const entry of this.entries.slice(lookup.size)) {
      for (const each of partsOf(entry.booking.given).flatMap(KEYS_OF[field])) {
        const timeline = lookup.timelines.get(each) ?? new Timeline();
        lookup.timelines.set(each, timeline);
        timeline.add(entry);
      }
    }
    lookup.size = this.entries.length;
    return [key, undefined].flatMap((each) => lookup.timelines.get(each) ?? []);
  }

  private enter(booking: SavedBooking): void {
    const parts = partsOf(booking.given);
    const lacking = ALWAYS_READ.filter((key) => parts.some((part) => (part.get(key) ?? null) === null));
    const intervals = (lacking.length > 0 ? partsOf(booking.whole) : parts).map(intervalOf);
    const entry = {
      position: this.entries.length,
      booking,
      start: intervals.reduce((least, { start }) => Math.min(least, start), Infinity),
      end: intervals.reduce((most, { end }) => Math.max(most, end), -Infinity),
    };
    this.entries.push(entry);
    for (const key of lacking) if (!this.witnesses.has(key)) this.witnesses.set(key, entry);
  }
}

function guestId(guest: Dict): string | undefined {
  return given(guest, 'user_id', 'str');
}

function sizeOf(timelines: readonly Timeline<Entry>[]): number {
  return timelines.reduce((total, { size }) => total + size, 0);
}
