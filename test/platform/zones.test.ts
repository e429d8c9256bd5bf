import assert from 'node:assert/strict';
import { DateTime } from '../../server/src/values/datetime';
import moment from 'moment-timezone';
import { abbreviationsOf, fromWallClock, isZone, UTC, zoneNamed } from '../../server/src/platform/time';
import { zoneAdvice } from '../../server/src/platform/zones/advice';
import { historyOf } from '../../server/src/platform/zones/database';
import { isoText } from '../../server/src/values/print';
import { at, call } from './support';

const written = (iso: string, zone: string, fmt: string) =>
  call('datetime.format', { dt: at(iso, zone), fmt }).result;

describe('the zone data', () => {
  for (const [zone, iso, expected] of [
    ['America/Vancouver', '2025-12-21T20:00Z', '12:00 -08:00 PST'],
    ['America/Vancouver', '2026-12-21T20:00Z', '13:00 -07:00 MST'],
    ['America/Edmonton', '2026-12-21T20:00Z', '14:00 -06:00 CST'],
    ['America/Toronto', '2026-03-08T06:59:59.999Z', '01:59 -05:00 EST'],
    ['America/Toronto', '2026-03-08T07:00Z', '03:00 -04:00 EDT'],
    ['America/Toronto', '0001-01-02T12:00Z', '06:42 -05:17 LMT'],
    ['Europe/London', '2026-07-01T12:00Z', '13:00 +01:00 BST'],
    ['Asia/Dubai', '2026-07-01T12:00Z', '16:00 +04:00 +04'],
    ['Etc/GMT+5', '2026-07-01T12:00Z', '07:00 -05:00 -05'],
    // Past the end of the data, the second Sunday of March still starts summer time.
    ['America/Toronto', '2500-03-14T06:59Z', '01:59 -05:00 EST'],
    ['America/Toronto', '2500-03-14T07:00Z', '03:00 -04:00 EDT'],
    ['America/Toronto', '9999-03-14T06:59Z', '01:59 -05:00 EST'],
    ['America/Toronto', '9999-03-14T07:00Z', '03:00 -04:00 EDT'],
    ['Australia/Sydney', '9999-07-01T00:00Z', '10:00 +10:00 AEST'],
  ]) {
    it(`has ${expected} in ${zone} at ${iso}`, () =>
      assert.equal(written(iso, zone, 'HH:mm Z zz'), expected));
  }

  it('is unpacked as moment-timezone unpacks it, in every zone', () => {
    for (const name of moment.tz.names()) {
      const { untils, offsets, abbrs } = moment.tz.zone(name);
      const { changes, settings } = historyOf(name);
      assert.deepEqual(changes, untils.slice(0, -1), name);
      assert.equal(
        settings.map(({ abbreviation, offset }) => abbreviation + Math.round(offset * 60)).join(),
        abbrs.map((abbreviation, index) => abbreviation + Math.round(-offsets[index] * 60)).join(),
        name,
      );
    }
  });

  it("gives a zone's abbreviations with their latest offsets", () => {
    const dublin = abbreviationsOf(zoneNamed('Europe/Dublin'));
    assert.deepEqual([dublin.get('GMT'), dublin.get('IST'), dublin.get('EST')], [0, 60, undefined]);
    assert.deepEqual([...abbreviationsOf(UTC)], [['UTC', 0]]);
  });
});

describe('names of zones', () => {
  it('may be in any case, an older name, or letters with one meaning', () => {
    const names = ['utc', 'america/TORONTO', 'US/Eastern', 'Asia/Calcutta', 'EST', 'CET', 'GMT', 'JST'];
    assert.deepEqual(
      names.map((name) => written('2026-07-01T12:00Z', name, 'z Z')),
      [
        'UTC +00:00',
        'America/Toronto -04:00',
        'US/Eastern -04:00',
        'Asia/Calcutta +05:30',
        'EST -05:00',
        'CET +02:00',
        'GMT +00:00',
        'JST +09:00',
      ],
    );
  });

  it('include PST and CST, which saved fixtures may name', () => {
    const inJuly = (name) => zoneNamed(name).settingAt(Date.UTC(2026, 6)).offset / 60;
    assert.deepEqual(['PST', 'CST'].map(inJuly), [-7, -5]);
  });

  for (const [name, ...meant] of [
    ['BST', 'Europe/London', 'Asia/Dhaka'],
    ['AST', 'America/Halifax'],
    ['NST', 'America/St_Johns'],
    ['ist', 'Asia/Kolkata', 'Europe/Dublin', 'Asia/Jerusalem'],
    ['ART', 'America/Argentina/Buenos_Aires'],
    ['EDT', 'America/New_York'],
    ['UTC ', 'UTC'],
    ['new york', 'America/New_York'],
    ['Europe/Dubln', 'Europe/Dublin'],
    ['constructor', 'America/Toronto'],
  ]) {
    it(`do not include ${name}, for which ${meant.join(' or ')} is offered`, () => {
      assert.equal(isZone(name), false);
      const advice = zoneAdvice(name);
      for (const zone of meant) assert.ok(advice.includes(`\`${zone}\``), advice);
    });
  }
});

describe('the calendar', () => {
  const midnight = (year: number, month: number, day: number) => fromWallClock({ year, month, day }, UTC);

  it('takes the years below 100 as they are', () => {
    assert.equal(isoText(midnight(4, 2, 29)), '0004-02-29T00:00:00+00:00');
  });

  it('has no day or month out of range', () => {
    for (const [year, month, day] of [
      [2100, 2, 29],
      [2026, 13, 1],
      [2026, 1, 366],
      [2026, 1, 0],
      [0, 1, 1],
      [1e15, 1, 1],
    ]) {
      assert.equal(midnight(year, month, day), undefined);
    }
  });
});

describe('a datetime', () => {
  it('has the parts that `Date` gives, in any year', () => {
    for (let instant = -62_135_596_800_000; instant < 253_402_300_800_000; instant += 3_999_999_937) {
      const { year, month, day, weekday, hour, minute, second, millisecond } = new DateTime(instant, UTC);
      const date = new Date(instant);
      const parts = date.toISOString().match(/\d+/g).map(Number);
      assert.equal(
        [year, month, day, hour, minute, second, millisecond, weekday].join(),
        [...parts, date.getUTCDay() || 7].join(),
      );
    }
  });
});
