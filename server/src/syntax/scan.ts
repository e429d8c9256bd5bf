import { requireMemory } from '../text/guard';
import type { Span } from '../text/span';
import { SPECIAL_SPACE, ZERO_WIDTH } from '../text/unseen';
import type { SyntaxProblem } from './ast';
import { isForeignComment, scanForeign, skipForeignComment } from './scan-foreign';
import { scanString } from './scan-string';
import { UnseenCharacters } from './scan-unseen';
import { depthChange, KEYWORDS, matchAt, REST_OF_LINE, type Line, type Token } from './tokens';

export const TAB_WIDTH = 2;

const WORD = /[_\p{XID_Start}]\p{XID_Continue}*/uy;
/** With the zero-width characters inside it. */
const WORD_AS_SEEN = /[_\p{XID_Start}](?:\p{XID_Continue}|(?!\p{XID_Continue})\p{Cf}(?=\p{XID_Continue}))*/uy;
const NUMBER = /0[xob][\da-f_]+|(?:\d[\d_]*(?:\.[\d_]*)?|\.\d[\d_]*)(?:e[+-]?\d+)?(?:j\b)?/iy;
// The lookahead leaves the symbols of other languages to scanForeign.
const SYMBOL =
  /(?![=!]==|=[<>]|<>|&&|\|\|)(?:\.\.\.|->|<<|>>|(?:\*\*|\/\/|[-+*/%|&^<>=:])=?|!=|[()[\]{},.;~@])/y;
const STRING_PREFIX = /^(?:[rbuf]|r[bf]|[bf]r)$/i;

/** Splits text into lines of tokens. Only `\` and a string join lines here. */
export class Scanner {
  readonly lines: Line[] = [];
  readonly comments: Span[] = [];
  /** Those that belong to no line of code. */
  readonly problems: SyntaxProblem[] = [];
  offset: number;
  line: Line;
  /** Of brackets. Only a guess while one is left open. */
  depth = 0;
  readonly unseen: UnseenCharacters;

  /** `margins` maps where a line starts to where its pasted line number ends. */
  constructor(
    readonly source: string,
    private readonly margins: ReadonlyMap<number, number>,
  ) {
    this.unseen = new UnseenCharacters(source);
    this.offset = source.startsWith('\uFEFF') ? 1 : 0;
    this.line = this.startLine();
    while (this.offset < source.length) this.step();
    this.endLine();
    for (const problem of this.unseen.problems()) this.problems.push(problem);
  }

  /** Adds the token that reaches from the offset to `end`. */
  add(kind: string, end: number, content?: Span, text = this.source.slice(this.offset, end)): Token {
    requireMemory();
    const { offset: start, line } = this;
    const indent = line.tokens.length === 0 ? line.indent : undefined;
    const token = { kind, start, end, text, indent, content };
    line.tokens.push(token);
    this.offset = end;
    return token;
  }

  private startLine(): Line {
    this.offset = this.margins.get(this.offset) ?? this.offset;
    const { source, offset: start } = this;
    let indent = 0;
    for (;;) {
      const next = source.charAt(this.offset);
      const character = next > '~' ? this.unseen.takeOdd(this.offset) : next;
      if (character === '\t') indent += TAB_WIDTH;
      // As in Python.
      else if (character === '\f') indent = 0;
      else if (character === ' ' || SPECIAL_SPACE.test(character)) indent++;
      else if (character <= '~') return { source, start, indent, tokens: [], problem: undefined };
      this.offset += character.length;
    }
  }

  private breakLine(): void {
    this.endLine();
    this.offset++;
    this.line = this.startLine();
  }

  private endLine(): void {
    if (this.line.tokens.length > 0) this.lines.push(this.line);
    else if (this.line.problem) this.problems.push(this.line.problem);
  }

  private step(): void {
    const { source, offset } = this;
    switch (source[offset]) {
      case ' ':
      case '\t':
      case '\f':
        this.offset++;
        return;
      case '\r':
      case '\n':
        return this.breakLine();
      case '#':
        this.offset += matchAt(REST_OF_LINE, source, offset).length;
        this.comments.push({ start: offset, end: this.offset });
        return;
      case "'":
      case '"':
        return scanString(this, offset);
      case '\\':
        this.offset += this.unseen.takeContinuation(offset).length;
        return this.offset > offset ? undefined : scanForeign(this);
      case '/':
        return isForeignComment(this) ? skipForeignComment(this) : this.scanToken();
      default:
        return this.scanToken();
    }
  }

  private scanToken(): void {
    const { source, offset } = this;
    const word = matchAt(WORD, source, offset);
    if (word && !ZERO_WIDTH.test(word.charAt(0)))
      return this.scanWord(KEYWORDS.has(word) ? word : matchAt(WORD_AS_SEEN, source, offset));
    const number = matchAt(NUMBER, source, offset);
    const text = number || matchAt(SYMBOL, source, offset);
    if (text) {
      const token = this.add(number ? 'number' : text, offset + text.length);
      this.depth = Math.max(0, this.depth + depthChange(token));
    } else if (this.unseen.takeSeparator(offset)) {
      this.breakLine();
    } else {
      this.offset += this.unseen.takeOdd(offset).length;
      if (this.offset === offset) scanForeign(this);
    }
  }

  private scanWord(written: string): void {
    const end = this.offset + written.length;
    const word = this.unseen.takeFromWord(written, this.offset);
    const next = this.source[end];
    if ((next === "'" || next === '"') && STRING_PREFIX.test(written)) return scanString(this, end);
    const previous = this.line.tokens.at(-1);
    const isMember = previous?.kind === '.' && previous.end === this.offset;
    this.add(KEYWORDS.has(word) && !isMember ? word : 'name', end, undefined, word);
  }
}
