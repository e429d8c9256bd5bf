import assert from 'node:assert/strict';
import fc from 'fast-check';
import { check } from '../../server/src/checker/check';
import { keywordsOf } from '../../server/src/ide/navigation/references';
import { rename } from '../../server/src/ide/navigation/rename';
import { Recording } from '../../server/src/interpreter/recording';
import { applyEdits } from '../../server/src/text/span';
import { show } from '../../server/src/values/print';
import { sampling } from '../fuzz/fuzz';
import { run } from '../interpreter/support';
import { programs } from '../support/programs';

/** `$0` marks the cursor. */
function renamed(marked, newName) {
  const text = marked.replace('$0', '');
  const edits = rename(check(text), marked.indexOf('$0'), newName);
  return edits && ('reason' in edits ? edits : applyEdits(text, edits));
}

const TWO = 'def f($0a=0):\n  return a\ndef g(a=0):\n  return a\n';
const STEP = 'def f(acc=0, val=0, $0x=0):\n  return acc\n';

describe('rename', () => {
  // `@` stands for each `a` that is to change.
  for (const [title, source] of [
    [
      'a variable, not keys or keywords',
      "$0@ = 1\n@ += 1\ndef f(a=@):\n  return a\nreturn {'a': f(a=@)} # a",
    ],
    ["a comprehension's own variable", 'a = [1]\nreturn [@$0 for @ in a]'],
    ['a function', 'def @():\n  return 1\ndef g(a=$0@):\n  return a()\nreturn @()'],
    ['from a keyword', 'def f(@=0):\n  return @\ndef g(a=0):\n  return a\nreturn f($0@=g(a=1))'],
    ['through a parameter', 'def f($0@=0):\n  return @\ndef g(f=f):\n  return f(@=1)\nreturn g()'],
    ['through an argument', 'def f($0@=0):\n  return @\ndef g(h=None):\n  return h(@=1)\nreturn g(h=f)'],
    ['through a result', 'def g():\n  def f($0@=0):\n    return @\n  return f\nreturn g()(@=1)'],
    ['through containers', "def f($0@=0):\n  return @\nd = {} + {'k': [f]}\nreturn [h(@=1) for h in d['k']]"],
    ['through a library', "def f($0@=0):\n  return @\nreturn util.dicts.get(d={'k': f}, path='k')(@=1)"],
    [
      'through a built-in',
      'def f($0@=0):\n  return @\ndef g(key=None):\n  return key(@=1)\nreturn sort([f], g)',
    ],
    ['in code that never runs', 'def f($0@=0):\n  return @\nh = f\nreturn 1\nx = h(@=1)'],
    [
      'where a shared call omits it',
      TWO.replace(/a/, '@').replace('return a', 'return @') + 'x = [h() for h in [f, g]]\nreturn f(@=g(a=1))',
    ],
    ['in half-typed code', 'def f($0@=0):\n  if @ >\n    return @\nreturn f(@='],
  ]) {
    it(`renames ${title}`, () =>
      assert.equal(
        renamed(source.replaceAll('@', 'a'), 'né'),
        source.replace('$0', '').replaceAll('@', 'né'),
      ));
  }

  for (const [source, newName, expected] of [
    ['def f($0key=0):\n  return key', 'k', 'def f(k=0):\n  return k'],
    [`${STEP}return filter([], f)`, 'idx', 'def f(acc=0, val=0, idx=0):\n  return acc\nreturn filter([], f)'],
    ['def f($0reservation=reservation):\n  return reservation', 'r', 'def f(r=reservation):\n  return r'],
    [
      'def f($0r=reservation):\n  return r',
      'reservation',
      'def f(reservation=reservation):\n  return reservation',
    ],
    ['$0a = 1\ndef f(b=a):\n  return b', 'b', 'b = 1\ndef f(b=b):\n  return b'],
    ['$0a = 1', 'a', 'a = 1'],
    ['return $01', 'a', undefined],
  ]) {
    it(`allows ${newName} in ${JSON.stringify(source)}`, () =>
      assert.equal(renamed(source, newName), expected));
  }

  for (const [source, newName, reason] of [
    ['$0a = 1\nb = 2', 'b', /`b` is already used on line 2/],
    ['$0a = 1\nreturn [a + b for b in [1]]', 'b', /already used/],
    ['b = 1\nreturn [$0a + b for a in [1]]', 'b', /already used/],
    ['$0a = 1\nreturn b', 'b', /already used/],
    ['def g():\n  return 1\ndef f($0a=0):\n  return g()', 'g', /already used on line 4/],
    ['def f($0a=0, b=0):\n  return 1\nreturn f(b=1)', 'b', /already used on line 1/],
    ['def f($0a=0):\n  return 1\nreturn f(b=1)', 'b', /already passes `b=`/],
    ['$0a = 1\nfoo bar a baz', 'n', /Line 2 has `a` in it, but cannot be read/],
    ['$0a = 1', '', /empty/],
    ['$0a = 1', '2x', /cannot be a name/],
    ['$0a = 1', 'a b', /cannot be a name/],
    ['$0a = 1', 'has', /keyword of sneq/],
    ['$0a = 1', 'class', /keyword of Python/],
    ['$0a = 1', 'len', /built-in/],
    ['$0a = 1', 'util', /libraries/],
    ['$0a = 1\nreturn reservation', 'user_logged_in', /QReserve gives/],
    ['if False:\n  a = 1\nx = [a]\nreturn $0len(x)', 'n', /built-in/],
    [
      'for i in [1]:\n  x = $0a\n  a = 1',
      'actualusage',
      /kind would change from `plain` to `invoice actualusage`/,
    ],
    ['return $0reservation', 'n', /QReserve gives/],
    ['$0reservation = reservation + {}', 'n', /QReserve gives/],
    ['$0datetime = 1\nreturn datetime.now()', 'n', /libraries/],
    ['return util.$0dicts.get()', 'n', /not a name that this script sets/],
    ['return util.dicts.get($0d={})', 'n', /not a parameter/],
    ['return $0a', 'n', /never sets/],
    ['def f($0key=0):\n  return True\nreturn find([], f)', 'n', /`find` on line 3 passes `key=`/],
    ['def f($0key=0):\n  return True\ns = sort\nh = f\nreturn s([], h)', 'n', /passes `key=`/],
    ['def f($0acc=0, val=0):\n  return 1\nreturn reduce([], f, 0)', 'n', /passes `acc=`/],
    ['def f(acc=0, val=0, $0idx=0):\n  return 1\nreturn reduce([], f, 0)', 'n', /passes `idx=`/],
    [`${STEP}return reduce([], f, 0)`, 'idx_to_end', /passes `idx_to_end=`.*taken/],
    [`${TWO}return [h(a=1) for h in [f, g]]`, 'n', /line 5 may reach `g` \(line 3\)/],
    [`${TWO}def k(h=f):\n  return h(a=1)\nreturn k(h=g)`, 'n', /may reach `g`/],
    [`${TWO}f = datetime.now\nreturn f(a=1)`, 'n', /a library function/],
  ]) {
    it(`refuses ${JSON.stringify(newName)} in ${JSON.stringify(source)}`, () =>
      assert.match(renamed(source, newName).reason, reason));
  }

  it('keeps the outcome of generated programs', () => {
    const reservation = {
      units: 2,
      duration: 3600,
      note: 'x',
      cancelled: true,
      blocks: ['a', 'bb'],
      extra: 2,
    };
    const observed = (text) => {
      const values = [];
      const recording = Object.assign(new Recording(0), { note: (event) => values.push(event) });
      const { checked, outcome } = run(text, { reservation }, recording);
      const sets = values.filter(({ kind }) => kind === 'set').map(({ value }) => show(value, 200));
      return { checked, seen: [outcome.kind, 'value' in outcome && show(outcome.value, 200), sets] };
    };
    const newNames = fc.constantFrom('n', 'n', 'a', 'k', 'w', 'xs', 'f', 'big', 'key', 'idx', 'reservation');
    let accepted = 0;
    fc.assert(
      fc.property(programs, fc.nat(), newNames, (text, pick, newName) => {
        const { checked, seen } = observed(text);
        const names = [...checked.nodes.all('name'), ...keywordsOf(checked).map(({ name }) => name)];
        const edits = rename(checked, names[pick % names.length].start, newName);
        if ('reason' in edits) return;
        accepted++;
        const withoutNames = (all) => JSON.stringify(all).replace(/<function [^>]*>/g, '');
        assert.equal(withoutNames(observed(applyEdits(text, edits)).seen), withoutNames(seen));
      }),
      sampling(150),
    );
    assert.ok(accepted > 30, `only ${accepted} renames were accepted`);
  });
});
