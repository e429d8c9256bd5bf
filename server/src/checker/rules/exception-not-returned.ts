import { isExceptionCall } from '../exceptions';
import type { Rule } from '../rule';

export const exceptionNotReturned: Rule = {
  code: 'exception-not-returned',
  level: 'error',
  summary: 'An `Exception` that is not returned.',
  explanation:
    'An `Exception` does its work only as `return Exception(...)`. That ends the whole script, even ' +
    'from inside a function.',
  bad: `if reservation['units'] > 2:
    Exception('Two units at most.')
return True`,
  good: `if reservation['units'] > 2:
    return Exception('Two units at most.')
return True`,
  check({ nodes, names, raises }, report) {
    // Python's `raise Exception(...)` has its own error.
    const statements = nodes.all('unsupported-statement').filter(({ construct }) => construct === 'raise');
    const raised = new Set(statements.flatMap(({ parts }) => parts));
    for (const node of nodes.all('call')) {
      if (raises.has(node) || raised.has(node) || !isExceptionCall(node, names)) continue;
      report(node, 'An `Exception` must be returned: write `return Exception(...)`.');
    }
  },
};
