import { code } from '../text/phrases';
import type { Span } from '../text/span';
import type {
  ArithmeticOperator,
  Clause,
  Def,
  Expression,
  Hint,
  HintName,
  Name,
  Parameter,
  Statement,
  UnsupportedStatement,
} from './ast';
import type { OutlineNode } from './grammar';
import { lowerExpression } from './lower-expression';
import { report } from './problems';
import {
  extentOf,
  firstRepeated,
  lowerName,
  namesIn,
  partOf,
  tokenAt,
  unsupported,
  type StatementTokens,
} from './lowering';

type Contents = Partial<Pick<UnsupportedStatement, 'mark' | 'binds' | 'parts' | 'body'>>;

export function unsupportedStatement(
  construct: UnsupportedStatement['construct'],
  { start, end }: Span,
  { mark = { start, end }, binds = [], parts = [], body = [] }: Contents = {},
): UnsupportedStatement {
  return {
    kind: 'unsupported-statement',
    start,
    end,
    construct,
    mark: { start: mark.start, end: mark.end },
    binds,
    parts,
    body,
  };
}

export function lowerSimpleStatement(statement: StatementTokens, node: OutlineNode): Statement {
  const span = extentOf(statement, node);
  const { start, end } = span;
  const mark = tokenAt(statement, 0);
  switch (node.type) {
    case 'assignment':
    case 'augmented_assignment':
      return lowerAssignment(statement, node);
    case 'return_statement':
      return {
        kind: 'return',
        start,
        end,
        value: node.parts[0] && lowerExpression(statement, node.parts[0]),
      };
    case 'expression_statement':
      return { kind: 'expression', start, end, value: lowerExpression(statement, partOf(node, 0)) };
    case 'pass_statement':
      return { kind: 'pass', start, end };
    case 'break_statement':
      return { kind: 'break', start, end };
    case 'continue_statement':
      return { kind: 'continue', start, end };
    case 'import_statement': {
      const imported = node.parts.filter(({ type }) => type === 'imported');
      const binds = imported.map((each) => aliasesIn(statement, each)[0] ?? lowerName(statement, each));
      return unsupportedStatement('import', span, { mark, binds });
    }
    case 'decorator':
      return unsupportedStatement('decorator', span);
    default: {
      const { kind } = mark;
      return kind === 'del' || kind === 'assert' || kind === 'raise'
        ? unsupportedStatement(kind, span, {
            mark,
            parts: node.parts.map((part) => lowerExpression(statement, part)),
          })
        : unsupportedStatement('global', span, { mark, binds: namesIn(statement.tokens) });
    }
  }
}

/** The names after `as`. */
export function aliasesIn(statement: StatementTokens, node: OutlineNode): Name[] {
  return node.parts
    .filter(({ type }) => type === 'alias')
    .map((alias) => lowerName(statement, partOf(alias, 0)));
}

function lowerAssignment(statement: StatementTokens, node: OutlineNode): Statement {
  const span = extentOf(statement, node);
  const targets: Expression[] = [];
  let right = node;
  for (; right.type.endsWith('assignment'); right = partOf(right, -1)) {
    targets.push(lowerExpression(statement, partOf(right, 0)));
  }
  if (right.type === 'type')
    return unsupportedStatement('bare-hint', span, { binds: targets.flatMap(namesSetBy) });
  const value = lowerExpression(statement, right);
  const [target] = targets;
  if (
    targets.length > 1 ||
    (target?.kind !== 'name' && target?.kind !== 'index' && target?.kind !== 'attribute')
  ) {
    if (target?.kind === 'unsupported' && target.construct === 'slice') {
      return { kind: 'expression', ...span, value: unsupported('slice', target, target.parts) };
    }
    const construct = targets.length > 1 ? 'chained-assignment' : 'unpacking';
    const parts = value.kind === 'unsupported' && value.construct === 'tuple' ? value.parts : [value];
    return unsupportedStatement(construct, span, { binds: targets.flatMap(namesSetBy), parts });
  }
  const { start, end } = span;
  const hint = lowerHintIn(statement, node);
  const plain = { kind: 'assignment', start, end, target, hint, augmented: undefined, value } as const;
  if (node.type === 'assignment') return plain;
  const sign = tokenAt(statement, right.first - 1);
  if (/^[|&^]/.test(sign.kind))
    return { ...plain, value: unsupported('bitwise', { start: sign.start, end }, [value]) };
  const augmented = { start: sign.start, end: sign.end, text: sign.kind.slice(0, -1) as ArithmeticOperator };
  return { ...plain, augmented };
}

function namesSetBy(target: Expression): Name[] {
  if (target.kind === 'name') return [target];
  if (target.kind === 'list') return target.items.flatMap(namesSetBy);
  return target.kind === 'unsupported' ? target.parts.flatMap(namesSetBy) : [];
}

export function lowerDef(statement: StatementTokens, node: OutlineNode, clause: Clause): Def {
  const list = partOf(node, 1);
  const parameters = list.parts.map((part) => lowerParameter(statement, part));
  const repeated = firstRepeated(parameters.map(({ name }) => name));
  if (repeated) {
    report(
      statement.line,
      repeated,
      `This function has two parameters named ${code(repeated.name)}. Rename or remove one.`,
    );
  }
  const { start, end, keyword, headerEnd, body } = clause;
  return {
    kind: 'def',
    start,
    end,
    keyword,
    headerEnd,
    body,
    name: lowerName(statement, partOf(node, 0)),
    parameters,
    parameterList: extentOf(statement, list),
    resultHint: lowerHintIn(statement, node),
  };
}

function lowerParameter(statement: StatementTokens, node: OutlineNode): Parameter {
  const { start, end } = extentOf(statement, node);
  const [name, last] = [partOf(node, 0), partOf(node, -1)];
  return {
    start,
    end,
    starred: name.first > node.first,
    name: lowerName(statement, name),
    hint: lowerHintIn(statement, node),
    defaultValue: last === name || last.type === 'type' ? undefined : lowerExpression(statement, last),
  };
}

function lowerHintIn(statement: StatementTokens, owner: OutlineNode): Hint | undefined {
  const hint = owner.parts.find(({ type }) => type === 'type');
  return hint && lowerHint(statement, hint);
}

function lowerHint(statement: StatementTokens, node: OutlineNode): Hint {
  const names = node.parts.flatMap((part) =>
    part.type === 'type' ? lowerHint(statement, part).names : [lowerHintName(statement, part)],
  );
  return { ...extentOf(statement, node), names };
}

function lowerHintName(statement: StatementTokens, node: OutlineNode): HintName {
  const list = node.parts.find(({ type }) => type === 'type_arguments');
  const words = statement.tokens.slice(node.first, list ? list.first : node.last + 1);
  return {
    ...extentOf(statement, node),
    name: words.map(({ text }) => text).join(''),
    arguments: list?.parts.map((part) => lowerHint(statement, part)) ?? [],
  };
}
