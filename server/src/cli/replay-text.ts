// The report for a person: totals, groups, and then only the rows worth a look.
import type { Colors } from 'picocolors/types';
import { amountText, countText, differenceText } from '../replay/figures';
import type { Entry, Group, Report, ReportProblem, ReportRow, Totals } from '../replay/report';
import { entriesOf } from '../replay/totals';
import { harmless, indented, wrapped } from '../simulation/text/layout';
import { momentText } from '../simulation/text/quantities';
import { capitalized, clipped } from '../text/phrases';
import { ZERO, type Decimal } from '../values/decimal';

const MOST_GROUPS = 50;
const MOST_ENTRIES = 8;
const MOST_ROWS = 3;
const MOST_PRICES = 10;
const LONGEST_CELL = 40;

type Column = readonly [heading: string, cellOf: (group: Group) => string];

export function replayText(report: Report, title: string, colors: Colors): string {
  const columns = Object.entries(report.columns).map(([field, header]) => `${field} = ${oneLine(header)}`);
  const used = columns.map((text, index) => (index < columns.length - 1 ? `${text},` : text));
  const sections = [
    [colors.bold(oneLine(title)), ...(used.length > 0 ? wrapped(['Columns:', ...used]) : [])],
    totalLines(report, colors),
    groupLines(report, colors),
    ...entrySections(report, colors),
    [...report.problems.map(problemText), ...report.notes].flatMap(paragraph),
  ];
  return `${sections.flatMap((lines) => (lines.length > 0 ? [lines.join('\n')] : [])).join('\n\n')}\n`;
}

function totalLines({ kind, totals }: Report, colors: Colors): string[] {
  const { rows, ran, skipped, unreadable, blocked, changed, failed, price } = totals;
  const share = (count: number): string => `${countText(count)} (${percentText(count, ran)})`;
  const verdicts = `${share(ran - blocked - changed - failed)} allowed, ${share(changed)} changed, ${share(blocked)} blocked`;
  return [
    `${rowsText(rows)}: ${countText(ran)} ran, ${countText(skipped)} skipped, ${countText(unreadable)} unreadable`,
    ...(kind === 'reservation' && ran > 0 ? [colors.bold(verdicts)] : []),
    ...(price ? [colors.bold(`Total before tax: ${amountText(price)}`)] : []),
    ...recordedLines(totals),
    ...(failed > 0
      ? [
          colors.red(
            `The script failed on ${rowsText(failed)}${price ? ', which the total leaves out' : ''}.`,
          ),
        ]
      : []),
    ...(unreadable > 0
      ? [colors.red(`The figures leave out ${rowsText(unreadable)} that could not be read.`)]
      : []),
  ];
}

function recordedLines({ recordedPrice, priceChange }: Totals): string[] {
  if (!recordedPrice || !priceChange) return [];
  return [
    `Recorded in the file: ${amountText(recordedPrice)}. Change on those rows: ${differenceText(priceChange)}`,
  ];
}

function groupLines({ kind, by, totals, groups }: Report, colors: Colors): string[] {
  const [first, second] = groups;
  if (!first || (!second && first.name === `(no ${by})`)) return [];
  const count = (
    key: 'ran' | 'blocked' | 'changed' | 'failed' | 'skipped' | 'unreadable',
    isShown = totals[key] > 0,
  ): Column[] => (isShown ? [[capitalized(key), (group) => countText(group[key])]] : []);
  const money = (
    heading: string,
    key: 'price' | 'recordedPrice' | 'priceChange',
    text = amountText,
  ): Column[] => {
    const cellOf = ({ [key]: amount }: Group): string => (amount ? text(amount) : '');
    return totals[key] ? [[heading, cellOf]] : [];
  };
  const columns: Column[] = [
    [capitalized(by), ({ name }) => name],
    ...count('ran', true),
    ...count('blocked', kind === 'reservation'),
    ...count('changed'),
    ...count('failed'),
    ...count('skipped'),
    ...count('unreadable'),
    ...money('Price', 'price'),
    ...money('Recorded', 'recordedPrice'),
    ...money('Change', 'priceChange', differenceText),
  ];
  const shown = by === 'month' ? groups : groups.slice(0, MOST_GROUPS);
  const cells = shown.map((group) => columns.map(([, cellOf]) => cellOf(group)));
  const [heading = '', ...lines] = aligned([columns.map(([name]) => name), ...cells], 1);
  return [colors.bold(heading), ...lines, ...more(groups.length - shown.length, 'json')];
}

function entrySections({ rows }: Report, colors: Colors): string[][] {
  const entries = entriesOf(rows);
  return [...new Set(entries.map(({ status }) => status))].map((status) => {
    const own = entries.filter((entry) => entry.status === status);
    const hidden = own.slice(MOST_ENTRIES).reduce((total, entry) => total + entry.rows.length, 0);
    return [
      ...own.slice(0, MOST_ENTRIES).flatMap((entry) => entryLines(entry, colors)),
      ...more(hidden, 'csv'),
    ];
  });
}

function entryLines({ status, reason, rows }: Entry, colors: Colors): string[] {
  const isPriceList = reason === null;
  const label = `${isPriceList ? 'Priced differently' : capitalized(status)}, ${rowsText(rows.length)}:`;
  const [first = '', ...rest] = paragraph(`${label} ${clipped(reason ?? 'the largest changes first', 600)}`);
  const heading = [colors.bold(label) + first.slice(label.length), ...rest];
  if (status === 'skipped') return heading;
  const size = (row: ReportRow): number => Math.abs(changeOf(row).toNumber());
  const shown = isPriceList
    ? rows.toSorted((a, b) => size(b) - size(a)).slice(0, MOST_PRICES)
    : rows.slice(0, MOST_ROWS);
  const lines = aligned(
    shown.map((row) => [...labelCells(row), ...(isPriceList ? priceCells(row) : [])]),
    4,
  );
  return [...heading, ...[...lines, ...more(rows.length - shown.length, 'csv')].map(indented)];
}

function labelCells({ line, user, resource, start }: ReportRow): string[] {
  return [`line ${line}`, user ?? '', resource ?? '', start ? momentText(start) : ''];
}

function priceCells(row: ReportRow): string[] {
  return [
    amountText(row.recordedPrice ?? ZERO),
    '->',
    amountText(row.price ?? ZERO),
    differenceText(changeOf(row)),
  ];
}

function changeOf({ price, recordedPrice }: ReportRow): Decimal {
  return price && recordedPrice ? price.minus(recordedPrice) : ZERO;
}

export function problemText({ message, rows, line }: ReportProblem): string {
  const where = rows > 1 ? ` (${rowsText(rows)}, such as line ${line})` : rows === 1 ? ` (line ${line})` : '';
  return `Warning${where}: ${message}`;
}

/** The first `textColumns` are set to the left, and figures to the right. An empty column takes no room. */
export function aligned(table: readonly string[][], textColumns: number): string[] {
  const rows = table.map((cells) =>
    cells.map((cell, at) => (at < textColumns ? clipped(oneLine(cell), LONGEST_CELL) : cell)),
  );
  const widths = (rows[0] ?? []).map((_, at) =>
    rows.reduce((most, cells) => Math.max(most, cells[at]?.length ?? 0), 0),
  );
  const pad = (cell: string, at: number): string =>
    at < textColumns ? cell.padEnd(widths[at] ?? 0) : cell.padStart(widths[at] ?? 0);
  return rows.map((cells) => cells.map(pad).filter(Boolean).join('  ').trimEnd());
}

function more(count: number, format: string): string[] {
  return count > 0 ? [`and ${countText(count)} more, which --format ${format} lists`] : [];
}

export function rowsText(count: number): string {
  return `${countText(count)} ${count === 1 ? 'row' : 'rows'}`;
}

/** Never 0% or 100% unless it is exactly that. */
function percentText(count: number, whole: number): string {
  const percent = Math.round((100 * count) / whole);
  if (percent === 0 && count > 0) return 'under 1%';
  return percent === 100 && count < whole ? 'over 99%' : `${percent}%`;
}

function paragraph(text: string): string[] {
  return wrapped(oneLine(text).split(' '));
}

/** A cell must not start a line of the report, nor turn the rest of its line around. */
export function oneLine(text: string): string {
  return harmless(text).replace(/[\n\u2028\u2029\p{Bidi_Control}]/gu, ' ');
}
