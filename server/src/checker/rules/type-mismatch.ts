import { abridged, code } from '../../text/phrases';
import { textOf } from '../../text/span';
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
  check({ inference, lines, script }, report) {
    for (const [first] of groupBy(inference.all('mismatch'), (finding) => finding.value ?? finding)) {
      report(first.at, first.message, { via: first.via });
    }
    for (const [first] of groupBy(inference.all('maybe-mismatch'), ({ value }) => value)) {
      const { at, when, message, via, written } = first;
      const source =
        written &&
        ` on ${code(abridged(textOf(script.text, written), 40))} from line ${lines.lineAt(written.start)}`;
      const problem = when ? `This crashes${when}` : `This may crash${source ?? ''}`;
      report(at, `${problem}. ${message}`, { via, severity: 'warning' });
    }
  },
};
