// Mends the frame of a statement: its keyword, its colon and its `=`.
import { abridged, code } from '../text/phrases';
import { textOf } from '../text/span';
import { insertion, replacement, report } from './problems';
import {
  ASSIGNERS,
  BLOCK_KEYWORDS,
  depthChange,
  findOutsideBrackets,
  gap,
  isOneOf,
  KEYWORDS,
  setOf,
  spanOf,
  supplied,
  type Line,
  type Token,
} from './tokens';

const BARE_HEADERS = setOf('else try finally');
const INLINE_STATEMENTS = setOf('return pass break continue');
const DECLARERS = setOf('var let const set');

/** The index of the colon that ends a block's header, or -1. */
export function headerColon(tokens: readonly Token[]): number {
  if (!isOneOf(tokens[0], BLOCK_KEYWORDS)) return -1;
  let lambdas = 0;
  return findOutsideBrackets(tokens, ({ kind }) => {
    if (kind === 'lambda') lambdas++;
    return kind === ':' && lambdas-- === 0;
  });
}

/** Splits the line after the header's colon, which is supplied if it is missing. */
export function mendHeader(line: Line): { header: Token[]; rest: Token[] } {
  const { tokens } = line;
  const [keyword, second] = tokens;
  const last = tokens.at(-1);
  if (!keyword || !last) return { header: [], rest: [] };
  if (BARE_HEADERS.has(keyword.kind) && second && second.kind !== ':' && last.kind === ':') {
    const advice =
      keyword.kind === 'else'
        ? 'Write `elif` to test something, or remove the condition.'
        : 'Remove what is between.';
    report(line, second, `${code(keyword.kind)} is followed directly by \`:\`. ${advice}`);
    return { header: [keyword, last], rest: [] };
  }
  const colonAt = headerColon(tokens);
  const inner = tokens[colonAt];
  if (inner && inner !== last && last.kind === ':' && !isOneOf(tokens[colonAt + 1], BLOCK_KEYWORDS)) {
    report(
      line,
      inner,
      'A block starts after one `:`, at the end of the line. Remove this one.',
      replacement(inner, '', false),
    );
    return { header: tokens.toSpliced(colonAt, 1), rest: [] };
  }
  if (inner) return { header: tokens.slice(0, colonAt + 1), rest: tokens.slice(colonAt + 1) };
  if (last.kind === ';' || (last.text.toLowerCase() === 'then' && tokens.length > 2)) {
    report(
      line,
      last,
      `Write \`:\` instead of ${code(last.text)} to start the block.`,
      replacement(last, ':', true),
    );
    return { header: tokens.with(-1, { ...last, kind: ':' }), rest: [] };
  }
  const inline = BARE_HEADERS.has(keyword.kind)
    ? 1
    : tokens.findIndex((token) => isOneOf(token, INLINE_STATEMENTS));
  const header = inline > 0 ? tokens.slice(0, inline) : tokens;
  return {
    header: [
      ...header,
      supplied(':', header === tokens ? gap(line.source, last.end).end : spanOf(header).end),
    ],
    rest: tokens.slice(header.length),
  };
}

/** Reported last, because a header that lacks more than its colon is still being typed. */
export function reportMissingColon(line: Line, header: readonly Token[]): void {
  const [keyword, last, colon] = [header[0], header.at(-2), header.at(-1)];
  if (!keyword || !last || colon?.text !== '') return;
  report(
    line,
    last,
    `This ${code(keyword.kind)} needs a colon. Add \`:\` after ${code(abridged(last.text, 30))}.`,
    insertion(last.end, ':', true),
  );
}

export function mendStatement(line: Line, tokens: readonly Token[]): readonly Token[] {
  const [first, second] = tokens;
  if (!first) return tokens;
  if (first.kind === 'def') checkDef(line, first, tokens);
  if (first.kind === 'for') checkFor(line, first, tokens);
  if (DECLARERS.has(first.text) && second?.kind === 'name' && tokens[2]?.kind === '=') {
    const span = { start: first.start, end: second.start };
    report(
      line,
      first,
      `sneq needs no ${code(first.text)}. Write just ${code(`${second.text} = ...`)}.`,
      replacement(span, '', true),
    );
    return tokens.slice(1);
  }
  const last = tokens.at(-1);
  if (isSentence(tokens)) {
    report(
      line,
      spanOf(tokens),
      'This line reads as a note, not as code. Start it with `#` to make it a comment.',
      insertion(first.start, '# ', false),
    );
  }
  if (
    tokens.length === 3 &&
    second &&
    (second.kind === '+' || second.kind === '-') &&
    last?.kind === second.kind
  ) {
    report(
      line,
      spanOf(tokens),
      `sneq has no ${code(second.kind.repeat(2))}. Write ${code(`${first.text} = ${first.text} ${second.kind} 1`)} instead.`,
    );
    return [first, { ...second, kind: '=' }, { ...last, kind: 'missing' }];
  }
  checkTarget(line, tokens);
  if (KEYWORDS.has(first.kind) && second?.kind === '=' && !isOneOf(first, BLOCK_KEYWORDS))
    return tokens.with(0, { ...first, kind: 'name' });
  return tokens;
}

function isSentence(tokens: readonly Token[]): boolean {
  const startsWithWords =
    tokens.length > 2 &&
    tokens[0]?.kind === 'name' &&
    tokens.slice(1, 3).every(({ text }) => /^\p{L}+$/u.test(text));
  return startsWithWords && tokens.every((token) => !isOneOf(token, ASSIGNERS) && depthChange(token) === 0);
}

function checkTarget(line: Line, tokens: readonly Token[]): void {
  const assigner = findOutsideBrackets(tokens, (token) => isOneOf(token, ASSIGNERS));
  const target = tokens.slice(0, Math.max(assigner, 0));
  const [first, last] = [target[0], target.at(-1)];
  if (!first || !last) return;
  const span = spanOf(target);
  const written = code(abridged(textOf(line.source, span), 40));
  if (KEYWORDS.has(first.kind) && target.length === 1) {
    report(line, span, `${written} is a word of sneq itself, so it cannot be a name. Choose another name.`);
  } else if (KEYWORDS.has(first.kind) || first.kind === 'while' || target[1]?.kind === ':') {
    return;
  } else if (target.length > 1 && target.every(({ kind }) => kind === 'name' || kind === '-')) {
    const name = target
      .filter(({ kind }) => kind === 'name')
      .map(({ text }) => text)
      .join('_');
    report(
      line,
      span,
      `A name is one word, without spaces or dashes. Write ${code(abridged(name, 60))} instead.`,
    );
  } else if (first.kind === 'number' && last.kind === 'name') {
    report(line, span, `A name cannot start with a digit. Start ${written} with a letter.`);
  } else if (
    first.kind !== 'name' ||
    (target.length > 1 && last.kind !== ']' && target.at(-2)?.kind !== '.')
  ) {
    report(
      line,
      span,
      `${written} cannot be given a value. Put a name before the \`=\`, or write \`==\` to compare.`,
    );
  }
}

function checkDef(line: Line, keyword: Token, tokens: readonly Token[]): void {
  const [, name, next] = tokens;
  if (name?.kind !== 'name') {
    report(line, keyword, 'A `def` needs a name of its own and parentheses, as in `def cost(hours=0):`.');
  } else if (next?.kind !== '(') {
    report(
      line,
      name,
      `The name of a function is one word, followed by parentheses: ${code(`def ${name.text}():`)}.`,
    );
  }
}

function checkFor(line: Line, keyword: Token, tokens: readonly Token[]): void {
  const inAt = tokens.findIndex(({ kind }) => kind === 'in');
  const variables = tokens.slice(1, Math.max(inAt, 1));
  if (variables.length === 0 || !variables.every(({ kind }) => kind === 'name' || kind === ',')) {
    report(line, keyword, 'A loop names a variable, then `in`, then a list: `for item in items:`.');
  }
}

/** The statement with what cannot be read left out, so that its name, its block or its `return` survives. */
export function skeletonOf(tokens: readonly Token[]): Token[] | undefined {
  const [first, second] = tokens;
  const last = tokens.at(-1);
  if (!first || !last) return undefined;
  const unread = (start: number, end: number): Token => ({ kind: 'missing', start, end, text: '' });
  switch (first.kind) {
    case 'return':
      return [first, unread(first.end, last.end)];
    case 'for': {
      const inAt = tokens.findIndex(({ kind }) => kind === 'in');
      const variables = tokens.slice(1, inAt < 0 ? 2 : inAt).filter(({ kind }) => kind === 'name');
      const { end } = variables.at(-1) ?? first;
      const listed = variables.flatMap((name) => [name, supplied(',', name.end)]);
      return [
        first,
        ...(listed.length > 0 ? listed : [unread(end, end)]),
        supplied('in', end),
        unread(end, last.start),
        last,
      ];
    }
    case 'def': {
      const name = second?.kind === 'name' ? second : gap('', first.end);
      return [
        first,
        name,
        supplied('(', name.end),
        ...parametersIn(tokens.slice(2)),
        supplied(')', last.start),
        last,
      ];
    }
    default:
      return first.kind === 'name' && second?.kind === '='
        ? [first, second, unread(second.end, last.end)]
        : undefined;
  }
}

function parametersIn(tokens: readonly Token[]): Token[] {
  let depth = 0;
  return tokens.flatMap((token, index) => {
    depth += depthChange(token);
    const before = tokens[index - 1]?.kind ?? '(';
    if (depth > 1 || token.kind !== 'name' || (before !== '(' && before !== ',')) return [];
    return [token, ...['=', 'missing', ','].map((kind) => supplied(kind, token.end))];
  });
}
