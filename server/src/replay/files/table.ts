// What a CSV file and a sheet have in common.
import { LIMITS } from '../../text/limits';
import { abridged, code } from '../../text/phrases';
import { Unusable } from '../../text/unusable';

/** A workbook's number, whose decimal mark is known to be a point. */
export interface NumberCell {
  readonly digits: string;
}

/** Without padding. A workbook's date cell is ISO text. */
export type Cell = string | NumberCell;

export interface TableRow {
  readonly line: number;
  readonly cells: readonly Cell[];
  /** Why the cells cannot be trusted. */
  readonly flaw?: string;
}

export interface Table {
  readonly name: string;
  /** The first rows, among which the header is. */
  readonly top: readonly TableRow[];
  /** Visits the rows that are not empty, without keeping them. */
  readonly eachRow: (visit: (row: TableRow) => void) => void;
  readonly separator?: string;
  /** Whether a day's serial number counts from 1904, as in old workbooks from a Mac. */
  readonly isFrom1904?: boolean;
  readonly warnings?: readonly string[];
}

/** How far down a header is looked for. */
export const TOP_ROWS = 50;

export function textOf(cell: Cell | undefined): string {
  return typeof cell === 'object' ? cell.digits : (cell ?? '');
}

export function quoted(cell: Cell | undefined): string {
  return code(abridged(textOf(cell), 40));
}

/** Empty, or what people and programs write for nothing where a number or a time would be. */
export function isBlank(cell: Cell): boolean {
  return typeof cell === 'string' && cell.length < 5 && /^([-–—]*|n\/?a|null|none|nan)$/i.test(cell);
}

export function tooManyRows(name: string): Unusable {
  return new Unusable(
    `${name} has more than ${LIMITS.exportRows.label} rows, which is the limit. Export a shorter period.`,
  );
}

export function unreadFormat(name: string, format: string): Unusable {
  return new Unusable(
    `${name} is ${format}, which cannot be read. Save the bookings as plain .xlsx or as CSV.`,
  );
}
