// Commas, colons and `=`: which one belongs between two values.
import { abridged, code } from '../text/phrases';
import type { Mending, Role } from './mending';
import { insertion, replacement, report } from './problems';
import { BLOCK_KEYWORDS, gap, isOneOf, supplied, type Token } from './tokens';

const ITEM_NAMES: Partial<Record<Role, string>> = {
  call: 'arguments',
  parameters: 'parameters',
  list: 'items',
  dict: 'entries',
};

export function addComma(mending: Mending, comma: Token): void {
  const { frame } = mending;
  const isCondition = frame.role === 'test' && /^(el)?if$/.test(mending.tokens[0]?.kind ?? '');
  if (isCondition)
    return mending.swap(
      comma,
      'and',
      'A condition takes no comma. Join its parts with `and` or `or`.',
      false,
    );
  if (frame.inComprehension && frame.awaited !== 'in') {
    return report(
      mending.line,
      comma,
      'A comma cannot follow the list of a `for`. Remove it.',
      replacement(comma, '', false),
    );
  }
  if (mending.peek(1) === 'for')
    return report(
      mending.line,
      comma,
      'No comma stands before `for`. Remove it.',
      replacement(comma, '', true),
    );
  if (frame.inLambda || frame.awaited === 'in') return void mending.mended.push(comma);
  endItem(mending);
  mending.mended.push(comma);
  mending.frame = mending.newFrame(frame.role);
}

export function addColon(mending: Mending, colon: Token): void {
  const { frame } = mending;
  if (frame.inLambda) {
    frame.inLambda = false;
  } else if (frame.role === 'call' && mending.isAfterLoneName()) {
    return mending.swap(colon, '=', 'An argument is written `name=value`. Write `=` instead of `:`.', true);
  } else if (frame.role === 'list' || frame.role === 'group' || frame.role === 'call') {
    report(
      mending.line,
      colon,
      'A `:` between a key and a value belongs in a dict. Write the pair inside `{` and `}`, or remove the `:`.',
    );
  } else if (mending.outer.length === 0 && !isStatementColon(mending)) {
    report(mending.line, colon, 'A `:` cannot stand here. Remove it, or put text such as a time in quotes.');
  } else if (frame.role === 'dict' && frame.hasColon) {
    report(
      mending.line,
      colon,
      'This entry has a second `:`. Write `key: value`, and a comma before the next key.',
    );
  } else {
    supplyAwaited(mending);
    frame.hasColon = true;
  }
  mending.mended.push(colon);
}

/** The colon that ends a header, or that starts the type hint of a variable. */
function isStatementColon(mending: Mending): boolean {
  if (isOneOf(mending.tokens[0], BLOCK_KEYWORDS)) return mending.peek(1) === undefined;
  return mending.isAfterLoneName() && mending.peek(1) === 'name';
}

export function addAssigner(mending: Mending, token: Token): void {
  const { frame } = mending;
  const assigns = frame.role === 'statement' && !mending.hasAssigned;
  mending.hasAssigned ||= assigns;
  if (
    assigns ||
    frame.role === 'parameters' ||
    frame.inLambda ||
    (frame.role === 'call' && mending.isAfterLoneName())
  ) {
    mending.mended.push(token);
  } else if (token.kind !== '=') {
    report(
      mending.line,
      token,
      `${code(token.text)} changes a variable. Put it in a statement on a line of its own.`,
    );
    mending.gaveUp = true;
  } else if (frame.role === 'dict' && !frame.hasColon) {
    const advice = mending.isAfterLoneName() ? ', and put the key in quotes' : '';
    mending.swap(
      token,
      ':',
      `An entry of a dict is written \`'key': value\`. Write \`:\` instead of \`=\`${advice}.`,
      !advice,
    );
    frame.hasColon = true;
  } else {
    const isCall = frame.role === 'call';
    const advice = isCall ? ', or a bare name before the `=` to name an argument' : '';
    mending.swap(
      token,
      '==',
      `One \`=\` gives a name a value. Write \`==\` to compare${advice}.`,
      frame.role === 'test',
    );
  }
}

/** Two values stand side by side. */
export function separate(mending: Mending, token: Token): void {
  const { frame, line, last = token } = mending;
  const items = ITEM_NAMES[frame.role];
  const isMixedText = (last.kind === 'string') !== (token.kind === 'string');
  const startsItem = token.indent !== undefined || mending.peek(1) === '=' || mending.peek(1) === ':';
  const add = (text: string, message: string): void =>
    report(line, last, message, insertion(last.end, text, false));
  if (frame.role === 'dict' && !frame.hasColon) {
    add(':', `A \`:\` is missing between this key and its value. Add it after ${shown(last)}.`);
    addColon(mending, supplied(':', last.end));
  } else if (frame.role === 'call' && mending.isAfterLoneName() && token.kind !== 'name' && !startsItem) {
    add(
      '=',
      `Something is missing after ${shown(last)}. Add \`=\` if it names the argument, or else a comma or \`+\`.`,
    );
    mending.mended.push(supplied('=', last.end));
  } else if (
    items &&
    (startsItem || frame.role === 'list' || (!isMixedText && frame.role !== 'dict' && last.kind !== 'string'))
  ) {
    add(',', `A comma is missing between two ${items}. Add \`,\` after ${shown(last)}.`);
    addComma(mending, supplied(',', last.end));
  } else if (
    (last.kind === 'string' || token.kind === 'string') &&
    (frame.role !== 'statement' || mending.index > 1)
  ) {
    add(
      ' +',
      `Nothing joins ${shown(last)} to what follows. Add \`+\` to join text${items ? `, or \`,\` between two ${items}` : ''}.`,
    );
    mending.mended.push(supplied('+', last.end));
  } else {
    report(line, { start: last.start, end: token.end }, adviceBetween(mending, last, token));
    mending.gaveUp = true;
  }
}

function adviceBetween(mending: Mending, left: Token, right: Token): string {
  if (mending.frame.role === 'statement' && mending.index === 1) {
    return `${shown(left)} is followed directly by ${shown(right)}. Write \`=\` between them to set a variable, parentheses to call a function, or \`#\` at the start for a comment.`;
  }
  const operators = mending.frame.role === 'test' ? '`==`, `and` or `+`' : '`+` or `*`';
  return `Something is missing between ${shown(left)} and ${shown(right)}. Add an operator such as ${operators}, or put text in quotes.`;
}

export function endItem(mending: Mending): void {
  const { frame, last } = mending;
  supplyAwaited(mending);
  if (frame.role !== 'dict' || frame.hasColon || !last || mending.mended[frame.itemStart]?.kind === '**')
    return;
  const [whole, comma] = mending.mended.slice(-3);
  const isDecimalComma = whole?.kind === 'number' && last.kind === 'number' && comma?.end === last.start;
  const message = isDecimalComma
    ? 'A number takes a point before its decimals, and no comma between its thousands: `1234.50`.'
    : `This key has no value. Add \`:\` and a value after ${shown(last)}.`;
  report(mending.line, last, message);
  mending.mended.push(supplied(':', last.end), supplied('missing', last.end));
}

export function supplyAwaited(mending: Mending): void {
  const { frame, last } = mending;
  if (!frame.awaited || !last) return;
  const form = frame.awaited === 'in' ? '`for item in items`' : '`a if condition else b`';
  report(
    mending.line,
    last,
    `${code(frame.awaited)} and a value are missing after ${shown(last)}. The whole form is ${form}.`,
  );
  mending.mended.push(supplied(frame.awaited, last.end), gap(mending.line.source, last.end));
  frame.awaited = undefined;
}

function shown(token: Token): string {
  return code(abridged(token.text, 30));
}
