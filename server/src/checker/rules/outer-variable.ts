import type { Rule } from '../rule';
import { outerVariableFault } from '../wording';

export const outerVariable: Rule = {
  code: 'outer-variable',
  level: 'error',
  summary: 'A function that reads a variable from outside it.',
  explanation:
    'A function sees only its parameters, its own variables, the built-ins and the libraries. Bring ' +
    'other values in as defaults, which are worked out where the `def` stands.',
  bad: `def hours():
    return reservation['duration'] / 3600
return hours() <= 4`,
  good: `def hours(reservation=reservation):
    return reservation['duration'] / 3600
return hours() <= 4`,
  check(analysis, report) {
    for (const { name, from } of analysis.unsetReads('outer-variable')) {
      if (from) report(name, outerVariableFault(name.name, from));
    }
  },
};
