import type { CheckedScript } from '../checker/check';
import type { CaseValues } from '../simulation/last-values';
import type { Expression } from '../syntax/ast';
import { abridged } from '../text/phrases';

/** Text to show at the end of a line. */
export interface LineNote {
  readonly offset: number;
  readonly text: string;
}

const LONGEST_NOTE = 80;

/** What each line last set, in source order, unless the line itself says so. */
export function valueNotes({ script, lines, nodes }: CheckedScript, { values }: CaseValues): LineNote[] {
  const constants = nodes.all('assignment').filter(({ augmented, value }) => !augmented && isLiteral(value));
  const evident = new Set([
    ...nodes.all('def').map(({ name }) => name.start),
    ...constants.map(({ target }) => target.start),
  ]);
  const byLineEnd = new Map<number, string[]>();
  for (const { span, text } of values.toSorted((a, b) => a.span.start - b.span.start)) {
    if (evident.has(span.start)) continue;
    const { end } = lines.spanOf(lines.lineAt(span.start));
    const name = script.text.slice(span.start, span.end);
    byLineEnd.set(end, [...(byLineEnd.get(end) ?? []), `${name} = ${text}`]);
  }
  return [...byLineEnd].map(([offset, parts]) => ({
    offset,
    text: abridged(parts.join(', '), LONGEST_NOTE),
  }));
}

function isLiteral(value: Expression): boolean {
  switch (value.kind) {
    case 'number':
    case 'string':
    case 'constant':
      return true;
    case 'group':
      return isLiteral(value.value);
    case 'unary':
      return value.operator.text === '-' && value.operand.kind === 'number';
    case 'list':
      return value.items.every(isLiteral);
    case 'dict':
      return value.entries.every((entry) => isLiteral(entry.key) && isLiteral(entry.value));
    default:
      return false;
  }
}

export function crashNotes({ lines }: CheckedScript, { crash }: CaseValues): LineNote[] {
  if (!crash) return [];
  const text = abridged(`Crashed: ${crash.message.replaceAll('`', '')}`, 2 * LONGEST_NOTE);
  return [{ offset: lines.spanOf(lines.lineAt(crash.span.start)).end, text }];
}
