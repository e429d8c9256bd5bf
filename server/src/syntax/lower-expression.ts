import { code } from '../text/phrases';
import type { Span } from '../text/span';
import type {
  Argument,
  ArithmeticOperator,
  Call,
  ComparisonOperator,
  Entry,
  Expression,
  ExtraClause,
  Iteration,
  ListComprehension,
  Name,
  Operator,
  UnsupportedExpression,
} from './ast';
import type { Phrase } from './grammar';
import { lowerNumber, lowerString } from './lower-literal';
import { checkNesting, replacement, report } from './problems';
import {
  extentOf,
  firstRepeated,
  lowerLoopVariables,
  lowerName,
  nameOf,
  partOf,
  tokenAt,
  type Reading,
} from './reading';

/** Operators with the same entry form one flat run. */
const RUNS: Readonly<Record<string, string>> = {
  or: 'or',
  and: 'and',
  '+': 'sum',
  '-': 'sum',
  '*': 'product',
  '/': 'product',
  '//': 'product',
  '%': 'product',
  '**': 'power',
};

/** `depth` counts the brackets and the unflattened operators around the phrase. */
export function lowerExpression(reading: Reading, phrase: Phrase, depth = 0): Expression {
  const token = tokenAt(reading, phrase.first);
  const { start, end } = token;
  switch (phrase.type) {
    case 'identifier':
      return token.kind === 'missing' ? { kind: 'missing', start, end } : nameOf(token);
    case 'number':
      return lowerNumber(token);
    case 'string':
      return lowerString(reading.line.source, token);
    case 'true':
    case 'false':
    case 'none':
      return { kind: 'constant', start, end, value: phrase.type === 'none' ? null : phrase.type === 'true' };
    case 'binary_operator':
    case 'boolean_operator':
      return lowerRun(reading, phrase, depth);
    case 'comparison':
      return lowerComparison(reading, phrase, depth);
    default:
      checkNesting(depth + 1, token);
      return lowerNested(reading, phrase, depth + 1);
  }
}

function lowerNested(reading: Reading, phrase: Phrase, depth: number): Expression {
  const span = extentOf(reading, phrase);
  const { start, end } = span;
  const part = (index: number): Expression => lowerExpression(reading, partOf(phrase, index), depth);
  const parts = (): Expression[] => phrase.parts.map((each) => lowerExpression(reading, each, depth));
  switch (phrase.type) {
    case 'parenthesized_expression':
      return { kind: 'group', start, end, value: part(0) };
    case 'list':
      return { kind: 'list', start, end, items: parts() };
    case 'dictionary':
      return {
        kind: 'dict',
        start,
        end,
        entries: phrase.parts.map((each) => lowerEntry(reading, each, depth)),
      };
    case 'list_comprehension':
      return lowerComprehension(reading, phrase, depth);
    case 'dictionary_comprehension': {
      const entry = lowerEntry(reading, partOf(phrase, 0), depth);
      return { kind: 'dict-comprehension', start, end, entry, ...lowerClauses(reading, phrase, depth) };
    }
    case 'subscript':
      return partOf(phrase, 1).type === 'slice'
        ? unsupported('slice', span, [part(0), ...lowerBounds(reading, partOf(phrase, 1), depth)])
        : { kind: 'index', start, end, target: part(0), index: part(1) };
    case 'attribute':
      return {
        kind: 'attribute',
        start,
        end,
        target: part(0),
        member: lowerName(reading, partOf(phrase, 1)),
      };
    case 'call':
      return lowerCall(reading, phrase, depth);
    case 'unary_operator':
    case 'not_operator':
      return unary(operatorAt(reading, phrase.first), part(0), span);
    case 'conditional':
      if (partOf(phrase, 1).type === 'conditional') {
        report(
          reading.line,
          extentOf(reading, partOf(phrase, 1)),
          'Put this inner `if` and `else` in parentheses.',
        );
      }
      return { kind: 'conditional', start, end, whenTrue: part(0), condition: part(1), whenFalse: part(2) };
    case 'lambda': {
      const binds = phrase.parts.slice(0, -1).map((each) => lowerName(reading, partOf(each, 0)));
      return unsupported('lambda', span, [part(-1)], binds);
    }
    case 'walrus':
      return unsupported('walrus', span, [part(1)], [lowerName(reading, phrase)]);
    case 'generator':
      return unsupported('generator', span, [lowerComprehension(reading, phrase, depth)]);
    case 'set_comprehension':
      return unsupported('set', span, [lowerComprehension(reading, phrase, depth)]);
    case 'set':
      return unsupported('set', span, parts());
    case 'splat':
      return unsupported('star', span, parts());
    case 'tuple':
    case 'expression_list':
      return unsupported('tuple', span, parts());
    default:
      throw new Error(`The grammar's ${phrase.type} is not lowered.`);
  }
}

export function unsupported(
  construct: UnsupportedExpression['construct'],
  { start, end }: Span,
  parts: readonly Expression[],
  binds: readonly Name[] = [],
): UnsupportedExpression {
  return { kind: 'unsupported', start, end, construct, binds, parts };
}

/** The grammar has already checked which operators may stand here. */
function operatorAt<Text extends string>(reading: Reading, first: number, last = first): Operator<Text> {
  const [head, tail] = [tokenAt(reading, first), tokenAt(reading, last)];
  const text = first === last ? head.kind : `${head.kind} ${tail.kind}`;
  return { start: head.start, end: tail.end, text: text as Text };
}

function unary(operator: Operator<'-' | '+' | 'not' | '~'>, operand: Expression, span: Span): Expression {
  const { text } = operator;
  if (text === '~') return unsupported('bitwise', span, [operand]);
  if (text === 'not' && operand.kind === 'unary' && operand.operator.text === 'not') {
    return unsupported('double-not', span, [operand.operand]);
  }
  if (text === 'not' && operand.kind === 'unsupported' && operand.construct === 'double-not') {
    return unsupported('double-not', span, operand.parts);
  }
  return { kind: 'unary', ...span, operator: { ...operator, text }, operand };
}

function runOf(reading: Reading, phrase: Phrase): string | undefined {
  if (phrase.type !== 'binary_operator' && phrase.type !== 'boolean_operator') return undefined;
  return RUNS[tokenAt(reading, partOf(phrase, 0).last + 1).kind] ?? 'bitwise';
}

function lowerRun(reading: Reading, phrase: Phrase, outerDepth: number): Expression {
  const span = extentOf(reading, phrase);
  const { start, end } = span;
  const run = runOf(reading, phrase);
  const depth = run === 'power' ? outerDepth + 1 : outerDepth;
  checkNesting(depth, span);
  const rights: Phrase[] = [];
  let left = phrase;
  for (; runOf(reading, left) === run; left = partOf(left, 0)) rights.push(partOf(left, 1));
  const first = lowerExpression(reading, left, depth);
  const steps = rights.reverse().map((right) => ({
    operator: operatorAt<ArithmeticOperator>(reading, right.first - 1),
    operand: lowerExpression(reading, right, depth),
  }));
  if (run === 'sum' || run === 'product' || run === 'power')
    return { kind: 'arithmetic', start, end, first, steps };
  const operands = [first, ...steps.map(({ operand }) => operand)];
  return run === 'and' || run === 'or'
    ? { kind: 'logical', start, end, operator: run, operands }
    : unsupported('bitwise', span, operands);
}

function joinsWithBits(reading: Reading, phrase: Phrase): boolean {
  return (
    phrase.type === 'binary_operator' && /^[&|]$/.test(tokenAt(reading, partOf(phrase, 0).last + 1).kind)
  );
}

function lowerComparison(reading: Reading, phrase: Phrase, depth: number): Expression {
  const span = extentOf(reading, phrase);
  const operands = phrase.parts.map((part) => lowerExpression(reading, part, depth));
  const [left, right] = operands;
  // `&` binds more tightly than `>`, so `h > 1 & h < 8` only looks like a chain.
  const isJoined = phrase.parts.some((part) => joinsWithBits(reading, part));
  if (isJoined && (operands.length > 2 || tokenAt(reading, partOf(phrase, 0).last + 1).kind === 'is')) {
    const parts = operands.flatMap((each) =>
      each.kind === 'unsupported' && each.construct === 'bitwise' ? each.parts : each,
    );
    return unsupported('bitwise', span, parts);
  }
  if (!left || !right || operands.length > 2) return unsupported('chained-comparison', span, operands);
  const operator = operatorAt<ComparisonOperator>(
    reading,
    partOf(phrase, 0).last + 1,
    partOf(phrase, 1).first - 1,
  );
  if (operator.text.startsWith('is') && partOf(phrase, 1).type !== 'none') {
    const instead = operator.text === 'is' ? '==' : '!=';
    const message = `${code(operator.text)} goes only with \`None\`. Write ${code(instead)} to compare two values.`;
    report(reading.line, operator, message, replacement(operator, instead, false));
    return { kind: 'comparison', ...span, left, operator: { ...operator, text: instead }, right };
  }
  return { kind: 'comparison', start: span.start, end: span.end, left, operator, right };
}

function lowerEntry(reading: Reading, phrase: Phrase, depth: number): Entry {
  const { start, end } = extentOf(reading, phrase);
  if (phrase.type === 'splat') {
    return {
      start,
      end,
      key: lowerExpression(reading, phrase, depth),
      value: { kind: 'missing', start: end, end },
    };
  }
  const key = lowerExpression(reading, partOf(phrase, 0), depth);
  return { start, end, key, value: lowerExpression(reading, partOf(phrase, 1), depth) };
}

function lowerComprehension(reading: Reading, phrase: Phrase, depth: number): ListComprehension {
  const element = lowerExpression(reading, partOf(phrase, 0), depth);
  return {
    kind: 'list-comprehension',
    ...extentOf(reading, phrase),
    element,
    ...lowerClauses(reading, phrase, depth),
  };
}

function lowerClauses(
  reading: Reading,
  phrase: Phrase,
  depth: number,
): Iteration & { extraClauses: ExtraClause[] } {
  const lowerClause = (clause: Phrase): ExtraClause => ({
    ...extentOf(reading, clause),
    keyword: clause.type === 'for_clause' ? 'for' : 'if',
    variables: clause.type === 'for_clause' ? lowerLoopVariables(reading, partOf(clause, 0)) : [],
    value: lowerExpression(reading, partOf(clause, -1), depth),
  });
  const { variables, value } = lowerClause(partOf(phrase, 1));
  return { variables, iterable: value, extraClauses: phrase.parts.slice(2).map(lowerClause) };
}

/** The start, end and step of a slice. */
function lowerBounds(reading: Reading, slice: Phrase, depth: number): Expression[] {
  let position = slice.first;
  return [0, 1, 2].map(() => {
    const bound = slice.parts.find(({ first }) => first === position);
    const { start } = tokenAt(reading, Math.min(position, slice.last + 1));
    position = (bound ? bound.last + 1 : position) + 1;
    return bound ? lowerExpression(reading, bound, depth) : { kind: 'missing', start, end: start };
  });
}

function lowerCall(reading: Reading, phrase: Phrase, depth: number): Call {
  const { start, end } = extentOf(reading, phrase);
  const list = partOf(phrase, 1);
  const callee = lowerExpression(reading, partOf(phrase, 0), depth);
  const given = (list.type === 'generator' ? [list] : list.parts).map((part): Argument => {
    const isNamed = part.type === 'keyword_argument';
    const value = lowerExpression(reading, isNamed ? partOf(part, 1) : part, depth);
    const keyword = isNamed ? lowerName(reading, part) : undefined;
    return { start: (keyword ?? value).start, end: value.end, keyword, value };
  });
  const repeated = firstRepeated(given.map(({ keyword }) => keyword));
  if (repeated)
    report(reading.line, repeated, `${code(repeated.name)} is given twice in this call. Remove one of them.`);
  const inside = { start: tokenAt(reading, list.first).end, end: tokenAt(reading, list.last).start };
  return { kind: 'call', start, end, callee, arguments: given, inside };
}
