// Arranges lines into blocks by their indentation.
import { code, counted } from '../text/phrases';
import type { Clause, Statement } from './ast';
import { lowerCompound, type Section } from './lower-compound';
import { unsupportedStatement } from './lower-statement';
import { checkNesting, report } from './problems';
import { readHeader, readSimpleStatements, type Header } from './statements';
import { BLOCK_KEYWORDS, isOneOf, setOf, spanOf, type Line, type Token } from './tokens';

/** The clauses that may follow each one. */
const FOLLOWERS: Readonly<Record<string, ReadonlySet<string>>> = {
  if: setOf('elif else'),
  elif: setOf('elif else'),
  for: setOf('else'),
  while: setOf('else'),
  try: setOf('except else finally'),
  except: setOf('except else finally'),
};
const LATER_CLAUSES = setOf('elif else except finally');

interface Scope {
  /** Of the header that owns the block; -1 for the script. */
  readonly indent: number;
  readonly keyword: string;
  readonly depth: number;
  readonly inLoop: boolean;
}

export function readBlocks(lines: readonly Line[]): Statement[] {
  return new BlockReader(lines).readBlock({ indent: -1, keyword: '', depth: 0, inLoop: false }, 0);
}

class BlockReader {
  private index = 0;
  /** After a block is found empty, a stray `else` or `break` is most likely part of that mistake. */
  private lostBlock = false;
  private readonly isFlat: boolean;

  constructor(private readonly lines: readonly Line[]) {
    this.isFlat = lines.every(({ indent }) => indent === 0);
  }

  private get line(): Line | undefined {
    return this.lines[this.index];
  }

  readBlock(scope: Scope, indent: number): Statement[] {
    const body: Statement[] = [];
    let strayIndent: number | undefined;
    for (let line = this.line; line && line.indent > scope.indent; line = this.line) {
      const [first] = line.tokens;
      if (
        !first ||
        (body.length > 0 &&
          (scope.keyword === 'if' || scope.keyword === 'elif') &&
          this.isMisplacedElse(line, indent))
      )
        break;
      if (line.indent !== indent && line.indent !== strayIndent) {
        if (!this.lines[this.index - 1]?.problem) reportIndent(line, first, indent);
        strayIndent = line.indent;
      }
      if (isOneOf(first, BLOCK_KEYWORDS)) body.push(...this.readCompound(line, first, scope));
      else this.readSimple(line, line.tokens, scope, body);
    }
    return body;
  }

  private isMisplacedElse(line: Line, blockIndent: number): boolean {
    return line.indent <= blockIndent && isOneOf(line.tokens[0], FOLLOWERS.if ?? LATER_CLAUSES);
  }

  private readSimple(line: Line, tokens: readonly Token[], scope: Scope, body: Statement[]): void {
    this.index++;
    for (const statement of readSimpleStatements(line, tokens)) {
      const isStray = (statement.kind === 'break' || statement.kind === 'continue') && !scope.inLoop;
      if (isStray && !this.lostBlock) {
        report(
          line,
          statement,
          `${code(statement.kind)} works only inside a \`for\` loop. Indent it under one, or use \`return\` to stop here.`,
        );
      }
      body.push(isStray ? unsupportedStatement('unreadable', statement) : statement);
    }
  }

  private readCompound(line: Line, keyword: Token, scope: Scope): Statement[] {
    if (LATER_CLAUSES.has(keyword.kind) && !this.lostBlock) {
      const owner = keyword.kind.startsWith('el') ? 'if' : 'try';
      report(
        line,
        keyword,
        `This ${code(keyword.kind)} has no ${code(owner)} to belong to. Put it right after the block of one, with the same indentation as that ${code(owner)}.`,
      );
    }
    const first = this.readSection(line, keyword, scope);
    const others: Section[] = [];
    for (let previous = keyword, next = this.line; next && next.indent > scope.indent; next = this.line) {
      const [word] = next.tokens;
      const isFinally = word?.kind === 'finally' && keyword.kind === 'try';
      if (!word || !(isFinally || FOLLOWERS[previous.kind]?.has(word.kind))) break;
      if (next.indent !== line.indent && !line.problem) {
        report(
          next,
          word,
          `Indent this ${code(word.kind)} exactly as far as its ${code(keyword.kind)}: ${line.indent === 0 ? 'not at all' : counted(line.indent, 'space')}.`,
        );
      }
      others.push(this.readSection(next, word, scope, Math.min(line.indent, next.indent)));
      previous = word;
    }
    return lowerCompound(first, others);
  }

  private readSection(line: Line, keyword: Token, outer: Scope, indent = line.indent): Section {
    checkNesting(outer.depth + 1, keyword);
    const { kind, start, end } = keyword;
    const inLoop = kind === 'for' || kind === 'while' || (outer.inLoop && kind !== 'def');
    const header = readHeader(line, keyword);
    const body = this.readBody(header, { indent, keyword: kind, depth: outer.depth + 1, inLoop }, outer);
    const headerEnd = spanOf(header.tokens).end;
    const clause: Clause = {
      start,
      end: body.at(-1)?.end ?? headerEnd,
      keyword: { start, end },
      headerEnd,
      body,
    };
    return { header, clause };
  }

  private readBody(header: Header, scope: Scope, outer: Scope): Statement[] {
    const body: Statement[] = [];
    if (header.rest.length > 0) {
      this.readSimple(header.line, header.rest, scope, body);
      return body;
    }
    const [next, afterNext] = [this.lines[++this.index], this.lines[this.index + 1]];
    if (next && next.indent > scope.indent) return this.readBlock(scope, next.indent);
    // A header that is indented too far still has its block, one step in from where it should be.
    if (next && header.line.problem && next.indent > outer.indent && this.isOverIndented(header.line, next)) {
      return this.readBlock({ ...scope, indent: next.indent - 1 }, next.indent);
    }
    this.reportEmpty(header);
    if (next && afterNext && afterNext.indent > scope.indent && !isOneOf(next.tokens[0], BLOCK_KEYWORDS)) {
      this.readSimple(next, next.tokens, scope, body);
      return [...body, ...this.readBlock(scope, afterNext.indent)];
    }
    const { end } = spanOf(header.tokens);
    return [unsupportedStatement('unreadable', { start: end, end })];
  }

  private isOverIndented(header: Line, next: Line): boolean {
    const before = this.lines[this.index - 2]?.indent ?? 0;
    return header.indent > before && next.indent > before;
  }

  private reportEmpty({ line, keyword, tokens }: Header): void {
    const isRepeat = this.isFlat && this.lostBlock;
    this.lostBlock = true;
    if (isRepeat) return;
    const headers = this.isFlat ? this.lines.filter((each) => each.tokens.at(-1)?.kind === ':').length : 1;
    const lost =
      headers > 1
        ? ' No line of this script is indented, so its indentation may have been lost in copying.'
        : '';
    report(
      line,
      spanOf(tokens),
      `This ${code(keyword.kind)} has no block. Put at least one line under it, indented further than the ${code(keyword.kind)}.${lost}`,
    );
  }
}

function reportIndent(line: Line, first: Token, expected: number): void {
  const indentation = { start: line.start, end: first.start };
  const fix = { title: 'Line it up', edits: [{ ...indentation, text: ' '.repeat(expected) }], safe: false };
  const amount = expected === 0 ? 'Remove its indentation' : `Indent it by ${counted(expected, 'space')}`;
  const message =
    line.indent > expected
      ? `This line is indented further than its block, but no line that ends in \`:\` opens a new one. ${amount}.`
      : `The indentation of this line matches no block above it. ${amount}, or as far as the line that opens this block.`;
  report(line, { start: line.start, end: first.end }, message, fix);
}
