import type { Expression, StringLiteral } from '../../syntax/ast';
import { withoutParentheses } from '../../syntax/walk';
import { code } from '../../text/phrases';
import type { Rule } from '../rule';

export const conflictPunctuation: Rule = {
  code: 'conflict-punctuation',
  level: 'hint',
  summary: 'A conflict that ends in a mark other than a full stop.',
  explanation: 'QReserve adds a full stop to every conflict that lacks one, so `Stop!` is shown as `Stop!.`',
  bad: `return Exception('The lab is closed!')`,
  good: `return Exception('The lab is closed.')`,
  check({ raises, kind }, report) {
    for (const call of kind === 'reservation' ? raises : []) {
      const ending = lastTextOf(call.arguments[0]?.value);
      const mark = ending && /[!?:;,]$/.exec(ending.value)?.[0];
      if (!mark) continue;
      const { end } = ending.content;
      report(
        { start: end - 1, end },
        `QReserve adds a full stop, so this will end in ${code(`${mark}.`)}. End it with a full stop instead.`,
        { suggestion: '.' },
      );
    }
  },
};

function lastTextOf(conflict: Expression | undefined): StringLiteral | undefined {
  const value = conflict && withoutParentheses(conflict);
  if (value?.kind === 'arithmetic') return lastTextOf(value.steps.at(-1)?.operand);
  if (value?.kind === 'dict')
    return lastTextOf(
      value.entries.findLast(({ key }) => key.kind === 'string' && key.value === 'conflict')?.value,
    );
  return value?.kind === 'string' ? value : undefined;
}
