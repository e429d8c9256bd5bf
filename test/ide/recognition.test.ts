import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { looksLikeSneq } from '../../server/src/ide/recognition';

describe('untitled text', () => {
  it('is sneq if it is a template, even without its first line', () => {
    for (const name of readdirSync('examples').filter((each) => each.endsWith('.sneq'))) {
      const text = readFileSync(`examples/${name}`, 'utf8');
      assert.ok(looksLikeSneq(text), name);
      if (!name.startsWith('blank-')) assert.ok(looksLikeSneq(text.replace(/.*\n/, '')), name);
    }
  });

  for (const [title, text, expected] of [
    ['a rate that reads nothing', "return {\r\n'rate': 5,\r\n'rate_unit': 'per use'}", true],
    ['returns only in branches', "if reservation['units'] > 1:\n  return 1\nelse:\n  return 2", true],
    ['a Python function', "def f(reservation):\n# why\n    return reservation['units']\n", false],
    ['a Python function under an if', "if x:\n    def f(form):\n        return form['a']\n", false],
    ['the inside of a Python function', "    x = 1\n    return reservation['units']\n", false],
    ['a docstring', 'def f(form):\n    """\nreturn it\n# sneq: rate\n"""\n    x = form["a"]', false],
    ["a return without QReserve's names", 'x = 1\nreturn x', false],
    ['JavaScript', "if (a) {\n  return reservation['units'];\n}", false],
    ['Markdown', '```\n# sneq: rate\nreturn 1\n```', false],
  ]) {
    it(`is ${expected ? '' : 'not '}sneq if it is ${title}`, () =>
      assert.equal(looksLikeSneq(text), expected));
  }
});
