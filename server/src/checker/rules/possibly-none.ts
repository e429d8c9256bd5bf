import { abridged, code } from '../../text/phrases';
import { type Span, textOf } from '../../text/span';
import { resultFaults } from '../result-faults';
import type { Rule } from '../rule';
import { groupBy } from '../types/union';

export const possiblyNone: Rule = {
  code: 'possibly-none',
  level: 'warning',
  summary: 'A value that may be `None` where `None` would crash.',
  explanation:
    '`find` gives `None` when nothing matches, and `util.dicts.get` when a key is absent. Test for that' +
    ' before you use the value.',
  bad: `guests = util.dicts.get(d=reservation, path='accessory_users')
return len(guests) <= 3`,
  good: `guests = util.dicts.get(d=reservation, path='accessory_users')
return guests == None or len(guests) <= 3`,
  check(analysis, report) {
    const { inference, script } = analysis;
    const quote = (span: Span): string => code(abridged(textOf(script.text, span), 60));
    for (const [first] of groupBy(inference.all('maybe-none'), ({ value }) => value)) {
      const { at, when, via } = first;
      const problem = when === '' ? 'may be `None` here' : `is \`None\`${when}`;
      report(at, `${quote(at)} ${problem}, which would crash. Test it with \`!= None\` first.`, { via });
    }
    for (const result of inference.all('result')) {
      for (const { kind, at, message } of resultFaults(analysis, result)) {
        if (kind === 'maybe-none')
          report(at, `${quote(at)} may still be \`None\` here. ${message}`, { via: result.via });
      }
    }
  },
};
