import type { Rule } from '../rule';

export const invalidValue: Rule = {
  code: 'invalid-value',
  level: 'error',
  summary: 'An operation on known values that is sure to crash.',
  explanation:
    'The types are right but the values are not: a position past the end of a list, text that is not a ' +
    'number, or a number out of range.',
  bad: `prices = [20, 15]
return prices[2]`,
  good: `prices = [20, 15]
return prices[1]`,
  check({ inference }, report) {
    for (const { at, message, via } of inference.all('crash')) report(at, message, { via });
  },
};
