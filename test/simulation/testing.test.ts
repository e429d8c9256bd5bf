import assert from 'node:assert/strict';
import fc from 'fast-check';
import { check } from '../../server/src/checker/check';
import { loadFixture } from '../../server/src/fixtures/fixture';
import { updateEdits } from '../../server/src/fixtures/update';
import { simulator } from '../../server/src/simulation/simulate';
import { updateFor } from '../../server/src/simulation/testing/record';
import { failuresOf } from '../../server/src/simulation/testing/verdict';
import { applyEdits } from '../../server/src/text/span';
import { cases } from '../fixtures/support';

function run(script, fixture, others = {}) {
  const checked = check(`${script}\n`);
  return {
    lines: checked.lines,
    results: cases(fixture, { kind: checked.kind, others }).map((each) => simulator(checked)(each)),
  };
}

function failures(script, fixture, others) {
  const { results, lines } = run(script, fixture, others);
  return results.flatMap((result) => failuresOf(result, lines));
}

/** The updated text, which must pass and need no second update. */
function updated(script, text, others = {}) {
  const update = (before) => {
    const { results, lines } = run(script, before, others);
    const fixture = loadFixture({ name: 'f.json', text: before }, (name) => ({ name, text: others[name] }));
    return applyEdits(
      before,
      updateEdits(
        fixture,
        results.map((result) => updateFor(result, lines)),
      ),
    );
  };
  const after = update(text);
  assert.deepEqual(failures(script, after, others), []);
  assert.equal(update(after), after);
  return after;
}

const RATE = "return {'rate': 10, 'rate_unit': 'per hour', 'rate_basis': 'per unit'}";
const NOW = 'return datetime.now()';

describe('a verdict', () => {
  const TABLE = [
    ['return 75.00', { returns: 75 }],
    ['return int(75)', { returns: 75 }],
    ['return 75', { returns: { $int: 75 } }],
    ['return None', { returns: null }],
    ['return 75', { returns: '75' }, /^result$/],
    ['return 1', { returns: true }, /^result$/],
    ...['2026-03-02 07:00', '2026-03-02T12:00:00Z', 1772452800, { $datetime: '20260302T0700' }].map(
      (returns) => [NOW, { returns }],
    ),
    [NOW, { returns: '2026-03-02 12:00' }, /^result$/],
    ["return {'a': 1, 'b': 2}", { returns: { b: 2, a: 1 } }],
    ["return {'a': 1, 'b': None}", { returns: { a: 1 } }, /^result\['b'\]$/],
    ["return {'a': [{'b': 1, 'c': 2}], 'd': 3}", { includes: { a: [{ b: 1 }] } }],
    ["return {'a': [1, 2]}", { includes: { a: [1] } }, /^result\['a'\]\[1\]$/],
    ["return {'a': 1}", { includes: { b: null } }, /^result\['b'\]$/],
    ["return Exception({'conflict': 'No.'})", { includes: { conflict: 'No.' } }],
    ["return Exception('No.')", { exception: 'No.', effect: { canProceed: false } }],
    ["return Exception('No.')", { returns: 'No.' }, /returned `Exception\('No.'\)`/],
    ["return {}['nope']", { crash: 'nope' }],
    ["return {}['nope']", { crash: 'other' }, /Expected a crash.*nope/],
    ["return {}['nope']", undefined, /crashed/],
    ['return 1', { crash: '' }, /did not crash/],
    ['return (', { crash: '' }, /cannot run/],
    ["return {'rate_unit': 'x'}", { includes: {} }, /invalid-result/],
    [RATE, { effect: { price: 20 } }],
    [RATE, { effect: { price: 21 } }, /^effect\['price'\]$/],
    ['return 1', { effect: {} }, /has none/],
  ];
  for (const [script, expect, reason] of TABLE) {
    it(`${reason ? 'fails' : 'passes'} ${script} against ${JSON.stringify(expect)}`, () => {
      const found = failures(script, { timezone: 'America/Toronto', expect });
      if (reason) assert.match(found[0].differences[0]?.path ?? found[0].message, reason);
      else assert.deepEqual(found, []);
    });
  }

  it('takes the nearest expect whole', () => {
    const fixture = {
      extends: 'base',
      cases: { inherits: {}, own: { expect: { returns: { a: 1 } } }, none: { expect: {} } },
    };
    const { results, lines } = run("return {'a': 1}", fixture, { base: { expect: { returns: { b: 2 } } } });
    assert.deepEqual(
      results.map((result) => failuresOf(result, lines).length),
      [1, 0, 0],
    );
  });
});

describe('an update', () => {
  const PIN = '"now": "2026-03-02T12:00:00+00:00"';
  const WHOLE_FILES = [
    ['{}', `{ ${PIN}, "expect": { "returns": 1 } }`],
    ['// soon', `// soon\n{\n  ${PIN},\n  "expect": { "returns": 1 }\n}\n`],
    [
      '{\r\n\t"seed": 1 // why\r\n}',
      `{\r\n\t"seed": 1, // why\r\n\t${PIN},\r\n\t"expect": { "returns": 1 }\r\n}`,
    ],
    ['{\n  "now": 0,\n}', '{\n  "now": 0,\n  "expect": { "returns": 1 },\n}'],
    [
      '{"now":0,"expect":{"returns":2},"cases":{"a":{}}}',
      '{"now":0,"expect":{"returns":2},"cases":{"a":{ "expect": { "returns": 1 } }}}',
    ],
    ['{"extends": "base"}', '{"extends": "base", "cases": { "a": { "expect": { "returns": 1 } } }}'],
  ];
  for (const [before, after] of WHOLE_FILES) {
    it(`edits ${JSON.stringify(before)}`, () => {
      assert.equal(
        updated('return 1', before, { base: '{"now": 0, "cases": {"a": {"expect": {"returns": 2}}}}' }),
        after,
      );
    });
  }

  const EXPECTATIONS = [
    ['return 75', '{ "returns":75.0 }', '{ "returns":75.0 }'],
    [
      'return [1.10, 1 / 3, int(2)]',
      '{ "returns": 0 }',
      '{ "returns": [1.10, 0.3333333333333333333333333333, { "$int": 2 }] }',
    ],
    [NOW, '{ "returns": 1 }', '{ "returns": { "$datetime": "1970-01-01T00:00:00+00:00" } }'],
    ["return {'$int': 1}", '{ "returns": {} }', '{ "returns": { "$dict": { "$int": 1 } } }'],
    [
      "return {'a': 1, 'b': 3}",
      '{ "returns": { "a": 1.0, /* b */ "b": 2, "c": 0 } }',
      '{ "returns": { "a": 1.0, /* b */ "b": 3 } }',
    ],
    [
      "return [{'a': 1, 'b': 2}, {'a': 3, 'b': 4}]",
      '{ "includes": [{ "a": 0 }] }',
      '{ "includes": [{ "a": 1 }, { "a": 3 }] }',
    ],
    ["return {'a': 1}", '{ "includes": { "gone": 0 } }', '{ "includes": { "a": 1 } }'],
    ["return Exception('No.')", '{ "includes": { "a": 0 } }', '{ "exception": "No." }'],
    ['return 1', '{ "crash": "x" }', '{ "returns": 1 }'],
    [RATE, '{ "effect": { "price": 1 } }', '{ "effect": { "price": 20.00 } }'],
  ];
  for (const [script, before, after] of EXPECTATIONS) {
    it(`turns ${before} into ${after}`, () => {
      assert.equal(updated(script, `{"now": 0, "expect": ${before}}`), `{"now": 0, "expect": ${after}}`);
    });
  }

  for (const script of [
    'return 1 / 0',
    'return (',
    "return {'rate_unit': 'x'}",
    'def f():\n  return 1\nreturn [f]',
  ]) {
    it(`does not record ${JSON.stringify(script)}`, () => {
      const { results, lines } = run(script, {});
      assert.match(updateFor(results[0], lines), /never recorded|cannot record/);
    });
  }

  it('turns any expectation into any result, and keeps every comment', () => {
    const dataWith = (keys) =>
      fc.letrec((tie) => ({
        value: fc.oneof(
          { maxDepth: 3 },
          fc.constantFrom(1, 2.5, '', 'a // b', 'long '.repeat(12)),
          fc.array(tie('value'), { maxLength: 3 }),
          fc.dictionary(fc.constantFrom(...keys), tie('value')),
        ),
      })).value;
    const gaps = fc.array(fc.constantFrom('', ' ', '\n  ', '/*#*/', ' //#\n'), { minLength: 1 });
    const form = fc.constantFrom('returns', 'includes', 'exception');
    const property = fc.property(
      dataWith('abc'),
      dataWith(['a', 'b', '$int', '$dict']),
      form,
      gaps,
      fc.boolean(),
      (old, result, key, spaces, trailing) => {
        let count = 0;
        const json = JSON.stringify({ expect: { [key]: old } });
        const text = (trailing ? json.replace(/(?<![[{])[\]}]/g, ',$&') : json).replace(
          /"[^"]*"|[\d.]+|./g,
          (token) => token + spaces[count++ % spaces.length],
        );
        const after = updated(`return ${JSON.stringify(result)}`, text);
        assert.equal(after.split('#').length, text.split('#').length);
      },
    );
    fc.assert(property, { seed: 1, numRuns: 400 });
  });
});
