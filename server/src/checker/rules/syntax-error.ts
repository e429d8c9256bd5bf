import type { Rule } from '../rule';

export const syntaxError: Rule = {
  code: 'syntax-error',
  level: 'error',
  refuses: true,
  summary: 'Text that is not sneq at all.',
  explanation:
    'QReserve refuses a script that it cannot read. The message names the missing piece, such as ' +
    'the partner of a bracket or a quote. The rest of the script is checked all the same.',
  bad: `if reservation['units'] > 2
    return Exception('Two units at most.')
return True`,
  good: `if reservation['units'] > 2:
    return Exception('Two units at most.')
return True`,
  check({ script }, report) {
    for (const problem of script.problems) if (problem.code === this.code) report(problem, problem.message);
  },
};
