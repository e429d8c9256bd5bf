// The report for programs and spreadsheets, in parts, as the whole may be very large.
import type { Report, ReportRow } from '../replay/report';
import { harmless } from '../simulation/text/layout';
import { DateTime } from '../values/datetime';
import { toJson } from '../values/json';
import { isoText } from '../values/print';

const ROWS_IN_PART = 500;
const FIELDS = [
  'line',
  'id',
  'user',
  'resource',
  'account',
  'start',
  'end',
  'status',
  'reason',
  'price',
  'recordedPrice',
] as const;
/** Spreadsheets look past spaces for these, and some take the full-width forms too. */
const FORMULA = /^\s*[=+\-@＝＋－＠]/;

/** A row takes one line. */
export function* jsonParts({ rows, ...rest }: Report): Generator<string> {
  yield `${toJson(rest).slice(0, -'\n}'.length)},\n  "rows": [`;
  yield* inParts(rows, (row, index) => `${index > 0 ? ',' : ''}\n    ${rowJson(row)}`);
  yield '\n  ]\n}\n';
}

export function* csvParts({ rows }: Report): Generator<string> {
  yield csvLine(FIELDS);
  yield* inParts(rows, (row) => csvLine(FIELDS.map((field) => row[field])));
}

export function csvLine(cells: readonly ReportRow[keyof ReportRow][]): string {
  return `${cells.map(csvCell).join(',')}\r\n`;
}

function csvCell(cell: ReportRow[keyof ReportRow]): string {
  if (typeof cell !== 'string')
    return cell instanceof DateTime ? isoText(cell) : cell === null ? '' : scalar(cell);
  // Where the separator is a semicolon, a spreadsheet starts a cell after each, and may miss the quotes.
  const text = harmless(cell).replace(/[^;\n]+/g, (part) => (FORMULA.test(part) ? `'${part}` : part));
  return /[",;\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}

/** Quicker than `toJson`, which has to ask what each row holds. */
export function rowJson(row: ReportRow): string {
  let text = '';
  for (const field of FIELDS) text += `${text ? ', ' : '{'}"${field}": ${scalar(row[field])}`;
  return `${text}}`;
}

function scalar(value: ReportRow[keyof ReportRow]): string {
  if (value instanceof DateTime) return `"${isoText(value)}"`;
  if (typeof value === 'string') return toJson(value);
  return value === null || typeof value === 'number' ? String(value) : value.toPlainString();
}

export function* inParts<Row>(
  rows: readonly Row[],
  textOf: (row: Row, index: number) => string,
): Generator<string> {
  for (let from = 0; from < rows.length; from += ROWS_IN_PART)
    yield rows
      .slice(from, from + ROWS_IN_PART)
      .map((row, index) => textOf(row, from + index))
      .join('');
}
