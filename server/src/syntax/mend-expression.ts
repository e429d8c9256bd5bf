// Finds what is missing or misplaced among values and operators, in a statement that the grammar refused.
import { code } from '../text/phrases';
import { addAssigner, addColon, addComma, endItem, separate, supplyAwaited } from './mend-separators';
import { Mending } from './mending';
import { replacement, report } from './problems';
import {
  ASSIGNERS,
  endsValue,
  gap,
  INFIXES,
  isAtom,
  isCloser,
  isOneOf,
  isOpener,
  KEYWORDS,
  setOf,
  SIGNS,
  supplied,
  type Line,
  type Token,
} from './tokens';

const LEADING_KEYWORDS = setOf('if elif for def return while with except class raise del assert');
const ITEM_STARTS = setOf('( [ { ,');

/** The tokens with gaps filled and slips corrected, or undefined if what was meant cannot be guessed. */
export function mendExpressions(line: Line, tokens: readonly Token[]): Token[] | undefined {
  const mending = new Mending(line, tokens);
  for (let token = tokens[0]; token && !mending.gaveUp; token = tokens[++mending.index]) {
    if (mending.index === 0 && isOneOf(token, LEADING_KEYWORDS)) mending.mended.push(token);
    else if (endsValue(mending.last)) afterValue(mending, token);
    else beforeValue(mending, token);
  }
  const { last } = mending;
  if (!endsValue(last) && last?.kind !== ':' && last?.kind !== ',') supplyValue(mending, undefined);
  endItem(mending);
  return mending.gaveUp ? undefined : mending.mended;
}

function beforeValue(mending: Mending, token: Token): void {
  const { kind } = token;
  const { last, frame } = mending;
  const startsItem = isOneOf(last, ITEM_STARTS);
  if (last?.kind === '.' && kind !== 'name') {
    supplyValue(mending, token);
    afterValue(mending, token);
  } else if (KEYWORDS.has(kind) && mending.peek(1) === '=') {
    report(
      mending.line,
      token,
      `${code(kind)} is a word of sneq itself, so it cannot be a name. Choose another name.`,
    );
    mending.mended.push({ ...token, kind: 'name' });
  } else if (isOpener(token)) {
    mending.open(token, kind === '(' ? 'group' : kind === '[' ? 'list' : 'dict');
  } else if (kind === 'not' && isOneOf(last, INFIXES) && !KEYWORDS.has(last?.kind ?? '')) {
    report(mending.line, token, 'Put this `not` and the value after it in parentheses.');
  } else if (
    isAtom(token) ||
    SIGNS.has(kind) ||
    kind === 'not' ||
    kind === 'lambda' ||
    (startsItem && /^\*\*?$/.test(kind))
  ) {
    frame.inLambda ||= kind === 'lambda';
    mending.mended.push(token);
  } else if (kind === 'in' && last?.kind === 'not') {
    mending.mended.push(token);
  } else if (isCloser(token) && (frame.role === 'index' ? last?.kind === ':' : startsItem)) {
    mending.close(token);
  } else if (kind === ':' && (frame.role === 'index' || frame.inLambda)) {
    addColon(mending, token);
  } else if (kind === last?.kind || (kind === ',' && startsItem)) {
    report(
      mending.line,
      token,
      `This ${code(kind)} is one too many. Remove it.`,
      replacement(token, '', false),
    );
  } else if (kind === '=' && last && /^[-+*/<>]$/.test(last.kind)) {
    const [span, joined] = [{ start: last.start, end: token.end }, `${last.text}=`];
    report(mending.line, span, `Write ${code(joined)} without a space.`, replacement(span, joined, true));
    mending.mended[mending.mended.length - 1] = { ...span, kind: joined, text: joined };
  } else {
    supplyValue(mending, token);
    afterValue(mending, token);
  }
}

function supplyValue(mending: Mending, next: Token | undefined): void {
  const { line, last } = mending;
  const before = mending.mended.at(-2);
  if (last?.kind === '.') {
    report(line, last, 'A name must follow this `.`. Add it, or remove the dot.');
  } else if (last?.kind === '%' && before?.kind === 'number') {
    const span = { start: before.start, end: last.end };
    report(
      line,
      span,
      `sneq has no percentages. Write ${code(`${before.text} / 100`)} instead.`,
      replacement(span, `(${before.text} / 100)`, false),
    );
  } else if (next && (!last || isOneOf(next, INFIXES) || (isOneOf(last, ITEM_STARTS) && !isCloser(next)))) {
    report(
      line,
      next,
      `A value is missing before ${code(next.text)}. Add it, or remove the ${code(next.text)}.`,
    );
  } else if (last) {
    const wanted =
      last.kind === 'if' || last.kind === 'elif'
        ? 'A condition'
        : last.kind === '['
          ? 'A key or a position'
          : 'A value';
    report(line, last, `${wanted} is missing after ${code(last.text)}. Write it there.`);
  }
  mending.mended.push(
    last?.kind === '.' ? supplied('missing', last.end) : gap(line.source, last?.end ?? next?.start ?? 0),
  );
}

function afterValue(mending: Mending, token: Token): void {
  const { kind } = token;
  if (isCloser(token)) {
    endItem(mending);
    mending.close(token);
  } else if ((kind === '(' || kind === '[') && mending.last?.kind !== 'number') {
    const isDef = mending.index === 2 && mending.tokens[0]?.kind === 'def';
    mending.open(token, kind === '[' ? 'index' : isDef ? 'parameters' : 'call');
  } else if (kind === ',') {
    addComma(mending, token);
  } else if (kind === ':') {
    addColon(mending, token);
  } else if (isOneOf(token, ASSIGNERS)) {
    addAssigner(mending, token);
  } else if (kind === 'not' && mending.peek(1) !== 'in') {
    report(
      mending.line,
      token,
      '`not` stands before a whole condition, as in `not a == b`. Move it there, or write `!=`.',
    );
    mending.gaveUp = true;
  } else if (isAtom(token) || isOpener(token)) {
    separate(mending, token);
    beforeValue(mending, token);
  } else {
    addWord(mending, token);
  }
}

function addWord(mending: Mending, token: Token): void {
  const { kind } = token;
  const { frame } = mending;
  if (kind === frame.awaited) {
    frame.awaited = undefined;
  } else if (kind === 'for' && mending.outer.length > 0) {
    supplyAwaited(mending);
    frame.inComprehension = true;
    frame.awaited = 'in';
  } else if (kind === 'if' && !frame.inComprehension) {
    frame.awaited = 'else';
  } else if (kind === 'else') {
    report(
      mending.line,
      token,
      'This `else` has no `if` before it. Write `a if condition else b`, or start a new line for it.',
    );
  } else if (/^(return|for|def|elif|pass|break|continue)$/.test(kind)) {
    report(mending.line, token, `${code(kind)} starts a statement. Put it on a line of its own.`);
  } else if (kind === '@' || kind === '~' || kind === ';') {
    report(mending.line, token, `${code(kind)} cannot stand here. Remove it, or put the text in quotes.`);
  }
  mending.mended.push(token);
}
