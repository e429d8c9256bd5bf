// The rows of a table that stand for bookings, with only the cells that are read.
import { requireMemory } from '../../text/guard';
import { LIMITS } from '../../text/limits';
import { LENGTHS, type Columns } from './columns';
import type { Doubts } from './doubts';
import { quoted, textOf, tooManyRows, type Cell, type Table, type TableRow } from './table';

export interface Body {
  readonly rows: readonly TableRow[];
  /** With their places among the cells that were kept. */
  readonly columns: Columns;
}

const TOTALS =
  /^(grand |sub-? ?)?totals?\b|\b(sub)?totals?:?$|^(sum|summe|gesamt|totaal|totale|average|count):?$/i;
const REMARK =
  /^(#|(generated|exported|printed|downloaded|report|source|notes?|page \d|end of)\b|\(?\d+ (rows|records|bookings|reservations)\b)/i;
const UNIT = /^([([]\D*[)\]]|[-\p{Sc}#]|h|min|CAD|USD|EUR|GBP)$/u;
const HAS_TIME = /\d[-/.]\d\d?[-/.]\d|\d:\d\d/;
const MOST_SHARED = 50_000;

export function bodyOf(table: Table, header: TableRow, columns: Columns, doubts: Doubts): Body {
  const indexes = [...columns.values()].map(({ index }) => index);
  const kept = [...columns].map(([field, { index }]) => ({
    index,
    isShared: !/^(id|start|end|created)$/.test(field),
  }));
  const start = columns.get('start')?.index ?? 0;
  const width = header.cells.length;
  const shared = new Map<Cell, Cell>();
  const share = (cell: Cell): Cell => {
    const known = shared.get(cell);
    if (known === undefined && shared.size < MOST_SHARED) shared.set(cell, cell);
    return known ?? cell;
  };
  const rows: TableRow[] = [];
  const overlong = new Map<number, number>();

  table.eachRow((row) => {
    const { line, cells } = row;
    if (line <= header.line) {
      if (
        line < header.line &&
        HAS_TIME.test(textOf(cells[start])) &&
        indexes.filter((index) => cells[index]).length > 1
      )
        doubts.note('above', line, 'is above the headers, so it is left out.');
      return;
    }
    const role =
      HAS_TIME.test(textOf(cells[start])) && !REMARK.test(textOf(cells[0]))
        ? undefined
        : otherRole(row, header, columns);
    if (role)
      return doubts.note(
        role,
        line,
        `is left out as ${role}: ${quoted(cells.map(textOf).filter(Boolean).join(', '))}.`,
      );
    if (rows.length >= LIMITS.exportRows.value) throw tooManyRows(table.name);
    requireMemory();

    let { flaw } = row;
    if (cells.length > width) {
      if (cells.slice(width).some(Boolean)) flaw ??= tooManyCells(cells.length, width);
      else overlong.set(rows.length, cells.length);
    } else if (cells.length < width && !flaw) {
      doubts.note('short', line, 'has fewer cells than there are headers. The last ones count as empty.');
    }
    rows.push({
      line,
      flaw,
      cells: kept.map(({ index, isShared }) => (isShared ? share(cells[index] ?? '') : (cells[index] ?? ''))),
    });
  });

  // Some programs end every row with a separator. In a few rows only, an empty cell was pushed out by an extra one.
  const usual =
    overlong.size > rows.length / 2 ? [...overlong.values()].reduce((a, b) => Math.min(a, b)) : width;
  for (const [index, count] of overlong) {
    const row = rows[index];
    if (row && count > usual) rows[index] = { ...row, flaw: row.flaw ?? tooManyCells(count, usual) };
  }
  return {
    rows,
    columns: new Map([...columns].map(([field, column], index) => [field, { ...column, index }])),
  };
}

function tooManyCells(count: number, width: number): string {
  return `It has ${count} cells, not ${width}. Put quotation marks around a cell that holds the separator.`;
}

/** What a row is, if it is plainly no booking. */
function otherRole({ cells }: TableRow, header: TableRow, columns: Columns): string | undefined {
  const texts = cells.map(textOf);
  const filled = texts.filter(Boolean);
  const at = (field: string): string => texts[columns.get(field)?.index ?? -1] ?? '';
  if (texts.every((text, index) => text === textOf(header.cells[index]))) return 'a repeat of the headers';
  if (filled.length === 1 && REMARK.test(filled[0] ?? '')) return 'a remark';
  if (filled.every((text) => /^([-=_]{2,}|`{3})$/.test(text))) return 'a rule';
  if (['start', 'end', 'date', 'created'].some((field) => /\d/.test(at(field)) && !TOTALS.test(at(field))))
    return undefined;
  if (filled.every((text) => UNIT.test(text))) return 'a row of units';
  const sums = ['price', 'units', ...LENGTHS].map(at).filter((text) => /\d/.test(text));
  return TOTALS.test(filled[0] ?? '') || TOTALS.test(at('start')) || sums.length === filled.length
    ? 'a totals row'
    : undefined;
}
