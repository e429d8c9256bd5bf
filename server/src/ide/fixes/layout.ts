// How the script is written, so that new text looks like the rest.
import type { CheckedScript } from '../../checker/check';
import { clausesOf } from '../../syntax/walk';
import type { Span, TextEdit } from '../../text/span';
import { quoted } from '../../values/print';
import { commentLinesAbove } from '../lookup/comments';
import { insert, replace } from './fix';

export function lineEndOf({ script }: CheckedScript): string {
  return /\r\n?|\n/.exec(script.text)?.[0] ?? '\n';
}

/** The indentation of the line that holds the offset. */
export function marginAt({ lines }: CheckedScript, offset: number): string {
  return /^[ \t]*/.exec(lines.textOf(lines.lineAt(offset)))?.[0] ?? '';
}

export function startsLine(checked: CheckedScript, { start }: Span): boolean {
  return checked.lines.positionAt(start).column === marginAt(checked, start).length + 1;
}

/** The end of the line that holds the offset, after any comment. */
export function endOfLine({ lines }: CheckedScript, offset: number): number {
  return lines.spanOf(lines.lineAt(offset)).end;
}

/** One level of indentation, as in the first block of the script's outermost level. */
export function indentStep(checked: CheckedScript): string {
  for (const node of checked.script.body) {
    const first = clausesOf(node)[0]?.body[0];
    const margin = first && marginAt(checked, first.start);
    if (margin) return margin;
  }
  return '    ';
}

/** A string literal in the quotes that the script uses first. */
export function literal({ nodes }: CheckedScript, text: string): string {
  const single = quoted(text);
  const prefersDouble = nodes.all('string').find(({ quote }) => quote.length === 1)?.quote === '"';
  return prefersDouble && !/['"]/.test(text) ? `"${single.slice(1, -1)}"` : single;
}

/** The strings that go on past the end of a line. Their lines take neither indentation nor comments. */
export function longStrings({ nodes, lines }: CheckedScript): Span[] {
  const prefixed = nodes
    .all('unsupported')
    .filter(({ construct }) => construct === 'f-string' || construct === 'string-prefix');
  return [...nodes.all('string'), ...prefixed].filter(
    ({ start, end }) => lines.lineAt(start) !== lines.lineAt(end),
  );
}

export function isInside(spans: readonly Span[], offset: number): boolean {
  return spans.some(({ start, end }) => start < offset && offset < end);
}

/** The whole lines of a statement, with the comments that stand directly above it. */
export function linesOfStatement(checked: CheckedScript, statement: Span): Span {
  const { lines } = checked;
  const above = commentLinesAbove(checked, statement);
  // A directive stays where it is, and so does what is above it.
  const remarks = above.slice(above.findLastIndex(({ isDirective }) => isDirective) + 1);
  const first = lines.lineAt(statement.start) - remarks.length;
  return { start: lines.startOf(first), end: lines.startOf(lines.lineAt(statement.end) + 1) };
}

/** Takes whole lines away, and puts `text` above another statement. */
export function moveAbove(checked: CheckedScript, from: Span, text: string, statement: Span): TextEdit[] {
  return [replace(from, ''), insert(linesOfStatement(checked, statement).start, text)];
}
