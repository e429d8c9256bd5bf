import { BUILTINS } from '../../platform/builtins';
import type { Attribute } from '../../syntax/ast';
import { wholeAttributes } from '../libraries';
import {
  attributeAdvice,
  CLAUSE_ADVICE,
  EXPRESSION_ADVICE,
  methodAdvice,
  STAR_PARAMETER_ADVICE,
  STATEMENT_ADVICE,
} from '../python-advice';
import type { Analysis, Rule } from '../rule';

export const unsupportedSyntax: Rule = {
  code: 'unsupported-syntax',
  level: 'error',
  refuses: true,
  summary: 'Python that sneq does not have.',
  explanation:
    'sneq looks like Python but is much smaller. It has no slices, chained comparisons, `if` in a ' +
    'comprehension, `while`, `lambda`, `import`, `class`, `try`, `raise`, f-strings, tuples, sets, ' +
    'methods or attributes. QReserve documents the first three; the others are assumed from their ' +
    'absence. Each message gives the sneq way.',
  bad: `return reservation.units <= 2`,
  good: `return reservation['units'] <= 2`,
  check(analysis, report) {
    const { nodes, script } = analysis;
    for (const { construct, mark } of nodes.all('unsupported-statement')) {
      if (construct !== 'unreadable') report(mark, STATEMENT_ADVICE[construct]);
    }
    for (const node of nodes.all('unsupported')) report(node, EXPRESSION_ADVICE[node.construct]);
    for (const { extraClauses } of [...nodes.all('list-comprehension'), ...nodes.all('dict-comprehension')]) {
      for (const clause of extraClauses) report(clause, CLAUSE_ADVICE[clause.keyword]);
    }
    for (const { parameters } of nodes.all('def')) {
      for (const parameter of parameters) if (parameter.starred) report(parameter, STAR_PARAMETER_ADVICE);
    }
    const callees = new Set(nodes.all('call').map(({ callee }) => callee));
    const assigned = new Set(nodes.all('assignment').map(({ target }) => target));
    for (const node of wholeAttributes(nodes)) {
      if (!assigned.has(node) && isOnModule(node, analysis)) continue;
      report(node, callees.has(node) ? methodAdvice(node, script.text) : attributeAdvice(node, script.text));
    }
  },
};

/** A library, or a name that has its own error: it is imported, or not there at all. */
function isOnModule(node: Attribute, analysis: Analysis): boolean {
  const { libraries, names, context } = analysis;
  if (libraries.nameOf(node) !== undefined) return true;
  if (node.target.kind === 'attribute') return isOnModule(node.target, analysis);
  if (node.target.kind !== 'name') return false;
  const { name, writes } = names.of(node.target);
  return !context.has(name) && !BUILTINS.has(name) && writes.every(({ role }) => role === 'unsupported');
}
