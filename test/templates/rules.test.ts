// Each verdict against the rule as its template words it, worked out in whole seconds.
import fc from 'fast-check';
import {
  assertTemplate,
  bookings,
  DAY,
  dayOf,
  fixtureOf,
  HOUR,
  iso,
  isWeekend,
  seconds,
  wall,
  weekOf,
  whole,
} from './bookings';

const verdict = (canProceed) => ({ effect: { canProceed } });
const isOvernight = ({ zone, start, end }) => dayOf(zone, start) !== dayOf(zone, end - 1);
const RESOURCES = [{ reservable_id: 'confocal', tags: ['microscope'] }, { reservable_id: 'bench' }];

/** Other bookings, from days before the one that is being made to days after. */
const others = fc.array(
  fc.record({
    from: seconds(-5 * DAY, 5 * DAY),
    duration: seconds(1800, 9 * HOUR),
    user: fc.constantFrom('ada', 'ada', 'ada', 'grace'),
    resource: fc.constantFrom('confocal', 'confocal', 'confocal', 'bench'),
  }),
  { minLength: 2, maxLength: 8 },
);

/** The fixture of Ada booking the confocal, and all of her bookings of it, with this one. */
function onSite(booking, others) {
  const placed = others.map((other) => ({
    ...other,
    start: booking.start + other.from,
    end: booking.start + other.from + other.duration,
  }));
  const who = (user, resource) => ({
    reserved_for: { user_id: user },
    reservable: { reservable_id: resource },
  });
  const reservations = placed.map(({ start, end, user, resource }) => ({
    start: iso(start),
    end: iso(end),
    ...who(user, resource),
  }));
  return {
    fixture: { ...fixtureOf(booking, who('ada', 'confocal')), site: { resources: RESOURCES, reservations } },
    own: [booking, ...placed.filter(({ user, resource }) => user === 'ada' && resource === 'confocal')],
  };
}

describe('the templates that allow or refuse', () => {
  it('booking-limits', () =>
    assertTemplate('booking-limits', fc.tuple(bookings(5 * HOUR), others), ([booking, others]) => {
      const { fixture, own } = onSite(booking, others);
      const weeksOf = ({ start, end }) => [weekOf(booking.zone, start), weekOf(booking.zone, end - 1)];
      const usedIn = (week) =>
        own.reduce((sum, each) => sum + (weeksOf(each).includes(week) ? each.duration : 0), 0);
      return [
        fixture,
        verdict(booking.duration <= 4 * HOUR && weeksOf(booking).every((week) => usedIn(week) <= 10 * HOUR)),
      ];
    }));

  it('upcoming-bookings', () =>
    assertTemplate(
      'upcoming-bookings',
      fc.tuple(bookings(DAY), others, seconds(0, 5 * DAY)),
      ([booking, others, notice]) => {
        const { fixture, own } = onSite(booking, others);
        const now = booking.start - notice;
        return [{ ...fixture, now: iso(now) }, verdict(own.filter(({ end }) => end > now).length <= 3)];
      },
    ));

  it('notice-period', () => {
    const notices = fc.oneof(seconds(22 * HOUR, 26 * HOUR), seconds(29 * DAY, 32 * DAY));
    assertTemplate(
      'notice-period',
      fc.tuple(bookings(DAY), notices, fc.boolean()),
      ([near, notice, changesNow]) => {
        const start = near.start + (changesNow ? notice : 0);
        const [booking, now] = [{ ...near, start, end: start + near.duration }, start - notice];
        const daysAhead = dayOf(near.zone, start) - dayOf(near.zone, now);
        return [{ ...fixtureOf(booking), now: iso(now) }, verdict(notice >= 24 * HOUR && daysAhead <= 30)];
      },
    );
  });

  for (const [opens, closes] of [
    ['08', '18'],
    ['00', '24'],
  ]) {
    it(`opening-hours, from ${opens} to ${closes}`, () => {
      const caseOf = (booking) => {
        const [first, last] = [booking.start, booking.end - 1].map((moment) => wall(booking.zone, moment));
        const isHoliday = ['2026-12-25', '2027-01-01'].includes(iso(first).slice(0, 10));
        const isOpen = !isHoliday && !isWeekend(booking.zone, booking.start);
        const isWithin = first % DAY >= opens * HOUR && last % DAY < closes * HOUR && !isOvernight(booking);
        return [fixtureOf(booking), verdict(isOpen && isWithin)];
      };
      assertTemplate('opening-hours', bookings(2 * DAY), caseOf, {
        OPENS: `'${opens}:00'`,
        CLOSES: `'${closes}:00'`,
      });
    });
  }

  it('long-booking-approval', () =>
    assertTemplate(
      'long-booking-approval',
      fc.tuple(bookings(10 * HOUR), whole(0, 2)),
      ([booking, count]) => {
        const named = (ids) => ids.map((id) => ({ approver_user_id: id }));
        const usual = ['technician', 'supervisor-user-id'].slice(0, count);
        const returns =
          booking.duration > 8 * HOUR || isOvernight(booking)
            ? { approvers: named([...new Set([...usual, 'supervisor-user-id'])]), anyapprovers: false }
            : { approvers: named(usual) };
        return [{ ...fixtureOf(booking), approvers: named(usual) }, { returns }];
      },
    ));
});
