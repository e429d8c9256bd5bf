import assert from 'node:assert/strict';
import fc from 'fast-check';
import { check } from '../../server/src/checker/check';
import { format } from '../../server/src/formatter/format';
import { fixesFor } from '../../server/src/ide/fixes';
import { fixAll } from '../../server/src/ide/fixes/fix-all';
import { harmlessPass } from '../../server/src/ide/fixes/guard';
import { parse } from '../../server/src/syntax/parse';
import { applyEdits } from '../../server/src/text/span';
import { show } from '../../server/src/values/print';
import { sampling } from '../fuzz/fuzz';
import { run } from '../interpreter/support';

const fixed = (text) => fixAll(check(text), check).checked.script.text;
const formatted = (text) => format(parse(text), { indent: 4, lineWidth: 40 });
const serious = (text) =>
  check(text).diagnostics.filter(({ code, severity }) => severity !== 'hint' && code !== 'invalid-result');
const errors = (text) => serious(text).flatMap(({ code, severity }) => (severity === 'error' ? code : []));

function result(text) {
  const { outcome } = run(text, {});
  return outcome.kind === 'returned' ? show(outcome.value, 10000) : outcome.kind;
}

function afterFirstOffer(text) {
  const checked = check(text);
  return applyEdits(text, fixesFor(checked, serious(text)[0])[0].edits);
}

const TWO_READINGS = 't = 0\nfor n in [1, 3]:\n\tif n > 2:\n\t\tt = t + 10\n    t = t + 1\nreturn t\n';

const LEFT_ALONE = {
  'a dict in a list': "d = {'n': 1}\nall = [d]\nd['n'] = 3\nreturn all",
  'a dict in a dict': "d = {'n': 1}\nall = {'d': d}\nd['n'] = 3\nreturn all",
  'a part that was read out': "d = {'l': [1]}\nl = d['l']\nd['l'].append(5)\nreturn l",
  'a part that was put in': "l = [1]\nd = {'l': l}\nd['l'].append(5)\nreturn l",
  'a part shared by a copy': "d = {'l': [1]}\ne = d + {}\nd['l'].append(5)\nreturn e",
  'what `find` gives': "def f(key={}):\n  return True\nall = [{}]\nd = find(all, f)\nd['n'] = 1\nreturn all",
  'a default': "d = {'n': 1}\ndef f(d=d):\n  return d\nd['n'] = 2\nreturn f()",
  'an earlier round': "d = {}\nall = []\nfor n in [1, 2]:\n  d['n'] = n\n  all = all + [d]\nreturn all",
  'a list that is being walked': 'l = [1]\nfor n in l:\n  if n < 3:\n    l.append(n + 1)\nreturn l',
  'a list that `+=` grows in a dict': "l = [1]\nd = {'l': l}\nd['l'] += [2]\nreturn l",
  'a parameter': 'def f(l=[]):\n  l.append(1)\n  return 1\nreturn f()',
  'tabs with two readings': TWO_READINGS,
  'anything in blocks that are in doubt': TWO_READINGS.replace('t = t + 10', 't += 10'),
  'an apostrophe after a word': 'return ‘At the technicians’ desk’',
  'quotes inside quotes': 'return “Press “Book” first”',
  'an apostrophe before a comma': 'return [‘For users’, staff and guests’]',
  'a range': 'return 9–17',
  '`&` between comparisons': 'h = 4\nreturn h > 1 & h < 8',
  'a taken built-in': 'reverse = True\nl = [1, 2]\nl.reverse()\nreturn [l, reverse]',
  'a taken library': 'util = 1\nl = [1, 2]\nreturn [l[1:], util]',
  'a built-in taken by a parameter': "def f(str=1):\n  return f'{str}'\nreturn f()",
  'another module under a library name': 'import mine as util\nreturn 1',
  'an argument that a call leaves out': 'def f(a: dec):\n  return a\nreturn f()',
  'a fix that gives an error': "l = [1]\nl.extend('ab')\nreturn l",
};

const FIXED = [
  ['return ‘day’  # The users’ rate.', "'day'"],
  ["d = {'n': 1}\nd['n'] = 3\nreturn [d]", "[{'n': 3}]"],
  ["all = []\nfor n in [1, 2]:\n  d = {}\n  d['n'] = n\n  all.append(d)\nreturn all", "[{'n': 1}, {'n': 2}]"],
  ['l = []\nfor n in [1, 1]:\n  if len(l) < 5 and not (n in l):\n    l.append(n)\nreturn l', '[1]'],
  ["d = {'a': 1}\nfor k, v in d.items():\n  d[k] = v * 2\nreturn d", "{'a': 2}"],
  ["d = {'l': [], 'm': [2]}\nm = d['m']\nd['l'].append(1)\nreturn d['l'] + m", '[1, 2]'],
  ['reverse = 1\ndef f():\n  l = [1, 2]\n  l.reverse()\n  return l\nreturn f() + [reverse]', '[2, 1, 1]'],
  ['def f(n=0):\n\tb = 5\n  return b + n\nreturn f(n=1)', '6'],
  ['return [‘day’, “night”, ‘It’s shut’, „Tag“]  # It’s fine.', `['day', 'night', 'It’s shut', 'Tag']`],
];

describe('automatic edits', () => {
  for (const [what, source] of Object.entries(LEFT_ALONE)) {
    it(`leave ${what} to the author`, () => {
      assert.equal(fixed(source), source);
      assert.notDeepEqual(serious(source), []);
    });
  }

  for (const [source, value] of FIXED) {
    it(`mend ${JSON.stringify(source)}`, () => {
      assert.deepEqual(serious(fixed(source)), []);
      assert.equal(result(fixed(source)), value);
    });
  }

  for (const [source, text] of [
    ['return ‘At the technicians’ desk’', "return 'At the technicians’ desk'"],
    ['return [“Press “Book” first”, “b”]', 'return ["Press “Book” first", “b”]'],
    ["return ‘It's shut’", "return 'It\\'s shut'"],
    ['h = 4\nreturn h > 1&h < 8 | h == 9', 'h = 4\nreturn h > 1 and h < 8 or h == 9'],
    ['h = 4\nreturn h is None | (h > 1)', 'h = 4\nreturn h is None or (h > 1)'],
  ]) {
    it(`only offer ${JSON.stringify(text)}`, () => assert.equal(afterFirstOffer(source), text));
  }

  it('apply the harmless fixes beside a harmful one', () => {
    assert.equal(fixed("l = [1]\nl.extend('ab')\nreturn true"), "l = [1]\nl.extend('ab')\nreturn True");
  });

  it('refuse an edit that harms another line, or moves an ignore comment', () => {
    const passOf = (source, start, end, text) =>
      harmlessPass(check(source), [{ start, end, edits: [{ start, end, text }] }], check);
    assert.equal(passOf('a = 1\nreturn a + 1', 4, 5, "'x'"), undefined);
    assert.equal(passOf('a = [5 % 2, 1]  # sneq: ignore\nreturn a', 11, 12, '\n'), undefined);
    assert.ok(passOf('a = 1\nreturn a + 1', 4, 5, '2'));
  });

  it('do not format tabs with two readings', () => {
    assert.match(formatted(TWO_READINGS).obstacle.message, /drawn 4 wide/);
  });

  for (const line of ['if 5 % 2 == 1: return 1', 'for n in [5 % 2]: a = n']) {
    it(`keep ${JSON.stringify(line)} on its silenced line`, () => {
      const source = `${line}  # sneq: ignore\nreturn 2\n`;
      assert.equal(formatted(source).text, source);
    });
  }
});

/** Statements, each with what Python does on it. JavaScript shares lists and dicts in the same way. */
const STEPS = [
  ["a['n'] = 2", (v) => (v.a.n = 2)],
  ["b['n'] += 1", (v) => (v.b.n += 1)],
  ["a['l'].append(3)", (v) => v.a.l.push(3)],
  ["b['l'].reverse()", (v) => v.b.l.reverse()],
  ["a.update({'n': 7})", (v) => (v.a.n = 7)],
  ['l.append(4)', (v) => v.l.push(4)],
  ['all.append(a)', (v) => v.all.push(v.a)],
  ["all = all + [b['l']]", (v) => (v.all = [...v.all, v.b.l])],
  ['all = [[l]]', (v) => (v.all = [[v.l]])],
  ['b = a', (v) => (v.b = v.a)],
  ["b = a + {'n': 5}", (v) => (v.b = { ...v.a, n: 5 })],
  ["l = a['l']", (v) => (v.l = v.a.l)],
  ["l = b.get('l')", (v) => (v.l = v.b.l)],
  ["l = a['l'][0:]", (v) => (v.l = [...v.a.l])],
  ["a['l'] = l", (v) => (v.a.l = v.l)],
  ["b.update({'l': l})", (v) => (v.b.l = v.l)],
  ["a = {'n': 0, 'l': l}", (v) => (v.a = { n: 0, l: v.l })],
  ["a = {'n': 0, 'l': [8]}", (v) => (v.a = { n: 0, l: [8] })],
  ['l = [9]', (v) => (v.l = [9])],
];
const START = "a = {'n': 1, 'l': [1]}\nb = {'n': 1, 'l': [1, 2]}\nl = [0]\nall = []\n";

const LINES = [
  'n += 1',
  'n = n % 2  # sneq: ignore',
  'if n % 2 == 1: n = 1  # sneq: ignore[undocumented-feature]',
  'if n > 1:\n\tn = 2\nelif n is None:\n\tn = 3',
  'if 1 < n < 8:\n  n = 1 if n > 2 else 0',
  'if n > 1 & n < 8:\n  n = 0',
  "n = f'{n}'",
  'n = reservation.units',
  'n = reservation.start.date',
  'l.append(n)',
  'l.extend(n)',
  'l.sort()',
  'l = l[1:]',
  "l['k'] = n",
  'sort = 1',
  'str = 2',
  'util = 3',
  'def f(a):\n  return a + n\nn = f(1)',
  'n = n not in l',
  'n = true',
];

describe('automatic edits of generated scripts', () => {
  it('give what Python gives, wherever the script then runs', () => {
    const steps = fc.array(fc.constantFrom(...STEPS), { maxLength: 3 });
    let mended = 0;
    const property = fc.property(steps, steps, (once, twice) => {
      const loop = twice.length > 0 ? ['for round in [1, 2]:', ...twice.map(([line]) => `  ${line}`)] : [];
      const source = `${START}${[...once.map(([line]) => line), ...loop].join('\n')}\nreturn [a, b, l, all]`;
      const text = fixed(source);
      if (check(text).refusal) return;
      const v = { a: { n: 1, l: [1] }, b: { n: 1, l: [1, 2] }, l: [0], all: [] };
      for (const [, step] of [...once, ...twice, ...twice]) step(v);
      assert.deepEqual(JSON.parse(result(text).replaceAll("'", '"')), [v.a, v.b, v.l, v.all], source);
      if (text !== source) mended++;
    });
    fc.assert(property, sampling(200, 10));
    assert.ok(mended > 40, `only ${mended} were mended`);
  });

  it('bring no new error', () => {
    let changed = 0;
    const property = fc.property(fc.array(fc.constantFrom(...LINES), { maxLength: 5 }), (lines) => {
      const source = ['# sneq: reservation', 'n = 3', 'l = [1]', ...lines, 'return [n, l]'].join('\n');
      const known = errors(source);
      const text = fixed(source);
      if (text !== source) changed++;
      assert.deepEqual(
        errors(text).filter((code) => !known.includes(code)),
        [],
      );
      const codes = (script) => serious(script).map(({ code }) => code);
      const tidy = formatted(text);
      if (tidy.obstacle) assert.doesNotMatch(tidy.obstacle.message, /bug/);
      else assert.deepEqual(codes(tidy.text), codes(text));
    });
    fc.assert(property, sampling(150, 10));
    assert.ok(changed > 50, `only ${changed} were changed`);
  });
});
