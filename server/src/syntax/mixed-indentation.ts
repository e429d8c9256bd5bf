import type { SyntaxProblem } from './ast';
import { TAB_WIDTH } from './scan';
import type { Line } from './tokens';

/** One warning for each top-level statement whose lines are indented with both tabs and spaces. */
export function mixedIndentation(source: string, lines: readonly Line[]): SyntaxProblem[] {
  if (!source.includes('\t')) return [];
  const groups: Line[][] = [[]];
  for (const line of lines) {
    if (line.indent > 0) groups.at(-1)?.push(line);
    else if (!line.tokens[0]?.kind.startsWith('el')) groups.push([]);
  }
  return groups.flatMap((group) => {
    const indents = group.map(({ start, tokens }) => {
      const end = tokens[0]?.start ?? start;
      return { start, end, text: source.slice(start, end) };
    });
    const tabbed = indents.filter(({ text }) => text.includes('\t'));
    const spaced = indents.filter(({ text }) => text.includes(' '));
    const [odd] = tabbed.length <= spaced.length ? tabbed : spaced;
    if (!odd) return [];
    const edits = tabbed.map((edit) => ({
      ...edit,
      text: edit.text.replaceAll('\t', ' '.repeat(TAB_WIDTH)),
    }));
    return {
      code: 'mixed-indentation',
      start: odd.start,
      end: odd.end,
      message:
        'This block is indented with both tabs and spaces. A tab counts as two spaces, but may look wider. Use only spaces.',
      fix: { title: 'Indent with spaces', edits, safe: true },
    };
  });
}
