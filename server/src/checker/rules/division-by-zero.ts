import { code } from '../../text/phrases';
import { textOf } from '../../text/span';
import type { Rule } from '../rule';

export const divisionByZero: Rule = {
  code: 'division-by-zero',
  level: 'error',
  summary: 'A division whose divisor is zero.',
  explanation:
    'Dividing by zero crashes, with `/`, `//` and `%` alike. A divisor that is zero on only some paths gets a warning.',
  bad: `guests = 0
return 120 / guests`,
  good: `guests = 0
return 120 / (guests + 1)`,
  check({ inference, script }, report) {
    for (const { at, via } of inference.all('zero-divisor')) {
      const divisor = textOf(script.text, at);
      const message =
        Number(divisor) === 0
          ? 'This divides by zero. Write the number that you meant.'
          : `This divides by zero: ${code(divisor)} is 0 here. Divide only under an \`if\` that rules 0 out.`;
      report(at, message, { via });
    }
    for (const { at, when, via } of inference.all('maybe-zero-divisor')) {
      const problem = `${code(textOf(script.text, at))} ${when ? `is 0${when}` : 'may be 0 here'}`;
      const message = `This can divide by zero: ${problem}. Divide only under an \`if\` that rules 0 out.`;
      report(at, message, { via, severity: 'warning' });
    }
  },
};
