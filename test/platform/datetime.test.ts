import assert from 'node:assert/strict';
import { FORMAT_TOKENS } from '../../server/src/platform/libraries';
import { fromWallClock, isZone, zoneNamed } from '../../server/src/platform/time';
import { isoText } from '../../server/src/values/print';
import { at, call } from './support';

// Toronto skips 02:00 on 8 March 2026, and repeats 01:00 on 1 November.
const BEFORE_SPRING = at('2026-03-07T12:00-05:00');
const FIRST_PASS = at('2026-11-01T01:30-04:00');
const SECOND_PASS = at('2026-11-01T01:30-05:00');
const NONE_OF_EACH = { years: 0, months: 0, weeks: 0, days: 0, hours: 0, minutes: 0, seconds: 0 };

const ANSWERS: [string, object, unknown][] = [
  ['now', {}, '2026-03-02T17:30:00-05:00'],
  ['from_date_and_time', { year: 2024n, month: 2, day: 29 }, '2024-02-29T00:00:00-05:00'],
  ['from_date_and_time', { year: 2026, month: 3, day: 8, hour: 2, minute: 30 }, '2026-03-08T03:30:00-04:00'],
  [
    'from_date_and_time',
    { year: 2026, month: 11, day: 1, hour: 1, minute: null },
    '2026-11-01T01:00:00-05:00',
  ],
  ['from_unix', { ts: -0.25 }, '1969-12-31T18:59:59.750000-05:00'],
  ['add', { dt: BEFORE_SPRING, days: 1 }, '2026-03-08T12:00:00-04:00'],
  ['add', { dt: BEFORE_SPRING, minutes: 1440 }, '2026-03-08T13:00:00-04:00'],
  ['add', { dt: BEFORE_SPRING, days: 1, hours: -24 }, '2026-03-07T11:00:00-05:00'],
  ['add', { dt: BEFORE_SPRING, hours: 1.5 }, '2026-03-07T13:30:00-05:00'],
  ['add', { dt: FIRST_PASS, days: 0 }, '2026-11-01T01:30:00-04:00'],
  ['add', { dt: FIRST_PASS, hours: 1 }, '2026-11-01T01:30:00-05:00'],
  ['add', { dt: at('2026-01-31T09:00-05:00'), months: 1, days: 1 }, '2026-03-01T09:00:00-05:00'],
  ['start_of', { dt: FIRST_PASS, unit: 'hour' }, '2026-11-01T01:00:00-04:00'],
  ['start_of', { dt: SECOND_PASS, unit: 'hour' }, '2026-11-01T01:00:00-05:00'],
  ['start_of', { dt: SECOND_PASS, unit: 'week' }, '2026-10-26T00:00:00-04:00'],
  [
    'start_of',
    { dt: at('2018-11-04T12:00Z', 'America/Sao_Paulo'), unit: 'day' },
    '2018-11-04T01:00:00-02:00',
  ],
  ['end_of', { dt: FIRST_PASS, unit: 'hour' }, '2026-11-01T01:59:59-04:00'],
  ['end_of', { dt: BEFORE_SPRING, unit: 'week' }, '2026-03-08T23:59:59-04:00'],
  ['end_of', { dt: at('2018-02-17T12:00Z', 'America/Sao_Paulo'), unit: 'day' }, '2018-02-17T23:59:59-03:00'],
  ['end_of', { dt: at('2009-06-19T06:00Z', 'Asia/Dhaka'), unit: 'day' }, '2009-06-19T22:59:59+06:00'],
  ['first_of', { dt: FIRST_PASS, unit: 'quarter' }, '2026-10-01T00:00:00-04:00'],
  ['first_of', { dt: BEFORE_SPRING, unit: 'month', day_of_week: 'sunday' }, '2026-03-01T00:00:00-05:00'],
  ['first_of', { dt: BEFORE_SPRING, unit: 'year', day_of_week: 'wednesday' }, '2026-01-07T00:00:00-05:00'],
  ['info', { dt: FIRST_PASS }, { year: 2026, month: 11, day: 1, hour: 1, minute: 30, second: 0 }],
  [
    'format',
    { dt: FIRST_PASS, fmt: 'LLLL zz Z z' },
    'Sunday, November 1, 2026 1:30 AM EDT -04:00 America/Toronto',
  ],
  [
    'format',
    { dt: at('2026-01-11T00:05:09.25Z', 'UTC'), fmt: 'Do hh d E SSSS zz ZZ' },
    '11th 12 0 7 2500 UTC +0000',
  ],
  ['format', { dt: BEFORE_SPRING, fmt: '[Day] DDDD \\of YY, Qo' }, 'Day 066 of 26, 1st'],
  ['difference', { dt1: SECOND_PASS, dt2: FIRST_PASS }, 3600],
  ['difference', { dt1: at('2026-03-23T12:00-04:00'), dt2: BEFORE_SPRING, as_hours: true }, 383],
  ['difference', { dt1: at('2026-03-23T12:00-04:00'), dt2: BEFORE_SPRING, as_days: true }, 16],
  ['difference', { dt1: BEFORE_SPRING, dt2: at('2026-03-09T11:59-04:00'), as_days: true }, -1],
  [
    'difference_relative',
    { dt1: BEFORE_SPRING, dt2: at('2026-03-23T12:00-04:00') },
    { ...NONE_OF_EACH, weeks: -2, days: -2 },
  ],
  [
    'difference_relative',
    { dt1: at('2027-02-28T10:00-05:00'), dt2: at('2026-01-31T09:00-05:00') },
    { ...NONE_OF_EACH, years: 1, months: 1, hours: 1 },
  ],
];

const CRASHES: [string, object, RegExp][] = [
  ['from_date_and_time', { year: 2026, month: 2, day: 29 }, /no such date as `year=2026, month=2, day=29`/],
  ['from_date_and_time', { year: 2026, month: 2, day: 1, hour: 24 }, /no such time as `hour=24/],
  ['from_date_and_time', { year: 0, month: 1, day: 1 }, /no such date/],
  ['from_date_and_time', { year: 1e300, month: 1, day: 1 }, /no such date as `year=1E\+300, /],
  ['from_unix', { ts: 1772490600000 }, /years 1 to 9999/],
  ...['years', 'months', 'weeks', 'days', 'hours', 'minutes', 'seconds'].flatMap((unit) =>
    [1e12, -1e300].map((amount): [string, object, RegExp] => [
      'add',
      { dt: FIRST_PASS, [unit]: amount },
      /years 1 to 9999/,
    ]),
  ),
];

describe('the datetime library', () => {
  for (const [name, args, expected] of ANSWERS) {
    it(`${name} gives ${JSON.stringify(expected)}`, () => {
      const { result, problems } = call(`datetime.${name}`, args);
      assert.deepEqual([result, problems], [expected, []]);
    });
  }

  for (const [index, [name, args, message]] of CRASHES.entries()) {
    it(`${name} crashes with ${message} (${index})`, () =>
      assert.throws(() => call(`datetime.${name}`, args), message));
  }

  it('says what it could not honour', () => {
    const message = (name: string, args: object) => call(`datetime.${name}`, args).problems[0].message;
    assert.match(message('from_unix', { ts: 0.0001 }), /`ts`.*millisecond/);
    assert.match(
      message('difference', { dt1: FIRST_PASS, dt2: FIRST_PASS, as_hours: true, as_days: true }),
      /`as_days`/,
    );
  });

  it('replaces every token that it lists', () => {
    for (const fmt of FORMAT_TOKENS.keys())
      assert.notEqual(call('datetime.format', { dt: FIRST_PASS, fmt }).result, fmt);
  });
});

describe('wall-clock times', () => {
  it('resolve half-hour clock changes', () => {
    const resolve = (month: number, day: number, hour: number, minute: number) =>
      isoText(fromWallClock({ year: 2024, month, day, hour, minute }, zoneNamed('Australia/Lord_Howe')));
    assert.equal(resolve(4, 7, 1, 45), '2024-04-07T01:45:00+10:30');
    assert.equal(resolve(10, 6, 2, 15), '2024-10-06T02:45:00+11:00');
  });

  it('know the names of zones', () => {
    assert.deepEqual(['UTC', 'Europe/Paris', 'Toronto', '', 'local', '+05:00'].filter(isZone), [
      'UTC',
      'Europe/Paris',
    ]);
  });
});
