// Arranges lines into blocks by their indentation.
import { code } from '../text/phrases';
import type { Clause, Statement } from './ast';
import { indentAdvice, reportIndent, usualStep } from './indentation';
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

interface Block {
  readonly indent: number;
  /** A line that is indented no further than this ends the block. */
  readonly limit: number;
  /** Of its header. */
  readonly keyword: string;
  readonly depth: number;
  readonly inLoop: boolean;
}

export function readBlocks(lines: readonly Line[]): Statement[] {
  return new BlockReader(lines).readBlock({ indent: 0, limit: -1, keyword: '', depth: 0, inLoop: false });
}

class BlockReader {
  private index = 0;
  /** After a slip in indentation, a stray `else` or `break` is most likely part of that mistake. */
  private hasSlipped = false;
  private readonly step: number;

  constructor(private readonly lines: readonly Line[]) {
    this.step = usualStep(lines);
  }

  private get line(): Line | undefined {
    return this.lines[this.index];
  }

  readBlock(block: Block): Statement[] {
    const body: Statement[] = [];
    let strayIndent: number | undefined;
    let followsStray = false;
    for (let line = this.line; line && line.indent > block.limit; line = this.line) {
      const first = line.tokens[0];
      if (!first || (body.length > 0 && isMisplacedClause(line, first, block))) break;
      const isStray = line.indent !== block.indent;
      if (isStray) {
        const isEcho = followsStray || line.indent === strayIndent || this.lines[this.index - 1]?.problem;
        if (!isEcho) reportIndent(line, first, block.indent);
        strayIndent = line.indent;
        this.hasSlipped = true;
      }
      followsStray = isStray;
      if (isOneOf(first, BLOCK_KEYWORDS)) body.push(...this.readCompound(line, first, block));
      else this.readSimple(line, line.tokens, block, body);
    }
    return body;
  }

  private readSimple(line: Line, tokens: readonly Token[], block: Block, body: Statement[]): void {
    this.index++;
    for (const statement of readSimpleStatements(line, tokens)) {
      const isStray = (statement.kind === 'break' || statement.kind === 'continue') && !block.inLoop;
      if (isStray && !this.hasSlipped) {
        report(
          line,
          statement,
          `${code(statement.kind)} works only inside a \`for\` loop. Indent it under one, or use \`return\` to stop here.`,
        );
      }
      body.push(isStray ? unsupportedStatement('unreadable', statement) : statement);
    }
  }

  private readCompound(line: Line, keyword: Token, block: Block): Statement[] {
    if (LATER_CLAUSES.has(keyword.kind) && !this.hasSlipped) {
      const owner = code(keyword.kind.startsWith('el') ? 'if' : 'try');
      report(
        line,
        keyword,
        `This ${code(keyword.kind)} has no ${owner} to belong to. Put it right after the block of one, with the same indentation as that ${owner}.`,
      );
    }
    const first = this.readSection(line, keyword, block);
    const others: Section[] = [];
    for (let previous = keyword, next = this.line; next && next.indent > block.limit; next = this.line) {
      const word = next.tokens[0];
      const isFinally = word?.kind === 'finally' && keyword.kind === 'try';
      if (!word || !(isFinally || FOLLOWERS[previous.kind]?.has(word.kind))) break;
      if (next.indent !== line.indent && line.indent === block.indent) {
        report(
          next,
          word,
          `This ${code(word.kind)} must be indented exactly as far as its ${code(keyword.kind)}. ${indentAdvice(line.indent)}.`,
        );
      }
      others.push(this.readSection(next, word, block));
      previous = word;
    }
    return lowerCompound(first, others);
  }

  private readSection(line: Line, keyword: Token, outer: Block): Section {
    checkNesting(outer.depth + 1, keyword);
    const header = readHeader(line, keyword);
    const body = this.readBody(header, this.blockUnder(header, outer));
    const { start, end } = keyword;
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

  private blockUnder({ line, keyword: { kind } }: Header, outer: Block): Block {
    const first = this.lines[this.index + 1]?.indent ?? 0;
    // These differ if the header itself is indented wrongly.
    const [low, high] = [Math.min(line.indent, outer.indent), Math.max(line.indent, outer.indent)];
    const limit = first > high ? high : low;
    const inLoop = kind === 'for' || kind === 'while' || (outer.inLoop && kind !== 'def');
    const indent = first > limit ? this.likelyIndent(first, limit + this.step) : first;
    return { indent, limit, keyword: kind, depth: outer.depth + 1, inLoop };
  }

  /** A block's first line sets its indentation, unless that is unusual and the second statement's is not. */
  private likelyIndent(first: number, usual: number): number {
    if (first === usual) return first;
    let index = this.index + 2;
    if (isOneOf(this.lines[index - 1]?.tokens[0], BLOCK_KEYWORDS)) {
      const inner = this.lines[index]?.indent ?? 0;
      while (inner > first && (this.lines[index]?.indent ?? 0) >= inner) index++;
    }
    return this.lines[index]?.indent === usual ? usual : first;
  }

  private readBody(header: Header, block: Block): Statement[] {
    const body: Statement[] = [];
    if (header.rest.length > 0) {
      this.readSimple(header.line, header.rest, block, body);
      return body;
    }
    const [next, afterNext] = [this.lines[++this.index], this.lines[this.index + 1]];
    if (next && next.indent > block.limit) return this.readBlock(block);
    const first = next?.tokens[0];
    if (next && first && afterNext && afterNext.indent > block.limit && !isOneOf(first, BLOCK_KEYWORDS)) {
      const message = `This line belongs to the ${code(block.keyword)} above it. ${indentAdvice(afterNext.indent)}, as the next line is indented.`;
      if (!header.line.problem) report(next, first, message);
      this.readSimple(next, next.tokens, block, body);
      return [...body, ...this.readBlock({ ...block, indent: afterNext.indent })];
    }
    this.reportEmpty(header);
    const { end } = spanOf(header.tokens);
    return [unsupportedStatement('unreadable', { start: end, end })];
  }

  private reportEmpty({ line, keyword, tokens }: Header): void {
    const isFlat = this.step === 0;
    if (isFlat && this.hasSlipped) return;
    this.hasSlipped = true;
    const isLost = isFlat && this.lines.filter((each) => each.tokens.at(-1)?.kind === ':').length > 1;
    const cause = isLost
      ? ' No line of this script is indented, so its indentation may have been lost in copying.'
      : '';
    report(
      line,
      spanOf(tokens),
      `This ${code(keyword.kind)} has no block. Put at least one line under it, indented further than the ${code(keyword.kind)}.${cause}`,
    );
  }
}

/** An `else` inside the block of its own `if`. */
function isMisplacedClause(line: Line, first: Token, { keyword, indent }: Block): boolean {
  return (
    (first.kind === 'else' || first.kind === 'elif') &&
    (keyword === 'if' || keyword === 'elif') &&
    line.indent <= indent
  );
}
