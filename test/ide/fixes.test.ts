import assert from 'node:assert/strict';
import fc from 'fast-check';
import { check } from '../../server/src/checker/check';
import { fixesFor } from '../../server/src/ide/fixes';
import { fixAll } from '../../server/src/ide/fixes/fix-all';
import { silence } from '../../server/src/ide/fixes/silence';
import { applyEdits } from '../../server/src/text/span';
import { show } from '../../server/src/values/print';
import { run } from '../interpreter/support';
import { programs } from '../support/programs';

const CONTEXT = {
  reservation: {
    units: 2,
    duration: 7200,
    note: 'x',
    cancelled: false,
    blocks: [],
    extra: {},
    reservable: { name: 'Laser' },
  },
};

function result(text) {
  const { outcome } = run(text, CONTEXT);
  return outcome.kind === 'crashed'
    ? 'crashed'
    : `${outcome.kind === 'returned' ? '' : 'Exception '}${show(outcome.value, 10000)}`;
}

/** Most scripts here return a value to look at, which a reservation script is warned about. */
const problems = ({ diagnostics }) =>
  diagnostics.filter(
    ({ code, severity }) => severity === 'error' || (severity === 'warning' && code !== 'invalid-result'),
  );
const allFixed = (text) => fixAll(check(text), check).checked.script.text;

function offered(text, code) {
  const checked = check(text);
  const diagnostic = checked.diagnostics.find((each) => each.code === code);
  assert.ok(diagnostic, `only ${checked.diagnostics.map((each) => each.code)}`);
  return fixesFor(checked, diagnostic);
}

const [SAFE, GUESS] = [true, false];
const F = 'def f(a=0, b=0):\n  return a - b\n';
const D = "d = {'a': {'b': 1}, 'l': [1, 2]}\n";
const XS = 'xs = [1, 2, 3]\n';
const N = "n = reservation['units']\n";
const NOTE = "s = reservation['note']\n";

/** By rule: a script, whether its first fix is safe, a part of the fixed text, and what that gives when run. */
const MENDS = {
  'positional-argument': [
    [`${F}return f(5, 3)`, SAFE, 'f(a=5, b=3)', '2'],
    [`${F}return f((5), b=3)`, SAFE, 'f(a=(5), b=3)', '2'],
    [`${F}return f(5, a=3)`, GUESS, 'f(b=5, a=3)', '-2'],
    ["return util.strings.match('ab', 'a*')", SAFE, "s='ab', test='a*'", 'True'],
    ['return util.list.sublist([1, 2], 1)', GUESS, 'lst=[1, 2], start=1', '[2]'],
  ],
  'parameter-without-default': [
    ['def f(a):\n  return a\nreturn f(a=1)', SAFE, 'f(a=None)', '1'],
    ['def f(a: dec):\n  return a\nreturn f(a=1)', SAFE, 'a: dec = 0', '1'],
  ],
  'index-assignment': [
    [`${D}d['a'] = 5\nreturn d['a']`, SAFE, "d = d + {'a': 5}", '5'],
    [`${D}d['a']['b'] *= 2 + 3\nreturn d['a']`, SAFE, "d['a'] + {'b': d['a']['b'] * (2 + 3)}", "{'b': 5}"],
    [`${D}d['l'][0] += 4\nreturn d['l']`, GUESS, 'start=1', '[5, 2]'],
    [`${XS}xs[1] = 9\nreturn xs`, GUESS, 'end=1', '[1, 9, 3]'],
    [`${XS}xs[-1] = 9\nreturn xs`, GUESS, 'end=-1', '[1, 2, 9]'],
    [`${XS}xs[-3] = 9\nreturn xs`, GUESS, 'start=-2', '[9, 2, 3]'],
    [`${XS}for i in [0, -1]:\n  xs[i] = 9\nreturn xs`, GUESS, 'end=i', '[9, 2, 9]'],
    ["xs = [{'a': 1}]\nxs[0]['a'] = 2\nreturn xs", GUESS, "xs = [xs[0] + {'a': 2}]", "[{'a': 2}]"],
    [`${D}e = d\ne['a'] = 5\nreturn e['a']`, GUESS, "e = e + {'a': 5}", '5'],
    ["d = {'n': 1}\nfor k in ['n', 'n']:\n  d[k] += 1\nreturn d", SAFE, 'd + {k: d[k] + 1}', "{'n': 3}"],
    ["reservation['units'] = 5\nreturn reservation['units']", GUESS, 'reservation = reservation +', '5'],
  ],
  'outer-variable': [
    ['m = 3\ndef f(n=0,):\n  return n + m\nreturn f(n=1)', SAFE, 'f(n=0, m=m,)', '4'],
    ["def f():\n  return reservation['units']\nreturn f()", SAFE, 'f(reservation=reservation)', '2'],
    [
      'm = 3\ndef f():\n  def g():\n    return m\n  return g()\nreturn f()',
      SAFE,
      'f(m=m):\n  def g(m=m)',
      '3',
    ],
    [
      'm = 3\ndef f():\n  def g(n=m):\n    return n\n  return g()\nreturn f()',
      SAFE,
      'f(m=m):\n  def g(n=m)',
      '3',
    ],
    ['def f(m=1):\n  def g():\n    return m\n  return g()\nreturn f(m=2)', SAFE, 'g(m=m)', '2'],
    ['def f():\n  return m\nm = 3\nreturn f()', GUESS, 'f(m=None)', '3'],
    ['m = 1\ndef f():\n  return m\na = f()\nm = 3\nreturn [a, f()]', GUESS, 'a = f(m=m)', '[1, 3]'],
    [
      '# Big.\ndef f(key=0):\n  return key > m\nm = 1\nreturn filter([1, 2], f)',
      GUESS,
      'm = 1\n# Big.\ndef',
      '[2]',
    ],
    ['m = 1\ndef f():\n  m = m + 1\n  return m\nreturn f()', GUESS, 'f(m=m)', '2'],
  ],
  'outer-function': [[`${F}def g():\n  return f(a=1)\nreturn g()`, SAFE, 'g(f=f)', '1']],
  'missing-return': [
    [
      `# sneq: reservation\n${N}if n > 5:\n  return Exception('No.') # why\n`,
      GUESS,
      '# why\nreturn True\n',
      'True',
    ],
    ['def f():\r\n\ta = 2\r\nreturn f()', GUESS, '\ta = 2\r\n\treturn a\r\n', '2'],
    ['def f():\n  1 + 2\nreturn f()', GUESS, 'return 1 + 2', '3'],
    ['def f():\n  return\nreturn f()', GUESS, 'return None', 'None'],
    ['# sneq: reservation', GUESS, '\nreturn True', 'True'],
  ],
  'exception-not-returned': [
    [`${N}if n > 1:\n  Exception('No.')\nreturn True`, GUESS, '  return Exc', "Exception 'No.'"],
  ],
  'unused-result': [
    [`${F}f()\nreturn 1`, SAFE, '_ = f()', '1'],
    [`${F}_ = 1\nf()\nreturn _`, GUESS, '_ = f()', '0'],
    ['a = 1\na == 2\nreturn a', GUESS, 'a = 2', '2'],
  ],
  'type-mismatch': [
    [`${N}return 'a' + n + 'b' + n * 2`, GUESS, "str(n) + 'b' + str(n * 2)", "'a2b4'"],
    [`${N}return n + 1 + ' units'`, GUESS, 'str(n + 1)', "'3 units'"],
    ["return 0 + '3'", GUESS, "0 + dec('3')", '3'],
    ["return '3' * 2", GUESS, "dec('3') * 2", '6'],
    ['return int(3) / 2', GUESS, 'dec(int(3)) / 2', '1.5'],
    [`${N}return n == '2'`, GUESS, "n == dec('2')", 'True'],
    ['return [1] + 2', GUESS, '[1] + [2]', '[1, 2]'],
    ['return {1: 2}', GUESS, '{str(1): 2}', "{'1': 2}"],
    ["d = {'1': 2}\nreturn d[1]", GUESS, 'd[str(1)]', '2'],
    [`${N}if n:\n  return 1\nreturn 2`, GUESS, 'if bool(n):', '1'],
    ["s = 'a'\ns += 1 # sneq: ignore[undocumented-feature]\nreturn s", GUESS, 's += str(1)', "'a1'"],
  ],
  'invalid-argument': [
    ["return util.strings.match(s=12, test='1*')", GUESS, 's=str(12)', 'True'],
    ['return isinstance(1, "decc")', GUESS, '"dec"', 'True'],
  ],
  'undefined-name': [
    ['return true', SAFE, 'True', 'True'],
    ['return null', SAFE, 'None', 'None'],
    ['limit = 1\nreturn limmit', GUESS, 'return limit', '1'],
  ],
  'optional-key': [
    [
      "return reservation['external_email'] == None",
      GUESS,
      "get(d=reservation, path='external_email')",
      'True',
    ],
  ],
  'unknown-key': [['return reservation["unitz"]', GUESS, '["units"]', '2']],
  'unknown-argument': [['def f(hours=0):\n  return hours\nreturn f(huors=1)', GUESS, 'f(hours=1)', '1']],
  'unknown-function': [["return util.strings.mach(s='a', test='a')", GUESS, 'strings.match(', 'True']],
  'tax-rate-scale': [
    [
      "# sneq: rate\nreturn {'rate': 1, 'rate_unit': 'per hour', 'rate_basis': 'per unit', 'tax_rate': 13}",
      GUESS,
      '130000',
      "{'rate': 1, 'rate_unit': 'per hour', 'rate_basis': 'per unit', 'tax_rate': 130000}",
    ],
  ],
  'loop-reset': [
    [
      'for x in [1, 2]:\n  # Sum.\n  t = 0 # none\n  t = t + x\nreturn t',
      GUESS,
      '# Sum.\nt = 0 # none\nfor',
      '3',
    ],
  ],
  'mixed-indentation': [[`${N}if n > 1:\n\ta = 1\n  return a\nreturn 2`, SAFE, '\n  a = 1', '1']],
  'syntax-error': [[`${N}if n > 1\n  return 1\nreturn 2`, SAFE, 'n > 1:', '1']],
  'undocumented-feature': [
    [
      `${N}if n > 5:\n\treturn 1\n# Next.\nelif n > 3: # c\n\n\treturn 2\nelif n > 1: return 3\nelse:\n\treturn 4`,
      SAFE,
      '# Next.\nelse:\n\tif n > 3: # c\n\n\t\treturn 2\n\telse:\n\t\tif n > 1: return 3\n\t\telse:\n\t\t\treturn 4',
      '3',
    ],
    [
      `${N}if n > 5:\r\n  return 1\r\nelif n > 1:\r\n  return 'a\\\r\nb'\r\nreturn 2`.replace(']\n', ']\r\n'),
      SAFE,
      'else:\r\n  if',
      "'ab'",
    ],
    ['x = 9\nx -= 3 - 1\nreturn x', SAFE, 'x = x - (3 - 1)', '7'],
    ['x = 2\nx*=3 + 1\nreturn x', SAFE, 'x = x * (3 + 1)', '8'],
    ['x = 2\nx += 3 * 2\nreturn x', SAFE, 'x = x + 3 * 2', '8'],
    ["x = 'a'\nx += 'b' + 'c'\nreturn x", SAFE, "x = x + 'b' + 'c'", "'abc'"],
    [`${N}return n is None`, SAFE, 'n == None', 'False'],
    [`${N}return n is not None`, SAFE, 'n != None', 'True'],
    [`${N}return n not in [1] and True`, SAFE, 'not (n in [1]) and', 'True'],
    [`${N}return not n not in [1]`, SAFE, 'return n in [1]', 'False'],
    [`${N}a = 1 if n > 1 else 2\nreturn a`, SAFE, 'if n > 1:\n    a = 1\nelse:\n    a = 2', '1'],
    [`${NOTE}return "x" in s`, SAFE, "match(s=s, test='*x*')", 'True'],
    ["s = 'a[*]?'\nreturn s has '[*]?'", GUESS, "'*[[][*]][?]*'", 'True'],
    [`${NOTE}return '?' in s`, GUESS, "'*[?]*'", 'False'],
    [`${NOTE}return s not in 'axb'`, GUESS, "not util.strings.match(s='axb', test='*' + s + '*')", 'False'],
  ],
  'unsupported-syntax': [
    ['return reservation.reservable.name', SAFE, "reservation['reservable']['name']", "'Laser'"],
    ['d = {"year": 1}\nreturn d.year', SAFE, 'd["year"]', '1'],
    [
      't = datetime.from_date_and_time(year=2026, month=1, day=2)\nreturn t.day',
      SAFE,
      "info(dt=t)['day']",
      '2',
    ],
    [`${XS}return xs[1:]`, SAFE, 'sublist(lst=xs, start=1)', '[2, 3]'],
    [`${XS}return(xs)[:-1]`, SAFE, 'return util.list.sublist(lst=(xs), end=-1)', '[1, 2]'],
    [`${XS}return xs[::-1]`, SAFE, 'reverse(xs)', '[3, 2, 1]'],
    [`${N}return 1 < n <= 3`, SAFE, '1 < n and n <= 3', 'True'],
    [`${N}return not 1 < n < 2`, SAFE, 'not (1 < n and n < 2)', 'True'],
    [`${F}return 0 < f(a=1) < 2`, GUESS, 'and f(a=1) < 2', 'True'],
    [`${N}return not not n`, GUESS, 'return bool(n)', 'True'],
    [`${N}${NOTE}return f"{{{s}}}: {n + 1}!"`, SAFE, '"{" + s + "}: " + str(n + 1) + "!"', "'{x}: 3!'"],
    [`return f"{reservation['units']}"`, SAFE, "return str(reservation['units'])", "'2'"],
    [`${XS}xs.append(4)\nreturn xs`, SAFE, 'xs = xs + [4]', '[1, 2, 3, 4]'],
    [`${D}d['l'].extend([1, 3] - [1])\nreturn d['l']`, SAFE, "d['l'] + ([1, 3] - [1])", '[1, 2, 3]'],
    [`${XS}xs.remove(2)\nreturn xs`, GUESS, 'xs = xs - [2]', '[1, 3]'],
    [`${XS}xs.reverse()\nreturn xs`, SAFE, 'xs = reverse(xs)', '[3, 2, 1]'],
    ['xs = [2, 1]\nxs.sort()\nreturn xs', SAFE, 'xs = sort(xs)', '[1, 2]'],
    [`${D}d.update({'a': 1})\nreturn d['a']`, SAFE, "d = d + {'a': 1}", '1'],
    [`${D}return d.get('zone')`, SAFE, "util.dicts.get(d=d, path='zone')", 'None'],
    [`${D}return d.get('a.b', 7)`, SAFE, "({'a.b': 7} + d)['a.b']", '7'],
    [`${D}return [k for k, v in d.items()]`, SAFE, 'in d]', "['a', 'l']"],
    [`${D}return d.keys()`, SAFE, '[key for key, value in d]', "['a', 'l']"],
    [`${D}return d.values()[1]`, SAFE, '[value for', '[1, 2]'],
    [`${NOTE}return s.startswith('x')`, SAFE, "test='x*'", 'True'],
    [`${NOTE}return s.endswith('y')`, SAFE, "test='*y'", 'False'],
    ['import datetime\nreturn 1', SAFE, 'return 1', '1'],
    ['from datetime import datetime # Dates.\nreturn 1', SAFE, '# Dates.\nreturn 1', '1'],
    ['return 1 in (1, 2)', GUESS, 'in [1, 2]', 'True'],
    ['return (1), (2)', GUESS, '[(1), (2)]', '[1, 2]'],
    ['return {x for x in [1]}', GUESS, '[x for x in [1]]', '[1]'],
    ["raise Exception('No.')", SAFE, 'return Exception', "Exception 'No.'"],
    ["raise ValueError('No.')", GUESS, "return Exception('No.')", "Exception 'No.'"],
  ],
};

/** Where any fix would be wrong. */
const UNMENDED = [
  ['positional-argument', `${F}return f(1, 2, 3)`],
  ['index-assignment', "s = 'ab'\ns[0] = 'c'\nreturn s"],
  ['index-assignment', `${D}d[ # why\n'a'] = 1\nreturn d`],
  ['outer-function', 'def f(n=0):\n  if n > 0:\n    return f(n=n - 1)\n  return 0\nreturn f(n=1)'],
  ['outer-variable', 'idx = 1\ndef f(acc=0, val=0):\n  return idx\nreturn reduce([1], f, 0)'],
  ['unsupported-syntax', `${NOTE}return s[1:]`],
  ['unsupported-syntax', `${XS}return xs[::2]`],
  ['unsupported-syntax', `${N}return f'{n:.2f}'`],
  ['unsupported-syntax', `${XS}return xs.append(1)`],
  ['unsupported-syntax', 'import math\nreturn 1'],
  ['type-mismatch', "return 'a' * 2"],
];

describe('quick fixes', () => {
  for (const [code, rows] of Object.entries(MENDS)) {
    for (const [source, safe, part, value] of rows) {
      it(`mends ${code} in ${JSON.stringify(source)}`, () => {
        const [fix] = offered(source, code);
        assert.ok(fix, 'no fix');
        const fixed = applyEdits(source, fix.edits);
        assert.ok(fixed.includes(part), fixed);
        assert.deepEqual(problems(check(fixed)), [], fixed);
        assert.equal(result(fixed), value);
        assert.equal(fix.safe, safe);
        if (safe) assert.equal(allFixed(source), fixed);
      });
    }
  }

  for (const [code, source] of UNMENDED) {
    it(`offers nothing for ${JSON.stringify(source)}`, () => assert.deepEqual(offered(source, code), []));
  }

  it('offers both readings of text plus a number', () => {
    const source = "n = '3'\nreturn n + 1";
    const results = offered(source, 'type-mismatch').map(({ edits }) => result(applyEdits(source, edits)));
    assert.deepEqual(results, ["'31'", '4']);
  });

  it('answers for every prefix of those scripts', () => {
    for (const [source] of Object.values(MENDS).flat()) {
      for (let end = source.length; end > 0; end -= 5) {
        const checked = check(source.slice(0, end));
        for (const diagnostic of checked.diagnostics) {
          const fixes = [...fixesFor(checked, diagnostic), ...silence(checked, diagnostic)];
          for (const edit of fixes.flatMap(({ edits }) => edits))
            assert.ok(edit.start <= edit.end && edit.end <= end);
        }
      }
    }
  });
});

describe('silencing', () => {
  const IGNORE = '# sneq: ignore[undocumented-feature]';
  for (const [line, silenced] of [
    ['x = 5 % 2 ', `x = 5 % 2  ${IGNORE}`],
    ['x = 5 % 2 # odd \\', `x = 5 % 2 # odd \\  ${IGNORE}`],
    ['x = [5 % 2,\r\n  1][0]', `x = [5 % 2,  ${IGNORE}\r\n  1][0]`],
    [
      'x = 5 % 2 # sneq: ignore[unknown-key, ] why',
      'x = 5 % 2 # sneq: ignore[unknown-key, undocumented-feature, ] why',
    ],
    ['x = 5 % \\\n  2', undefined],
    ["x = '''a\nb'''", undefined],
  ]) {
    it(`${silenced ? 'marks' : 'is not offered for'} ${JSON.stringify(line)}`, () => {
      const checked = check(`${line}\nreturn x`);
      const [fix] = silence(checked, checked.diagnostics[0]);
      if (!silenced) return assert.equal(fix, undefined);
      const fixed = applyEdits(checked.script.text, fix.edits);
      assert.equal(fixed, `${silenced}\nreturn x`);
      assert.deepEqual(check(fixed).diagnostics, []);
      assert.equal(result(fixed), '1');
    });
  }
});

describe('fix-all', () => {
  it('repeats until nothing applies, and names the lines as they were', () => {
    const source = `${N}d = {'a': 1}\nif n > 5:\n  n = 0\nelif n is not None:\n  d.a += 1\n  n += 1\nreturn [d, n, true]`;
    const { checked, applied } = fixAll(check(source), check);
    assert.deepEqual(problems(checked), []);
    assert.equal(result(checked.script.text), "[{'a': 2}, 3, True]");
    assert.deepEqual(
      applied.map(({ line }) => line),
      [5, 5, 6, 7, 8],
    );
  });

  it('leaves a script alone while it has a syntax error with no sure mend', () => {
    const source = 'x = 1\nx += 1\nreturn x +';
    assert.equal(allFixed(source), source);
  });

  it('leaves a chain that would nest past the limit, and fixes the rest', () => {
    const chain = `if n == 0:\n return 0\n${'elif n == 1:\n return 1\n'.repeat(205)}`;
    assert.equal(allFixed(`${N}${chain}return true`), `${N}${chain}return True`);
  });

  it('keeps the outcome of generated programs', () => {
    let changed = 0;
    const pythonic = (text) =>
      text
        .replace(/^( *)([abc]) = \2 ([-+]) /gm, '$1$2 $3= ')
        .replace(/^( +)([ab]) = /gm, (_, margin, name) => `${margin}${name} ${name === 'a' ? '-' : '*'}= `)
        .replace(/== None/g, 'is None')
        .replace(/!= None/g, 'is not None')
        .replace(/ in \[1, 2\]\)/g, ' not in [1, 2])')
        .replace(', add=add, big=big', '');
    const keepsOutcome = (text) => {
      const { checked, applied } = fixAll(check(text), check);
      changed += applied.length;
      assert.equal(checked.refusal, undefined);
      assert.equal(result(checked.script.text), result(text));
    };
    fc.assert(fc.property(programs.map(pythonic), keepsOutcome), { seed: 5, numRuns: 60 });
    assert.ok(changed > 200, `only ${changed} fixes`);
  });
});

describe('a key that is None', () => {
  it('is not turned into text', () => {
    const titles = offered("d = {'a': 1}\nreturn d[None]", 'type-mismatch').map(({ title }) => title);
    assert.deepEqual(
      titles.filter((title) => title.includes('str(')),
      [],
    );
  });
});
