import { counted } from '../text/phrases';
import type { Span } from '../text/span';
import type { Script, SyntaxProblem } from './ast';
import { report } from './problems';
import { TAB_WIDTH } from './scan';
import { marginOf, otherWidth } from './tab-widths';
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
    if (line.indent === 0 && !line.tokens[0]?.kind.startsWith('el')) groups.push([]);
    groups.at(-1)?.push(line);
  }
  return groups.flatMap((group) => mixtureIn(group) ?? []);
}

function mixtureIn(lines: readonly Line[]): SyntaxProblem | undefined {
  const tabbed = lines.filter((line) => marginOf(line).includes('\t'));
  const spaced = lines.filter((line) => marginOf(line).includes(' '));
  const [odd] = tabbed.length <= spaced.length ? tabbed : spaced;
  if (!odd) return undefined;
  const other = otherWidth(lines);
  const marginSpan = (line: Line): Span => ({ start: line.start, end: line.start + marginOf(line).length });
  const edits = tabbed.map((line) => ({
    ...marginSpan(line),
    text: marginOf(line).replaceAll('\t', ' '.repeat(TAB_WIDTH)),
  }));
  const advice = other
    ? `A tab counts as two spaces, but where it is drawn ${other.width} wide this line is in another block. Indent it as you meant, with only spaces.`
    : 'A tab counts as two spaces, but may look wider. Use only spaces.';
  return {
    code: 'mixed-indentation',
    ...marginSpan(other?.line ?? odd),
    message: `This block is indented with both tabs and spaces. ${advice}`,
    fix: { title: other ? 'Indent with two spaces for each tab' : 'Indent with spaces', edits, safe: !other },
  };
}

/** Where only the author knows which blocks were meant. */
export function doubtfulIndentation({ problems }: Script): SyntaxProblem | undefined {
  return problems.find(({ code, fix }) => code === 'mixed-indentation' && !fix?.safe);
}
