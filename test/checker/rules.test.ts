import assert from 'node:assert/strict';
import { check } from '../../server/src/checker/check';
import { RULES } from '../../server/src/checker/rules';

const config = (rules) => ({ config: { rules: new Map(Object.entries(rules)), functions: new Map() } });

describe("each rule's examples", () => {
  for (const { code, level, bad, good } of RULES.filter((rule) => rule.check)) {
    it(code, () => {
      const found = check(bad).diagnostics.map((diagnostic) => `${diagnostic.severity} ${diagnostic.code}`);
      assert.deepEqual(
        found.filter((label) => !label.startsWith('hint') || level === 'hint'),
        [`${level} ${code}`],
      );
      assert.deepEqual(check(good).diagnostics, []);
    });
  }
});

describe('levels', () => {
  it('come from the configuration', () => {
    assert.equal(
      check('return 5 % 2', config({ 'undocumented-feature': 'error' })).diagnostics[0].severity,
      'error',
    );
    assert.deepEqual(check('return 5 % 2', config({ 'undocumented-feature': 'off' })).diagnostics, []);
  });

  it('do not let a refused script run', () => {
    const checked = check('x = [1]\nx[0] = 2\nreturn x', config({ 'index-assignment': 'off' }));
    assert.deepEqual([checked.diagnostics, checked.refusal.code], [[], 'index-assignment']);
  });
});

describe('a fault inside a function', () => {
  it('points to the call', () => {
    const text = "def f(n=0):\n    return 'a' + n\nreturn f(n=1)";
    const [{ related }] = check(text).diagnostics;
    assert.equal(text.slice(related.start, related.end), 'f(n=1)');
  });
});

describe('the kind of a script', () => {
  const cases = [
    ['# sneq: rate\nreturn invoice', { kind: 'form', fileName: 'a.plain.sneq' }, 'form'],
    ['# A rule.\n# sneq: rate\nreturn invoice', { fileName: 'a.plain.sneq' }, 'rate'],
    ['return invoice', { fileName: 'dir/a.approver.sneq' }, 'approver'],
    ["return {'rate_unit': input_task}", {}, 'workflow'],
    ['approvers = approvers + []\nreturn 1', {}, 'approver'],
    ["def f():\n    return {'invoice_items': []}\nreturn f()", {}, 'invoice'],
    ["return script['rate']", {}, 'rate'],
    ["return util.dicts.get(d=script, path='rate.rate')", {}, 'rate'],
    ['return util.reservations.all()', {}, 'reservation'],
    ["return Exception('No.')", {}, 'reservation'],
    ['def f(form=1):\n    return form\nreturn datetime.now()', {}, 'plain'],
  ];
  for (const [text, options, kind] of cases) {
    it(`${JSON.stringify(text)} is ${kind}`, () => assert.equal(check(text, options).kind, kind));
  }

  it('needs an opt-in before it expects Actual Usage', () => {
    const texts = [
      '# sneq: invoice actualusage\nreturn {}',
      'return invoice_item_source',
      'return invoice_items',
    ];
    assert.deepEqual(
      texts.map((text) => check(text).actualUsage),
      [true, true, false],
    );
  });
});
