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

const NEEDS_NO_ESCAPE = /^[\w .,@-]*$/;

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

export function csvLine(cells: readonly ReportRow[(typeof FIELDS)[number]][]): string {
  return `${cells.map(csvCell).join(',')}\r\n`;
}

function csvCell(cell: ReportRow[(typeof FIELDS)[number]]): string {
  if (cell === null || typeof cell === 'number') return String(cell ?? '');
  if (typeof cell !== 'string') return cell instanceof DateTime ? isoText(cell) : cell.toPlainString();
  // Where the separator is a semicolon, a spreadsheet starts a cell after each, and may miss the quotes.
  const text = harmless(cell).replace(/[^;\n]+/g, (part) => (FORMULA.test(part) ? `'${part}` : part));
  return /[",;\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}

/** Several times quicker than `toJson`, which has to ask what each row holds. */
export function rowJson({
  line,
  id,
  user,
  resource,
  account,
  start,
  end,
  status,
  reason,
  price,
  recordedPrice,
}: ReportRow): string {
  return (
    `{"line": ${line}, "id": ${textJson(id)}, "user": ${textJson(user)}, "resource": ${textJson(resource)}, ` +
    `"account": ${textJson(account)}, "start": ${momentJson(start)}, "end": ${momentJson(end)}, ` +
    `"status": "${status}", "reason": ${textJson(reason)}, "price": ${price?.toPlainString() ?? null}, ` +
    `"recordedPrice": ${recordedPrice?.toPlainString() ?? null}}`
  );
}

function textJson(text: string | null): string {
  if (text === null) return 'null';
  return NEEDS_NO_ESCAPE.test(text) ? `"${text}"` : toJson(text);
}

function momentJson(moment: DateTime | null): string {
  return moment ? `"${isoText(moment)}"` : 'null';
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
