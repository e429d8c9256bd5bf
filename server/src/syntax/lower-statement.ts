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
import type { Phrase } from './grammar';
import { lowerExpression, unsupported } from './lower-expression';
import { report } from './problems';
import { extentOf, firstRepeated, lowerName, namesIn, partOf, tokenAt, type Reading } from './reading';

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

export function lowerSimpleStatement(reading: Reading, phrase: Phrase): Statement {
  const span = extentOf(reading, phrase);
  const { start, end } = span;
  const mark = tokenAt(reading, 0);
  switch (phrase.type) {
    case 'assignment':
    case 'augmented_assignment':
      return lowerAssignment(reading, phrase);
    case 'return_statement':
      return {
        kind: 'return',
        start,
        end,
        value: phrase.parts[0] && lowerExpression(reading, phrase.parts[0]),
      };
    case 'expression_statement':
      return { kind: 'expression', start, end, value: lowerExpression(reading, partOf(phrase, 0)) };
    case 'pass_statement':
      return { kind: 'pass', start, end };
    case 'break_statement':
      return { kind: 'break', start, end };
    case 'continue_statement':
      return { kind: 'continue', start, end };
    case 'import_statement': {
      const imported = phrase.parts.filter(({ type }) => type === 'imported');
      const binds = imported.map((each) => aliasesIn(reading, each)[0] ?? lowerName(reading, each));
      return unsupportedStatement('import', span, { mark, binds });
    }
    case 'decorator':
      return unsupportedStatement('decorator', span);
    default: {
      const { kind } = mark;
      return kind === 'del' || kind === 'assert' || kind === 'raise'
        ? unsupportedStatement(kind, span, {
            mark,
            parts: phrase.parts.map((part) => lowerExpression(reading, part)),
          })
        : unsupportedStatement('global', span, { mark, binds: namesIn(reading.tokens) });
    }
  }
}

/** The names after `as`. */
export function aliasesIn(reading: Reading, phrase: Phrase): Name[] {
  return phrase.parts
    .filter(({ type }) => type === 'alias')
    .map((alias) => lowerName(reading, partOf(alias, 0)));
}

function lowerAssignment(reading: Reading, phrase: Phrase): Statement {
  const span = extentOf(reading, phrase);
  const targets: Expression[] = [];
  let right = phrase;
  for (; right.type.endsWith('assignment'); right = partOf(right, -1)) {
    targets.push(lowerExpression(reading, partOf(right, 0)));
  }
  if (right.type === 'type')
    return unsupportedStatement('bare-hint', span, { binds: targets.flatMap(namesSetBy) });
  const value = lowerExpression(reading, right);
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
  const hint = lowerHintIn(reading, phrase);
  if (phrase.type === 'assignment')
    return { kind: 'assignment', start, end, target, hint, augmented: undefined, value };
  const sign = tokenAt(reading, right.first - 1);
  if (/^[|&^]/.test(sign.kind)) {
    return {
      kind: 'assignment',
      start,
      end,
      target,
      hint,
      augmented: undefined,
      value: unsupported('bitwise', { start: sign.start, end }, [value]),
    };
  }
  const augmented = { start: sign.start, end: sign.end, text: sign.kind.slice(0, -1) as ArithmeticOperator };
  return { kind: 'assignment', start, end, target, hint, augmented, value };
}

function namesSetBy(target: Expression): Name[] {
  if (target.kind === 'name') return [target];
  if (target.kind === 'list') return target.items.flatMap(namesSetBy);
  return target.kind === 'unsupported' ? target.parts.flatMap(namesSetBy) : [];
}

export function lowerDef(reading: Reading, phrase: Phrase, clause: Clause): Def {
  const list = partOf(phrase, 1);
  const parameters = list.parts.map((part) => lowerParameter(reading, part));
  const repeated = firstRepeated(parameters.map(({ name }) => name));
  if (repeated) {
    report(
      reading.line,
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
    name: lowerName(reading, partOf(phrase, 0)),
    parameters,
    parameterList: extentOf(reading, list),
    resultHint: lowerHintIn(reading, phrase),
  };
}

function lowerParameter(reading: Reading, phrase: Phrase): Parameter {
  const { start, end } = extentOf(reading, phrase);
  const [name, last] = [partOf(phrase, 0), partOf(phrase, -1)];
  return {
    start,
    end,
    starred: name.first > phrase.first,
    name: lowerName(reading, name),
    hint: lowerHintIn(reading, phrase),
    defaultValue: last === name || last.type === 'type' ? undefined : lowerExpression(reading, last),
  };
}

function lowerHintIn(reading: Reading, owner: Phrase): Hint | undefined {
  const hint = owner.parts.find(({ type }) => type === 'type');
  return hint && lowerHint(reading, hint);
}

function lowerHint(reading: Reading, phrase: Phrase): Hint {
  const names = phrase.parts.flatMap((part) =>
    part.type === 'type' ? lowerHint(reading, part).names : [lowerHintName(reading, part)],
  );
  return { ...extentOf(reading, phrase), names };
}

function lowerHintName(reading: Reading, phrase: Phrase): HintName {
  const list = phrase.parts.find(({ type }) => type === 'type_arguments');
  const words = reading.tokens.slice(phrase.first, list ? list.first : phrase.last + 1);
  return {
    ...extentOf(reading, phrase),
    name: words.map(({ text }) => text).join(''),
    arguments: list?.parts.map((part) => lowerHint(reading, part)) ?? [],
  };
}
