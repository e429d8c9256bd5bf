// Finds what is missing or misplaced among values and operators, in a statement that the grammar refused.
import { abridged, code } from '../text/phrases';
import { insertion, replacement, report } from './problems';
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
  supplied,
  type Line,
  type Token,
} from './tokens';

type Role = 'statement' | 'test' | 'group' | 'call' | 'parameters' | 'list' | 'index' | 'dict';

/** A pair of brackets, or the statement outside them, and how far its current item has come. */
interface Frame {
  readonly role: Role;
  /** Among the mended tokens. */
  itemStart: number;
  hasColon: boolean;
  inLambda: boolean;
  inComprehension: boolean;
  /** The word that must follow an earlier `if` or `for`. */
  awaited: 'else' | 'in' | undefined;
}

const LEADING_KEYWORDS = setOf('if elif for def return while with except class raise del assert');
const TESTS = setOf('if elif for while return assert');
const SIGNS = setOf('- + ~');
const ITEM_STARTS = setOf('( [ { ,');
const ITEM_NAMES: Partial<Record<Role, string>> = {
  call: 'arguments',
  parameters: 'parameters',
  list: 'items',
  dict: 'entries',
};

/** The tokens with gaps filled and slips corrected, or undefined if what was meant cannot be guessed. */
export function mendExpressions(line: Line, tokens: readonly Token[]): Token[] | undefined {
  return new ExpressionMender(line, tokens).run();
}

class ExpressionMender {
  private readonly mended: Token[] = [];
  private readonly outer: Frame[] = [];
  private frame: Frame;
  private index = 0;
  private hasAssigned = false;
  private gaveUp = false;

  constructor(
    private readonly line: Line,
    private readonly tokens: readonly Token[],
  ) {
    this.frame = this.newFrame(isOneOf(tokens[0], TESTS) ? 'test' : 'statement');
  }

  run(): Token[] | undefined {
    for (let token = this.tokens[0]; token && !this.gaveUp; token = this.tokens[++this.index]) {
      if (this.index === 0 && isOneOf(token, LEADING_KEYWORDS)) this.mended.push(token);
      else if (endsValue(this.last)) this.afterValue(token);
      else this.beforeValue(token);
    }
    if (!endsValue(this.last) && this.last?.kind !== ':' && this.last?.kind !== ',')
      this.supplyValue(undefined);
    this.endItem();
    return this.gaveUp ? undefined : this.mended;
  }

  private get last(): Token | undefined {
    return this.mended.at(-1);
  }

  private peek(distance: number): string | undefined {
    return this.tokens[this.index + distance]?.kind;
  }

  private newFrame(role: Role): Frame {
    return {
      role,
      itemStart: this.mended.length,
      hasColon: false,
      inLambda: false,
      inComprehension: false,
      awaited: undefined,
    };
  }

  private open(token: Token, role: Role): void {
    this.mended.push(token);
    this.outer.push(this.frame);
    this.frame = this.newFrame(role);
  }

  private close(token: Token): void {
    this.mended.push(token);
    this.frame = this.outer.pop() ?? this.frame;
  }

  private swap(token: Token, kind: string, message: string, safe: boolean): void {
    report(this.line, token, message, replacement(token, kind, safe));
    this.mended.push({ ...token, kind });
  }

  private beforeValue(token: Token): void {
    const { kind } = token;
    const { last, frame } = this;
    const startsItem = isOneOf(last, ITEM_STARTS);
    if (last?.kind === '.' && kind !== 'name') {
      this.supplyValue(token);
      this.afterValue(token);
    } else if (KEYWORDS.has(kind) && this.peek(1) === '=') {
      report(
        this.line,
        token,
        `${code(kind)} is a word of sneq itself, so it cannot be a name. Choose another name.`,
      );
      this.mended.push({ ...token, kind: 'name' });
    } else if (isOpener(token)) {
      this.open(token, kind === '(' ? 'group' : kind === '[' ? 'list' : 'dict');
    } else if (kind === 'not' && isOneOf(last, INFIXES) && !KEYWORDS.has(last?.kind ?? '')) {
      report(this.line, token, 'Put this `not` and the value after it in parentheses.');
    } else if (
      isAtom(token) ||
      SIGNS.has(kind) ||
      kind === 'not' ||
      kind === 'lambda' ||
      (startsItem && /^\*\*?$/.test(kind))
    ) {
      frame.inLambda ||= kind === 'lambda';
      this.mended.push(token);
    } else if (kind === 'in' && last?.kind === 'not') {
      this.mended.push(token);
    } else if (isCloser(token) && (frame.role === 'index' ? last?.kind === ':' : startsItem)) {
      this.close(token);
    } else if (kind === ':' && (frame.role === 'index' || frame.inLambda)) {
      this.addColon(token);
    } else if (kind === last?.kind || (kind === ',' && startsItem)) {
      report(
        this.line,
        token,
        `This ${code(kind)} is one too many. Remove it.`,
        replacement(token, '', false),
      );
    } else if (kind === '=' && last && /^([-+*/<>]|==)$/.test(last.kind) && last.text.length === 1) {
      const [span, joined] = [{ start: last.start, end: token.end }, `${last.text}=`];
      report(this.line, span, `Write ${code(joined)} without a space.`, replacement(span, joined, true));
    } else {
      this.supplyValue(token);
      this.afterValue(token);
    }
  }

  private supplyValue(next: Token | undefined): void {
    const { line, last } = this;
    const before = this.mended.at(-2);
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
    this.mended.push(
      last?.kind === '.' ? supplied('missing', last.end) : gap(line.source, last?.end ?? next?.start ?? 0),
    );
  }

  private afterValue(token: Token): void {
    const { kind } = token;
    if (isCloser(token)) {
      this.endItem();
      this.close(token);
    } else if ((kind === '(' || kind === '[') && this.last?.kind !== 'number') {
      const isDef = this.index === 2 && this.tokens[0]?.kind === 'def';
      this.open(token, kind === '[' ? 'index' : isDef ? 'parameters' : 'call');
    } else if (kind === ',') {
      this.addComma(token);
    } else if (kind === ':') {
      this.addColon(token);
    } else if (isOneOf(token, ASSIGNERS)) {
      this.addAssigner(token);
    } else if (kind === 'not' && this.peek(1) !== 'in') {
      report(
        this.line,
        token,
        '`not` stands before a whole condition, as in `not a == b`. Move it there, or write `!=`.',
      );
      this.gaveUp = true;
    } else if (isAtom(token) || isOpener(token)) {
      this.separate(token);
    } else {
      this.addWord(token);
    }
  }

  private addWord(token: Token): void {
    const { kind } = token;
    const { frame } = this;
    if (kind === frame.awaited) {
      frame.awaited = undefined;
    } else if (kind === 'for' && this.outer.length > 0) {
      this.supplyAwaited();
      frame.inComprehension = true;
      frame.awaited = 'in';
    } else if (kind === 'if' && !frame.inComprehension) {
      frame.awaited = 'else';
    } else if (kind === 'else') {
      report(
        this.line,
        token,
        'This `else` has no `if` before it. Write `a if condition else b`, or start a new line for it.',
      );
    } else if (/^(return|for|def|elif|pass|break|continue)$/.test(kind)) {
      report(this.line, token, `${code(kind)} starts a statement. Put it on a line of its own.`);
    } else if (kind === '@' || kind === '~' || kind === ';') {
      report(this.line, token, `${code(kind)} cannot stand here. Remove it, or put the text in quotes.`);
    }
    this.mended.push(token);
  }

  private addComma(comma: Token): void {
    const { frame } = this;
    const isCondition = frame.role === 'test' && /^(el)?if$/.test(this.tokens[0]?.kind ?? '');
    if (isCondition)
      return this.swap(comma, 'and', 'A condition takes no comma. Join its parts with `and` or `or`.', false);
    if (frame.inComprehension && frame.awaited !== 'in') {
      return report(
        this.line,
        comma,
        'A comma cannot follow the list of a `for`. Remove it.',
        replacement(comma, '', false),
      );
    }
    if (this.peek(1) === 'for')
      return report(
        this.line,
        comma,
        'No comma stands before `for`. Remove it.',
        replacement(comma, '', true),
      );
    if (frame.inLambda || frame.awaited === 'in') return void this.mended.push(comma);
    this.endItem();
    this.mended.push(comma);
    this.frame = this.newFrame(frame.role);
  }

  private addColon(colon: Token): void {
    const { frame } = this;
    if (frame.inLambda) {
      frame.inLambda = false;
    } else if (frame.role === 'call' && this.isAfterLoneName()) {
      return this.swap(colon, '=', 'An argument is written `name=value`. Write `=` instead of `:`.', true);
    } else if (frame.role === 'list' || frame.role === 'group' || frame.role === 'call') {
      report(
        this.line,
        colon,
        'A `:` between a key and a value belongs in a dict. Write the pair inside `{` and `}`, or remove the `:`.',
      );
    } else if (frame.role === 'dict' && frame.hasColon) {
      report(
        this.line,
        colon,
        'This entry has a second `:`. Write `key: value`, and a comma before the next key.',
      );
    } else {
      this.supplyAwaited();
      frame.hasColon = true;
    }
    this.mended.push(colon);
  }

  private isAfterLoneName(): boolean {
    return this.mended.length === this.frame.itemStart + 1 && this.last?.kind === 'name';
  }

  private addAssigner(token: Token): void {
    const { frame } = this;
    const assigns = frame.role === 'statement' && !this.hasAssigned;
    this.hasAssigned ||= assigns;
    if (
      assigns ||
      frame.role === 'parameters' ||
      frame.inLambda ||
      (frame.role === 'call' && this.isAfterLoneName())
    ) {
      this.mended.push(token);
    } else if (token.kind !== '=') {
      report(
        this.line,
        token,
        `${code(token.text)} changes a variable. Put it in a statement on a line of its own.`,
      );
      this.gaveUp = true;
    } else if (frame.role === 'dict' && !frame.hasColon) {
      const advice = this.isAfterLoneName() ? ', and put the key in quotes' : '';
      this.swap(
        token,
        ':',
        `An entry of a dict is written \`'key': value\`. Write \`:\` instead of \`=\`${advice}.`,
        !advice,
      );
      frame.hasColon = true;
    } else {
      const isCall = frame.role === 'call';
      const advice = isCall ? ', or a bare name before the `=` to name an argument' : '';
      this.swap(
        token,
        '==',
        `One \`=\` gives a name a value. Write \`==\` to compare${advice}.`,
        frame.role === 'test',
      );
    }
  }

  /** Two values stand side by side. */
  private separate(token: Token): void {
    const { frame, line, last = token } = this;
    const items = ITEM_NAMES[frame.role];
    const isMixedText = (last.kind === 'string') !== (token.kind === 'string');
    const startsItem = token.indent !== undefined || this.peek(1) === '=' || this.peek(1) === ':';
    const add = (text: string, message: string): void =>
      report(line, last, message, insertion(last.end, text, false));
    if (frame.role === 'dict' && !frame.hasColon) {
      add(':', `A \`:\` is missing between this key and its value. Add it after ${shown(last)}.`);
      this.addColon(supplied(':', last.end));
    } else if (frame.role === 'call' && this.isAfterLoneName() && token.kind !== 'name' && !startsItem) {
      add(
        '=',
        `Something is missing after ${shown(last)}. Add \`=\` if it names the argument, or else a comma or \`+\`.`,
      );
      this.mended.push(supplied('=', last.end));
    } else if (
      items &&
      (startsItem ||
        frame.role === 'list' ||
        (!isMixedText && frame.role !== 'dict' && last.kind !== 'string'))
    ) {
      add(',', `A comma is missing between two ${items}. Add \`,\` after ${shown(last)}.`);
      this.addComma(supplied(',', last.end));
    } else if (
      (last.kind === 'string' || token.kind === 'string') &&
      (frame.role !== 'statement' || this.index > 1)
    ) {
      add(
        ' +',
        `Nothing joins ${shown(last)} to what follows. Add \`+\` to join text${items ? `, or \`,\` between two ${items}` : ''}.`,
      );
      this.mended.push(supplied('+', last.end));
    } else {
      report(line, { start: last.start, end: token.end }, this.adviceBetween(last, token));
      this.gaveUp = true;
    }
    this.beforeValue(token);
  }

  private adviceBetween(left: Token, right: Token): string {
    if (this.frame.role === 'statement' && this.index === 1) {
      return `${shown(left)} is followed directly by ${shown(right)}. Write \`=\` between them to set a variable, parentheses to call a function, or \`#\` at the start for a comment.`;
    }
    const operators = this.frame.role === 'test' ? '`==`, `and` or `+`' : '`+` or `*`';
    return `Something is missing between ${shown(left)} and ${shown(right)}. Add an operator such as ${operators}, or put text in quotes.`;
  }

  private endItem(): void {
    const { frame, last } = this;
    this.supplyAwaited();
    if (frame.role !== 'dict' || frame.hasColon || !last || this.mended[frame.itemStart]?.kind === '**')
      return;
    report(this.line, last, `This key has no value. Add \`:\` and a value after ${shown(last)}.`);
    this.mended.push(supplied(':', last.end), supplied('missing', last.end));
  }

  private supplyAwaited(): void {
    const { frame, last } = this;
    if (!frame.awaited || !last) return;
    const form = frame.awaited === 'in' ? '`for item in items`' : '`a if condition else b`';
    report(
      this.line,
      last,
      `${code(frame.awaited)} and a value are missing after ${shown(last)}. The whole form is ${form}.`,
    );
    this.mended.push(supplied(frame.awaited, last.end), gap(this.line.source, last.end));
    frame.awaited = undefined;
  }
}

function shown(token: Token): string {
  return code(abridged(token.text, 30));
}
