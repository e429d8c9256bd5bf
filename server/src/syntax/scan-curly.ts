// Text between the curly quotes of a word processor, or between backticks.
import { code } from '../text/phrases';
import { textOf } from '../text/span';
import { replacement, report } from './problems';
import type { Scanner } from './scan';
import { matchAt, REST_OF_LINE } from './tokens';

export const CURLY_STRING =
  /[‘’‚][^'‘’\r\n]*(?:’(?=\p{L})[^'‘’\r\n]*){0,20}['‘’]?|[“”„][^"“”\r\n]*["“”]?|`[^`\r\n]*`/uy;
/** Quotes that open and close as they should, and an apostrophe inside a word. */
const ACCOUNTED_FOR =
  /(?<=\p{L})['’](?=\p{L})|‘[^‘’]*(?:’(?=\p{L})[^‘’]*){0,20}’|“[^“”]*”|‚[^‚‘’]*[‘’]|„[^„“”]*[“”]|'[^']*'|"[^"]*"/gu;
const ENDS_BY_OPENING = /^(?:‘.*‘|“.*“)$/s;

/** `shortest` reaches to the first quote that could close the text. */
export function scanCurlyString(scanner: Scanner, shortest: string): void {
  const { source, offset: start, line } = scanner;
  const isBackticks = shortest.startsWith('`');
  const quote = /^[“”„]/.test(shortest) ? '"' : "'";
  // A quote that is left over shows that the first was an apostrophe, or part of the text.
  const more = line.problem || isBackticks ? 0 : distanceToSpareQuote(source, start + shortest.length, quote);
  const text = source.slice(start, start + shortest.length + more);
  const isClosed = text.length > 1 && /['‘’"“”`]$/.test(text);
  const content = { start: start + 1, end: start + text.length - (isClosed ? 1 : 0) };
  const token = scanner.add('string', start + text.length, content);
  const inner = textOf(source, content);
  const escaped = inner.replace(/\\.|['"]/g, (found) => (found === quote ? `\\${quote}` : found));
  const safe = !isBackticks && more === 0 && !ENDS_BY_OPENING.test(text);
  const fix = { ...replacement(token, quote + escaped + quote, safe), title: 'Use straight quotes' };
  const message = `${isBackticks ? 'Backticks' : 'Curly quotes'} do not mark text in sneq. Write straight quotes (${code(quote)}) instead.`;
  report(line, token, message, isClosed ? fix : undefined);
}

/** To just after the line's last quote of this kind that has no partner, or 0. */
function distanceToSpareQuote(source: string, from: number, quote: string): number {
  const rest = matchAt(REST_OF_LINE, source, from).replace(ACCOUNTED_FOR, ({ length }) => ' '.repeat(length));
  const closers = quote === '"' ? ['"', '”'] : ["'", '’'];
  const last = Math.max(...closers.map((closer) => rest.lastIndexOf(closer)));
  // In `‘day’  # the users’ rate`, text that ended at the last quote would leave a stray word.
  const isInComment = rest.lastIndexOf('#', last) >= 0 && /^ *\p{L}/u.test(rest.slice(last + 1));
  return isInComment ? 0 : last + 1;
}
