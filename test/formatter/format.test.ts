import assert from 'node:assert/strict';
import fc from 'fast-check';
import { format } from '../../server/src/formatter/format';
import { parse } from '../../server/src/syntax/parse';
import { textOf } from '../../server/src/text/span';
import { programs } from '../support/programs';
import { sketch } from '../syntax/sketch';

const commentsOf = (text) => parse(text).comments.map((comment) => textOf(text, comment).trimEnd());
const withoutGroups = (text) => sketch(text).replace(/\(group |[()]/g, '');

/** Also holds the formatter to a stable second pass, the same tree and every comment. */
function formatted(source, lineWidth = 40, indent = 4) {
  const { text, obstacle } = format(parse(source), { indent, lineWidth });
  assert.equal(obstacle, undefined);
  assert.equal(format(parse(text), { indent, lineWidth }).text, text);
  assert.equal(withoutGroups(text), withoutGroups(source));
  assert.deepEqual(commentsOf(text), commentsOf(source));
  return text;
}

describe('the formatter', () => {
  const cases = {
    spacing: ['x = - 1+a [ 0 ]*f( b = 1,c={ "k" :[ ] } )', 'x = -1 + a[0] * f(b=1, c={"k": []})'],
    words: ['x = not  a  not  in  b  or c  is  not None', 'x = not a not in b or c is not None'],
    hints: [
      'def f(a:list[ str ]|None=None)->dec:\n n:dec=1',
      'def f(a: list[str] | None = None) -> dec:\n    n: dec = 1',
      60,
    ],
    'a block on one line': ['if a: return 1\nelse: return 2', 'if a:\n    return 1\nelse:\n    return 2'],
    'needless parentheses': [
      'if (a):\n\treturn ((a + b)) * (c)\nreturn (1)',
      'if a:\n    return ((a + b)) * (c)\nreturn 1',
    ],
    'a backslash': ['if a and \\\n b:\n  pass', 'if a and b:\n    pass'],
    'a long condition': [
      'if first_value > 1 and second_value > 2 or third:\n  pass',
      'if (\n    first_value > 1 and second_value > 2\n    or third\n):\n    pass',
    ],
    'a long call': [
      'total = some_function(first=1, second=2000)',
      'total = some_function(\n    first=1, second=2000\n)',
    ],
    'a longer call': [
      'f(first_argument=1000, second_argument=2000)',
      'f(\n    first_argument=1000,\n    second_argument=2000\n)',
    ],
    'a long merge': [
      "item = item + {'first': 1000, 'second': 2000}",
      "item = item + {\n    'first': 1000,\n    'second': 2000,\n}",
    ],
    'a dict as the only argument': [
      "return Exception({'conflict': 'Closed today.'})",
      "return Exception({\n    'conflict': 'Closed today.',\n})",
    ],
    'a long value': [
      "d = {'key': 'the first part ' + 'the second part'}",
      "d = {\n    'key': 'the first part '\n        + 'the second part',\n}",
    ],
    'a long comprehension': [
      "names = [item['name'] for item in invoice_items]",
      "names = [\n    item['name']\n    for item in invoice_items\n]",
    ],
    'a comma after the last item': ['xs = [1, 2,]\nf(a=1,)', 'xs = [\n    1,\n    2,\n]\nf(\n    a=1,\n)'],
    'text too long to wrap': [`x = '${'a'.repeat(50)}'`, `x = '${'a'.repeat(50)}'`],
    'blank lines': [
      '\n\na = 1\n\n\n\nif a:\n  b = 1\n\n\n  c = 1\ndef f():\n  return 1\n\n',
      'a = 1\n\n\nif a:\n    b = 1\n\n    c = 1\ndef f():\n    return 1',
    ],
    'comments in brackets': [
      'xs = [ # open\n1, # one\n# alone\n2 # two\n]',
      'xs = [  # open\n    1,  # one\n    # alone\n    2,  # two\n]',
    ],
    'comments in a sum': ['x = (1 + # one\n2)  #end  ', 'x = (\n    1  # one\n    + 2\n)  #end'],
    'comments around blocks': [
      'if a: # why\n#first\n  b = 1\n  # inside\n# before else\nelse:\n  b = 2\n  # last',
      'if a:  # why\n    #first\n    b = 1\n    # inside\n# before else\nelse:\n    b = 2\n    # last',
    ],
    'a silenced line': [
      'if a:\n  x = [some_long_name, another_long_name]  # sneq: ignore',
      'if a:\n    x = [some_long_name, another_long_name]  # sneq: ignore',
    ],
    'text over several lines': ["if a:\n  x = '''one  \n two'''", "if a:\n    x = '''one  \n two'''"],
    'only a comment': ['  # note', '# note'],
  };
  for (const [name, [source, expected, width]] of Object.entries(cases)) {
    it(name, () => assert.equal(formatted(source, width), `${expected}\n`));
  }

  it('keeps line ends, a byte-order mark and an empty file', () => {
    assert.equal(formatted('\ufeff# a\r\nx=[1,]\r\n', 40, 2), '\ufeff# a\r\nx = [\r\n  1,\r\n]\r\n');
    assert.equal(formatted(''), '');
  });

  it('refuses what is not sneq', () => {
    for (const source of [
      'x = (1',
      'x = xs[1:]',
      'while a:\n  b = 1',
      'x = [a for a in b if a]',
      'def f(*a):\n  return 1',
    ]) {
      assert.ok(format(parse(source), { indent: 4, lineWidth: 88 }).obstacle, source);
    }
  });

  it('is stable, and keeps the tree and the comments, wherever comments and line breaks stand', () => {
    const fillers = fc.infiniteStream(
      fc.constantFrom(...Array(24).fill(''), ' ', '\n', ' # note\n', '\n# alone\n  ', '\n\n'),
    );
    fc.assert(
      fc.property(
        programs,
        fc.noShrink(fillers),
        fc.integer({ min: 10, max: 100 }),
        (program, filler, width) => {
          let depth = 0;
          const source = program.replace(/'[^']*'|[\w.]+|[<>=!]=|[^]/g, (token) => {
            depth += Number('([{'.includes(token)) - Number(')]}'.includes(token));
            return depth > 0 ? token + filler.next().value : token;
          });
          formatted(source, width);
        },
      ),
      { seed: 1, numRuns: 60 },
    );
  });
});
