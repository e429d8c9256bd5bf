import assert from 'node:assert/strict';
import { Language, Parser } from 'web-tree-sitter';
import { PYTHON_STATEMENTS } from '../../server/src/syntax/keywords';
import { parse } from '../../server/src/syntax/parse';
import { fuzz } from '../fuzz/fuzz';
import { anyText } from '../fuzz/inputs';
import { program } from '../support/programs';

/** Mistakes in a script of the right shape, which the grammar leaves to us. */
const BEYOND_THE_GRAMMAR = [
  /works only inside a `for` loop/,
  /goes only with `None`/,
  /is given twice|two parameters named/,
  /takes one variable, or two/,
  /inner `if` and `else` in parentheses/,
  /A line cannot start with `[-+]`/,
];
/** tree-sitter's patterns match no NUL, and the grammar takes an empty line that a `\` continues for code. */
const ONLY_WE_READ = /\0|^[ \t\f]*\\[ \t\f]*(\r\n?|\n)[ \t\f]*(#|$)/m;
const PYTHON_WORDS = [...PYTHON_STATEMENTS, 'lambda', 'as'];

describe('the grammar on a whole script, and our own scanner', () => {
  let parser;
  before(async () => {
    parser = new Parser().setLanguage(await Language.load('tree-sitter-sneq/tree-sitter-sneq.wasm'));
  });
  after(() => parser.delete());

  const errorsIn = (text) => parse(text).problems.filter(({ code }) => code === 'syntax-error');

  function grammarAccepts(text) {
    // An endless recovery would fill the memory, and fail every later test too.
    let rounds = 0;
    parser.reset();
    const tree = parser.parse(text, null, { progressCallback: () => ++rounds > 100 + text.length });
    assert.ok(tree, 'The grammar never finishes');
    const { hasError } = tree.rootNode;
    tree.delete();
    return !hasError;
  }

  function assertAgreement(text) {
    const errors = errorsIn(text);
    if (grammarAccepts(text)) {
      const error = errors.find(({ message }) => !BEYOND_THE_GRAMMAR.some((each) => each.test(message)));
      assert.ok(!error, `Only the grammar accepts it: ${error?.message}`);
    } else assert.ok(errors.length > 0 || ONLY_WE_READ.test(text), 'Only the scanner accepts it');
  }

  function assertBoth(accept, texts) {
    for (const text of texts) {
      const verdicts = { grammar: grammarAccepts(text), scanner: errorsIn(text).length === 0 };
      assert.deepEqual(verdicts, { grammar: accept, scanner: accept }, JSON.stringify(text));
    }
  }

  it("accept Python's keywords as names", () => {
    const uses = ['@ = 1', '@ += 1', 'x = @', 'x = [@, 1]', 'f(@=@ + 1)', 'if a: @ = 1', 'a; @ \\\n = 1'];
    const more = ['def @(@=1): pass', 'for @ in a: pass', 'x = a.@', 'try: a\nexcept: b\n@ = 1', '@é = 1'];
    for (const word of PYTHON_WORDS)
      assertBoth(
        true,
        [...uses, ...more].map((use) => use.replaceAll('@', word)),
      );
  });

  it('refuse an indented first line, unless it holds no code', () => {
    assertBoth(false, [
      ' x = 1',
      '\tx = 1',
      '\ufeff x = 1',
      '\n x = 1',
      '# note\n x = 1',
      '\f x = 1',
      ' (x)',
    ]);
    assertBoth(true, [' # note\nx = 1', ' \nx = 1', '\ufeffx = 1', '\\\n x = 1']);
  });

  it("accept only Python's prefixes of a string", () => {
    const prefixed = (prefixes) => prefixes.split(' ').map((prefix) => `x = ${prefix}'a'`);
    assertBoth(true, prefixed('f R b u rb Br fR rf'));
    assertBoth(false, prefixed('ff rr ub bf ur rbf'));
  });

  it('count indentation from the last form feed', () => {
    assertBoth(true, ['\fx = 1', ' \fx = 1', 'a\n  \fb', 'if a:\n\f  b\n  c', 'x =\f1']);
    assertBoth(false, ['a\n\f b', 'if a:\n  \fb']);
  });

  it('refuse a deeper line after an outdented comment', () => {
    assertBoth(false, ['if a:\n  b\n# note\n    c']);
  });

  it('come to an end after several slips in indentation', () => {
    assertBoth(false, ['for b in b\n    t]\n    if:s\n     t<\n     t']);
  });

  fuzz('agree on generated scripts', (dice) => program(dice.random), assertAgreement);
  fuzz('agree on damaged scripts', anyText, assertAgreement);

  const PIECES = [
    ...'=:,.*-()[]{};\n\f\\#',
    ...'a 1 if else for in not def return pass'.split(' '),
    "f'a'",
    '\n  ',
  ];
  const piece = (dice) => dice.pick(dice.pick([PIECES, PIECES, PYTHON_WORDS])) + dice.pick(['', ' ', ' ']);
  const jumble = (dice) => Array.from({ length: 1 + dice.below(6) }, () => piece(dice)).join('');
  fuzz('agree on jumbles of words and marks', jumble, assertAgreement);
});
