import type { Rule } from '../rule';

export const mixedIndentation: Rule = {
  code: 'mixed-indentation',
  level: 'warning',
  summary: 'Tabs and spaces in the indentation of one script.',
  explanation:
    'A tab counts as two columns here, which is assumed from one official example. Editors draw it ' +
    'wider, so the blocks that you see may not be the blocks that run. Use spaces throughout.',
  bad: `if reservation['units'] > 2:
  text = 'Two units at most.'
	return Exception(text)
return True`,
  good: `if reservation['units'] > 2:
  text = 'Two units at most.'
  return Exception(text)
return True`,
  check({ script }, report) {
    for (const problem of script.problems) if (problem.code === this.code) report(problem, problem.message);
  },
};
