import { abridged, code } from '../../text/phrases';
import { textOf } from '../../text/span';
import { closest } from '../../text/spelling';
import { quoted } from '../../values/print';
import type { Rule } from '../rule';
import { groupBy } from '../types/union';

export const optionalKey: Rule = {
  code: 'optional-key',
  level: 'warning',
  summary: 'Reading a key that may be absent.',
  explanation:
    'Reading an absent key crashes. Test for it with `in`, or read it with `util.dicts.get`, which ' +
    'gives `None` instead.',
  bad: `return len(reservation['accessory_users']) <= 3`,
  good: `if 'accessory_users' in reservation:
    return len(reservation['accessory_users']) <= 3
return True`,
  check({ inference, script }, report) {
    for (const doubts of groupBy(inference.all('maybe-absent-key'), ({ dict }) => dict)) {
      for (const [first] of groupBy(doubts, ({ key }) => key)) {
        const [key, dict] = [quoted(first.key), abridged(textOf(script.text, first.target), 50)];
        const problem = `${code(dict)} ${first.when ? 'has no' : 'does not always have the'} key ${code(key)}${first.when}.`;
        const similar = closest(first.key, first.others);
        const advice =
          similar === undefined
            ? `Test ${code(`if ${key} in ${dict}:`)} first, or use \`util.dicts.get\`.`
            : `It may have ${code(quoted(similar))} instead: spell the two alike, or test with \`in\` first.`;
        report(first.at, `${problem} ${advice}`, { via: first.via });
      }
    }
  },
};
