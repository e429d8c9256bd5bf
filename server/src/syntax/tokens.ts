import type { Span } from '../text/span';
import type { SyntaxProblem } from './ast';

export interface Token extends Span {
  /** `name`, `number`, `string`, `missing`, or the keyword or symbol as the grammar spells it. */
  readonly kind: string;
  /** As written. Empty in a token that a mend supplied. */
  readonly text: string;
  /** The indentation of its line, if it is the first token there. */
  readonly indent?: number;
  /** Of a string: what is between the quotes. */
  readonly content?: Span;
}

/** A line of code, or several that belong together. */
export interface Line {
  readonly source: string;
  /** Where its indentation starts. */
  readonly start: number;
  readonly indent: number;
  tokens: Token[];
  /** Only the first is kept: later ones are mostly its echoes. */
  problem: SyntaxProblem | undefined;
}

export function setOf(words: string): ReadonlySet<string> {
  return new Set(words.split(' '));
}

export const KEYWORDS = setOf(
  'and break continue def elif else for has if in is not or pass return True False None',
);
export const BLOCK_KEYWORDS = setOf('if elif else for def while class try except finally with');
export const ASSIGNERS = setOf('= += -= *= /= //= %= **= |= &= ^=');
export const INFIXES = setOf('+ - * / // % ** == != < <= > >= in has is and or | & ^ << >> := ->');
export const SIGNS = setOf('- + ~');
export const CLOSER_OF: ReadonlyMap<string, string> = new Map([
  ['(', ')'],
  ['[', ']'],
  ['{', '}'],
]);
export const REST_OF_LINE = /[^\r\n]*/y;
const CLOSERS = setOf(') ] }');
const ATOMS = setOf('name number string missing True False None ...');

export function isOneOf(token: Token | undefined, kinds: ReadonlySet<string>): boolean {
  return token !== undefined && kinds.has(token.kind);
}

export function isOpener(token: Token | undefined): boolean {
  return token !== undefined && CLOSER_OF.has(token.kind);
}

export function isCloser(token: Token | undefined): boolean {
  return isOneOf(token, CLOSERS);
}

export function isAtom(token: Token | undefined): boolean {
  return isOneOf(token, ATOMS);
}

export function endsValue(token: Token | undefined): boolean {
  return isAtom(token) || isCloser(token);
}

export function depthChange(token: Token): number {
  return isOpener(token) ? 1 : isCloser(token) ? -1 : 0;
}

/** The first token outside all brackets that passes the test, or -1. */
export function findOutsideBrackets(tokens: readonly Token[], test: (token: Token) => boolean): number {
  let depth = 0;
  return tokens.findIndex((token) => (depth += depthChange(token)) === 0 && test(token));
}

export function spanOf(tokens: readonly Token[]): Span {
  return { start: tokens[0]?.start ?? 0, end: tokens.at(-1)?.end ?? 0 };
}

/** A token that the author left out. */
export function supplied(kind: string, offset: number): Token {
  return { kind, start: offset, end: offset, text: '' };
}

/** An absent value. It covers the blanks after `offset`, where the cursor of someone typing it would be. */
export function gap(source: string, offset: number): Token {
  let end = offset;
  while (source[end] === ' ' || source[end] === '\t') end++;
  return { kind: 'missing', start: offset, end, text: '' };
}

/** The match of a sticky pattern at an offset, or ''. */
export function matchAt(pattern: RegExp, source: string, offset: number): string {
  pattern.lastIndex = offset;
  return pattern.test(source) ? source.slice(offset, pattern.lastIndex) : '';
}
