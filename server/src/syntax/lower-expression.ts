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
  Operator,
} from './ast';
import type { OutlineNode } from './grammar';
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
  unsupported,
  type StatementTokens,
} from './lowering';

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

/** `depth` counts the brackets and the unflattened operators around the node. */
export function lowerExpression(statement: StatementTokens, node: OutlineNode, depth = 0): Expression {
  const token = tokenAt(statement, node.first);
  const { start, end } = token;
  switch (node.type) {
    case 'identifier':
      return token.kind === 'missing' ? { kind: 'missing', start, end } : nameOf(token);
    case 'number':
      return lowerNumber(token);
    case 'string':
      return lowerString(statement.line.source, token);
    case 'true':
    case 'false':
    case 'none':
      return { kind: 'constant', start, end, value: node.type === 'none' ? null : node.type === 'true' };
    case 'binary_operator':
    case 'boolean_operator':
      return lowerRun(statement, node, depth);
    case 'comparison':
      return lowerComparison(statement, node, depth);
    default:
      checkNesting(depth + 1, token);
      return lowerNested(statement, node, depth + 1);
  }
}

function lowerNested(statement: StatementTokens, node: OutlineNode, depth: number): Expression {
  const span = extentOf(statement, node);
  const { start, end } = span;
  const part = (index: number): Expression => lowerExpression(statement, partOf(node, index), depth);
  const parts = (): Expression[] => node.parts.map((each) => lowerExpression(statement, each, depth));
  switch (node.type) {
    case 'parenthesized_expression':
      return { kind: 'group', start, end, value: part(0) };
    case 'list':
      return { kind: 'list', start, end, items: parts() };
    case 'dictionary':
      return {
        kind: 'dict',
        start,
        end,
        entries: node.parts.map((each) => lowerEntry(statement, each, depth)),
      };
    case 'list_comprehension':
      return lowerComprehension(statement, node, depth);
    case 'dictionary_comprehension': {
      const entry = lowerEntry(statement, partOf(node, 0), depth);
      return { kind: 'dict-comprehension', start, end, entry, ...lowerClauses(statement, node, depth) };
    }
    case 'subscript':
      return partOf(node, 1).type === 'slice'
        ? unsupported('slice', span, [part(0), ...lowerBounds(statement, partOf(node, 1), depth)])
        : { kind: 'index', start, end, target: part(0), index: part(1) };
    case 'attribute':
      return {
        kind: 'attribute',
        start,
        end,
        target: part(0),
        member: lowerName(statement, partOf(node, 1)),
      };
    case 'call':
      return lowerCall(statement, node, depth);
    case 'unary_operator':
    case 'not_operator':
      return unary(operatorAt(statement, node.first), part(0), span);
    case 'conditional':
      if (partOf(node, 1).type === 'conditional') {
        report(
          statement.line,
          extentOf(statement, partOf(node, 1)),
          'Put this inner `if` and `else` in parentheses.',
        );
      }
      return { kind: 'conditional', start, end, whenTrue: part(0), condition: part(1), whenFalse: part(2) };
    case 'lambda': {
      const binds = node.parts.slice(0, -1).map((each) => lowerName(statement, partOf(each, 0)));
      return unsupported('lambda', span, [part(-1)], binds);
    }
    case 'walrus':
      return unsupported('walrus', span, [part(1)], [lowerName(statement, node)]);
    case 'generator':
      return unsupported('generator', span, [lowerComprehension(statement, node, depth)]);
    case 'set_comprehension':
      return unsupported('set', span, [lowerComprehension(statement, node, depth)]);
    case 'set':
      return unsupported('set', span, parts());
    case 'splat':
      return unsupported('star', span, parts());
    case 'tuple':
    case 'expression_list':
      return unsupported('tuple', span, parts());
    default:
      throw new Error(`The grammar's ${node.type} is not lowered.`);
  }
}

/** The grammar has already checked which operators may stand here. */
function operatorAt<Text extends string>(
  statement: StatementTokens,
  first: number,
  last = first,
): Operator<Text> {
  const [head, tail] = [tokenAt(statement, first), tokenAt(statement, last)];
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

/** The operator after the first operand. */
function firstOperator(statement: StatementTokens, node: OutlineNode): string {
  return tokenAt(statement, partOf(node, 0).last + 1).kind;
}

function runOf(statement: StatementTokens, node: OutlineNode): string | undefined {
  if (node.type !== 'binary_operator' && node.type !== 'boolean_operator') return undefined;
  return RUNS[firstOperator(statement, node)] ?? 'bitwise';
}

function lowerRun(statement: StatementTokens, node: OutlineNode, outerDepth: number): Expression {
  const span = extentOf(statement, node);
  const { start, end } = span;
  const run = runOf(statement, node);
  const depth = run === 'power' ? outerDepth + 1 : outerDepth;
  checkNesting(depth, span);
  const rights: OutlineNode[] = [];
  let left = node;
  for (; runOf(statement, left) === run; left = partOf(left, 0)) rights.push(partOf(left, 1));
  const first = lowerExpression(statement, left, depth);
  const steps = rights.reverse().map((right) => ({
    operator: operatorAt<ArithmeticOperator>(statement, right.first - 1),
    operand: lowerExpression(statement, right, depth),
  }));
  if (run === 'sum' || run === 'product' || run === 'power')
    return { kind: 'arithmetic', start, end, first, steps };
  const operands = [first, ...steps.map(({ operand }) => operand)];
  return run === 'and' || run === 'or'
    ? { kind: 'logical', start, end, operator: run, operands }
    : unsupported('bitwise', span, operands);
}

function joinsWithBits(statement: StatementTokens, node: OutlineNode): boolean {
  return node.type === 'binary_operator' && /^[&|]$/.test(firstOperator(statement, node));
}

function lowerComparison(statement: StatementTokens, node: OutlineNode, depth: number): Expression {
  const span = extentOf(statement, node);
  const operands = node.parts.map((part) => lowerExpression(statement, part, depth));
  const [left, right] = operands;
  // `&` binds more tightly than `>`, so `h > 1 & h < 8` only looks like a chain.
  const isJoined = node.parts.some((part) => joinsWithBits(statement, part));
  if (isJoined && (operands.length > 2 || firstOperator(statement, node) === 'is')) {
    const parts = operands.flatMap((each) =>
      each.kind === 'unsupported' && each.construct === 'bitwise' ? each.parts : each,
    );
    return unsupported('bitwise', span, parts);
  }
  if (!left || !right || operands.length > 2) return unsupported('chained-comparison', span, operands);
  const operator = operatorAt<ComparisonOperator>(
    statement,
    partOf(node, 0).last + 1,
    partOf(node, 1).first - 1,
  );
  if (operator.text.startsWith('is') && partOf(node, 1).type !== 'none') {
    const instead = operator.text === 'is' ? '==' : '!=';
    const message = `${code(operator.text)} goes only with \`None\`. Write ${code(instead)} to compare two values.`;
    report(statement.line, operator, message, replacement(operator, instead, false));
    return { kind: 'comparison', ...span, left, operator: { ...operator, text: instead }, right };
  }
  return { kind: 'comparison', start: span.start, end: span.end, left, operator, right };
}

function lowerEntry(statement: StatementTokens, node: OutlineNode, depth: number): Entry {
  const { start, end } = extentOf(statement, node);
  if (node.type === 'splat') {
    return {
      start,
      end,
      key: lowerExpression(statement, node, depth),
      value: { kind: 'missing', start: end, end },
    };
  }
  const key = lowerExpression(statement, partOf(node, 0), depth);
  return { start, end, key, value: lowerExpression(statement, partOf(node, 1), depth) };
}

function lowerComprehension(statement: StatementTokens, node: OutlineNode, depth: number): ListComprehension {
  const element = lowerExpression(statement, partOf(node, 0), depth);
  return {
    kind: 'list-comprehension',
    ...extentOf(statement, node),
    element,
    ...lowerClauses(statement, node, depth),
  };
}

function lowerClauses(
  statement: StatementTokens,
  node: OutlineNode,
  depth: number,
): Iteration & { extraClauses: ExtraClause[] } {
  const lowerClause = (clause: OutlineNode): ExtraClause => ({
    ...extentOf(statement, clause),
    keyword: clause.type === 'for_clause' ? 'for' : 'if',
    variables: clause.type === 'for_clause' ? lowerLoopVariables(statement, partOf(clause, 0)) : [],
    value: lowerExpression(statement, partOf(clause, -1), depth),
  });
  const { variables, value } = lowerClause(partOf(node, 1));
  return { variables, iterable: value, extraClauses: node.parts.slice(2).map(lowerClause) };
}

/** The start, end and step of a slice. */
function lowerBounds(statement: StatementTokens, slice: OutlineNode, depth: number): Expression[] {
  let position = slice.first;
  return [0, 1, 2].map(() => {
    const bound = slice.parts.find(({ first }) => first === position);
    const { start } = tokenAt(statement, Math.min(position, slice.last + 1));
    position = (bound ? bound.last + 1 : position) + 1;
    return bound ? lowerExpression(statement, bound, depth) : { kind: 'missing', start, end: start };
  });
}

function lowerCall(statement: StatementTokens, node: OutlineNode, depth: number): Call {
  const { start, end } = extentOf(statement, node);
  const list = partOf(node, 1);
  const callee = lowerExpression(statement, partOf(node, 0), depth);
  const given = (list.type === 'generator' ? [list] : list.parts).map((part): Argument => {
    const isNamed = part.type === 'keyword_argument';
    const value = lowerExpression(statement, isNamed ? partOf(part, 1) : part, depth);
    const keyword = isNamed ? lowerName(statement, part) : undefined;
    return { start: (keyword ?? value).start, end: value.end, keyword, value };
  });
  const repeated = firstRepeated(given.map(({ keyword }) => keyword));
  if (repeated)
    report(
      statement.line,
      repeated,
      `${code(repeated.name)} is given twice in this call. Remove one of them.`,
    );
  const inside = { start: tokenAt(statement, list.first).end, end: tokenAt(statement, list.last).start };
  return { kind: 'call', start, end, callee, arguments: given, inside };
}
