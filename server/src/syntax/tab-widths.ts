// Whether the blocks of a script depend on how wide a tab is.
import type { Line } from './tokens';

/** The widths at which editors draw a tab, the usual ones first. */
const WIDTHS = [4, 8, 2, 3, 5, 6, 7];

interface OtherWidth {
  readonly width: number;
  /** The first line that it puts in another block. */
  readonly line: Line;
}

/** A width of tab at which the indented lines of one top-level statement form other blocks, and sound ones. */
export function otherWidth(lines: readonly Line[]): OtherWidth | undefined {
  const own = depths(lines, ({ indent }) => indent);
  if (!own) return undefined;
  for (const width of WIDTHS) {
    for (const hasStops of [true, false]) {
      const other = depths(lines, (line) => columnOf(line, width, hasStops));
      const line = other && lines.find((_, index) => other[index] !== own[index]);
      if (line) return { width, line };
    }
  }
  return undefined;
}

export function marginOf({ source, start, tokens }: Line): string {
  return source.slice(start, tokens[0]?.start ?? start);
}

/** An editor draws a tab up to the next stop, and a conversion may count every tab in full. */
function columnOf(line: Line, width: number, hasStops: boolean): number {
  let column = 0;
  for (const character of marginOf(line))
    column += character === '\t' ? width - (hasStops ? column % width : 0) : 1;
  return column;
}

/** How many blocks hold each line, or `undefined` if these columns are a mistake in indentation. */
function depths(lines: readonly Line[], indentOf: (line: Line) => number): number[] | undefined {
  const open = [{ column: 0, lastWord: '' }];
  const found: number[] = [];
  let opensBlock = false;
  for (const line of lines) {
    const column = indentOf(line);
    if (opensBlock !== column > (open.at(-1)?.column ?? 0)) return undefined;
    if (opensBlock) open.push({ column, lastWord: '' });
    while (column < (open.at(-1)?.column ?? 0)) open.pop();
    const [block, word] = [open.at(-1), line.tokens[0]?.kind ?? ''];
    if (block?.column !== column) return undefined;
    if (word.startsWith('el') && !/^(if|elif|for|while|except)$/.test(block.lastWord)) return undefined;
    block.lastWord = word;
    opensBlock = line.tokens.at(-1)?.kind === ':';
    found.push(open.length);
  }
  return found;
}
