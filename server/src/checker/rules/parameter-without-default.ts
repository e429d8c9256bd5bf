import { code } from '../../text/phrases';
import type { Rule } from '../rule';

export const parameterWithoutDefault: Rule = {
  code: 'parameter-without-default',
  level: 'error',
  refuses: true,
  summary: 'A parameter with no default value.',
  explanation:
    'Every parameter needs a default, even if each call gives it a value. `None` serves when there is ' +
    'no natural one.',
  bad: `def hours(seconds):
    return seconds / 3600
return hours(seconds=5400)`,
  good: `def hours(seconds=0):
    return seconds / 3600
return hours(seconds=5400)`,
  check({ nodes }, report) {
    for (const parameter of nodes.all('def').flatMap(({ parameters }) => parameters)) {
      if (parameter.defaultValue || parameter.starred) continue;
      report(parameter, `Every parameter needs a default. Write ${code(`${parameter.name.name}=None`)}.`);
    }
  },
};
