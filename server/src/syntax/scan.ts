import { requireMemory } from '../text/memory';
import type { Span } from '../text/span';
import type { SyntaxProblem } from './ast';
import { isForeignComment, oddSpacesProblem, scanForeign, skipForeignComment } from './scan-foreign';
import { scanString } from './scan-string';
import { depthChange, KEYWORDS, matchAt, REST_OF_LINE, type Line, type Token } from './tokens';

export const TAB_WIDTH = 2;

const WORD = /[_\p{XID_Start}]\p{XID_Continue}*/uy;
const NUMBER = /0[xob][\da-f_]+|(?:\d[\d_]*(?:\.[\d_]*)?|\.\d[\d_]*)(?:e[+-]?\d+)?(?:j\b)?/iy;
// The lookahead leaves the symbols of other languages to scanForeign.
const SYMBOL =
  /(?![=!]==|=[<>]|<>|&&|\|\|)(?:\.\.\.|->|<<|>>|(?:\*\*|\/\/|[-+*/%|&^<>=:])=?|!=|[()[\]{},.;~@])/y;
const STRING_PREFIX = /^(?:[rbuf]|r[bf]|[bf]r)$/i;
const CONTINUATION = /\\[ \t]*(?:\r\n?|\n)/y;
const ODD_SPACE = /[\p{Zs}\p{Cf}\v\u0085\u2028\u2029]/uy;

/** Splits text into lines of tokens. Only `\` and a string join lines here. */
export class Scanner {
  readonly lines: Line[] = [];
  readonly comments: Span[] = [];
  /** Those that belong to no line of code. */
  readonly problems: SyntaxProblem[] = [];
  line: Line;
  /** Of brackets. Only a guess while one is left open. */
  depth = 0;
  private readonly oddSpaces: Span[] = [];

  /** `margins` maps where a line starts to where its pasted line number ends. */
  constructor(
    readonly source: string,
    public offset: number,
    private readonly margins: ReadonlyMap<number, number>,
  ) {
    if (offset === 0 && source.startsWith('\uFEFF')) this.offset++;
    this.line = this.startLine();
    while (this.offset < source.length) this.step();
    this.endLine();
    const odd = oddSpacesProblem(source, this.oddSpaces);
    if (odd) this.problems.push(odd);
  }

  /** Adds the token that reaches from the offset to `end`. */
  add(kind: string, end: number, content?: Span): Token {
    requireMemory();
    const { offset: start, line } = this;
    const indent = line.tokens.length === 0 ? line.indent : undefined;
    const token = { kind, start, end, text: this.source.slice(start, end), indent, content };
    line.tokens.push(token);
    this.offset = end;
    return token;
  }

  private startLine(): Line {
    this.offset = this.margins.get(this.offset) ?? this.offset;
    const { source, offset: start } = this;
    let indent = 0;
    for (; ; this.offset++) {
      const character = source.charAt(this.offset);
      if (character === ' ') indent++;
      else if (character === '\t') indent += TAB_WIDTH;
      else if (character > '~' && this.noteOddSpace()) indent += /\s/.test(character) ? 1 : 0;
      else return { source, start, indent, tokens: [], problem: undefined };
    }
  }

  private endLine(): void {
    if (this.line.tokens.length > 0) this.lines.push(this.line);
    else if (this.line.problem) this.problems.push(this.line.problem);
  }

  private noteOddSpace(): boolean {
    const isOdd = matchAt(ODD_SPACE, this.source, this.offset).length === 1;
    if (isOdd) this.oddSpaces.push({ start: this.offset, end: this.offset + 1 });
    return isOdd;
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
        this.endLine();
        this.offset++;
        this.line = this.startLine();
        return;
      case '#':
        this.offset += matchAt(REST_OF_LINE, source, offset).length;
        this.comments.push({ start: offset, end: this.offset });
        return;
      case "'":
      case '"':
        return scanString(this, offset);
      case '\\':
        this.offset += matchAt(CONTINUATION, source, offset).length;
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
    if (word) return this.scanWord(word);
    const number = matchAt(NUMBER, source, offset);
    const text = number || matchAt(SYMBOL, source, offset);
    if (text) {
      const token = this.add(number ? 'number' : text, offset + text.length);
      this.depth = Math.max(0, this.depth + depthChange(token));
    } else if (this.noteOddSpace()) {
      this.offset++;
    } else {
      scanForeign(this);
    }
  }

  private scanWord(word: string): void {
    const end = this.offset + word.length;
    const next = this.source[end];
    if ((next === "'" || next === '"') && STRING_PREFIX.test(word)) return scanString(this, end);
    const previous = this.line.tokens.at(-1);
    const isMember = previous?.kind === '.' && previous.end === this.offset;
    this.add(KEYWORDS.has(word) && !isMember ? word : 'name', end);
  }
}
