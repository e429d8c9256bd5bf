// Takes one booking after another, and remembers them for the `api` functions.
import type { CheckedScript } from '../checker/check';
import type { Case } from '../fixtures/case';
import { caseFrom } from '../fixtures/case-from';
import { dictAt } from '../fixtures/dicts';
import { BookingIndex, type SavedBooking } from '../platform/libraries/booking-index';
import { intervalOf, isInWindow, partsOf, resourceIdOf, userIdOf } from '../platform/libraries/site';
import type { BookingQuery } from '../platform/world';
import { changedContext } from '../simulation/effects/booking-changes';
import { hasFailed, simulator, type CaseResult, type Simulate } from '../simulation/simulate';
import { DAY } from '../values/datetime';
import { Dict } from '../values/dict';
import { List } from '../values/list';
import { Remarks } from './remarks';
import { SavedRows, type RowCases, type Rows } from './row-cases';
import { isSaved, reasonToSkip } from './selection';
import { combined, verdict, verdictOf, type Verdict } from './verdict';

const OTHER_RESOURCE = verdict('skipped', 'It is for another resource.');

/** `chosen` has the ids of the resources that the script is attached to, unless it is attached to all. */
export class Run {
  readonly remarks = new Remarks();
  /** The fixture's bookings, and then the rows so far that count. */
  readonly saved: SavedBooking[];
  private readonly simulate: Simulate;
  private readonly site: Case['site'];

  constructor(
    private readonly checked: CheckedScript,
    private readonly cases: RowCases,
    private readonly chosen: ReadonlySet<string> | undefined,
  ) {
    const site = cases.base.site();
    this.saved = site.givenBookings.map((given, index) => ({
      given,
      whole: site.reservations[index] ?? given,
    }));
    const growing = { ...site, index: new BookingIndex(this.saved) };
    this.site = () => growing;
    this.simulate = simulator(checked);
  }

  take(rows: Rows): Verdict {
    const [first] = rows;
    const reason = reasonToSkip(first, this.checked.actualUsage);
    const results = reason
      ? []
      : this.casesOf(rows).map((each) => this.simulate({ ...each, site: this.site }));
    for (const result of results) this.remarks.add(result, first.line);
    const verdicts = results.map((result) => verdictOf(result, this.checked));
    const outcome = reason
      ? verdict('skipped', reason)
      : verdicts.length > 0
        ? verdicts.reduce(combined)
        : OTHER_RESOURCE;
    if (outcome.status === 'changed') this.saved.push(...results.map(changedBooking));
    else if (outcome.status !== 'blocked' && isSaved(first)) this.saved.push(new SavedRows(this.cases, rows));
    return outcome;
  }

  /** A case that needs no replay around it. `count` bookings had been saved when it ran. */
  alone(rows: Rows, count: number): Case | undefined {
    const earlier = this.saved.slice(0, count);
    const index = new BookingIndex(earlier);
    const seen = new Set(earlier.slice(0, this.site().reservations.length));
    const candidates = (query: BookingQuery): readonly SavedBooking[] => {
      const found = index.candidates(query);
      for (const booking of found) if (mayFit(booking.whole, query)) seen.add(booking);
      return found;
    };
    const site = { ...this.site(), index: { candidates } };
    const subjects = this.casesOf(rows);
    const subject =
      subjects.find((each) => hasFailed(this.simulate({ ...each, site: () => site }))) ?? subjects[0];
    if (!subject) return undefined;
    const [{ start, end, line }] = rows;
    const user = userIdOf(dictAt(subject.contexts[0].values, 'reservation'));
    const scripts = [this.checked, ...subject.others.map(({ checked }) => checked)];
    if (scripts.some(({ script }) => script.text.includes('api.')) && user !== undefined)
      candidates({ user, window: { start: start.toMillis() - 7 * DAY, end: end.toMillis() + 7 * DAY } });
    const reservations = earlier.filter((booking) => seen.has(booking)).map(({ given }) => given);
    const overrides =
      reservations.length > 0 ? { site: Dict.of({ reservations: new List(reservations) }) } : {};
    return { ...caseFrom(subject, Dict.of(overrides)), name: `line ${line}` };
  }

  /** None if the script is attached to none of its resources. */
  private casesOf(rows: Rows): Case[] {
    const { cases, chosen, checked } = this;
    const booking = cases.bookingOf(rows);
    const isPerResource = checked.kind === 'rate' || checked.kind === 'invoice';
    const bookings = isPerResource ? cases.partsOf(booking) : [booking];
    if (!chosen) return bookings.map((each) => cases.caseOf(rows, each, undefined));
    return bookings.flatMap((each) => {
      const attached = cases
        .partsOf(each)
        .map(resourceIdOf)
        .find((id) => chosen.has(id));
      return attached === undefined ? [] : [cases.caseOf(rows, each, attached)];
    });
  }
}

/** Keeps other people's bookings out of a case, unless the script asked about them. */
function mayFit(booking: Dict, { window, user, resource, account }: BookingQuery): boolean {
  return partsOf(booking).some(
    (part) =>
      isInWindow(intervalOf(part), window) &&
      (user === undefined || userIdOf(part) === user || part.has('accessory_users')) &&
      (resource === undefined || resourceIdOf(part) === resource) &&
      (account === undefined || part.get('account_number') === account),
  );
}

function changedBooking({ case: subject, effect }: CaseResult): SavedBooking {
  const rounds = effect?.kind === 'reservation' ? effect.history : [];
  const { values, given } = rounds.reduce(
    (context, { changes }) => (changes ? changedContext(context, changes, subject) : context),
    subject.contexts[0],
  );
  return { whole: dictAt(values, 'reservation'), given: dictAt(given, 'reservation') };
}
