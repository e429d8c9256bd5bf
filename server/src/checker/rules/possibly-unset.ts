import { code } from '../../text/phrases';
import type { Rule } from '../rule';
import { groupBy } from '../types/union';

export const possiblyUnset: Rule = {
  code: 'possibly-unset',
  level: 'warning',
  summary: 'A variable that some path leaves without a value.',
  explanation:
    'The message names the values that get there, such as the boundary between two tiers. Close the ' +
    'gap, or give the variable a value before the `if`s.',
  bad: `hours = reservation['duration'] / 3600
if hours < 4:
    rate = 30
if hours > 4:
    rate = 24
return {'rate': rate, 'rate_unit': 'per hour', 'rate_basis': 'per unit'}`,
  good: `hours = reservation['duration'] / 3600
if hours < 4:
    rate = 30
if hours >= 4:
    rate = 24
return {'rate': rate, 'rate_unit': 'per hour', 'rate_basis': 'per unit'}`,
  check(analysis, report) {
    for (const [first] of groupBy(analysis.unsetReads('some-paths', 'too-early'), ({ name }) =>
      analysis.names.of(name),
    )) {
      // A name that is first read too early has its own error.
      if (first.reason !== 'some-paths') continue;
      report(
        first.name,
        `${code(first.name.name)} is not set${first.when || ' on every path to this line'}. Cover that case, or give it a value beforehand.`,
      );
    }
  },
};
