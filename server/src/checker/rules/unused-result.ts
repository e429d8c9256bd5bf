import type { Expression } from '../../syntax/ast';
import { isExceptionCall } from '../exceptions';
import { PYTHON_NAMES } from '../python-names';
import type { Rule } from '../rule';

export const unusedResult: Rule = {
  code: 'unused-result',
  level: 'warning',
  summary: 'A value that is worked out and then dropped.',
  explanation:
    'Nothing in sneq has a side effect, so a value on a line of its own is usually a missing `return` ' +
    'or a missing `name =`. If a call is there only for the `Exception` that it may return, assign it ' +
    'to `_`.',
  bad: `units = [2, 1]
sort(units)
return units`,
  good: `units = [2, 1]
units = sort(units)
return units`,
  check({ nodes, names, libraries }, report) {
    for (const { value } of nodes.all('expression')) {
      const callee = value.kind === 'call' ? value.callee : value;
      const isPython = callee.kind === 'attribute' && libraries.nameOf(callee) === undefined;
      const isUndefined = callee.kind === 'name' && PYTHON_NAMES.has(callee.name) && !names.of(callee).scope;
      // These have a diagnostic of their own.
      if (isPython || isUndefined || isExceptionCall(value, names) || isReportedAnyway(value)) continue;
      const advice =
        value.kind === 'comparison' && value.operator.text === '=='
          ? 'To set a variable, write one `=`.'
          : 'Return it, or assign it, if only to `_`.';
      report(value, `This value is never used. ${advice}`);
    }
  },
};

function isReportedAnyway(value: Expression): boolean {
  return (
    value.kind === 'unsupported' ||
    value.kind === 'missing' ||
    (value.kind === 'string' && value.quote.length === 3)
  );
}
