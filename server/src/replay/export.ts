import type { DateTime, Zone } from '../values/datetime';
import type { Decimal } from '../values/decimal';
import type { Dict } from '../values/dict';

export interface ExportOptions {
  readonly zone: Zone;
  /** Field to header, in place of the header that would be recognised. */
  readonly columns?: ReadonlyMap<string, string>;
  readonly dates?: 'dmy' | 'mdy';
  readonly sheet?: string;
}

/** A file of real bookings. */
export interface Export {
  /** Field to header, for the columns that were used. */
  readonly columns: ReadonlyMap<string, string>;
  /** In the file's order. */
  readonly rows: readonly (BookingRow | UnreadableRow)[];
  /** What is doubtful about the file as a whole. */
  readonly warnings: readonly string[];
}

export interface RowLabels {
  /** Where the row starts in the file, its row in a sheet, or its place in a JSON list. From 1. */
  readonly line: number;
  readonly id?: string;
  readonly user?: string;
  readonly email?: string;
  readonly account?: string;
  readonly resource?: string;
}

export interface UnreadableRow extends RowLabels {
  /** Names the column and the cell. */
  readonly problem: string;
}

export interface BookingRow extends RowLabels {
  readonly start: DateTime;
  readonly end: DateTime;
  readonly created?: DateTime;
  readonly parent?: string;
  /** As the file writes them. */
  readonly type?: string;
  readonly status?: string;
  readonly units?: Decimal;
  readonly purpose?: string;
  readonly note?: string;
  /** What was really charged. */
  readonly price?: Decimal;
  /** Form id to field id to answer. */
  readonly formValues?: Dict;
  /** The whole reservation as a fixture decodes it, for a row from the REST API. */
  readonly reservation?: Dict;
}
