import { code } from '../../text/phrases';
import type { Rule } from '../rule';

export const unusedVariable: Rule = {
  code: 'unused-variable',
  level: 'hint',
  summary: 'A variable or function that is never read.',
  explanation:
    'It may be left over, or the line that should read it may use another name. A name that starts with' +
    ' `_` is never reported.',
  bad: `limit = 4
return reservation['units'] <= 4`,
  good: `limit = 4
return reservation['units'] <= limit`,
  check({ names }, report) {
    for (const { name, reads, writes } of names.bindings) {
      const [first] = writes;
      if (first?.role !== 'variable' && first?.role !== 'function') continue;
      if (reads.length > 0 || name.startsWith('_')) continue;
      report(first.name, `${code(name)} is never used. Use it, or remove it.`);
    }
  },
};
