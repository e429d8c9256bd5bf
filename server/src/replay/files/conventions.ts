// What is decided once for a whole file: the order of day and month, and the decimal mark.
import { orderProvedBy, type DateOrder } from '../../fixtures/time-text/day';
import { readMoment } from '../../fixtures/time-text/moment';
import { UTC } from '../../platform/time';
import { Unusable } from '../../text/unusable';
import { Ambiguous } from './ambiguous';
import type { Column } from './columns';
import { markProvedBy, type DecimalMark } from './numbers';
import { timeStartIn } from './ordinary-times';
import { quoted, type Table, type TableRow } from './table';
import { isDateAlone } from './times';

interface Sighting {
  readonly line: number;
  readonly text: string;
}

const ORDERS = [
  { label: 'The day comes first', value: 'dmy' },
  { label: 'The month comes first', value: 'mdy' },
];
const YEAR_FIRST = /^\d{4}-/;
const STARTS_WITH_DATE = /^\d\d?([-/.])\d\d?\1\d{4}\b/;

/** Nothing if no date depends on it. */
export function dateOrderOf(
  table: Table,
  rows: readonly TableRow[],
  columns: readonly Column[],
): DateOrder | undefined {
  const proofs = new Map<DateOrder, Sighting>();
  const prove = (text: string, line: number): DateOrder | undefined => {
    const order = orderProvedBy(text);
    if (order && !proofs.has(order)) proofs.set(order, { line, text });
    return order;
  };
  const seen = new Set<string>();
  let open: Sighting | undefined;
  eachText(rows, columns, (text, line) => {
    if (YEAR_FIRST.test(text) || text.length < 6) return;
    const day = text.slice(0, Math.max(timeStartIn(text), 0)) || text;
    if (seen.has(day)) return;
    seen.add(day);
    if (prove(text, line) || open) return;
    const moment = readMoment(isDateAlone(day) ? day : text, { zone: UTC });
    if (typeof moment === 'string' && moment.startsWith('is ambiguous: the day')) open = { line, text };
  });
  if (open && proofs.size === 0) {
    // A column that is not read may show it.
    table.eachRow(({ line, cells }) => {
      if (line < (rows[0]?.line ?? 0)) return;
      for (const cell of cells) {
        const isDate = typeof cell === 'string' && STARTS_WITH_DATE.test(cell);
        if (isDate && typeof readMoment(cell, { zone: UTC }) !== 'string') prove(cell, line);
      }
    });
  }

  const [dayFirst, monthFirst] = [proofs.get('dmy'), proofs.get('mdy')];
  if (dayFirst && monthFirst) {
    const question = `In ${table.name}, ${cited(dayFirst)} has the day first, but ${cited(monthFirst)} the month.`;
    throw new Ambiguous(question, 'dates', ORDERS);
  }
  if (open && proofs.size === 0) {
    const question = `No date in ${table.name} shows whether the day or the month comes first in ${cited(open)}.`;
    throw new Ambiguous(question, 'dates', ORDERS);
  }
  return [...proofs.keys()][0];
}

/** Nothing if no cell shows it. */
export function decimalMarkOf(
  table: Table,
  rows: readonly TableRow[],
  columns: readonly Column[],
): DecimalMark | undefined {
  const proofs = new Map<DecimalMark, Sighting>();
  const seen = new Set<string>();
  eachText(rows, columns, (text, line) => {
    if (seen.has(text)) return;
    seen.add(text);
    const mark = markProvedBy(text);
    if (mark && !proofs.has(mark)) proofs.set(mark, { line, text });
  });
  const [point, comma] = [proofs.get('.'), proofs.get(',')];
  if (point && comma) {
    throw new Unusable(
      `In ${table.name}, ${cited(point)} has a decimal point, but ${cited(comma)} a decimal comma. Write all numbers one way.`,
    );
  }
  // Where commas part the cells, a bare `1.125` is as any program writes a fraction.
  const isPlain = table.separator === ',' && [...seen].every((text) => !/[,€]/.test(text));
  return [...proofs.keys()][0] ?? (isPlain ? '.' : undefined);
}

function eachText(
  rows: readonly TableRow[],
  columns: readonly Column[],
  visit: (text: string, line: number) => void,
): void {
  for (const { line, cells, flaw } of rows) {
    if (flaw) continue;
    for (const { index } of columns) {
      const cell = cells[index];
      if (typeof cell === 'string' && cell !== '') visit(cell, line);
    }
  }
}

function cited({ line, text }: Sighting): string {
  return `${quoted(text)} on line ${line}`;
}
