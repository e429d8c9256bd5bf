import { headsOf } from '../../syntax/walk';
import type { Kind } from '../../platform/kinds';
import { code } from '../../text/phrases';
import { isKindUnknown } from '../kind-detection';
import type { Rule } from '../rule';
import { BARE_RETURN_FAULT } from '../wording';

const LAST_LINES: Partial<Record<Kind, string>> = {
  reservation: '`return True`',
  invoice: '`return {}`',
  approver: "`return {'approvers': approvers}`",
  form: '`return True` or `return False`',
};

export const missingReturn: Rule = {
  code: 'missing-return',
  level: 'error',
  summary: 'A function or a script that can reach its end without a `return`.',
  explanation:
    'Every function must return a value, and so must the script. Separate `if`s that cover every value ' +
    'between them are enough; when they do not, the message names a value that gets through.',
  bad: `if reservation['units'] > 2:
    return Exception('Two units at most.')`,
  good: `if reservation['units'] > 2:
    return Exception('Two units at most.')
return True`,
  check(checked, report) {
    const { inference, nodes, script, kind } = checked;
    const isGuess = kind === 'reservation' && isKindUnknown(checked);
    for (const node of nodes.all('return')) if (!node.value) report(node, BARE_RETURN_FAULT);
    // A `return` may be hiding in text that could not be read.
    if (script.problems.some((problem) => problem.code === 'syntax-error')) return;
    for (const { at, def, when, via } of inference.all('falls-off')) {
      const last = script.body.at(-1);
      const [head = at] = last && !def ? headsOf(last) : [];
      const subject = def ? code(def.name.name) : 'The script';
      const ending = (def ? undefined : LAST_LINES[kind]) ?? 'a `return`';
      const doubt = isGuess && !def ? ' If this is a rate, start it with `# sneq: rate` instead.' : '';
      report(head, `${subject} ends without returning a value${when}. Add ${ending} at its end.${doubt}`, {
        via,
      });
    }
  },
};
