import type { Span } from '../text/span';
import type { Name } from './ast';
import type { Phrase } from './grammar';
import { report } from './problems';
import type { Line, Token } from './tokens';

/** A statement that is being lowered: the tokens that its phrases count in. */
export interface Reading {
  readonly line: Line;
  readonly tokens: readonly Token[];
}

export function tokenAt({ tokens }: Reading, index: number): Token {
  const token = tokens[index];
  if (!token) throw new Error(`The grammar read a token ${index} that the statement lacks.`);
  return token;
}

/** A part that the grammar guarantees. A negative index counts from the end. */
export function partOf(phrase: Phrase, index: number): Phrase {
  const part = phrase.parts.at(index);
  if (!part) throw new Error(`The grammar's ${phrase.type} lacks its part ${index}.`);
  return part;
}

export function extentOf(reading: Reading, { first, last }: Phrase): Span {
  return { start: tokenAt(reading, first).start, end: tokenAt(reading, last).end };
}

export function nameOf({ start, end, text }: Token): Name {
  return { kind: 'name', start, end, name: text };
}

export function lowerName(reading: Reading, phrase: Phrase): Name {
  return nameOf(tokenAt(reading, phrase.first));
}

export function namesIn(tokens: readonly Token[]): Name[] {
  return tokens.filter(({ kind }) => kind === 'name').map(nameOf);
}

export function lowerLoopVariables({ line, tokens }: Reading, phrase: Phrase): Name[] {
  const variables = namesIn(tokens.slice(phrase.first, phrase.last + 1));
  if (variables[2]) {
    report(
      line,
      variables[2],
      'A `for` takes one variable, or two for the keys and values of a dict. Use one, and read its parts with `[0]`, `[1]` and so on.',
    );
  }
  return variables;
}

export function firstRepeated(names: readonly (Name | undefined)[]): Name | undefined {
  const seen = new Set<string>();
  return names.find((name) => name?.name && seen.size === seen.add(name.name).size);
}
