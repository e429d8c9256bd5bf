import { countFault, keywordFault } from '../../platform/builtins';
import { code, didYouMean } from '../../text/phrases';
import { closest } from '../../text/spelling';
import { parameterNames } from '../flow/calls';
import type { Rule } from '../rule';
import { unknownKeywordFault } from '../wording';

export const unknownArgument: Rule = {
  code: 'unknown-argument',
  level: 'error',
  summary: 'An argument that the function does not take.',
  explanation:
    'This is a warning for a library function whose full list of arguments QReserve does not publish.',
  bad: `def hours(seconds=0):
    return seconds / 3600
return hours(second=5400)`,
  good: `def hours(seconds=0):
    return seconds / 3600
return hours(seconds=5400)`,
  check({ inference }, report) {
    for (const { node, callee } of inference.all('call')) {
      const parameters = parameterNames(callee);
      if (callee.kind === 'def' && callee.node.parameters.some(({ starred }) => starred)) continue;
      const extra = callee.kind === 'builtin' && node.arguments[parameters.length];
      if (extra && !extra.keyword) report(extra, countFault(callee.signature, node.arguments.length) ?? '');
      for (const { keyword } of node.arguments) {
        if (!keyword) continue;
        const suggestion = closest(keyword.name, parameters);
        if (callee.kind === 'builtin') report(keyword, keywordFault(callee.signature, keyword.name));
        else if (parameters.includes(keyword.name)) continue;
        else if (callee.kind === 'def' || callee.signature.complete) {
          report(keyword, unknownKeywordFault(callee.name, keyword.name, parameters), { suggestion });
        } else {
          const advice = didYouMean(suggestion) || ' QReserve may take it, but a run here ignores it.';
          report(
            keyword,
            `${code(callee.name)} has no parameter ${code(keyword.name)} that this tool knows.${advice}`,
            { suggestion, severity: 'warning' },
          );
        }
      }
    }
  },
};
