import assert from 'node:assert/strict';
import { parse } from '../../server/src/syntax/parse';
import { sketch } from './sketch';

/** «» marks what is underlined. The tree shows what is still understood. */
const MISTAKES: Record<string, [marked: string, message: RegExp, tree: string][]> = {
  brackets: [
    ['a = len«(»[1]\nb = 2', /never closed. Add `\)`/, '(= a (call len (list 1))) (= b 2)'],
    ['a = [\n  «[»1,\n  [2],\n]', /Add `\]`/, '(= a (list (list 1) (list 2)))'],
    ["a = «{»\n  'b': 1,\nc = 2", /Add `\}`/, "(= a (dict 'b' 1)) (= c 2)"],
    ['if f«(»a:\n  b = 2', /never closed/, '(if (call f a) (= b 2))'],
    ['a = f(1)«)»', /closes nothing/, '(= a (call f 1))'],
    ['a = f(\n  b=g(1)«)»,\n  c=2\n)', /closes nothing/, '(= a (call:b:c f (call g 1) 2))'],
    ["a =\n  'b': 1,\n«}»\nc = 2", /add the `\{`/, '(= a ?) (= c 2)'],
    ['a = f(1«]»', /Write `\)`/, '(= a (call f 1))'],
  ],
  quotes: [
    ["a = b[«'c»]\nd = 1", /never closed/, "(= a (index b 'c')) (= d 1)"],
    ["a = b[«c»']", /no opening quote/, "(= a (index b 'c''))"],
    ["a = f(b=«'c, d='e'»)", /never closed/, "(= a (call:b f 'c, d='e''))"],
    ["a = 'it«'»s Bob's'", /apostrophe/, "(= a 'it's Bob's')"],
    ["a = 'O«'»Brien'", /apostrophe/, "(= a 'O'Brien')"],
    ['a = «“b”»', /straight quotes/, "(= a 'b')"],
  ],
  blocks: [
    ['if «a»\n  b = 1', /Add `:`/, '(if a (= b 1))'],
    ['if «a» return 1', /Add `:`/, '(if a (return 1))'],
    ['«if a:»\nreturn 1', /indented/, '(if a unreadable) (return 1)'],
    [
      '«if a:»\nb = 1\nelse:\nb = 2',
      /lost in copying/,
      '(if a unreadable) (= b 1) (unreadable unreadable) (= b 2)',
    ],
    ['def f():\n«a» = 1\n  return a', /Indent it by 2/, '(def f (= a 1) (return a))'],
    ['a = 1\n«  b» = 2\n  c = 3', /Remove its indentation/, '(= a 1) (= b 2) (= c 3)'],
    ['if a:\n    b = 1\n«  c» = 2', /matches no block/, '(if a (= b 1) (= c 2))'],
    ['if a:\n  pass\nif b:\n«   c» = 1\n  d = 2', /Indent it by 2/, '(if a pass) (if b (= c 1) (= d 2))'],
    ['if a:\n  pass\n  «else»:\n    pass', /as far as its `if`/, '(if a pass pass)'],
    ['«else»:\n  b = 2', /no `if`/, '(unreadable (= b 2))'],
    ['if a: pass\nelse «b»:\n  pass', /`elif`/, '(if a pass pass)'],
    ['for a in b:\n  def f():\n    «break»', /inside a `for`/, '(for a b (def f unreadable))'],
    ['«for» a of b:\n  c = a', /for item in items/, '(for a ? (= c a))'],
    ['def «f»:\n  return 1', /def f\(\):/, '(def f (return 1))'],
  ],
  expressions: [
    ['a = 1 «+»\n2', /cannot end with/, '(= a (+ 1 2))'],
    ['if a\n    «and» b:\n  pass', /cannot start with/, '(if (and a b) pass)'],
    ['a «=»\nb = 1', /value is missing/, '(= a ?) (= b 1)'],
    ['a = b > 1 and «<» 5', /missing before/, '(= a (and (> b 1) (< ? 5)))'],
    ["a = [«'b'» 'c']", /comma/, "(= a (list 'b' 'c'))"],
    ['a = f(b=«1» c=2)', /comma/, '(= a (call:b:c f 1 2))'],
    ["a = {'b': «1»\n  'c': 2}", /comma/, "(= a (dict 'b' 1 'c' 2))"],
    ['a = [1,«,»2]', /too many/, '(= a (list 1 2))'],
    ["a = «'b'» c", /`\+`/, "(= a (+ 'b' c))"],
    ['a = «5 hours»', /operator/, '(= a ?)'],
    ['a = 10«:»30', /in quotes/, '(= a ?)'],
    ['if a «=» 1: pass', /`==`/, '(if (== a 1) pass)'],
    ["a = {'b' «=» 1}", /`:` instead of `=`/, "(= a (dict 'b' 1))"],
    ['a = f(b«:» 1)', /`=` instead of `:`/, '(= a (call:b f 1))'],
    ['a = b if «c»', /`else`/, '(= a (conditional b c ?))'],
    ['a = b if «c if d else e» else f', /parentheses/, '(= a (conditional b (conditional c d e) f))'],
    ['a = b «is» 1', /`==`/, '(= a (== b 1))'],
    ['a = f(b=1, «b»=2)', /twice/, '(= a (call:b:b f 1 2))'],
    ['def f(a=1, «a»=2): pass', /two parameters/, '(def f a 1 a 2 pass)'],
    ['«1» = a', /cannot be given a value/, 'unreadable'],
    ['«my rate» = 1', /`my_rate`/, '(unreadable my rate)'],
    ['«return» = 1', /another name/, '(= return 1)'],
    ['«Charges for the laser»', /comment/, 'unreadable'],
  ],
  'habits from elsewhere': [
    ['a = «!»b', /`not`/, '(= a (not b))'],
    ['a = b «=>» c', /`>=`/, '(= a (>= b c))'],
    ['if (a) «{»\n  b = 1\n} else {\n  b = 2\n}', /braces/, '(if (group a) (= b 1) (= b 2))'],
    ['a = 1 «//» the rate', /`#`/, '(= a 1)'],
    ['a = «$»5', /no `\$`/, '(= a 5)'],
    ['a = «15%»', /15 \/ 100/, '(= a (% 15 ?))'],
    ['a = 1 «\\» ', /ends here/, '(= a 1)'],
    ['a = 1 + «\\» # one\n  2', /last thing/, '(= a (+ 1 2))'],
    ['«a++»', /a = a \+ 1/, '(= a ?)'],
  ],
};

const SAFE_FIXES = [
  ['if a\n  pass', 'if a:\n  pass'],
  ['if a = 1: pass', 'if a == 1: pass'],
  ['a = b&&c', 'a = b and c'],
  ['a = b || c', 'a = b or c'],
  ['a = b === c', 'a = b == c'],
  ['a = b <> c', 'a = b != c'],
  ['a = b =< c', 'a = b <= c'],
  ['a = b > = c', 'a = b >= c'],
  ['a = b AND c', 'a = b and c'],
  ['a = 2 – 1', 'a = 2 - 1'],
  ['a = ‘b’', "a = 'b'"],
  ["// it's\na = 1", "# it's\na = 1"],
  ['If a: pass', 'if a: pass'],
  ['Return 1', 'return 1'],
  ['var a = 1', 'a = 1'],
  ['if a: pass\nelse if b: pass', 'if a: pass\nelif b: pass'],
  ['if a:\n\u00A0\u00A0b\u200B =\u00A01', 'if a:\n  b = 1'],
  ['if a:\n  b = 1\n\tc = 2', 'if a:\n  b = 1\n  c = 2'],
  ['1 if a:\n2   b = 1\n3\n4 c = 2', 'if a:\n  b = 1\n\nc = 2'],
  ['9  a = 1\n10 b = 2', 'a = 1\nb = 2'],
];

for (const [topic, cases] of Object.entries(MISTAKES)) {
  describe(`one message for a mistake in ${topic}`, () => {
    for (const [marked, message, tree] of cases) {
      it(JSON.stringify(marked), () => {
        const source = marked.replace(/[«»]/g, '');
        const { problems } = parse(source);
        const expected = ['syntax-error', marked.indexOf('«'), marked.indexOf('»') - 1];
        assert.deepEqual(
          problems.map(({ code, start, end }) => [code, start, end]),
          [expected],
        );
        assert.match(problems[0].message, message);
        assert.equal(sketch(source), tree);
      });
    }
  });
}

describe('a safe fix', () => {
  for (const [source, mended] of SAFE_FIXES) {
    it(`mends ${JSON.stringify(source)}`, () => {
      const [{ fix }, ...others] = parse(source).problems;
      assert.deepEqual(others, []);
      assert.ok(fix.safe);
      const edited = fix.edits.reduceRight(
        (text, edit) => text.slice(0, edit.start) + edit.text + text.slice(edit.end),
        source,
      );
      assert.equal(edited, mended);
      assert.equal(sketch(source), sketch(mended));
    });
  }
});
