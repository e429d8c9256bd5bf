import assert from 'node:assert/strict';
import { readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { sneq } from '../support/command';
import { folder } from '../support/folder';

const SCRIPT = "return reservation['units'] > 0\n";

function firstCase(files, script = 'a.sneq') {
  return JSON.parse(
    sneq(folder({ [script]: SCRIPT, ...files }), ['run', script, '--format', 'json']).stdout,
  )[0];
}

describe('a fixture that no script uses', () => {
  for (const name of ['a.fixture.json', 'A.rate.fixture.json', 'a.rate.fixture.json.txt']) {
    it(`is named when ${name} leaves a.rate.sneq to the sample`, () => {
      const [problem] = firstCase({ [name]: {} }, 'a.rate.sneq').problems;
      assert.equal(problem.code, 'unused-fixture');
      assert.ok(problem.message.endsWith(`${name}. To use that file, rename it to a.rate.fixture.json.`));
    });
  }

  it('is named by `sneq test`, unless another extends it', () => {
    const { status, stderr } = sneq(
      folder({
        'a.sneq': SCRIPT,
        'a.fixture.json': { extends: 'site.fixture.json' },
        'site.fixture.json': {},
        'old/b.fixture.json': {},
      }),
      ['test'],
    );
    assert.equal(status, 0);
    assert.deepEqual(stderr.match(/\w+\.fixture\.json(?= belongs to no script)/g), ['b.fixture.json']);
  });
});

describe('a slip in a fixture', () => {
  const TABLE = [
    [{ start: 20260302 }, ['doubtful-time']],
    [{ start: 46083.5 }, ['doubtful-time']],
    [{ start: '20260302' }, []],
    [{ start: 86400 }, []],
    [{ reservedFor: {} }, ['unknown-key']],
    [{ meta_data: { due: { $date: '2026-03-02' } } }, ['unknown-key']],
  ];
  for (const [reservation, codes] of TABLE) {
    it(`${JSON.stringify(reservation)} gives ${codes[0] ?? 'no problem'}`, () => {
      const { problems } = firstCase({ 'a.fixture.json': { reservation } });
      assert.deepEqual(
        problems.map(({ code }) => code),
        codes,
      );
    });
  }
});

describe('a script pasted from a chat', () => {
  it('loses its backticks to `sneq check --fix`', () => {
    const root = folder({ 'a.sneq': '```python\nreturn 1\n```\n' });
    assert.match(sneq(root, ['check']).stdout, /backticks were copied along/);
    assert.equal(sneq(root, ['check', '--fix']).status, 0);
    assert.equal(readFileSync(join(root, 'a.sneq'), 'utf8').trim(), 'return 1');
  });
});

describe('a legacy code page', () => {
  const run = (text) =>
    sneq(folder({ 'a.sneq': Buffer.from(`return '${text}'`, 'latin1') }), ['run', 'a.sneq']);

  it('is read if it is Western', () => assert.match(run('«Ação» ····').stdout, /'«Ação» ····'/));
  it('is refused if it is Cyrillic', () =>
    assert.match(run('\xcb\xe0\xe7\xe5\xf0').stderr, /another alphabet/));
});

describe('a broken link', () => {
  for (const name of ['b.sneq', 'a.fixture.json', 'sneq.json']) {
    it(`named ${name} is called one`, () => {
      const root = folder({ 'a.sneq': SCRIPT });
      symlinkSync('gone', join(root, name));
      const { status, stderr } = sneq(root, ['test']);
      assert.equal(status, 2);
      assert.ok(stderr.includes(`${name} is a link to a file that does not exist.`), stderr);
    });
  }
});

describe('a run', () => {
  it('says when its time is the real clock', () => {
    const root = folder({ 'a.sneq': SCRIPT });
    assert.match(sneq(root, ['run', 'a.sneq']).stdout, /by the real clock/);
    assert.doesNotMatch(sneq(root, ['run', 'a.sneq', '--now', '2026-03-02']).stdout, /real clock/);
  });

  it('taxes what is left after the printed discount', () => {
    const item = "{'item': 'x', 'units': 1, 'unit_rate': 100.045, 'tax_rate': 125000}";
    const { effect } = firstCase({
      'a.sneq': `return {'invoice_items': [${item}], 'invoice': {'discount_rate': 1000}}`,
    });
    assert.deepEqual(
      [effect.subtotal, effect.discount, effect.taxes[0].on, effect.total],
      [100.05, 10.01, 90.04, 101.3],
    );
  });

  it('gives the scale of a tax rate that has decimals', () => {
    const { problems } = firstCase({ 'a.sneq': "return {'invoice_items': [{'tax_rate': 0.13}]}" });
    assert.match(problems[0].message, /Write 13% as `130000`\.$/);
  });

  it('names a decimal comma in a dict', () => {
    assert.match(
      firstCase({ 'a.sneq': "return {'rate': 12,50}" }).error.message,
      /a point before its decimals/,
    );
  });
});
