import type { Branch, Clause, Expression, If, Statement, UnsupportedStatement } from './ast';
import { lowerExpression } from './lower-expression';
import { aliasesIn, lowerDef, unsupportedStatement } from './lower-statement';
import { lowerLoopVariables, namesIn, partOf } from './lowering';
import type { Header } from './statements';

/** A header with its block. */
export interface Section {
  readonly header: Header;
  readonly clause: Clause;
}

export function lowerCompound(first: Section, others: readonly Section[]): Statement[] {
  const { header, clause } = first;
  const { node } = header;
  const { kind } = header.keyword;
  if (kind === 'if') return [lowerIf(first, others)];
  if (kind === 'def' && node) return [lowerDef(header, node, clause)];
  if (kind === 'for' && node) {
    const variables = lowerLoopVariables(header, partOf(node, 0));
    const iterable = lowerExpression(header, partOf(node, 1));
    const elses = others.map((other) => lowerUnsupported('for-else', other, []));
    return [{ kind: 'for', ...clause, variables, iterable }, ...elses];
  }
  const isPython = kind === 'while' || kind === 'class' || kind === 'try' || kind === 'with';
  return [lowerUnsupported(isPython ? kind : 'unreadable', first, others)];
}

function lowerIf(first: Section, others: readonly Section[]): If {
  const { start } = first.clause;
  const { header, clause } = others.at(-1) ?? first;
  const otherwise = header.keyword.kind === 'else' ? clause : undefined;
  const elifs = otherwise ? others.slice(0, -1) : others;
  return {
    kind: 'if',
    start,
    end: clause.end,
    branches: [lowerBranch(first), ...elifs.map(lowerBranch)],
    otherwise,
  };
}

function lowerBranch({ header, clause }: Section): Branch {
  const { start, end, keyword, headerEnd, body } = clause;
  const condition = conditionsOf(header)[0] ?? { kind: 'missing', start: keyword.end, end: headerEnd };
  return { start, end, keyword, headerEnd, body, condition };
}

function conditionsOf(header: Header): Expression[] {
  const { kind } = header.keyword;
  const hasCondition = kind === 'if' || kind === 'elif' || kind === 'while';
  return hasCondition && header.node ? [lowerExpression(header, partOf(header.node, 0))] : [];
}

function lowerUnsupported(
  construct: UnsupportedStatement['construct'],
  first: Section,
  others: readonly Section[],
): Statement {
  const sections = [first, ...others];
  const span = { start: first.clause.start, end: (others.at(-1) ?? first).clause.end };
  const aliases = sections.flatMap(({ header }) => (header.node ? aliasesIn(header, header.node) : []));
  return unsupportedStatement(construct, span, {
    mark: first.clause.keyword,
    binds: construct === 'class' ? namesIn(first.header.tokens).slice(0, 1) : aliases,
    parts: sections.flatMap(({ header }) => conditionsOf(header)),
    body: sections.flatMap(({ clause }) => clause.body),
  });
}
