import assert from 'node:assert/strict';
import { check } from '../../server/src/checker/check';
import { fixesFor } from '../../server/src/ide/fixes';
import { applyEdits } from '../../server/src/text/span';
import { show } from '../../server/src/values/print';
import { run } from '../interpreter/support';

function offered(text) {
  const checked = check(text);
  const diagnostic = checked.diagnostics.find(({ severity }) => severity !== 'hint');
  const fixes = fixesFor(checked, diagnostic);
  assert.ok(fixes.every(({ safe }) => !safe));
  return fixes.map(({ edits }) => applyEdits(text, edits));
}

function valueOf(text) {
  assert.deepEqual(
    check(text).diagnostics.filter(({ severity }) => severity !== 'hint'),
    [],
    text,
  );
  return show(run(text, {}).outcome.value, 1000);
}

describe("a quick fix for Python's built-ins", () => {
  for (const [expression, expected] of [
    ['max(2, 5)', '5'],
    ['min(2, -5, 3,)', '-5'],
    ['-max([2, 7]) ** 2', '-49'],
    ['max((1), # one\n  (2))', '2'],
    ['max(int(1), 2, int(3))', '3'],
    ['abs(2 - 5)', '3'],
    ['abs(util.random.choice(lst=[-4]))', '4'],
    ['round(2.567, 2)', '2.57'],
    ['round(2.625, ndigits=2)', '2.63'],
    ['round(-2.567, 2)', '-2.57'],
    ['round(-2.564, 2)', '-2.56'],
    ['round(1 - 3.5)', '-3'],
    ['round(-0.4)', '0'],
    ['round(2.5)', '3'],
    ['round(-125, -1)', '-130'],
    ['round(124, -1)', '120'],
    ['round(int(7), 1)', '7'],
    ['10 / round(1 + 1.46, 1)', '4'],
    ['round(util.random.choice(lst=[-1.26]), 1)', '-1.3'],
  ]) {
    it(`${expression} gives ${expected}`, () => {
      assert.deepEqual(offered(`return ${expression}`).map(valueOf), [expected]);
    });
  }

  for (const text of [
    'sort = 1\nreturn max(sort, 2)',
    'int = 1.5\nreturn round(int)',
    'def f(dec=1):\n  return round(dec, 2)\nreturn f()',
    'return max([1], default=0)',
    'return max(1)',
    'return max()',
    'return [max]',
  ]) {
    it(`has none for ${JSON.stringify(text)}`, () => assert.deepEqual(offered(text), []));
  }
});

describe('a quick fix for a listed value', () => {
  const RATE = "'rate': 5, 'rate_unit': ('per hour')";
  for (const text of [
    `return {${RATE}}`,
    `return {${RATE},}`,
    "# sneq: rate\nreturn {\n  'rate': 5,\n  ('rate_unit'): 'per hour'  # hourly\n}",
    `result = {${RATE}}\nreturn result`,
  ]) {
    it(`offers each rate_basis for ${JSON.stringify(text)}`, () => {
      const bases = offered(text).map((fixed) => /'rate_basis': '(.*?)'/.exec(valueOf(fixed))[1]);
      assert.deepEqual(bases.sort(), ['per reservable', 'per unit']);
    });
  }

  for (const [format, test, mended] of [
    ['dddd', "== 'Sat'", "== 'Saturday'"],
    ['dddd', "in ['Thurs']", "in ['Thursday']"],
    ['ddd', "!= 'sunday'", "!= 'Sun'"],
    ['MMMM', "== 'Sept'", "== 'September'"],
  ]) {
    it(`writes ${test} as ${format} gives it`, () => {
      const head = `return datetime.format(dt=datetime.now(), fmt='${format}') `;
      assert.deepEqual(offered(head + test), [head + mended]);
    });
  }
});
