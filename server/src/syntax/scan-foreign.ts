// What other languages, word processors and web pages leave in a script.
import { code } from '../text/phrases';
import { textOf, type Span } from '../text/span';
import { characterName } from '../text/unseen';
import { replacement, report } from './problems';
import type { Scanner } from './scan';
import { CURLY_STRING, scanCurlyString } from './scan-curly';
import { endsValue, KEYWORDS, matchAt, REST_OF_LINE } from './tokens';

const SPELLINGS: Readonly<Record<string, string>> = {
  '&&': 'and',
  '||': 'or',
  '!': 'not',
  '===': '==',
  '!==': '!=',
  '<>': '!=',
  '=>': '>=',
  '=<': '<=',
  '≠': '!=',
  '≤': '<=',
  '≥': '>=',
  '×': '*',
  '÷': '/',
};
const FOREIGN = /[=!]==|=[<>]|<>|&&|\|\||[^]/uy;
const FENCE = /```\w*(?=[ \t]*$)/my;
const TWO_WORDS = /\/\/ *(\p{L}+) +(\p{L}+)/uy;

export function scanForeign(scanner: Scanner): void {
  const { source, offset: start, line } = scanner;
  const fence = line.tokens.length === 0 ? matchAt(FENCE, source, start) : '';
  if (fence) return skipFence(scanner, { start, end: start + fence.length });
  const curly = matchAt(CURLY_STRING, source, start);
  if (curly) return scanCurlyString(scanner, curly);
  const text = matchAt(FOREIGN, source, start);
  const span = { start, end: start + text.length };
  const isDash = /[\p{Pd}−]/u.test(text);
  const spelling = isDash ? '-' : SPELLINGS[text];
  if (spelling) {
    const message = `${isDash ? 'The long dash ' : ''}${code(text)} means nothing in sneq. Write ${code(spelling)} instead.`;
    // `!a == b` and `x => y` may mean something else where they come from, and `9–17` may be a range.
    const isRange = isDash && text !== '−' && /^\d.\d$/u.test(source.slice(start - 1, span.end + 1));
    const safe = text !== '!' && text !== '=>' && !isRange;
    report(line, span, message, replacement(span, padded(source, span, spelling), safe));
    scanner.add(spelling, span.end);
  } else if (text === '\\') {
    skipAfterBackslash(scanner, span);
  } else {
    report(line, span, strayMessage(text), replacement(span, '', false));
    scanner.offset = span.end;
  }
}

function skipFence(scanner: Scanner, span: Span): void {
  const message = 'These backticks were copied along with the code, from a chat or a page. Remove them.';
  report(scanner.line, span, message, replacement(span, '', true));
  scanner.offset = span.end;
}

/** A word needs blanks where a symbol did not. */
function padded(source: string, { start, end }: Span, spelling: string): string {
  if (!KEYWORDS.has(spelling)) return spelling;
  return (/[\s([]/.test(source.charAt(start - 1)) ? '' : ' ') + spelling + (source[end] === ' ' ? '' : ' ');
}

function strayMessage(text: string): string {
  if (/\p{Sc}/u.test(text))
    return `Numbers and names take no ${code(text)}. Remove it: write an amount as \`5.00\`, or put text in quotes.`;
  if (text === '?')
    return 'sneq has no `?`. Choose between two values with `if` and `else`, or put text in quotes.';
  const shown = /\p{C}/u.test(text) ? `This is ${characterName(text)}, which` : code(text);
  return `${shown} can stand only inside quotes or in a comment. Remove it.`;
}

function skipAfterBackslash(scanner: Scanner, backslash: Span): void {
  const { source, line } = scanner;
  const comment = matchAt(/[ \t]*#[^\r\n]*(?:\r\n?|\n)?/y, source, backslash.end);
  const advice = comment ? 'Move the comment to a line above.' : 'Remove it, or write `/` to divide.';
  const fault = /\S/.test(source.slice(backslash.end))
    ? `so it must be the last thing on it. ${advice}`
    : 'but the script ends here. Remove it.';
  report(line, backslash, `A \`\\\` continues a line, ${fault}`);
  scanner.offset = backslash.end + comment.length;
  if (comment)
    scanner.comments.push({
      start: backslash.end + comment.indexOf('#'),
      end: backslash.end + comment.trimEnd().length,
    });
}

/** `//` also divides, so it is a comment only where a division could not stand. */
export function isForeignComment({ source, offset, line, depth, lines }: Scanner): boolean {
  if (source[offset + 1] === '*') return true;
  if (source[offset + 1] !== '/') return false;
  const previous = line.tokens.at(-1) ?? (depth > 0 ? lines.at(-1)?.tokens.at(-1) : undefined);
  const words = matchAt(TWO_WORDS, source, offset).match(/\p{L}+/gu);
  return !endsValue(previous) || (words?.every((word) => !KEYWORDS.has(word)) ?? false);
}

export function skipForeignComment(scanner: Scanner): void {
  const { source, offset: start } = scanner;
  const opening = { start, end: start + 2 };
  const isBlock = source[start + 1] === '*';
  const block = isBlock ? matchAt(/\/\*(?:(?!\/\*)[^]){0,10000}?\*\//y, source, start) : '';
  scanner.offset += (block || matchAt(REST_OF_LINE, source, start)).length;
  const message = `A comment starts with \`#\` in sneq, not with ${code(textOf(source, opening))}.`;
  report(
    scanner.line,
    opening,
    message,
    isBlock ? undefined : replacement(opening, '#', scanner.line.tokens.length === 0),
  );
}
