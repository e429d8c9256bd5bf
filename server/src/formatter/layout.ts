import { builders, printer as docPrinter } from 'prettier/doc';
import { directivesOf } from '../checker/directives';
import type { Script } from '../syntax/ast';
import { Lines } from '../text/lines';
import { type Span, textOf } from '../text/span';
import { Comments, type Doc } from './comments';
import { verbatim } from './expressions';
import { type LogicalLine, logicalLines } from './statements';

export interface Style {
  readonly indent: number;
  readonly lineWidth: number;
}

/** The script's text, laid out afresh. It must have no syntax error. */
export function layOut(script: Script, style: Style): string {
  const page = new Page(script, style);
  for (const line of logicalLines(script.body)) page.add(line);
  return page.finish();
}

export function linesWithIgnore(script: Script, lines: Lines): Set<number> {
  return new Set(directivesOf(script).flatMap(({ ignores, start }) => (ignores ? lines.lineAt(start) : [])));
}

class Page {
  private readonly comments: Comments;
  private readonly lines: Lines;
  /** A line with `# sneq: ignore` keeps its layout, or the comment would end up on another line than its fault. */
  private readonly silenced: ReadonlySet<number>;
  private readonly output: string[] = [];
  /** The source column of each block that is open. */
  private readonly columns: number[] = [];
  private lastLine = 0;

  constructor(
    private readonly script: Script,
    private readonly style: Style,
  ) {
    this.comments = new Comments(script);
    this.lines = new Lines(script.text);
    this.silenced = linesWithIgnore(script, this.lines);
  }

  add(line: LogicalLine): void {
    this.addComments(line.start, line.depth);
    const printer = { text: this.script.text, comments: this.comments };
    const first = this.lines.lineAt(line.start);
    if (first === this.lastLine && this.silenced.has(first)) return this.join(line);
    this.write(line, line.depth, this.isSilenced(line) ? verbatim(printer, line) : line.print(printer));
    this.columns.length = line.depth;
    this.columns.push(this.columnOf(line));
  }

  finish(): string {
    this.addComments(Infinity, 0);
    const lineEnd = /\r\n?|\n/.exec(this.script.text)?.[0] ?? '\n';
    return this.output.map((text) => `${text}\n`.replaceAll('\n', lineEnd)).join('');
  }

  /** A body stays on its header's line if that is silenced, as in `if a % 2: return b  # sneq: ignore`. */
  private join(line: LogicalLine): void {
    const text = textOf(this.script.text, line).replace(/\r\n?/g, '\n');
    this.output.push(`${this.output.pop()} ${text}`);
    this.comments.takeBefore(line.end);
    this.lastLine = this.lines.lineAt(line.end);
  }

  /** One at the end of a block stays in it if it is indented that far. Any other goes with the next statement. */
  private addComments(before: number, nextDepth: number): void {
    for (const comment of this.comments.takeBefore(before)) {
      const text = this.comments.text(comment);
      if (!this.comments.isAlone(comment)) {
        this.output.push(`${this.output.pop()}  ${text}`);
        continue;
      }
      const column = this.columnOf(comment);
      while ((this.columns.at(-1) ?? 0) > column) this.columns.pop();
      this.write(comment, Math.max(nextDepth, this.columns.length - 1), text);
    }
  }

  private write(source: Span, depth: number, doc: Doc): void {
    const { indent, lineWidth } = this.style;
    const blanks = this.lastLine === 0 ? 0 : this.lines.lineAt(source.start) - this.lastLine - 1;
    for (let count = Math.min(blanks, depth === 0 ? 2 : 1); count > 0; count--) this.output.push('');
    const margin = ' '.repeat(depth * indent);
    const options = { printWidth: lineWidth, tabWidth: indent, useTabs: false };
    this.output.push(
      docPrinter.printDocToString([margin, builders.align(margin.length, doc)], options).formatted,
    );
    this.lastLine = this.lines.lineAt(source.end);
  }

  private isSilenced({ start, end }: Span): boolean {
    for (let line = this.lines.lineAt(start); line <= this.lines.lineAt(end); line++) {
      if (this.silenced.has(line)) return true;
    }
    return false;
  }

  private columnOf({ start }: Span): number {
    const before = this.script.text.slice(this.lines.startOf(this.lines.lineAt(start)), start);
    return before.replaceAll('\t', '  ').length;
  }
}
