// What a replay found, as plain data.
import type { Kind } from '../platform/kinds';
import type { DateTime } from '../values/datetime';
import type { Decimal } from '../values/decimal';

export const GROUPINGS = ['person', 'resource', 'account', 'month'] as const;
export type Grouping = (typeof GROUPINGS)[number];

/** `priced` is for rate and invoice scripts, and `ran` for kinds that neither price nor judge a booking. */
export type RowStatus =
  'allowed' | 'blocked' | 'changed' | 'priced' | 'ran' | 'failed' | 'skipped' | 'unreadable';

export interface ReportRow {
  /** As `RowLabels` counts it. */
  readonly line: number;
  readonly id: string | null;
  readonly user: string | null;
  readonly resource: string | null;
  readonly account: string | null;
  /** As the file has them, whatever the script changed. */
  readonly start: DateTime | null;
  readonly end: DateTime | null;
  readonly status: RowStatus;
  /** The conflict, the changes, the approvers, or why the row failed or did not run. */
  readonly reason: string | null;
  /** Before tax. */
  readonly price: Decimal | null;
  /** Only for a comparison to notice a change in it. */
  readonly tax?: Decimal;
  readonly recordedPrice: Decimal | null;
}

/** `rows` is `ran + skipped + unreadable`. Those that were blocked, changed or failed are among those that ran. */
export interface Totals {
  readonly rows: number;
  readonly ran: number;
  readonly skipped: number;
  readonly unreadable: number;
  readonly blocked: number;
  readonly changed: number;
  readonly failed: number;
  /** `null` unless it is a rate or invoice script. */
  readonly price: Decimal | null;
  /** What the file records for the rows that got a price. `null` if it records none. */
  readonly recordedPrice: Decimal | null;
  /** How much more those same rows cost under the script. */
  readonly priceChange: Decimal | null;
}

export interface Group extends Totals {
  readonly name: string;
}

/** A doubt about the file, the fixture or some runs, once however many rows share it. */
export interface ReportProblem {
  readonly code: string;
  readonly severity: 'error' | 'warning';
  readonly message: string;
  /** How many rows it came up in: 0 if it is about no row. */
  readonly rows: number;
  /** The first of them. */
  readonly line: number | null;
}

export interface Report {
  readonly kind: Kind;
  readonly by: Grouping;
  /** Field to header. */
  readonly columns: Readonly<Record<string, string>>;
  readonly totals: Totals;
  /** Months in order, and others with the highest price or the most blocked first. */
  readonly groups: readonly Group[];
  /** In the file's order, and so at the same index as in the export. */
  readonly rows: readonly ReportRow[];
  readonly problems: readonly ReportProblem[];
  /** Sentences on what was assumed, and on the sample values that were read. */
  readonly notes: readonly string[];
}

/** Rows that share a cause, for a reader to look at as one. */
export interface Entry {
  readonly status: RowStatus;
  readonly reason: string | null;
  readonly rows: readonly [ReportRow, ...ReportRow[]];
}
