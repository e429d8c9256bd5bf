// Each price against exact arithmetic in whole cents.
import fc from 'fast-check';
import {
  assertScript,
  assertTemplate,
  bookings,
  DAY,
  fixtureOf,
  HOUR,
  isWeekend,
  MINUTE,
  seconds,
  wall,
  whole,
} from './bookings';

/** The nearest whole number to a fraction, with a half going away from zero. */
function nearest(top, bottom) {
  if (top < 0n) return -nearest(-top, bottom);
  return (2n * top + BigInt(bottom)) / (2n * BigInt(bottom));
}

const total = (amounts) => amounts.reduce((sum, each) => sum + each, 0n);
const money = (cents) => Number(cents) / 100;
const forTime = (duration, centsPerHour) => nearest(BigInt(duration) * BigInt(centsPerHour), HOUR);
const costs = (cents) => ({ effect: { total: money(cents) } });

/** Odd quarters and whole minutes often meet at half a cent. */
const rates = fc.oneof(
  whole(1, 20000),
  whole(0, 200).map((step) => 75 + 150 * step),
);
const minutes = (most) => whole(1, most).map((count) => count * MINUTE);

describe('a rate and an invoice agree to the cent', () => {
  const hours = "reservation['duration'] / 3600";
  const price = "script['rate']['rate']";
  const rate = (value, unit) =>
    `return {'rate': ${value}, 'rate_unit': '${unit}', 'rate_basis': 'per unit', 'tax_rate': 130000}`;
  const item = (fields) =>
    `return {'invoice_items': [invoice_items[0] + {'tax_rate': 130000} + {${fields}}]}`;
  const SCRIPTS = {
    'a rate per hour': rate(price, 'per hour'),
    'a rate that the script multiplies out': rate(`${hours} * ${price}`, 'per use'),
    'the default item': item(''),
    'an item without units':
      "return {'invoice_items': [{'item': 'Time', 'unit_rate': invoice_items[0]['unit_rate'], 'tax_rate': 130000}]}",
    'an item whose hours the script works out': item(`'units': ${hours}`),
    'an item that the script multiplies out': item(
      `'units': 1, 'unit_rate': ${hours} * invoice_items[0]['unit_rate']`,
    ),
  };
  const anySize = fc.tuple(rates, fc.constantFrom(1, 1, -1, 10001)).map(([cents, times]) => cents * times);

  for (const [name, script] of Object.entries(SCRIPTS)) {
    it(name, () =>
      assertScript(script, fc.tuple(minutes(600), anySize), ([duration, cents]) => {
        const net = forTime(duration, cents);
        const given = {
          script: { rate: { rate: money(cents) } },
          invoice_items: [{ unit_rate: money(cents) }],
        };
        return [{ reservation: { duration }, ...given }, costs(net + nearest(net * 13n, 100))];
      }),
    );
  }
});

describe('the rate templates', () => {
  it('tiered-rate', () =>
    assertTemplate('tiered-rate', fc.tuple(bookings(DAY), whole(1, 3)), ([booking, units]) => {
      const over = (hours) => BigInt(Math.max(0, booking.duration - hours * HOUR));
      const cents = nearest(over(0) * 6000n - over(4) * 1500n - over(8) * 1500n, HOUR);
      return [fixtureOf(booking, { units }), costs(cents * BigInt(units))];
    }));

  it('weekend-rate', () =>
    assertTemplate('weekend-rate', fc.tuple(bookings(40 * DAY), whole(1, 3)), ([booking, units]) => {
      // Every midnight falls on a quarter of an hour.
      const parts = [];
      for (let from = booking.start, to; from < booking.end; from = to) {
        to = Math.min(booking.end, from - (from % 900) + 900);
        parts.push(BigInt(to - from) * (isWeekend(booking.zone, from) ? 2000n : 5000n));
      }
      return [fixtureOf(booking, { units }), costs(nearest(total(parts), HOUR) * BigInt(units))];
    }));

  const spans = fc.oneof({ weight: 40, arbitrary: whole(1, 9) }, { weight: 1, arbitrary: whole(500, 1000) });
  it('weekend-rate for years on end', () =>
    assertTemplate('weekend-rate', fc.tuple(whole(0, 6), spans), ([day, weeks]) => {
      const reservation = { start: `2026-03-0${day + 1} 12:00`, duration: weeks * 7 * DAY };
      return [{ timezone: 'UTC', reservation }, costs(BigInt(weeks) * (120n * 5000n + 48n * 2000n))];
    }));

  it('off-peak-rate', () =>
    assertTemplate('off-peak-rate', fc.tuple(bookings(DAY), rates), ([booking, usual]) => {
      const time = wall(booking.zone, booking.start) % DAY;
      const isPeak = !isWeekend(booking.zone, booking.start) && time >= 8 * HOUR && time < 18 * HOUR;
      const cents = isPeak ? usual : nearest(BigInt(usual) * 60n, 100);
      return [
        { ...fixtureOf(booking), script: { rate: { rate: money(usual) } } },
        costs(forTime(booking.duration, cents)),
      ];
    }));

  it('internal-external-rate', () => {
    const domains = fc.constantFrom(
      'example.edu',
      'chem.example.edu',
      'myexample.edu',
      'example.edu.com',
      'example.com',
      'Example.edu',
    );
    const emails = fc.tuple(fc.constantFrom('ada', 'example.edu'), domains).map((parts) => parts.join('@'));
    const inputs = fc.tuple(bookings(DAY), emails, fc.constantFrom(false, false, true), whole(1, 3));
    assertTemplate('internal-external-rate', inputs, ([booking, email, isVisitor, units]) => {
      const isInternal = !isVisitor && /[@.]example\.edu$/.test(email);
      const who = { reserved_for: { email }, ...(isVisitor && { external_email: email }) };
      return [
        fixtureOf(booking, { units, ...who }),
        costs(forTime(booking.duration * units, isInternal ? 4000 : 9500)),
      ];
    });
  });

  it('form-answer-rate', () => {
    const answers = fc.constantFrom(
      ['None', 0],
      ['Set-up', 1500],
      ['Full support', 4000],
      ['Other', 0],
      ['', 0],
      [null, 0],
      [2, 0],
    );
    assertTemplate(
      'form-answer-rate',
      fc.tuple(bookings(DAY), answers, whole(1, 3)),
      ([booking, [answer, extra], units]) => [
        { ...fixtureOf(booking, { units }), form_values: { 'your-form-id': { 'your-field-id': answer } } },
        costs(forTime(booking.duration * units, 5000 + extra)),
      ],
    );
  });
});

describe('the invoice templates', () => {
  it('minimum-charge', () => {
    const extras = fc.array(fc.tuple(whole(1, 6), whole(-900, 900)), { maxLength: 2 });
    const inputs = fc.tuple(minutes(40), rates, fc.constantFrom(1, 1, -1), extras);
    assertTemplate('minimum-charge', inputs, ([duration, rate, sign, extras]) => {
      const lines = extras.map(([quarters, cents]) => ({ units: quarters / 4, unit_rate: money(cents) }));
      const fee = sign < 0 ? 2000 : 0;
      const bill = total([
        forTime(duration, sign * rate) + BigInt(fee),
        ...extras.map(([quarters, cents]) => nearest(BigInt(quarters * cents), 4)),
      ]);
      const items = [{ unit_rate: money(sign * rate) }, { units: 1, unit_rate: money(fee) }, ...lines];
      return [
        { reservation: { duration }, invoice_items: items },
        costs(bill > 0n && bill < 2500n ? 2500n : bill),
      ];
    });
  });

  it('cleanroom-invoice', () => {
    const inputs = fc.tuple(bookings(DAY), fc.option(minutes(120)), rates, whole(0, 2), whole(0, 2));
    assertTemplate('cleanroom-invoice', inputs, ([booking, short, rate, members, guests]) => {
      const duration = short ?? booking.duration;
      const people = (key, count) =>
        count ? { [key]: Array.from({ length: count }, (_, n) => ({ email: `${n}@example.com` })) } : {};
      const others = { ...people('accessory_users', members), ...people('accessory_users_external', guests) };
      const fixture = fixtureOf({ ...booking, end: booking.start + duration }, others);
      const cents = forTime(Math.max(HOUR, duration), rate) + 1250n * BigInt(1 + members + guests);
      return [{ ...fixture, invoice_items: [{ unit_rate: money(rate) }] }, costs(cents)];
    });
  });

  for (const step of [15, 10]) {
    it(`actual-usage-invoice, in steps of ${step} minutes`, () => {
      const uses = fc.array(fc.oneof(whole(117, 122), seconds(0, 3 * HOUR)), { minLength: 1, maxLength: 4 });
      const caseOf = ([durations, isMerged, rate]) => {
        const records = durations.map((duration) => ({ duration }));
        const size = BigInt(step * MINUTE);
        const steps = total(
          durations.filter((used) => used >= 120).map((used) => (BigInt(used) + size - 1n) / size),
        );
        const fixture = {
          actualusage: isMerged ? { records } : records,
          invoice_items: [{ unit_rate: money(rate) }],
        };
        return [fixture, costs(forTime(steps * size, rate))];
      };
      assertTemplate('actual-usage-invoice', fc.tuple(uses, fc.boolean(), rates), caseOf, {
        STEP_MINUTES: step,
      });
    });
  }
});
