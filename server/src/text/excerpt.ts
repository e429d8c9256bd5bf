import type { Lines } from './lines';
import type { Span } from './span';
import { cut } from './surrogates';

/** How much of a long line is shown before the place, and from it on. */
const [BEFORE, AFTER] = [60, 80];
const WIDE =
  /[\u1100-\u115f\u2e80-\ua4cf\uac00-\ud7a3\uf900-\ufaff\uff01-\uff60\uffe0-\uffe6]|\p{Emoji_Presentation}/u;

/** The line on which a span starts, and under it a row that marks the span. */
export function excerpt(lines: Lines, span: Span, paint: (marks: string) => string): string {
  const { line, column } = lines.positionAt(span.start);
  const text = lines.textOf(line);
  const start = column - 1;
  const isLong = text.length > BEFORE + AFTER;
  const from = isLong ? Math.max(0, start - BEFORE) : 0;
  const to = isLong ? Math.min(text.length, start + AFTER) : text.length;
  const end = Math.min(to, start + span.end - span.start);

  const before = (from > 0 ? '…' : '') + printable(cut(text, from, start));
  const marked = printable(cut(text, start, end));
  const after = printable(cut(text, end, to)) + (to < text.length ? '…' : '');
  const margin = `${line} `.padStart(5);
  const marks = paint('^'.repeat(Math.max(1, width(marked))));
  return `${margin}| ${before}${marked}${after}\n${' '.repeat(margin.length)}| ${' '.repeat(width(before))}${marks}`;
}

/** Tabs and control characters would move the terminal's cursor away from the marks. */
function printable(text: string): string {
  return text.replaceAll('\t', '    ').replace(/[\p{Cc}\p{Cs}\p{Zl}\p{Zp}\p{Bidi_Control}]/gu, '\ufffd');
}

/** In a terminal's columns. */
function width(text: string): number {
  let columns = 0;
  for (const character of text) {
    if (!/[\p{Mn}\p{Cf}]/u.test(character)) columns += WIDE.test(character) ? 2 : 1;
  }
  return columns;
}
