import { code } from '../text/phrases';
import { checkNesting, insertion, replacement, report } from './problems';
import {
  BLOCK_KEYWORDS,
  CLOSER_OF,
  depthChange,
  isCloser,
  isOneOf,
  matchAt,
  supplied,
  type Line,
  type Token,
} from './tokens';

interface Open {
  readonly token: Token;
  readonly closer: string;
  /** Of the line that it is on. */
  readonly indent: number;
}

const OPENER_OF = new Map([...CLOSER_OF].map(([opener, closer]) => [closer, opener]));
/** Blanks, and indented empty lines: where the cursor is while someone types inside an open bracket. */
const TRAILING_BLANKS = /[ \t]*(?:(?:\r\n?|\n)[ \t]+(?![^\r\n])){0,20}/y;

/** Makes the line's brackets pair up. */
export function mendBrackets(line: Line): void {
  if (!isBalanced(line.tokens)) line.tokens = new BracketMender(line).mended;
}

function isBalanced(tokens: readonly Token[]): boolean {
  const awaited: string[] = [];
  for (const token of tokens) {
    const closer = CLOSER_OF.get(token.kind);
    if (closer) checkNesting(awaited.push(closer), token);
    else if (isCloser(token) && awaited.pop() !== token.kind) return false;
  }
  return awaited.length === 0;
}

class BracketMender {
  readonly mended: Token[] = [];
  private readonly open: Open[] = [];
  /** By closing bracket: how many more are needed than the line has. */
  private readonly lacking = new Map<string, number>();

  /** The closing brackets that start a line, each after its indentation: `4)`. */
  private readonly leadingClosers: ReadonlySet<string>;

  constructor(private readonly line: Line) {
    const { tokens } = line;
    const leading = tokens.filter((token) => isCloser(token) && token.indent !== undefined);
    this.leadingClosers = new Set(leading.map(({ indent, kind }) => `${indent}${kind}`));
    for (const token of tokens) this.count(CLOSER_OF.get(token.kind) ?? token.kind, depthChange(token));
    const colon =
      isOneOf(tokens[0], BLOCK_KEYWORDS) && tokens.at(-1)?.kind === ':' ? tokens.at(-1) : undefined;
    let indent = line.indent;
    for (const token of tokens) {
      if (token.indent !== undefined) this.closeOutdented(token, (indent = token.indent));
      if (token === colon) this.closeAll();
      const closer = CLOSER_OF.get(token.kind);
      if (closer) checkNesting(this.open.push({ token, closer, indent }), token);
      if (isCloser(token)) this.addCloser(token);
      else this.mended.push(token);
    }
    this.closeAll();
  }

  private count(closer: string, change: number): void {
    this.lacking.set(closer, this.lackOf(closer) + change);
  }

  private lackOf(closer: string): number {
    return this.lacking.get(closer) ?? 0;
  }

  /** Indentation shows which of several alike brackets is the open one. */
  private closeOutdented(token: Token, indent: number): void {
    const top = this.open.at(-1);
    if (!top || this.open.length === 1 || this.lackOf(top.closer) <= 0 || top.indent === this.line.indent)
      return;
    if (isCloser(token) ? indent < top.indent : indent <= top.indent) this.close(top);
  }

  private closeAll(): void {
    for (let top = this.open.at(-1); top; top = this.open.at(-1)) this.close(top);
  }

  private close({ token, closer }: Open): void {
    // A final comma belongs to the bracket around this one, if there is one.
    const last = this.mended.at(-1);
    const comma =
      this.open.length > 1 && last?.kind === ',' && /[\r\n]/.test(this.line.source.charAt(last.end))
        ? this.mended.pop()
        : undefined;
    const end = this.mended.at(-1)?.end ?? token.end;
    const message = `This ${code(token.text)} is never closed. Add ${code(closer)} where its contents end.`;
    report(this.line, token, message, insertion(end, closer, false));
    this.mended.push(supplied(closer, end + matchAt(TRAILING_BLANKS, this.line.source, end).length));
    if (comma) this.mended.push(comma);
    this.open.pop();
    this.count(closer, -1);
  }

  private addCloser(token: Token): void {
    const isSpare = this.lackOf(token.kind) < 0;
    let top = this.open.at(-1);
    while (top && top.closer !== token.kind && !isSpare && this.lackOf(top.closer) > 0) {
      this.close(top);
      top = this.open.at(-1);
    }
    if (!top || (isSpare && this.isUnopened(token, top))) {
      const message = `This ${code(token.text)} closes nothing. Remove it, or add the ${code(OPENER_OF.get(token.kind) ?? '')} that it belongs to.`;
      report(this.line, token, message, replacement(token, '', false));
      return this.count(token.kind, 1);
    }
    if (top.closer !== token.kind) {
      const message = `This ${code(token.text)} does not match the open ${code(top.token.text)}. Write ${code(top.closer)} instead.`;
      report(this.line, token, message, replacement(token, top.closer, false));
      this.count(token.kind, 1);
      this.count(top.closer, -1);
    }
    this.open.pop();
    this.mended.push({ ...token, kind: top.closer });
  }

  private isUnopened(token: Token, top: Open): boolean {
    if (top.closer !== token.kind) return this.lackOf(top.closer) <= 0;
    // A bracket that ends its line is closed at the start of a line, if there is such a line.
    const endsItsLine = /[\r\n]/.test(this.line.source.charAt(top.token.end));
    const closesLater = this.leadingClosers.has(`${top.indent}${top.closer}`);
    return endsItsLine && closesLater && (token.indent === undefined || token.indent > top.indent);
  }
}
