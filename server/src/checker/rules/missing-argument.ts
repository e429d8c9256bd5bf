import { countFault } from '../../platform/builtins';
import { code, listed } from '../../text/phrases';
import type { Rule } from '../rule';

export const missingArgument: Rule = {
  code: 'missing-argument',
  level: 'error',
  summary: 'A call that leaves out an argument which the function needs.',
  explanation: 'Hover over the function, or use `sneq explain`, to see what it takes.',
  bad: `return datetime.format(dt=datetime.now())`,
  good: `return datetime.format(dt=datetime.now(), fmt='YYYY-MM-DD')`,
  check({ inference }, report) {
    for (const { node, callee } of inference.all('call')) {
      if (callee.kind === 'def') continue;
      const { parameters, complete } = callee.signature;
      if (callee.kind === 'builtin') {
        const fault = countFault(callee.signature, node.arguments.length);
        if (fault && node.arguments.length < parameters.size) report(node, fault);
        continue;
      }
      const given = node.arguments.map(({ keyword }) => keyword?.name);
      const hasStranger = given.some((name) => name !== undefined && !parameters.has(name));
      // An unnamed or misnamed argument has its own error, and is probably the missing one.
      if (given.includes(undefined) || (hasStranger && complete)) continue;
      const missing = [...parameters].filter(
        ([name, { optional, assumed }]) => !optional && !given.includes(name) && !(assumed && hasStranger),
      );
      const needed = missing.map(([name]) => code(`${name}=...`));
      if (needed.length > 0) report(node, `${code(callee.name)} also needs ${listed(needed, 'and')}.`);
    }
  },
};
