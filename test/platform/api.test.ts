import assert from 'node:assert/strict';
import { Dict } from '../../server/src/values/dict';
import { faultsOf } from '../../server/src/platform/conformance';
import { LIBRARY } from '../../server/src/platform/libraries';
import { at, call, dictFrom } from './support';

const hour = (hours: number) => at('2026-05-05T00:00-04:00').plus(hours * 3_600_000);

function booking(id: string, resource: string, user: string, from: number, to: number, rest = {}) {
  return {
    reservation_id: id,
    reservable: { reservable_id: resource },
    reserved_for: { user_id: user },
    start: hour(from),
    end: hour(to),
    duration: (to - from) * 3600,
    units: 1,
    ...rest,
  };
}

const OWN = booking('own', 'oven', 'ann', 9, 11, { units: 2 });

function worldWith(own: object = OWN) {
  const resources = [
    { reservable_id: 'oven', name: 'Oven', units: 3, tags: ['Hot'], related: ['saw'] },
    { reservable_id: 'saw', name: 'Saw' },
  ];
  const reservations = [
    booking('own', 'oven', 'ann', 1, 2),
    booking('a', 'oven', 'bob', 11, 12, { checked_in: true, accessory_users: [{ user_id: 'ann' }] }),
    booking('b', 'saw', 'bob', 12, 18, { account_number: '7', buffer_before: 1800 }),
    booking('c', 'saw', 'ann', 6, 7, { cancelled: true }),
    booking('d', 'saw', 'ann', 20, 21, { maintenance: true }),
  ];
  return {
    context: Dict.of({ reservation: dictFrom(own) }),
    site: {
      resources: resources.map(dictFrom),
      bookings: () => reservations.map(dictFrom),
      usergroups: new Map([['Staff', ['bob']]]),
    },
  };
}

const ANSWERS: [string, object, unknown][] = [
  ['reservations.count', {}, 3],
  ['reservations.count', { user_id: 'ann' }, 1],
  ['reservations.count', { user_id: null, include_cancelled: true }, 4],
  ['reservations.count', { include_maintenance: true }, 4],
  ['reservations.count', { start: hour(11), end: hour(11.5) }, 1],
  ['reservations.count', { start: hour(11), end: hour(12) }, 2],
  ['reservations.count', { tags: ['hOT', 'cold'] }, 2],
  ['reservations.count', { usergroup_name: 'staff' }, 2],
  ['reservations.count', { account_number: '7', include_templates: true, requests: false }, 1],
  ['reservations.units_consumed', {}, { oven: 3, saw: 1 }],
  ['reservations.units_consumed', { reservable_id: 'none' }, 0],
  ['reservations.units_consumed', { user_id: 'ann' }, { oven: 3 }],
  ['reservations.units_consumed', { user_id: 'ann', include_filtered_user_if_guest: false }, { oven: 2 }],
  ['reservations.hours_consumed', { reservable_id: 'oven' }, 5],
  ['reservations.hours_consumed', { reservable_id: 'oven', include_checked_in: false }, 4],
  ['reservations.hours_consumed', { include_not_checked_in: false }, { oven: 1 }],
  ['reservations.days_consumed', { reservable_id: 'saw' }, 0.25],
  ['reservations.fetch', { reservable_id: 'saw', attribs: ['reservation_id'] }, [{ reservation_id: 'b' }]],
  ['resources.tags', { reservable_id: 'oven' }, ['Hot']],
  ['resources.tags', { reservable_id: 'saw' }, []],
  ['resources.related', { reservable_id: 'oven' }, ['saw']],
  ['resources.from_id', { reservable_id: 'saw', inc_rates: false }, { reservable_id: 'saw', name: 'Saw' }],
  ['resources.from_id', { reservable_id: 'saw', attribs: ['name'], attribs_only: true }, { name: 'Saw' }],
  ['resources.from_id', { reservable_id: 'none' }, null],
];

const REPORTS: [string, object, RegExp][] = [
  ['reservations.count', { requests: true }, /`requests`/],
  ['reservations.count', { include_templates: false }, /`include_templates`/],
  ['reservations.count', { usergroup_name: 'Guests' }, /site\.usergroups/],
  ['reservations.fetch', { rate_meta_data_query: 'x' }, /`rate_meta_data_query`/],
  ['resources.tags', { reservable_id: 'ovne' }, /'ovne'.*site\.resources/],
  ['resources.from_id', { reservable_id: 'saw', inc_rates: true }, /`inc_rates`/],
  ['resources.from_id', { reservable_id: 'saw', attribs: ['colour'] }, /no key `'colour'`/],
  [
    'resources.available',
    { requested: [], start: hour(1), end: hour(2), check_self_blocks: true },
    /`check_self_blocks`/,
  ],
];

describe('the api library', () => {
  for (const [index, [name, args, expected]] of ANSWERS.entries()) {
    it(`${name} gives ${JSON.stringify(expected)} (${index})`, () => {
      const { result, problems } = call(`api.${name}`, args, worldWith());
      assert.deepEqual([result, problems], [expected, []]);
    });
  }

  for (const [name, args, message] of REPORTS) {
    it(`${name} reports ${message}`, () => {
      const { problems } = call(`api.${name}`, args, worldWith());
      assert.equal(problems.length, 1);
      assert.match(problems[0].message, message);
    });
  }

  it('counts a multi-resource booking as its children', () => {
    const parent = {
      ...OWN,
      reservation_children: [booking('x', 'oven', 'cy', 1, 2), booking('y', 'saw', 'cy', 1, 2)],
    };
    assert.equal(call('api.reservations.count', {}, worldWith(parent)).result, 4);
  });

  it('answers when no booking is being made', () => {
    assert.equal(call('api.reservations.count', {}, { site: worldWith().site }).result, 3);
  });
});

describe('api.resources.available', () => {
  const ask = (requested: unknown[], from: number, to: number, rest = {}) =>
    call('api.resources.available', { requested, start: hour(from), end: hour(to), ...rest }, worldWith());

  const FREE_UNITS: [string, string, number, number, object, number][] = [
    ['takes the busiest moment, the booking being made included', 'oven', 8, 13, {}, 1],
    ['ignores a cancelled booking', 'saw', 6, 7, {}, 1],
    ['counts maintenance', 'saw', 20, 21, {}, 0],
    ['counts a buffer', 'saw', 11, 11.75, {}, 0],
    ['can ignore a buffer', 'saw', 11, 11.75, { ignore_buffer: true }, 1],
    ['frees a unit when its booking ends', 'saw', 18, 19, {}, 1],
  ];
  for (const [title, id, from, to, rest, free] of FREE_UNITS) {
    it(title, () =>
      assert.equal(ask([[id, 1]], from, to, rest).result.available_for_times[0].available_units, free),
    );
  }

  it('sorts the resources into its lists, in the declared shape', () => {
    const { result, value } = ask(
      [
        ['oven', 2],
        ['saw', 1n],
        ['none', 1],
      ],
      9,
      10,
    );
    assert.deepEqual(faultsOf(value, LIBRARY.get('api.resources.available').returns), []);
    assert.deepEqual(result, {
      all_available: false,
      all_available_for_times: false,
      available: ['oven', 'saw'],
      not_available: ['none'],
      available_for_times: [
        { reservable_id: 'oven', available_units: 1, conflict: true },
        { reservable_id: 'saw', available_units: 1, conflict: false },
        { reservable_id: 'none', available_units: 0, conflict: true },
      ],
      not_available_for_times: ['oven', 'none'],
      availability_combined: ['saw'],
      not_availability_combined: ['oven', 'none'],
    });
  });

  it('crashes on anything but pairs', () => {
    assert.throws(() => ask([['oven']], 1, 2), /resource id and a number of units/);
    assert.throws(() => ask(['oven', 1], 1, 2), /`requested`.*must be a list/);
  });
});
