import type { Rule } from '../rule';

export const unreachableCode: Rule = {
  code: 'unreachable-code',
  level: 'hint',
  summary: 'Code that no run gets to.',
  explanation: 'Every path returns before it, or the tests that lead to it cannot all be true.',
  bad: `hours = reservation['duration'] / 3600
if hours < 1 and hours > 8:
    return Exception('Book 1 to 8 hours.')
return True`,
  good: `hours = reservation['duration'] / 3600
if hours < 1 or hours > 8:
    return Exception('Book 1 to 8 hours.')
return True`,
  check({ inference }, report) {
    for (const stretch of inference.unreachable) {
      report(
        stretch,
        'No run gets here: every path returns earlier, or the tests above cannot hold. Check them, or remove this.',
      );
    }
  },
};
