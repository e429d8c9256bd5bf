// Turns the rows of a file into what a fixture would say about them.
import { CHILDREN, completeReservation, resolvedReservation, type Resources } from '../fixtures/bookings';
import type { Case } from '../fixtures/case';
import { builtCase, caseFrom } from '../fixtures/case-from';
import { dictAt, dictsIn, textAt, withKeys, withoutKeys } from '../fixtures/dicts';
import { merged } from '../fixtures/merge';
import { sampleAt, type Sample } from '../fixtures/sample';
import { secondsBetween } from '../fixtures/times';
import type { SavedBooking } from '../platform/libraries/booking-index';
import { resourceIdOf } from '../platform/libraries/site';
import { RESERVATION } from '../platform/shapes/reservation';
import { uncounted } from '../values/budget';
import { DAY, type DateTime } from '../values/datetime';
import { Dict } from '../values/dict';
import { List } from '../values/list';
import type { BookingRow, Export } from './export';
import { Parties } from './parties';
import { isCancelled, isUsage } from './selection';

/** The rows of one booking. */
export type Rows = readonly [BookingRow, ...BookingRow[]];

/** These describe the fixture's own booking, and no other. */
const OF_ONE_BOOKING = ['reservation_id', 'start', 'end', 'duration', 'created', 'cancelled', CHILDREN];

/** When a row was booked. Without a `created`, we assume a week ahead. */
export function bookedAt({ created, start }: BookingRow): DateTime {
  return created ?? start.plus(-7 * DAY);
}

export class RowCases {
  readonly parties: Parties;
  /** With nothing left in it that could pass from the fixture's booking to a row's by mistake. */
  readonly base: Case;
  private readonly resources: Resources;
  private readonly sample: Sample;

  constructor(
    top: Case,
    private readonly exported: Export,
  ) {
    this.parties = new Parties(top, exported);
    const { written } = this.parties;
    const reservation = withoutKeys(
      dictAt(written, 'reservation'),
      ...OF_ONE_BOOKING,
      'reservable',
      'reserved_for',
    );
    const shared = withoutKeys(written, 'expect', 'actualusage', 'invoice_item_source');
    this.base = builtCase(top, withKeys(shared, { reservation }), top.now);
    const listed = dictsIn(dictAt(written, 'site').get('resources'));
    this.resources = new Map(listed.map((each) => [textAt(each, 'reservable_id') ?? '', each]));
    this.sample = sampleAt(top.now);
  }

  /** `booking` is that of the rows, or a part of it. `attached` is the id of the script's resource. */
  caseOf(rows: Rows, booking: Dict, attached: string | undefined): Case {
    const [row] = rows;
    const isUse = isUsage(row);
    const overrides = Dict.of({
      now: bookedAt(row),
      reservation: isUse ? undefined : booking,
      actualusage: isUse ? usageOf(booking) : undefined,
      user_logged_in: this.parties.loggedIn(booking),
      script: attached === undefined ? undefined : Dict.of({ attached_to_reservable_id: attached }),
      form_values: rows.reduceRight(
        (later: Dict | undefined, { formValues }) =>
          later && formValues ? merged(later, formValues, undefined) : (formValues ?? later),
        undefined,
      ),
    });
    return caseFrom(this.base, overrides);
  }

  bookingOf(rows: Rows): Dict {
    const [first] = rows;
    if (rows.length === 1) return this.partOf(first);
    return withKeys(withoutKeys(this.partOf(first), 'duration', 'units', 'form_responses'), {
      reservation_id: first.parent,
      start: rows.reduce((least, { start }) => (start < least ? start : least), first.start),
      end: rows.reduce((most, { end }) => (end > most ? end : most), first.end),
      [CHILDREN]: new List(rows.map((row) => this.partOf(row))),
    });
  }

  /** One booking for each resource, as a rate or invoice script gets them. */
  partsOf(booking: Dict): Dict[] {
    const children = booking.get(CHILDREN);
    if (!(children instanceof List) || children.length === 0) return [booking];
    return dictsIn(resolvedReservation(booking, this.resources).get(CHILDREN));
  }

  /** As later rows see it. */
  given(rows: Rows): Dict {
    const written = merged(dictAt(this.base.written, 'reservation'), this.bookingOf(rows), RESERVATION);
    return resolvedReservation(written, this.resources);
  }

  whole(given: Dict): Dict {
    return completeReservation(given, '', this.sample);
  }

  private partOf(row: BookingRow): Dict {
    const { columns } = this.exported;
    const reservation_id = row.id ?? `row-${row.line}`;
    if (row.reservation) {
      const { start, end } = row;
      const known = Dict.of({ reservation_id, start, end, created: bookedAt(row) });
      return merged(known, this.parties.identifiedIn(row.reservation), undefined);
    }
    // An empty cell says that there is none, where a missing column says nothing.
    const text = (field: 'account' | 'purpose' | 'note'): string | undefined =>
      row[field] ?? (columns.has(field) ? '' : undefined);
    return Dict.of({
      reservation_id,
      start: row.start,
      end: row.end,
      duration: secondsBetween(row.start, row.end),
      created: bookedAt(row),
      reservable: this.parties.resourceOf(row),
      reserved_for: this.parties.personOf(row),
      units: row.units,
      account_number: text('account'),
      purpose: text('purpose'),
      note: text('note'),
      cancelled: isCancelled(row) || undefined,
    });
  }
}

/** Made when a query first needs it, as most scripts never ask. */
export class SavedRows implements SavedBooking {
  private knownGiven: Dict | undefined;
  private knownWhole: Dict | undefined;

  constructor(
    private readonly cases: RowCases,
    private readonly rows: Rows,
  ) {}

  get given(): Dict {
    return (this.knownGiven ??= uncounted(() => this.cases.given(this.rows)));
  }

  get whole(): Dict {
    return (this.knownWhole ??= uncounted(() => this.cases.whole(this.given)));
  }
}

function usageOf(booking: Dict): Dict {
  return Dict.of({
    actual_usage_id: booking.get('reservation_id'),
    start: booking.get('start'),
    end: booking.get('end'),
    reservable: booking.get('reservable'),
    reservable_id: resourceIdOf(booking) || undefined,
    user_id: dictAt(booking, 'reserved_for').get('user_id'),
  });
}
