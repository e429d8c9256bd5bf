// Finds the keywords that the scanner took for names: Python's own, and sneq's in a wrong spelling.
import { code } from '../text/phrases';
import { textOf, type Span } from '../text/span';
import { headerColon } from './mend-statement';
import { replacement, report } from './problems';
import {
  ASSIGNERS,
  endsValue,
  INFIXES,
  isAtom,
  isOneOf,
  isOpener,
  setOf,
  type Line,
  type Token,
} from './tokens';

export const PYTHON_STATEMENTS = setOf(
  'while class try except finally with import from del assert global nonlocal raise',
);
const PYTHON_CONNECTIVES = setOf('as import from');
const OPERATOR_WORDS = setOf('and or in has is not if else for');
const HEADER_SPELLINGS: ReadonlyMap<string, string> = new Map([
  ...['if', 'elif', 'else', 'for', 'def'].map((word) => [word, word] as const),
  ['elseif', 'elif'],
  ['elsif', 'elif'],
  ['foreach', 'for'],
  ['function', 'def'],
]);

export function markKeywords(line: Line): void {
  respellFirstWord(line);
  markPythonKeywords(line.tokens);
  respellOperators(line);
}

function respell(line: Line, span: Span, kind: string): Token {
  const text = textOf(line.source, span);
  const why = text.toLowerCase() === kind ? ' Keywords are in small letters.' : '';
  report(line, span, `Write ${code(kind)} instead of ${code(text)}.${why}`, replacement(span, kind, true));
  return { kind, start: span.start, end: span.end, text };
}

function respellFirstWord(line: Line): void {
  const { tokens } = line;
  const [first, second] = tokens;
  if (!first || !second) return;
  if (second.kind === 'if' && first.text.toLowerCase() === 'else') {
    tokens.splice(0, 2, respell(line, { start: first.start, end: second.end }, 'elif'));
  } else if (first.kind === 'name') {
    const word = first.text.toLowerCase();
    const precedesValue =
      isAtom(second) || second.kind === '{' || (isOpener(second) && second.start > first.end);
    const header = precedesValue || tokens.at(-1)?.kind === ':' ? HEADER_SPELLINGS.get(word) : undefined;
    const kind = word === 'return' && precedesValue ? word : header;
    if (kind && !isOneOf(second, ASSIGNERS)) tokens[0] = respell(line, first, kind);
  }
}

function respellOperators(line: Line): void {
  const { tokens } = line;
  tokens.forEach((token, index) => {
    const next = tokens[index + 1];
    if (token.kind !== 'name' || token.text.length > 4 || !next || index === 0) return;
    const word = token.text.toLowerCase();
    if (!OPERATOR_WORDS.has(word) || tokens[index - 1]?.kind === '.') return;
    if (endsValue(tokens[index - 1]) || (word === 'not' && isAtom(next)))
      tokens[index] = respell(line, token, word);
  });
}

/** They are not reserved in sneq, so they count only where Python would read them as keywords. */
function markPythonKeywords(tokens: Token[]): void {
  let inPython = false;
  let colon: number | undefined;
  tokens.forEach((token, index) => {
    if (token.kind !== 'name') return;
    const { text } = token;
    const [previous, next] = [tokens[index - 1], tokens[index + 1]];
    if (text === 'lambda') {
      const hasParameters = next?.kind === 'name' || next?.kind === '*';
      if (hasParameters || (next?.kind === ':' && index + 2 < tokens.length))
        tokens[index] = { ...token, kind: text };
    } else if (inPython && PYTHON_CONNECTIVES.has(text)) {
      tokens[index] = { ...token, kind: text };
    } else if (PYTHON_STATEMENTS.has(text) && !isUsedAsName(text, next)) {
      if (previous && previous.kind !== ';' && index - 1 !== (colon ??= headerColon(tokens))) return;
      inPython = true;
      tokens[index] = { ...token, kind: text };
    }
  });
}

function isUsedAsName(word: string, next: Token | undefined): boolean {
  return isOneOf(next, ASSIGNERS) || isOneOf(next, INFIXES) || (next?.kind === '.' && word !== 'from');
}
