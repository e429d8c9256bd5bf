import { code } from '../../text/phrases';
import type { Rule } from '../rule';
import { groupBy } from '../types/union';

export const outerFunction: Rule = {
  code: 'outer-function',
  level: 'warning',
  summary: 'A function that calls another from outside it, or itself.',
  explanation:
    'QReserve does not say whether a function can see the functions around it. It runs here; to be safe' +
    ' there, pass the other function in as a default.',
  bad: `def hours(seconds=0):
    return seconds / 3600
def days(seconds=0):
    return hours(seconds=seconds) / 24
return days(seconds=86400)`,
  good: `def hours(seconds=0):
    return seconds / 3600
def days(seconds=0, hours=hours):
    return hours(seconds=seconds) / 24
return days(seconds=86400)`,
  check(analysis, report) {
    const reads = analysis.unsetReads('outer-function');
    for (const [first] of groupBy(reads, ({ name, from }) => `${from?.start} ${name.name}`)) {
      const { name, from } = first;
      const caller = from?.name.name ?? '';
      const message =
        caller === name.name
          ? `QReserve may not let ${code(caller)} call itself. Use a \`for\` loop or \`reduce\` instead.`
          : `QReserve may not let ${code(caller)} see ${code(name.name)}. To be safe, add the parameter ${code(`${name.name}=${name.name}`)}.`;
      report(name, message);
    }
  },
};
