import type { Span } from '../text/span';
import type { Expression, Name, UnsupportedExpression } from './ast';
import type { OutlineNode } from './grammar';
import { report } from './problems';
import type { Line, Token } from './tokens';

/** One statement's tokens, which the `first` and `last` of its outline's nodes point into. */
export interface StatementTokens {
  readonly line: Line;
  readonly tokens: readonly Token[];
}

export function tokenAt({ tokens }: StatementTokens, index: number): Token {
  const token = tokens[index];
  if (!token) throw new Error(`The grammar read a token ${index} that the statement lacks.`);
  return token;
}

/** A part that the grammar guarantees. A negative index counts from the end. */
export function partOf(node: OutlineNode, index: number): OutlineNode {
  const part = node.parts.at(index);
  if (!part) throw new Error(`The grammar's ${node.type} lacks its part ${index}.`);
  return part;
}

export function extentOf(statement: StatementTokens, { first, last }: OutlineNode): Span {
  return { start: tokenAt(statement, first).start, end: tokenAt(statement, last).end };
}

export function nameOf({ start, end, text }: Token): Name {
  return { kind: 'name', start, end, name: text };
}

export function unsupported(
  construct: UnsupportedExpression['construct'],
  { start, end }: Span,
  parts: readonly Expression[],
  binds: readonly Name[] = [],
): UnsupportedExpression {
  return { kind: 'unsupported', start, end, construct, binds, parts };
}

export function lowerName(statement: StatementTokens, node: OutlineNode): Name {
  return nameOf(tokenAt(statement, node.first));
}

export function namesIn(tokens: readonly Token[]): Name[] {
  return tokens.filter(({ kind }) => kind === 'name').map(nameOf);
}

export function lowerLoopVariables({ line, tokens }: StatementTokens, node: OutlineNode): Name[] {
  const variables = namesIn(tokens.slice(node.first, node.last + 1));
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
