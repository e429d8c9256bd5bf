import type { Call } from '../../syntax/ast';
import { parameterNames } from '../flow/calls';
import type { Report, Rule } from '../rule';
import { positionalFault } from '../wording';

export const positionalArgument: Rule = {
  code: 'positional-argument',
  level: 'error',
  summary: 'An argument without a name.',
  explanation:
    'Every argument of your own functions and of the libraries is named. Only built-ins such as `len` ' +
    'and `str` take theirs by position.',
  bad: `return datetime.start_of(datetime.now(), unit='day')`,
  good: `return datetime.start_of(dt=datetime.now(), unit='day')`,
  check({ inference, nodes, libraries }, report) {
    for (const { node, callee } of inference.all('call')) {
      if (callee.kind !== 'builtin') reportUnnamed(node, callee.name, parameterNames(callee), report);
    }
    for (const node of nodes.all('call')) {
      const name = libraries.nameOf(node.callee);
      if (name !== undefined && !libraries.functions.has(name)) reportUnnamed(node, name, [], report);
    }
  },
};

function reportUnnamed(call: Call, callee: string, parameters: readonly string[], report: Report): void {
  for (const [index, { keyword, value }] of call.arguments.entries()) {
    const isStarred = value.kind === 'unsupported' && value.construct === 'star';
    if (!keyword && !isStarred) report(value, positionalFault(callee, parameters[index]));
  }
}
