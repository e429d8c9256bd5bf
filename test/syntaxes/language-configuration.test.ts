import assert from 'node:assert/strict';
import configuration from '../../syntaxes/language-configuration.json';

describe('pressing Enter', () => {
  for (const [line, expected] of [
    ['if a:', 'indent'],
    ['    else:  # otherwise', 'indent'],
    ['def f(a=1) -> dec:', 'indent'],
    ['for k, v in d:', 'indent'],
    ['    return total', 'outdent'],
    ["    return {'rate': 1}", 'outdent'],
    ['    return {', undefined],
    ['    return f(a=1,', undefined],
    ['    returned = 1', undefined],
    ["format = 'a:'", undefined],
    ['# for example:', undefined],
  ]) {
    it(`${expected ?? 'keep'}s after ${line}`, () => {
      const rule = configuration.onEnterRules.find(({ beforeText }) => new RegExp(beforeText).test(line));
      assert.equal(rule?.action.indent, expected);
    });
  }
});
