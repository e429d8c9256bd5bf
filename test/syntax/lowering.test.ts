import assert from 'node:assert/strict';
import { parse } from '../../server/src/syntax/parse';
import { pathAt } from '../../server/src/syntax/walk';
import { textOf } from '../../server/src/text/span';
import { sketch } from './sketch';

function readsAs(cases: [source: string, tree: string][]) {
  for (const [source, tree] of cases) {
    it(JSON.stringify(source), () => {
      assert.deepEqual(parse(source).problems, []);
      assert.equal(sketch(source), tree);
    });
  }
}

describe('parsing sneq', () => {
  readsAs([
    ['', ''],
    ['x = a - b + c * d / e', '(= x (-+ a b (*/ c d e)))'],
    ['x = -2 ** -a ** b', '(= x (- (** 2 (- (** a b)))))'],
    ['x = not a == b or c and d and e', '(= x (or (not (== a b)) (and c d e)))'],
    ['x = [a not in b, a has b, a is not None]', '(= x (list (not in a b) (has a b) (is not a null)))'],
    ['x = a if b else c if d else e', '(= x (conditional a b (conditional c d e)))'],
    ["x = api.a.has(b=c['d'],)", "(= x (call:b (.has (.a api)) (index c 'd')))"],
    ['x = {k: v for k, v in d}', '(= x (dict-comprehension k v k v d))'],
    ['x //= .5e3', '(//= x .5e3)'],
    ['größe = 数', '(= größe 数)'],
    ['if a: return 1\nelif b: pass\nelse: return', '(if a (return 1) b pass return)'],
    ['def f(a: dec = 1, b=2) -> str:\n return a', '(def f a 1 b 2 (return a))'],
    ['for k, v in d:\n  if k:\n    break\nx = 1', '(for k v d (if k break)) (= x 1)'],
    ['\uFEFFif a:\r\n  b = 1 + \\\r\n2\r  c = 3', '(if a (= b (+ 1 2)) (= c 3))'],
    ['x = f(\na = 1, # one\n\nb = (2\n// 3)\n)', '(= x (call:a:b f 1 (group (// 2 3))))'],
    ['for a in [b\nfor b in c]:\n  pass', '(for a (list-comprehension b b c) pass)'],
    ['x = [a\nfor a in {b:\nc}]', '(= x (list-comprehension a a (dict b c)))'],
    ['if (a\nif b\nelse c):\n  pass', '(if (group (conditional a b c)) pass)'],
    ['if a: x = b if c else {\n}', '(if a (= x (conditional b c dict)))'],
    ["x = ['a'if b else'c', '// “d” $ #']", "(= x (list (conditional 'a' b 'c') '// “d” $ #'))"],
    [String.raw`x = '\'\\\u00e9\d\t'`, "(= x ''\\é\\d\t')"],
    ["x = '''a'b\r\nc'''", "(= x 'a'b\nc')"],
    ['class = f(from=1, lambda=2)', '(= class (call:from:lambda f 1 2))'],
    ['Return = If + NOT', '(= Return (+ If NOT))'],
  ]);

  it('reads the alternatives and arguments of a hint', () => {
    const [statement] = parse('x: typing.List[str] | None = None').body;
    assert.ok(statement.kind === 'assignment');
    const names = statement.hint.names.map(({ name, arguments: [first] }) => [name, first?.names[0].name]);
    assert.deepEqual(names, [
      ['typing.List', 'str'],
      ['None', undefined],
    ]);
  });

  it('finds the comments', () => {
    const source = "# one\nx = ['#', # two\n]";
    assert.deepEqual(
      parse(source).comments.map((span) => textOf(source, span)),
      ['# one', '# two'],
    );
  });
});

describe('parsing Python that sneq lacks', () => {
  readsAs([
    ['x = a[1:][::2]', '(= x (slice (slice a 1 ? ?) ? ? 2))'],
    ['x = a < b < c', '(= x (chained-comparison a b c))'],
    ['x = not not a', '(= x (double-not a))'],
    ['x = lambda a, b=1: a', '(= x (lambda a b a))'],
    ["x = f'{a.b} {{c}} {d(e=g):.2f}'", '(= x (f-string a d g))'],
    [
      "x = [r'a', 0x1F, 1_000, (1,), {1}]",
      '(= x (list string-prefix number-form number-form (tuple 1) (set 1)))',
    ],
    [
      'x = f(*a, **b) | (c := ~d)',
      '(= x (bitwise (call f (star a) (star b)) (group (walrus c (bitwise d)))))',
    ],
    ['x = f(a for a in b if c)', '(= x (call f (generator (list-comprehension a a b c))))'],
    ['a, b = 1, 2\na = b = 1\na: int', '(unpacking a b 1 2) (chained-assignment a b 1) (bare-hint a)'],
    ['a[1:] = b', '(expression (slice a 1 ? ?))'],
    ['a = 1; b = 2', '(= a 1) semicolon (= b 2)'],
    ['import a.b as c, d\nfrom e import (f, g)', '(import c d) (import f g)'],
    ['try:\n  a = 1\nexcept E as e:\n  pass\nfinally:\n  pass', '(try e (= a 1) pass pass)'],
    ['while a: break\nclass A(B): pass\nwith a as b: pass', '(while a break) (class A pass) (with b pass)'],
    ['raise a\ndel a\nassert a, b\nglobal a\n@a', '(raise a) (del a) (assert a b) (global a) decorator'],
    ['for a in b: pass\nelse: pass', '(for a b pass) (for-else pass)'],
  ]);
});

describe('half-typed code, with the cursor at $0', () => {
  for (const [marked, kinds] of [
    ["x = reservation['$0\nreturn True", 'assignment index string'],
    ["x = reservation['st$0]", 'assignment index string'],
    ['x = reservation[$0]', 'assignment index missing'],
    ['x = api.reservations.$0\nreturn x', 'assignment attribute'],
    ['f(dt=g(), $0\nx = 1', 'expression call'],
    ['x = f(\n  a=1,\n  $0\nreturn x', 'assignment call'],
    ['f(unit=$0', 'expression call missing'],
    ["f(unit='$0')", 'expression call string'],
    ["return {'rate': 1, '$0'}", 'return dict string'],
    ["return {\n  'a': 1,\n  '$0\n}", 'return dict string'],
    ['x = $0\ny = 1', 'assignment missing'],
    ['if a and $0', 'if logical missing'],
    ['if a and $0:\n  pass', 'if logical missing'],
    ['for a in $0\n  pass', 'for missing'],
  ]) {
    it(JSON.stringify(marked), () => {
      const path = pathAt(parse(marked.replace('$0', '')).body, marked.indexOf('$0'));
      assert.equal(path.map(({ kind }) => kind).join(' '), kinds);
    });
  }
});
