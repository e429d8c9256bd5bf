import { abridged, code } from '../../text/phrases';
import { type Span, textOf } from '../../text/span';
import type { Rule } from '../rule';

export const indexAssignment: Rule = {
  code: 'index-assignment',
  level: 'error',
  refuses: true,
  summary: 'Changing an item of a list or a dict in place.',
  explanation:
    "Lists and dicts never change. Build a new one with `+` and give it the same name: `d = d + {'key':" +
    ' value}` replaces a key, and `items = items + [value]` adds an item.',
  bad: `item = invoice_items[0]
item['unit_rate'] = 40
return {'invoice_items': [item]}`,
  good: `item = invoice_items[0]
item = item + {'unit_rate': 40}
return {'invoice_items': [item]}`,
  check({ nodes, script }, report) {
    const quote = (span: Span): string => abridged(textOf(script.text, span), 40);
    for (const { target } of nodes.all('assignment')) {
      if (target.kind !== 'index') continue;
      const whole = target.target.kind === 'name' ? target.target.name : 'd';
      const isPosition = target.index.kind === 'number' || target.index.kind === 'unary';
      const advice = isPosition
        ? `Build a new list with \`+\` and \`util.list.sublist\`, as in ${code(`${whole} = ${whole} + [...]`)}.`
        : `Merge the new value in: ${code(`${whole} = ${whole} + {${quote(target.index)}: ...}`)}.`;
      report(target, `A list or a dict cannot be changed in place. ${advice}`);
    }
  },
};
