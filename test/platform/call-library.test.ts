import assert from 'node:assert/strict';
import fc from 'fast-check';
import { faultsOf } from '../../server/src/platform/conformance';
import { LIBRARY } from '../../server/src/platform/libraries';
import { admitsType } from '../../server/src/platform/shape';
import { Crash } from '../../server/src/values/crash';
import { Decimal } from '../../server/src/values/decimal';
import { typeName } from '../../server/src/values/value';
import { at, call, dictFrom, valueOf } from './support';

const dt = at('2026-03-02T17:30-05:00');

const CRASHES: [string, object, RegExp][] = [
  ['datetime.start_of', { dt }, /needs the argument `unit`\. Add `unit=\.\.\.`, with one of `'hour'`/],
  [
    'datetime.start_of',
    { dt, unit: 'days' },
    /`unit` of `datetime.start_of` must be one of.*Did you mean `'day'`/,
  ],
  ['datetime.start_of', { dt, unti: 'day' }, /no argument `unti`\. Did you mean `unit`/],
  ['datetime.start_of', { dt, period: 'day' }, /It takes `dt` and `unit`/],
  ['datetime.info', { dt: '2026-03-02' }, /must be a datetime, not the str/],
  ['datetime.info', { dt: null }, /not None\. Test for `None` first/],
  ['datetime.add', { dt, months: 1.5 }, /must be a whole number/],
  ['api.reservations.count', { tags: ['a', 1] }, /`tags`.* at `\[1\]` must be a str/],
  ['datetime.end_off', {}, /Did you mean `datetime.end_of`/],
  ['util.string.match', {}, /Did you mean `util.strings.match`/],
  [
    'api.reservations.move',
    {},
    /run here\. If QReserve has it.*"stubs": \{"api.reservations.move": \{"returns"/,
  ],
];

function stubbed(name: string, when: object, args: object) {
  const stubs = [{ when: dictFrom(when), returns: 'stubbed' }];
  return call(name, args, { stubs: new Map([[name, stubs]]) }).result;
}

describe('calling a library function', () => {
  for (const [name, args, message] of CRASHES) {
    it(`${name} crashes with ${message}`, () => assert.throws(() => call(name, args), message));
  }

  it('warns of an unknown argument when the signature may be incomplete', () => {
    const [problem] = call('datetime.add', { dt, hour: 1 }).problems;
    assert.deepEqual([problem.code, problem.severity], ['ignored-argument', 'warning']);
    assert.match(problem.message, /Did you mean `hours`/);
  });

  it('gives a value of the declared shape or a crash, whatever the arguments', () => {
    const huge = Decimal.parse('-9E+9999');
    const samples = [
      null,
      true,
      false,
      0,
      1,
      12,
      -1.5,
      2026,
      1e15,
      huge,
      2n ** 62n,
      '',
      'day',
      'month',
      '[*',
      dt,
    ];
    const ends = [at('0001-01-01T12:00-05:00'), at('9999-12-31T23:59:59-05:00')];
    const values = [...samples, ...ends, [], [['a', 1]], ['a'], { a: 1 }].map(valueOf);
    for (const { name, parameters, returns } of LIBRARY.values()) {
      const fitting = [...parameters].map(([key, { shape }]) => [
        key,
        fc.constantFrom(null, ...values.filter((value) => admitsType(shape, typeName(value)))),
      ]);
      const property = fc.property(fc.record(Object.fromEntries(fitting)), (args) => {
        try {
          assert.deepEqual(faultsOf(call(name, args).value, returns), []);
        } catch (error) {
          if (!(error instanceof Crash)) throw error;
        }
      });
      fc.assert(property, { seed: 1, numRuns: 150 });
    }
  });
});

describe('stubs', () => {
  const MATCHES: [string, object, object][] = [
    ['any call, without `when`', {}, { a: 1 }],
    ['an int with an equal dec, at any depth', { a: [{ b: 2 }] }, { a: [{ b: 2n }], other: 1 }],
    ['a datetime', { a: at('2026-03-02T22:30Z') }, { a: dt }],
    ['a datetime with local text', { a: '2026-03-02 17:30' }, { a: dt }],
    ['a datetime with text in another zone', { a: '2026-03-02T23:30:00+01:00' }, { a: dt }],
    ['an absent argument with null', { a: null }, {}],
  ];
  for (const [title, when, args] of MATCHES) {
    it(`match ${title}`, () => assert.equal(stubbed('api.other', when, args), 'stubbed'));
  }

  it('answer ahead of the local model, which answers the rest', () => {
    assert.equal(stubbed('api.reservations.count', { user_id: 'a' }, { user_id: 'a' }), 'stubbed');
    assert.equal(stubbed('api.reservations.count', { user_id: 'a' }, { user_id: 'b' }), 0);
  });

  it('show the arguments when none matches', () => {
    assert.throws(
      () => stubbed('api.other', { a: 1 }, { a: '1' }),
      /No stub of `api.other` matches the arguments `\{'a': '1'\}`/,
    );
  });
});
