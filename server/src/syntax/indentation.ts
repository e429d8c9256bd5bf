import { counted } from '../text/phrases';
import type { SyntaxProblem } from './ast';
import { report } from './problems';
import { TAB_WIDTH } from './scan';
import type { Line, Token } from './tokens';

/** How far the script most often indents a block. */
export function usualStep(lines: readonly Line[]): number {
  const counts = new Map<number, number>();
  lines.forEach(({ indent }, index) => {
    const step = indent - (lines[index - 1]?.indent ?? indent);
    if (step > 0) counts.set(step, (counts.get(step) ?? 0) + 1);
  });
  return [...counts].sort((a, b) => b[1] - a[1])[0]?.[0] ?? 0;
}

export function indentAdvice(expected: number): string {
  return expected === 0 ? 'Remove its indentation' : `Indent it by ${counted(expected, 'space')}`;
}

export function reportIndent(line: Line, first: Token, expected: number): void {
  const edits = [{ start: line.start, end: first.start, text: ' '.repeat(expected) }];
  const message =
    line.indent > expected
      ? `This line is indented further than the rest of its block. ${indentAdvice(expected)}.`
      : `The indentation of this line matches no block above it. ${indentAdvice(expected)}, or as far as the line that opens this block.`;
  report(line, { start: line.start, end: first.end }, message, { title: 'Line it up', edits, safe: false });
}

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
