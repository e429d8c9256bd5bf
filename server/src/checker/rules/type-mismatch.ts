import type { Rule } from '../rule';
import { groupBy } from '../types/union';

export const typeMismatch: Rule = {
  code: 'type-mismatch',
  level: 'error',
  summary: 'An operation on values whose types it does not take.',
  explanation:
    'sneq never converts a value by itself: text and numbers do not mix, an int does not mix with a ' +
    'dec, and a condition must be a bool. It is an error where the line is sure to crash, and a warning ' +
    'where it crashes on one path or for one row of a table.',
  bad: `return Exception('Units asked for: ' + reservation['units'])`,
  good: `return Exception('Units asked for: ' + str(reservation['units']))`,
  check({ inference }, report) {
    for (const [first] of groupBy(inference.all('mismatch'), (finding) => finding.value ?? finding)) {
      if (first) report(first.at, first.message, { via: first.via });
    }
    for (const [first] of groupBy(inference.all('maybe-mismatch'), ({ value }) => value)) {
      if (!first) continue;
      const { at, when, message, via } = first;
      report(at, `This ${when ? `crashes${when}` : 'may crash'}. ${message}`, { via, severity: 'warning' });
    }
  },
};
