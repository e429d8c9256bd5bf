import assert from 'node:assert/strict';
import { Recording, variablesBefore } from '../../server/src/interpreter/recording';
import { withinBudget } from '../../server/src/values/budget';
import { show } from '../../server/src/values/print';
import { run } from './support';

const title = (source) => source.replaceAll('\n', ' ⏎ ');
const TEN = 'ten = [0, 1, 2, 3, 4, 5, 6, 7, 8, 9]\n';
const repeated = (statement) => `${TEN}for i in ten:\n for j in ten:\n  for k in ten:\n   ${statement}\n`;

describe('a script gives', () => {
  const cases = [
    ['[7 - 2 - 1, 2 * 3 ** 2, -3 ** 2, 7 // 2, -7 // 2, -7 % 2]', '[4, 18, -9, 3, -3, -1]'],
    ['[str(100 / 2.50), 100 / 2.50, str(0 * -1), str(1.10 + 2)]', "['4E+1', 40, '0', '3.10']"],
    [
      "[int(-9) / int(2), int(2) ** int(10), int(' 42 '), int(True), dec(int(3)) + 0.5]",
      '[-4, 1024, 42, 1, 3.5]',
    ],
    [
      "[bool(''), bool('0'), bool([]), bool({'a': 1}), bool(None), bool(0.0)]",
      '[False, True, False, True, False, False]',
    ],
    [
      `str([1.50, 'a', None, {'k': True}, "it's"])`,
      String.raw`'[1.50, \'a\', None, {\'k\': True}, "it\'s"]'`,
    ],
    [
      "[[1] == ['1'], [1] == [int(1)], [[1]] == [[1.0]], None != [], '\uffff' < '😀']",
      '[False, False, True, True, True]',
    ],
    ["[[1] < [1, 0], [{'a': 1}, 1] < [{'a': 1}, 2], False < True]", '[True, True, True]'],
    [
      "[[1] in [[1]], [[1]] has [1], 'a' has ['a'], None in {'a': 1}, 'b' in 'abc', 'abc' has 'z']",
      '[True, True, True, False, True, False]',
    ],
    ["[[1, [2], 'a', 1.0] - [1, [2]], len('é😀'), 'a😀b'[1], len({'a': 1})]", "[['a'], 2, '😀', 1]"],
    ["unique([1, 1.0, int(1), '1', True, None, None])", "[1, 1, '1', True, None]"],
    [
      "d = {'a': 1, 'b': 2}\ne = d + {'a': 3}\nf = e + {'c': 4}\nreturn [d, e, f, d + d, e + {'b': 0}]",
      "[{'a': 1, 'b': 2}, {'a': 3, 'b': 2}, {'a': 3, 'b': 2, 'c': 4}, {'a': 1, 'b': 2}, {'a': 3, 'b': 0}]",
    ],
    [
      'xs = [1]\nfor x in xs:\n  xs = xs + xs\nreturn [xs, xs + [2], xs + [3]]',
      '[[1, 1], [1, 1, 2], [1, 1, 3]]',
    ],
    ['x = 1\nys = [x for x in [5, 6]]\nreturn [x, ys]', '[1, [5, 6]]'],
    [
      'def make(n=0):\n  def add(x=0, n=n):\n    return x + n\n  return add\nreturn [make(n=1)(x=1), make(n=2)(x=1)]',
      '[2, 3]',
    ],
    ['def fact(n=0):\n  if n < 2:\n    return 1\n  return n * fact(n=n - 1)\nreturn fact(n=5)', '120'],
    ['len = len([1, 2])\ndef f():\n  return len([])\nreturn [len, f()]', '[2, 0]'],
    [
      'def f(acc=None, val=0, idx=0):\n  return acc + [val * idx]\nreturn reduce([4, 5, 6], f, [])',
      '[0, 5, 12]',
    ],
    [
      'out = []\nfor n in [1, 2, 3, 4]:\n  if n == 2:\n    continue\n  if n == 4:\n    break\n  out += [n]\nreturn out',
      '[1, 3]',
    ],
    [
      "out = []\nfor a, b in [[1, 2]]:\n  out += [a, b]\nfor i, s in ['x']:\n  out += [i, s]\nfor k in {'k': 1}:\n  out += [k]\nreturn out",
      "[1, 2, 0, 'x', 'k']",
    ],
    ['{str(i): pair for i, pair in [[7, 8]]}', "{'0': [7, 8]}"],
    ["get = util.dicts.get\nreturn get(d={'a': None}, path='a')", 'None'],
  ];
  for (const [source, expected] of cases) {
    it(title(source), () => {
      const { outcome } = run(source);
      assert.equal(outcome.kind === 'returned' ? show(outcome.value) : outcome.message, expected);
    });
  }
});

describe('a script crashes', () => {
  const cases = [
    ["'Total: ' + 5", "the str `'Total: '` and the dec `5`"],
    ['int(1) < 2', 'wrap the int in `dec(...)`'],
    ["int('1.5')", 'DSLTypeError'],
    ['int(None)', 'DSLTypeError'],
    ['-int(9223372036854775807) - int(1)', 'Overflow'],
    ['9223372036854775808 ** 1', 'base'],
    ['1e10000', 'Overflow'],
    ["'1' in [1]", 'list of dec'],
    ['1 in [1, None]', 'one type'],
    ['[1, 2][-3]', 'no position -3'],
    ["{'rate': 1}['rtae']", "Did you mean `'rate'`"],
    ['sort([2, 1], key=None)', 'by position'],
    ['len([], [])', 'takes 1 argument'],
    ["isinstance(1, 'float')", "`'dec'`"],
    ['def f(n=0):\n  return True\nreturn find([], f)', 'def f(key=None):'],
    ['def f(n=0):\n  return n\nreturn f(m=1)', 'no parameter `m`'],
    ["x = Exception('a')\nreturn x", 'must be returned'],
    ['if False:\n  x = 1\nreturn x', '`x` is not set'],
    ['if False:\n  return 1', 'without returning'],
    ['for n in 3:\n  return n', 'list or a dict'],
    ['# sneq: form\nreturn datetime.now()', 'no `datetime` library'],
    ['def spin(me=None):\n  return me(me=me)\nreturn spin(me=spin)', 'more than 200 deep'],
    [`s = 'a'\n${repeated('s = s + s')}return 1`, '16 million'],
    [`xs = [1]\n${repeated('xs = xs + xs')}return 1`, '99,999'],
    [`x = 1\n${repeated('x = [x]')}return x`, 'nested more than 200'],
  ];
  for (const [source, part] of cases) {
    it(title(source), () => {
      const { outcome } = run(source);
      assert.ok(outcome.message?.includes(part), outcome.message ?? 'no crash');
    });
  }

  it('with the place of each call, innermost first', () => {
    const source = 'def half(key=0):\n  return 1 / key > 0\nreturn filter([1, 0], half)';
    const places = run(source).outcome.stack.map(({ name, at }) => [name, source.slice(at.start, at.end)]);
    assert.deepEqual(places, [
      ['half', '1 / key'],
      ['<script>', 'filter([1, 0], half)'],
    ]);
  });

  it('when its steps are spent, even inside one comparison', () => {
    const source = `a = [1]\nb = [1]\n${TEN}for i in ten + ten + ten + ten + ten:\n  a = [a, a]\n  b = [b, b]\nreturn a == b`;
    assert.match(withinBudget(() => run(source), 50_000).outcome.message, /limit of 50,000 steps/);
  });
});

describe('a recording', () => {
  const source =
    'def double(n=0):\n  return n * 2\ntotal = 0\nfor x in [1, 2]:\n  if x > 1:\n    total = double(n=x)\nreturn total';

  it('has a step for each statement, test and pass, with the variables before it', () => {
    const recording = new Recording(100);
    const { checked } = run(source, {}, recording);
    const { steps } = recording;
    assert.deepEqual(
      steps.map(({ node }) => checked.lines.lineAt(node.start)),
      [1, 3, 4, 5, 4, 5, 6, 2, 7],
    );
    assert.deepEqual(
      [6, 8].map((index) => show(variablesBefore(steps[index].call, index).get('total'))),
      ['0', '4'],
    );
    assert.equal(steps[7].call.caller, steps[6]);
  });

  it('keeps counting past its capacity', () => {
    const recording = new Recording(2);
    run(source, {}, recording);
    assert.deepEqual(
      [recording.steps.length, recording.truncated, [...recording.tests.values()]],
      [2, true, [{ held: 1, failed: 1 }]],
    );
  });
});
