import assert from 'node:assert/strict';
import { check } from '../../server/src/checker/check';
import { inlayHints } from '../../server/src/ide/inlay-hints';
import { folds } from '../../server/src/ide/navigation/folding';
import { nameRoles } from '../../server/src/ide/navigation/name-roles';
import { definitionsAt, occurrencesAt } from '../../server/src/ide/navigation/references';
import { rename } from '../../server/src/ide/navigation/rename';
import { selectionsAt } from '../../server/src/ide/navigation/selection';
import { flattened, outline } from '../../server/src/ide/navigation/symbols';
import { applyEdits, encloses, textOf, touches } from '../../server/src/text/span';

const SCRIPT = `# Charges
# by the hour.
def price(hours=0):
    def twice(n=0):
        return n * 2
    if hours > 8:
        total = twice(n=hours)
    else:
        total = len([
            1,
        ])
    return total
day = util.dicts.get(d=reservation, path='start')
return Exception({'price': price(hours=[x for x in [1]][0])})
`;

describe('definitions and occurrences', () => {
  // `$0` is the cursor, `^` marks a definition and `~` any other occurrence.
  for (const source of [
    '^a = 1\n~a += 1\nreturn ~a$0',
    'a = 1\ndef f(^a=a):\n  return ~$0a\nreturn f(~a=a)',
    'def f(^a=1):\n  return ~a\ndef g(f=f, a=2):\n  return f(~$0a=a)',
    'if True:\n  def ^f():\n    return 1\nelse:\n  def ^f():\n    return 2\nreturn ~$0f()',
    'def f(^a=1):\n  return 1\ndef g(^a=1):\n  return 1\nreturn [h(~$0a=1) for h in [f, g]]',
    'x = ~$0reservation\ndef f(reservation=~reservation):\n  return reservation',
    'x = datetime.~$0now()\nnow = datetime.~now()',
    'd = util.dicts.get(~$0d={})\nreturn util.dicts.get(~d=d)',
    "return 'a$0'",
    'return api.$0',
  ]) {
    it(JSON.stringify(source), () => {
      const marked = source.replace(/[~^]/g, '');
      const [text, offset] = [marked.replace('$0', ''), marked.indexOf('$0')];
      const checked = check(text);
      const defined = definitionsAt(checked, offset).map(({ start }) => start);
      const marks = occurrencesAt(checked, offset).map(({ start }) => ({
        start,
        end: start,
        text: defined.includes(start) ? '^' : '~',
      }));
      assert.equal(applyEdits(text, marks), source.replace('$0', ''));
    });
  }
});

describe('the structure of a script', () => {
  it('has an outline', () =>
    assert.deepEqual(
      flattened(outline(check(SCRIPT).names)).map(({ container, name, kind }) => [container, name, kind]),
      [
        [undefined, 'price', 'function'],
        ['price', 'twice', 'function'],
        ['price', 'total', 'variable'],
        [undefined, 'day', 'variable'],
      ],
    ));

  it('folds comments, blocks and brackets, with any line ends', () => {
    for (const ending of ['\n', '\r\n'])
      assert.equal(
        folds(check(SCRIPT.replaceAll('\n', ending)))
          .map(({ first, last }) => `${first}-${last}`)
          .join(' '),
        '1-2 3-12 4-5 6-7 8-11 9-10',
      );
  });

  it('grows a selection', () => {
    const text = "x = 1\ny = f(a={'key': 1}, b=2)";
    assert.deepEqual(
      selectionsAt(check(text).script, text.indexOf('ey'))
        .map((span) => textOf(text, span))
        .reverse(),
      [
        'key',
        "'key'",
        "'key': 1",
        "{'key': 1}",
        "a={'key': 1}",
        "a={'key': 1}, b=2",
        "f(a={'key': 1}, b=2)",
        "y = f(a={'key': 1}, b=2)",
        text,
      ],
    );
  });

  it('gives each name its role', () => {
    const text =
      'def f(reservation=reservation):\n  return Exception(len(oops))\nx = f(reservation=util.dicts.get())';
    assert.equal(
      nameRoles(check(text))
        .map((each) => `${textOf(text, each)}:${each.role}`)
        .join(' '),
      'f:function reservation:parameter reservation:context Exception:exception len:builtin x:variable ' +
        'f:function reservation:keyword util:library dicts:library get:library-function',
    );
  });

  it('is well formed at every stage of typing', () => {
    for (let length = 0; length <= SCRIPT.length; length++) {
      const checked = check(SCRIPT.slice(0, length));
      for (const symbol of flattened(outline(checked.names))) assert.ok(encloses(symbol, symbol.nameSpan));
      for (const { first, last } of folds(checked)) assert.ok(first < last && last <= checked.lines.count);
      nameRoles(checked).forEach(({ start }, index, all) => assert.ok(start >= (all[index - 1]?.end ?? 0)));
      for (const { offset } of inlayHints(checked, { start: 0, end: length })) assert.ok(offset <= length);
      for (let offset = length; offset >= 0; offset -= 37) {
        assert.ok(selectionsAt(checked.script, offset).every((span) => touches(span, offset)));
        const edits = rename(checked, offset, 'fresh');
        if (Array.isArray(edits)) assert.equal(new Set(edits.map((edit) => textOf(SCRIPT, edit))).size, 1);
      }
    }
  });
});

describe('inlay hints', () => {
  // Each hint stands between « and ».
  for (const source of [
    "hours«: dec» = reservation['duration'] / 3600\nhours = hours + 1",
    "a = 1\nb = 'x' + 'y'\nc = str(a)\nd: dec = a\ne = a > 1\n_ = a\nf = oops\ng = None",
    "names«: list[str]» = [str(n) for n«: dec» in [1]]\nfor k«: str», v«: dec» in {'a': 1}:\n  return v",
    "def f(key«: str»=None, n=0):\n  return key == reservation['note']\nfound«: str | None» = find(['a'], f)",
    "return {'tax_rate': 134000«= 13.4%», 'rate_int': 1250«= 12.50», 'rate': 134000}",
    "hst = 130000«= 13%»\nreturn {'tax_rate': hst}",
    "return {'tax_rate': int(50000)«= 5%»}",
    "return script['rate']['tax_rate'] == 130000«= 13%»",
    "return {'invoice': {'discount_rate': 750«= 7.5%»}}",
    "return {'discount_rate': 10, 'tax_rate': 0.13}",
  ]) {
    it(JSON.stringify(source), () => {
      const text = source.replace(/«.*?»/g, '');
      const hints = inlayHints(check(text), { start: 0, end: text.length });
      assert.equal(
        applyEdits(
          text,
          hints.map(({ offset, label }) => ({ start: offset, end: offset, text: `«${label}»` })),
        ),
        source,
      );
    });
  }
});
