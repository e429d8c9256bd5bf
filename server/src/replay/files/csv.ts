import Papa from 'papaparse';
import { Unusable } from '../../text/unusable';
import type { ExportOptions } from '../export';
import { headerIn } from './headers';
import { TOP_ROWS, type Table, type TableRow } from './table';

const SEPARATORS = [',', ';', '\t', '|'];
/** In characters: enough to hold the header. */
const TOP_LENGTH = 65_536;
/** The parser may run to the end of the file for each. */
const MOST_STRAY_QUOTES = 20;
const MOST_CELLS = 16_384;
const STRAY_QUOTE = 'A cell opens with a `"` that does not close it. Remove that quotation mark.';

export function csvTable(saved: string, name: string, options: ExportOptions): Table {
  const whole = saved.replace(/\r\r?\n?/g, (ends) => (ends === '\r\r' ? '\n\n' : '\n'));
  const [declaration = '', declared] = /^"?sep=([,;\t|:^~ ])[^\n]*/i.exec(whole) ?? [];
  // The library allows spaces after a closing quote only before a separator or a line end.
  const text = whole.slice(declaration.length) + (/[ \t]/.test(whole.slice(-1)) ? '\n' : '');
  // The library's own guess is misled by a title, so the separator is the one that gives the best header.
  const tables = (declared ? [declared] : SEPARATORS).map((separator) => {
    const top: TableRow[] = [];
    parseRows(text.slice(0, TOP_LENGTH), separator, (row) => top.push(row) < TOP_ROWS);
    return { separator, top, score: headerIn(top, options)?.score ?? 0 };
  });
  const { separator, top } = tables.reduce((best, table) => (table.score > best.score ? table : best));

  const eachRow = (visit: (row: TableRow) => void): void => {
    const strayLines: number[] = [];
    parseRows(text, separator, (row) => {
      if (row.cells.length > MOST_CELLS)
        throw new Unusable(`${name}:${row.line}: This row has more cells than a sheet can.`);
      if (row.flaw && strayLines.push(row.line) > MOST_STRAY_QUOTES) {
        throw new Unusable(`${name}:${strayLines[0]}: ${STRAY_QUOTE} Many more rows have one.`);
      }
      visit(row);
      return true;
    });
  };
  return { name, separator, top, eachRow };
}

/** Goes on while `visit` returns true. A row with a stray quote ends with its line, and so swallows no other. */
function parseRows(padded: string, separator: string, visit: (row: TableRow) => boolean): void {
  let [rest, line] = [withoutPaddingBeforeQuotes(padded, separator), 1];
  while (rest !== '') {
    const text = rest;
    let start = 0;
    rest = '';
    Papa.parse<string[]>(text, {
      delimiter: separator,
      newline: '\n',
      // The fast mode splits the whole file into lines at once.
      fastMode: false,
      step: ({ data, errors, meta }, parser) => {
        const lineEnd = text.indexOf('\n', start) + 1 || text.length;
        const laterLines =
          lineEnd < meta.cursor
            ? text
                .slice(start, meta.cursor - 1)
                .split('\n')
                .slice(1)
            : [];
        if (errors.length > 0 || (laterLines.length > 0 && swallowsRows(data, separator))) {
          const cells = text.slice(start, lineEnd).split(separator).map(cellText);
          if (visit({ line: line++, cells, flaw: STRAY_QUOTE })) rest = text.slice(lineEnd);
          return parser.abort();
        }
        const cells = data.map(cellText);
        if (cells.some(Boolean) && !visit({ line, cells })) parser.abort();
        line += 1 + laterLines.length;
        start = meta.cursor;
      },
    });
  }
}

/** Two stray quotes make a well-formed cell. It gives itself away by holding a row's worth of cells and a date. */
function swallowsRows(cells: readonly string[], separator: string): boolean {
  return cells.some((cell) => {
    if (!cell.includes('\n')) return false;
    const parts = cell.split(separator);
    return (
      parts.length >= cells.length &&
      parts.some((part) => /(^|\n) *\d{1,4}[-/.:]\d\d?[\d/.: TZ+-]*([AP]M)?(\n|$)/i.test(part))
    );
  });
}

/** The library takes the quotes of `a, "b"` for text. */
function withoutPaddingBeforeQuotes(text: string, separator: string): string {
  const cellStart = `(?<=^|[${separator.replace('^', '\\^')}])`;
  if (separator === ' ' || !text.includes(' "')) return text;
  return text.replace(new RegExp(`${cellStart} *("[^"]*(?:""[^"]*){0,1000}")`, 'gm'), '$1');
}

/** `="007"` is how some programs keep a spreadsheet from dropping the zeros. */
function cellText(cell: string): string {
  const text = cell.trim();
  return text.startsWith('="') ? text.replace(/^="([^"]*)"$/, '$1') : text;
}
