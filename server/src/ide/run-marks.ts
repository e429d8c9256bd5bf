import type { CheckedScript } from '../checker/check';
import type { CaseValues } from '../simulation/last-values';
import { abridged } from '../text/phrases';

/** Text to show at the end of a line. */
export interface LineNote {
  readonly offset: number;
  readonly text: string;
}

const LONGEST_NOTE = 80;

/** What each line last set, in source order. */
export function valueNotes({ script, lines, nodes }: CheckedScript, { values }: CaseValues): LineNote[] {
  const functions = new Set(nodes.all('def').map(({ name }) => name.start));
  const byLineEnd = new Map<number, string[]>();
  for (const { span, text } of values.toSorted((a, b) => a.span.start - b.span.start)) {
    if (functions.has(span.start)) continue;
    const { end } = lines.spanOf(lines.lineAt(span.start));
    const name = script.text.slice(span.start, span.end);
    byLineEnd.set(end, [...(byLineEnd.get(end) ?? []), `${name} = ${text}`]);
  }
  return [...byLineEnd].map(([offset, parts]) => ({
    offset,
    text: abridged(parts.join(', '), LONGEST_NOTE),
  }));
}

export function crashNotes({ lines }: CheckedScript, { crash }: CaseValues): LineNote[] {
  if (!crash) return [];
  const text = abridged(`Crashed: ${crash.message.replaceAll('`', '')}`, 2 * LONGEST_NOTE);
  return [{ offset: lines.spanOf(lines.lineAt(crash.span.start)).end, text }];
}
