import { code } from '../../text/phrases';
import type { Span } from '../../text/span';
import type { TypedFeature } from '../flow/findings';
import { augmentedAdvice } from '../python-advice';
import type { Rule } from '../rule';

const FEATURES = {
  elif: ['`elif`', 'Write `else:` with an `if` inside it.'],
  '%': ['`%`', 'For `a % b`, write `a - b * dec(int(a / b))`.'],
  '//': ['`//`', 'For `a // b`, write `dec(int(a / b))`.'],
  'not in': ['`not in`', 'Write `not x in items`.'],
  is: ['`is`', 'Write `== None`.'],
  'is not': ['`is not`', 'Write `!= None`.'],
  conditional: ['`a if c else b`', 'Set a variable with `if` and `else`.'],
  pass: ['`pass`', 'Leave the empty branch out, or write `_ = None`.'],
  break: ['`break`', 'Use `find`, or put the loop in a function and `return`.'],
  continue: ['`continue`', 'Put the rest of the pass under an `if`.'],
  'triple-quotes': ['triple quotes', 'Write `\\n` for a new line, and `#` for a comment.'],
  'len-of-str': ['`len` of text', "To test for empty text, write `text == ''`."],
  'len-of-dict': ['`len` of a dict', 'Write `len([k for k, v in d])`.'],
  'index-of-str': ['indexing text', "To test how it starts, write `util.strings.match(s=text, test='A*')`."],
  'one-variable-over-dict': ['one variable over a dict', 'Write `for key, value in d`.'],
  'two-variables-over-list': [
    'two variables over a list',
    'Use one, and read its parts with `[0]` and `[1]`, or keep a counter.',
  ],
  'in-str': ['`in` between two texts', "Write `util.strings.match(s=text, test='*part*')`."],
} as const satisfies Record<string, readonly [what: string, instead: string]> & Record<TypedFeature, unknown>;

function undocumented(what: string, instead: string): string {
  return `QReserve does not document ${what}, so it may fail there. ${instead}`;
}

export const undocumentedFeature: Rule = {
  code: 'undocumented-feature',
  level: 'warning',
  summary: "Python that QReserve's documentation does not mention.",
  explanation:
    '`elif`, `+=`, `%`, `//`, `not in`, `is None`, `a if c else b`, `pass`, `break`, `continue`, triple' +
    ' quotes, a space after `\\`, `len` of text or a dict, indexing text, `in` between two texts, one variable over a dict ' +
    'and two over a list may or may not work in QReserve. They run here as in Python. Once you have ' +
    'seen one work there, you can turn this rule off in `sneq.json`.',
  bad: `total = 10
total += 5
return total`,
  good: `total = 10
total = total + 5
return total`,
  check({ nodes, inference, script }, report) {
    const warn = (at: Span, feature: keyof typeof FEATURES): void => {
      const [what, instead] = FEATURES[feature];
      report(at, undocumented(what, instead));
    };
    for (const { branches } of nodes.all('if'))
      for (const { keyword } of branches.slice(1)) warn(keyword, 'elif');
    for (const { augmented, target, value } of nodes.all('assignment')) {
      if (!augmented || target.kind !== 'name') continue;
      const instead = augmentedAdvice(target.name, augmented.text, value, script.text);
      report(augmented, undocumented(code(`${augmented.text}=`), instead));
    }
    for (const { operator } of [
      ...nodes.all('arithmetic').flatMap(({ steps }) => steps),
      ...nodes.all('comparison'),
    ]) {
      const { text } = operator;
      if (text === '%' || text === '//' || text === 'not in' || text === 'is' || text === 'is not')
        warn(operator, text);
    }
    for (const kind of ['conditional', 'pass', 'break', 'continue'] as const)
      for (const node of nodes.all(kind)) warn(node, kind);
    for (const node of nodes.all('string')) if (node.quote.length === 3) warn(node, 'triple-quotes');
    for (const { at, feature } of inference.all('undocumented')) warn(at, feature);
    for (const problem of script.problems) if (problem.code === this.code) report(problem, problem.message);
  },
};
