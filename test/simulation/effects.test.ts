import assert from 'node:assert/strict';
import { check } from '../../server/src/checker/check';
import { effectValue } from '../../server/src/simulation/effects/effect';
import { hasFailed, simulator } from '../../server/src/simulation/simulate';
import { cases, plain } from '../fixtures/support';

function simulate(kind, text, fixture = {}) {
  return simulator(check(text, { kind }))(cases(fixture, { kind })[0]);
}

/** The parts of `actual` that `expected` names. Lists keep their length. */
function narrowed(actual, expected) {
  if (!actual || !expected || typeof actual !== 'object' || typeof expected !== 'object') return actual;
  if (Array.isArray(actual)) return actual.map((item, index) => narrowed(item, expected[index]));
  return Object.fromEntries(Object.keys(expected).map((key) => [key, narrowed(actual[key], expected[key])]));
}

function effects(kind, table) {
  describe(`the effect of a script of kind ${kind}`, () => {
    for (const [name, text, fixture, expected, codes = []] of table) {
      it(name, () => {
        const { effect, problems } = simulate(kind, text, fixture);
        assert.deepEqual(narrowed(plain(effect), expected), expected);
        assert.deepEqual(
          problems.map(({ code }) => code),
          codes,
        );
        if (effect) assert.deepEqual(plain(effectValue(effect)), plain(effect));
      });
    }
  });
}

const once = (changes, then = 'True') =>
  `if reservation['note'] == 'seen':\n  return ${then}\nreturn Exception({'note': 'seen', ${changes}})`;
const shifted = (key, hours) => `'${key}': datetime.add(dt=reservation['${key}'], hours=${hours})`;
const site = {
  resources: [
    { reservable_id: 'a', name: 'Lathe' },
    { reservable_id: 'b', name: 'Mill' },
  ],
};
const both = {
  site,
  reservation: { reservation_children: site.resources.map((reservable) => ({ reservable })) },
};

effects('reservation', [
  [
    'a dict allows',
    "return {'disclaimer_top': 'Hi', 'lockNote': True}",
    {},
    { canProceed: true, disclaimerTop: 'Hi', locks: { note: true } },
  ],
  ['a conflict ends in a full stop', "return Exception('No!')", {}, { canProceed: false, conflict: 'No!.' }],
  ['False blocks', 'return False', {}, { canProceed: false, conflict: null }, ['invalid-result']],
  [
    'locks alone block',
    "return Exception({'times': {'lockEnd': True}})",
    {},
    { canProceed: false, rounds: 1, locks: { end: 'until-cleared' } },
  ],
  [
    'a returned dict changes nothing',
    "return {'note': 'x'}",
    {},
    { rounds: 1, reservation: { note: '' } },
    ['invalid-result'],
  ],
  [
    'a conflict passes with its round',
    once("'conflict': 'Moved', 'alert': {'title': 'T', 'text': 'x'}"),
    {},
    {
      canProceed: true,
      conflict: null,
      alert: { title: 'T' },
      history: [{ conflict: 'Moved.' }, { verdict: 'allowed' }],
    },
  ],
  [
    'only permanent locks last',
    once("'times': {'lockStart': True, 'lockEndPermanent': True}"),
    {},
    { locks: { start: null, end: 'permanent' } },
  ],
  [
    'new times reach the children and the api',
    once(
      `'times': {${shifted('end', 1)}}`,
      "Exception(str(int(api.reservations.hours_consumed(reservable_id='b'))))",
    ),
    both,
    {
      conflict: '3.',
      reservation: { duration: 10800, reservation_children: [{ duration: 10800 }, { note: 'seen' }] },
    },
  ],
  [
    'an end before the start is noticed',
    once(`'times': {${shifted('start', 5)}}`),
    {},
    { reservation: { duration: -10800 } },
    ['inconsistent-times'],
  ],
  [
    'one resource replaces several',
    once("'reservables': [{'reservable_id': 'b', 'units': 2, 'rate_id': 7}]"),
    both,
    { reservation: { reservable: { name: 'Mill' }, units: 2, rate_id: 7, reservation_children: undefined } },
  ],
  [
    'another resource does not take the rate',
    once("'reservables': [{'reservable_id': 'a'}, {'reservable_id': 'z'}]"),
    { site, reservation: { reservable: { reservable_id: 'a' }, rate_id: 4, units: 3 } },
    {
      reservation: {
        reservation_children: [
          { rate_id: 4, units: 1 },
          { rate_id: undefined, reservable: { name: 'z' } },
        ],
      },
    },
    ['unknown-resource'],
  ],
  [
    'setting the same value loops',
    "return Exception({'note': ''})",
    {},
    { canProceed: false, rounds: 10 },
    ['conflict-loop'],
  ],
  [
    'round 10 may settle',
    "if len(reservation['note']) == 9:\n  return True\nreturn Exception({'note': reservation['note'] + 'x'})",
    {},
    { canProceed: true, rounds: 10 },
  ],
  [
    'a later round crashes',
    once('', "1 / len(reservation['purpose'])"),
    {},
    { canProceed: false, rounds: 2 },
    ['later-crash'],
  ],
  [
    'a later round is invalid',
    once('', "{'lockNote': 1}"),
    {},
    { canProceed: false, rounds: 2 },
    ['invalid-result'],
  ],
]);

const rate = (unit, more = "'rate': 12") =>
  `return {'rate_unit': '${unit}', 'rate_basis': 'per unit', ${more}}`;
const lasting = (duration, units = 1) => ({ reservation: { duration, units } });

effects('rate', [
  [
    'days',
    rate('per day'),
    lasting(129600, 2),
    { price: 36, factors: [{ quantity: 1.5, of: 'day' }, { quantity: 2 }] },
  ],
  ['weeks', rate('per week'), lasting(302400), { price: 6 }],
  ['a use, in cents', rate('each', "'rate_int': 1250"), lasting(600, 3), { rate: 12.5, price: 37.5 }],
  ['half a cent goes up', rate('per hour', "'rate': 0.015"), lasting(1200), { price: 0.01 }],
  [
    'tax',
    rate('per use', "'rate': 10, 'tax_rate': 134000"),
    {},
    { taxPercent: 13.4, tax: 1.34, total: 11.34 },
  ],
  ['no estimate', rate('per month'), {}, { rate: 12, price: null }],
  ['no rate', rate('per hour', ''), {}, { price: null }, ['invalid-result']],
  ['a price out of range', rate('per hour', "'rate': 10 ** 9999"), {}, null, ['no-effect']],
]);

const items = (...all) => `return {'invoice_items': [${all.join(', ')}]}`;
const line = (price, tax) => `{'units': 1, 'unit_rate': ${price}, 'tax_rate': ${tax}}`;
const records = (...all) => ({
  actualusage: all.map((each, index) => ({ actual_usage_id: 'abc'[index], duration: 3600, ...each })),
});

effects('invoice', [
  [
    'hours that a division cut short lose no cent, which is marked as assumed',
    "return {'invoice_items': [{'item': 'Time', 'units': 600 / 3600, 'unit_rate': 15.75}]}",
    {},
    {
      total: 2.63,
      assumed: [
        'Amounts are rounded to cents, with a half going up.',
        'An amount that a division left just short of half a cent is rounded as the half.',
      ],
    },
  ],
  [
    'an amount that is really under half a cent rounds down',
    "return {'invoice_items': [{'item': 'Time', 'units': 1, 'unit_rate': 2.624999999999999}]}",
    {},
    { total: 2.62, assumed: ['Amounts are rounded to cents, with a half going up.'] },
  ],
  [
    'tax is on the sum of a rate',
    items(line(0.1, 50000), line(0.1, '50000.0'), line(10, 130000)),
    {},
    { taxes: [{ amount: 0.01 }, { amount: 1.3 }], total: 11.51 },
  ],
  [
    'the discount comes before tax',
    items(line(100, 100000)),
    { invoice: { discount_rate: 1250 } },
    { subtotal: 100, discount: 12.5, tax: 8.75, total: 96.25 },
  ],
  [
    "the script's discount wins",
    "return {'invoice': {'discount_rate': 5000}}",
    { invoice: { discount_rate: 1 } },
    { defaults: ['kept'], total: 50 },
  ],
  [
    'an item omits fields',
    items("{'unit_rate': 3}", '{}'),
    {},
    { items: [{ units: 2, amount: 6 }, { amount: 0 }] },
  ],
  [
    'default items group, by user',
    'return {}',
    records({ user_id: 'x' }, { user_id: 'y' }, { user_id: 'x' }),
    { items: [{ units: 2, records: ['a', 'c'] }, { records: ['b'] }] },
  ],
  [
    'a merged record names its parts',
    'return {}',
    { actualusage: { records: records({}, {}).actualusage } },
    { items: [{ units: 2, records: ['a', 'b'] }] },
  ],
  [
    'different rates stay apart',
    items("{'unit_rate': actualusage['duration']}"),
    records({}, { duration: 60 }),
    { items: [{}, {}] },
  ],
  [
    "a booking's items are never grouped",
    items(line(1, 0), line(1, 0)),
    {},
    { items: [{ records: [] }, {}] },
  ],
  [
    'each run keeps or removes its own',
    `if actualusage['duration'] < 100:\n  ${items()}\nreturn {}`,
    records({ duration: 90 }, {}),
    { defaults: ['removed', 'kept'], total: 50 },
  ],
  [
    'a later invalid record leaves none',
    items("{'date': actualusage['end']}"),
    records({}, { end: null }),
    null,
    ['invalid-result'],
  ],
  [
    'a later Exception leaves none',
    "if actualusage['duration'] < 100:\n  return Exception('x')\nreturn {}",
    records({}, { duration: 90 }),
    null,
    ['no-effect'],
  ],
]);

effects('approver', [
  [
    'lists them',
    "return {'approvers': [{'automatic': True}], 'anyapprovers': True}",
    {},
    { approvers: [{ automatic: true }], anyapprovers: true },
  ],
]);
effects('form', [
  ['hides', 'return False', {}, { shown: false }],
  ['needs a bool', 'return 1', {}, null, ['invalid-result']],
]);
effects('workflow', [
  [
    'sorts items by task',
    "return {'skip': True, 'list': {'items': [{'for_task_id': 't'}, 5, {'for_task_id': 't'}]}}",
    {},
    {
      skip: true,
      tasks: [
        { taskId: 't', items: [{}, {}] },
        { taskId: null, items: [5] },
      ],
    },
  ],
  ['takes any result', 'return 5', {}, { skip: null, tasks: [] }],
]);

describe('the result check of a run', () => {
  for (const [kind, result] of [
    ['reservation', 'False'],
    ['reservation', "'yes'"],
    ['reservation', "{'lockNot': True}"],
    ['rate', "Exception('No.')"],
    ['rate', "{'rate_unit': 'per use', 'rate_basis': 'per unit'}"],
    ['rate', "{'rate': 1, 'rate_unit': 'per hr', 'rate_basis': 'per unit'}"],
    ['approver', '{}'],
  ]) {
    it(`agrees with the checker on ${result}`, () => {
      const brief = (all) =>
        all
          .filter(({ code }) => code === 'invalid-result')
          .map(({ severity, message }) => [severity, message]);
      const ran = simulate(kind, `return ${result}`);
      const expected = brief(check(`return ${result}`, { kind }).diagnostics);
      assert.equal(expected.length, 1);
      assert.deepEqual(brief(ran.problems), [[expected[0][0], `Line 1: ${expected[0][1]}`]]);
      assert.equal(hasFailed(ran), expected[0][0] === 'error');
    });
  }
});

describe('the sample values of a run', () => {
  for (const [kind, text, fixture, paths] of [
    ['reservation', 'return True', {}, []],
    ['reservation', "return reservation['units'] > 0", { reservation: { units: 2 } }, []],
    [
      'reservation',
      "return reservation['end'] > reservation['created']",
      { reservation: { start: '2026-01-01', duration: 5 } },
      ['reservation.created'],
    ],
    [
      'reservation',
      "return util.dicts.get(d=reservation, path='reservable.name') == ''",
      {},
      ['reservation.reservable.name'],
    ],
    [
      'reservation',
      "return api.reservations.count(user_id='u') > 0",
      {
        reservation: { start: '2026-01-01', duration: 5, reserved_for: { user_id: 'u' } },
        site: { reservations: [{ start: '2026-01-01', duration: 5 }] },
      },
      ['site.reservations[*].reserved_for.user_id'],
    ],
    [
      'reservation',
      once("'purpose': 'x'", "reservation['purpose'] == 'x'"),
      { reservation: { note: '' } },
      [],
    ],
    ['rate', rate('per hour'), { reservation: { units: 2 } }, ['reservation.duration']],
    ['approver', "return {'approvers': approvers}", {}, ['approvers']],
  ]) {
    it(`are ${paths.join() || 'none'} for ${text.split('\n')[0]}`, () => {
      assert.deepEqual(
        simulate(kind, text, fixture).samples.map(({ path }) => path),
        paths,
      );
    });
  }
});

describe('a problem of a run', () => {
  const LATER = "datetime.add(dt=reservation['end'], seconds=60)";
  for (const [name, kind, text, message, place] of [
    [
      'names the field that keeps changing, and not one that has settled',
      'reservation',
      `if reservation['note'] != 'x':\n  return Exception({'note': 'x'})\nreturn Exception({'note': 'x', 'times': {'end': ${LATER}}})`,
      /keeps changing `end`, on line 3\./,
      [3, 8],
    ],
    [
      'names two lines that undo each other',
      'reservation',
      "if reservation['note'] == 'a':\n  return Exception({'note': 'b'})\nreturn Exception({'note': 'a'})",
      /keeps changing `note`, on line 2 and line 3\./,
      [2, 10],
    ],
    [
      'names a field that is set to what it is',
      'reservation',
      "return Exception({'reservables': [{'reservable_id': reservation['reservable']['reservable_id'], 'units': 2}]})",
      /On line 1 it sets `reservables` to what the booking already has/,
      [1, 8],
    ],
    ['names the line of an invalid result', 'rate', 'if True:\n  return 5\nreturn {}', /^Line 2: /, [2, 3]],
  ]) {
    it(name, () => {
      const [problem] = simulate(kind, text).problems;
      assert.match(problem.message, message);
      assert.deepEqual([problem.line, problem.column], place);
    });
  }
});
