// Line numbers that came along when a script was copied from a page.
import type { Span } from '../text/span';
import type { SyntaxProblem } from './ast';
import { syntaxError } from './problems';

interface Numbered extends Span {
  readonly number: number;
  /** Where the code after the number starts; undefined on an empty line. */
  readonly code: number | undefined;
}

const NUMBERED_LINE = /(?<=^\uFEFF?)([ \t]*(\d{1,6})(?![\d,]|\.\d)(?:[:.)]| *\|)?)([ \t\u00A0]*)(.?)/gm;

/**
 * The ways to cut the numbers off, as a span for each line: by the same blanks after each number, or at the
 * same column. None if the script has no run of numbered lines.
 */
export function possibleMargins(source: string): Span[][] {
  const lines = longestRun(source);
  const coded = lines.flatMap(({ start, end, code }) => (code === undefined ? [] : [{ start, end, code }]));
  if (coded.length < 2) return [];
  const blanks = coded.reduce((least, { end, code }) => Math.min(least, code - end), Infinity);
  const column = coded.reduce((least, { start, code }) => Math.min(least, code - start), Infinity);
  return [
    lines.map(({ start, end, code }) => ({ start, end: code === undefined ? end : end + blanks })),
    lines.map(({ start, end, code }) => ({
      start,
      end: code === undefined ? end : Math.max(end, start + column),
    })),
  ];
}

function longestRun(source: string): Numbered[] {
  let longest: Numbered[] = [];
  let run: Numbered[] = [];
  for (const { index: start, 1: margin = '', 2: digits, 3: blanks = '', 4: next } of source.matchAll(
    NUMBERED_LINE,
  )) {
    const [number, end] = [Number(digits), start + margin.length];
    if (run.at(-1)?.number !== number - 1) run = [];
    run.push({ start, end, number, code: next ? end + blanks.length : undefined });
    if (run.length > longest.length) longest = run;
  }
  return longest;
}

export function lineNumbersProblem(margins: readonly Span[], safe: boolean): SyntaxProblem {
  return syntaxError(
    margins[0] ?? { start: 0, end: 0 },
    'These lines start with line numbers, which were copied along with the code. Remove the numbers.',
    { title: 'Remove the line numbers', edits: margins.map((span) => ({ ...span, text: '' })), safe },
  );
}
