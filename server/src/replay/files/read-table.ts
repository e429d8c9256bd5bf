import { orderProvedBy } from '../../fixtures/time-text/day';
import { code, listed } from '../../text/phrases';
import { Unusable } from '../../text/unusable';
import { requireMemory } from '../../text/guard';
import type { Export, ExportOptions } from '../export';
import { Ambiguous } from './ambiguous';
import { bodyOf, type Body } from './body';
import { chooseColumns, LENGTHS, type Column, type Columns } from './columns';
import { dateOrderOf, decimalMarkOf } from './conventions';
import { Doubts } from './doubts';
import { headerIn } from './headers';
import { OrdinaryTimes } from './ordinary-times';
import { RowReader } from './row';
import { isBlank, quoted, textOf, type Cell, type Table } from './table';
import { isDateAlone, isTimeOfDay } from './times';

const ISO_DATE = /^\d{4}-\d\d-(\d\d)/;
const UNITS = ['hours', 'minutes', 'seconds'];

export function readTable(table: Table, options: ExportOptions): Export {
  const { name, isFrom1904 } = table;
  const header = headerIn(table.top, options)?.row;
  if (!header) throw new Unusable(`${name} is empty.`);
  if (header.flaw) throw new Unusable(`${name}:${header.line}: ${header.flaw}`);
  const doubts = new Doubts();
  const chosen = options.columns ?? new Map<string, string>();
  const body = bodyOf(table, header, chooseColumns(name, header.cells.map(textOf), chosen), doubts);
  if (body.rows.length === 0) throw new Unusable(`${name} has headers, but no bookings under them.`);

  const columns = neededColumns(body);
  requireUnit(name, body, columns.get('duration'));
  const among = (...fields: string[]): Column[] => fields.flatMap((field) => columns.get(field) ?? []);
  const order =
    options.dates ?? dateOrderOf(table, body.rows, among('start', 'end', 'date', 'end_date', 'created'));
  const mark = decimalMarkOf(table, body.rows, among('price', 'units', ...UNITS));
  const { zone } = options;
  const reader = new RowReader(
    columns,
    { zone, order, isFrom1904, doubts, ordinary: new OrdinaryTimes(zone, order) },
    mark,
  );
  const rows = body.rows.map((row) => {
    requireMemory();
    return reader.read(row);
  });

  const warnings = [
    ...(table.warnings ?? []),
    ...doubts.warnings,
    ...doubtfulDates(body, columns),
    ...assumedColumns(columns, chosen),
  ];
  return { columns: new Map([...columns].map(([field, column]) => [field, column.header])), rows, warnings };
}

/** A date serves only a time of day, and a length only a row with no end. */
function neededColumns({ rows, columns }: Body): Columns {
  const needed = new Map(columns);
  const dropUnless = (fields: readonly string[], other: string, test: (cell: Cell) => boolean): void => {
    const column = columns.get(other);
    if (!column || !fields.some((field) => columns.has(field))) return;
    if (!rows.some(({ cells }) => test(cells[column.index] ?? '')))
      fields.forEach((field) => needed.delete(field));
  };
  const lacksDate = (cell: Cell): boolean => /^0([.,]|$)/.test(textOf(cell)) || isTimeOfDay(textOf(cell));
  dropUnless(['date'], 'start', lacksDate);
  dropUnless(['end_date'], 'end', lacksDate);
  dropUnless(LENGTHS, 'end', isBlank);
  return needed;
}

function requireUnit(name: string, { rows, columns }: Body, duration: Column | undefined): void {
  if (!duration || columns.has('end')) return;
  const texts = rows.map(({ cells }) => textOf(cells[duration.index])).filter((text) => /\d/.test(text));
  if (texts.length === 0 || !texts.every((text) => /^[\d.,]+$/.test(text))) return;
  throw new Ambiguous(
    `In ${name}, ${quoted(duration.header)} has bare numbers such as ${quoted(texts[0])}, which may be ${listed(UNITS, 'or')}.`,
    'column',
    UNITS.map((unit) => ({ label: unit, value: `${unit}=${duration.header}` })),
  );
}

function doubtfulDates({ rows }: Body, columns: Columns): string[] {
  return ['start', 'end', 'date'].flatMap((field) => {
    const column = columns.get(field);
    if (!column) return [];
    const texts = rows.map(({ cells }) => textOf(cells[column.index])).filter(Boolean);
    const header = quoted(column.header);
    if (field !== 'date' && texts.length > 0 && texts.every(isDateAlone)) {
      return `${header} has no times of day, so each is midnight at the start of its day. If another column has them, name it with \`--column ${field}=HEADER\`.`;
    }
    // A spreadsheet set to the other order turns the first twelve days of a month into dates, and leaves the rest text.
    const isHalfConverted =
      texts.every((text) => Number(ISO_DATE.exec(text)?.[1] ?? 0) <= 12) &&
      texts.some((text) => ISO_DATE.test(text)) &&
      texts.some((text) => !ISO_DATE.test(text) && orderProvedBy(text));
    return isHalfConverted
      ? `${header} mixes two kinds of date. A spreadsheet may have swapped day and month in some: check them against the original export.`
      : [];
  });
}

/** For QReserve's Details CSV, whose page lists only its first columns. */
function assumedColumns(columns: Columns, chosen: ReadonlyMap<string, string>): string[] {
  if (columns.get('parent')?.header !== 'Parent Reservation ID' || columns.get('end')?.header !== 'Date End')
    return [];
  const assumed = ['resource', 'units', 'price'].flatMap((field) => {
    const column = columns.get(field);
    return column && !chosen.has(field) ? `${quoted(column.header)} for ${code(field)}` : [];
  });
  return assumed.length > 0
    ? [`Assumed, as QReserve does not document these columns: ${listed(assumed, 'and')}.`]
    : [];
}
