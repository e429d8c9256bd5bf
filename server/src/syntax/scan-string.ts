import { code } from '../text/phrases';
import { insertion, report } from './problems';
import type { Scanner } from './scan';
import { KEYWORDS, matchAt, REST_OF_LINE, type Token } from './tokens';

const WORD = /[\p{L}\d_]+/uy;
const CONTRACTION = /(?<=\p{L}')(?:s|t|d|m|re|ve|ll|clock)\b/uy;
const PUNCTUATION = '()[]{},: \t';

/** Scans the string whose quote is at `quoteAt`. Any prefix starts at the scanner's offset. */
export function scanString(scanner: Scanner, quoteAt: number): void {
  const { source, line } = scanner;
  const mark = source.charAt(quoteAt);
  const quote = source.startsWith(mark.repeat(3), quoteAt) ? mark.repeat(3) : mark;
  const start = quoteAt + quote.length;
  let end = findQuote(source, start, quote);
  if (end < 0) return scanUnclosed(scanner, quote, start);
  while (!line.problem || isApostrophe(source, end, true)) {
    const later = isApostrophe(source, end, false) ? findQuote(source, end + 1, quote) : -1;
    if (later < 0) break;
    report(
      line,
      { start: end, end: end + 1 },
      "This apostrophe ends the text early. Write `\\'` instead, or put the text in double quotes.",
      insertion(end, '\\', false),
    );
    end = later;
  }
  scanner.add('string', end + quote.length, { start, end });
}

/** Where the closing quote is, or -1. */
function findQuote(source: string, from: number, quote: string): number {
  for (let at = from; at < source.length; at++) {
    const character = source[at];
    if (character === '\\') at += source.startsWith('\r\n', at + 1) ? 2 : 1;
    else if (character === quote[0] && source.startsWith(quote, at)) return at;
    else if (quote.length === 1 && (character === '\n' || character === '\r')) break;
  }
  return -1;
}

function isApostrophe(source: string, at: number, onlyContractions: boolean): boolean {
  if (source[at] !== "'" || !/\p{L}/u.test(source.charAt(at - 1))) return false;
  if (matchAt(CONTRACTION, source, at + 1)) return true;
  // As in O'Brien or users' bookings: a word follows, and one quote is left over.
  const word = matchAt(WORD, source, source[at + 1] === ' ' ? at + 2 : at + 1);
  if (onlyContractions || !word || KEYWORDS.has(word)) return false;
  return matchAt(REST_OF_LINE, source, at + 1).split("'").length % 2 === 0;
}

function scanUnclosed(scanner: Scanner, quote: string, contentStart: number): void {
  const { source, line } = scanner;
  const lineEnd = contentStart + matchAt(REST_OF_LINE, source, contentStart).length;
  const culprit = line.problem ? undefined : takeBackFromCulprit(scanner);
  const start = culprit ? (culprit.content ?? culprit).start : contentStart;
  const end = withoutPunctuation(source, start, lineEnd);
  const token = scanner.add('string', end, { start, end });
  if (culprit && !culprit.content) {
    const message = `This text has no opening quote. Add ${code(quote)} where it starts.`;
    report(line, culprit, message, insertion(culprit.start, quote, false));
  } else {
    const where = quote.length === 1 ? 'where the text ends, on the same line' : 'where the text ends';
    report(line, token, `The quote that opens this text is never closed. Add ${code(quote)} ${where}.`);
  }
}

/**
 * One lost quote turns the rest of its line inside out. The first word that touches a quote shows where:
 * the tokens from there on are dropped, to be read as one string.
 */
function takeBackFromCulprit(scanner: Scanner): Token | undefined {
  const { tokens } = scanner.line;
  const isWord = (token: Token | undefined): boolean => token?.kind === 'name' || token?.kind === 'number';
  const index = tokens.findIndex((token, at) => {
    const next = tokens[at + 1];
    if (token.end !== (next?.start ?? scanner.offset)) return false;
    return isWord(token) ? !next || next.kind === 'string' : token.kind === 'string' && isWord(next);
  });
  if (index < 0) return undefined;
  const [culprit] = tokens.splice(index);
  scanner.offset = culprit?.start ?? scanner.offset;
  return culprit;
}

/** Brackets, a comma or a colon at the end of the line are more likely code than text. */
function withoutPunctuation(source: string, start: number, lineEnd: number): number {
  let end = lineEnd;
  while (end > start && PUNCTUATION.includes(source.charAt(end - 1))) end--;
  while (end < lineEnd && source[end] === ' ') end++;
  return end;
}
