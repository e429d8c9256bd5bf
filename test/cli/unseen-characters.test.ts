import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { sneq } from '../support/command';
import { folder } from '../support/folder';

/** A script, a rule and its message, and what `--fix` makes of it, if anything. */
const SCRIPTS = [
  [
    "return {'a b': 1}['a\u00a0b']\n",
    'unknown-key',
    /`'a\\u00a0b'` \(with a no-break space, U\+00A0\).*`'a b'`/,
  ],
  ["return {'a\u200b': 1}['a']\n", 'unknown-key', /Did you mean `'a\\u200b'` \(with a zero-width space/],
  ["return {'é': 1}['e\u0301']\n", 'unknown-key', /an accent stored apart/],
  ["return {'⚠️': 1}['🧑‍🔬']\n", 'unknown-key', /no key `'🧑‍🔬'`\. /],
  ["return invoice_item_source == 'actual\u00adusage'\n", 'impossible-comparison', /soft hyphen/],
  ['n = 1\n# Later\u2028n = 2\nreturn n\n', 'hidden-line-break', /U\+2028.*does not run/],
  ['n = 1\u2028return n\n', 'syntax-error', /line separator, U\+2028/],
  ['n = 1\u2029-2\nreturn n\n', 'syntax-error', /paragraph separator/],
  ['if True:\u0085  return 1\u0085return 2\n', 'syntax-error', /U\+0085/],
  ['n = 1\vreturn n\n', 'syntax-error', /U\+000B/],
  ['n = 1\u2028\nreturn n\n', 'syntax-error', /U\+2028/, 'n = 1\nreturn n\n'],
  ['n = 1\nn\u200d = n\nreturn n\u200d\n', 'syntax-error', /zero-width joiner/],
  ['n = 1\nreturn\u200b\u200bn\n', 'syntax-error', /zero-width space/],
  ['fe\u200be = 1\nreturn fee\n', 'syntax-error', /zero-width space/, 'fee = 1\nreturn fee\n'],
  ['return\u00a01\n', 'syntax-error', /no-break space/, 'return 1\n'],
  ['return 1 + \\\u00a0\n  2\n', 'syntax-error', /no-break space/, 'return 1 + \\\n  2\n'],
  ['return 1 + \\ \r\n  2\r\n', 'undocumented-feature', /a space after/, 'return 1 + \\\r\n  2\r\n'],
];

describe('characters that cannot be seen', () => {
  const files = Object.fromEntries(SCRIPTS.map(([source], index) => [`${index}.sneq`, source]));
  const textsIn = (cwd) => Object.keys(files).map((name) => readFileSync(join(cwd, name), 'utf8'));

  it('are named by the checker', () => {
    const found = JSON.parse(sneq(folder(files), ['check', '--format', 'json']).stdout);
    SCRIPTS.forEach(([source, rule, message], index) => {
      const own = found.find(({ file, code }) => file === `${index}.sneq` && code === rule);
      assert.match(own?.message ?? '', message, source);
    });
  });

  it('are fixed only where that has one meaning', () => {
    const cwd = folder(files);
    sneq(cwd, ['check', '--fix']);
    assert.deepEqual(
      textsIn(cwd),
      SCRIPTS.map(([source, , , fixed]) => fixed ?? source),
    );
  });

  it('keep the formatter from joining lines', () => {
    const cwd = folder(files);
    sneq(cwd, ['fmt']);
    const separated = (texts) => texts.filter((text) => /[\v\u0085\u2028\u2029]/.test(text));
    assert.deepEqual(separated(textsIn(cwd)), separated(Object.values(files)));
  });

  it('do not spoil a directive', () => {
    const source = '#\u00a0sneq:\u200b form\nn = 1  # sneq:\u00a0ignore[unused-variable\u200b]\nreturn x\n';
    const { stdout } = sneq(folder({ 'a.sneq': source }), ['check']);
    assert.doesNotMatch(stdout, /unknown-directive|\[unused-variable\]/);
    assert.match(
      sneq(folder({ 'a.sneq': source }), ['run', 'a.sneq', '--format', 'json']).stdout,
      /"kind": "form"/,
    );
  });

  it('are named in a crash, a fixture and a failed case', () => {
    const cwd = folder({
      'a.sneq': "return input_task['id']\n",
      'a.fixture.json': { input_task: { 'id\ufeff': 1 } },
      'b.sneq': "return ['Room A', '❤']\n",
      'b.fixture.json': { expect: { returns: ['Room\u200b A', '❤\ufe0f'] } },
      'c.sneq': 'return 1\n',
      'c.fixture.json': { 'seed\u2060': 1 },
    });
    const { stdout, stderr } = sneq(cwd, ['test']);
    assert.match(stdout, /Did you mean `'id\\ufeff'` \(with a byte-order mark/);
    assert.match(stdout, /expected: 'Room\\u200b A' \(with a zero-width space/);
    assert.match(stdout, /expected: '❤\\ufe0f' \(with a variation selector/);
    assert.match(stdout + stderr, /word joiner.*Did you mean `seed`/);
  });
});
