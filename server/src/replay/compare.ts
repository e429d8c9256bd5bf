// Two replays of one file, set side by side as plain data.
import type { CHANGES } from '../simulation/change';
import { ZERO, type Decimal } from '../values/decimal';
import type { Grouping, Report, ReportRow, Totals } from './report';

export interface BeforeAndAfter<T> {
  readonly old: T;
  readonly new: T;
}

export interface GroupChange extends BeforeAndAfter<Totals> {
  readonly name: string;
}

export interface RowChange extends BeforeAndAfter<ReportRow> {
  readonly change: (typeof CHANGES)[number];
}

export interface ReplayComparison {
  readonly by: Grouping;
  readonly totals: BeforeAndAfter<Totals>;
  /** All of them, the most affected first. */
  readonly groups: readonly GroupChange[];
  /** In the file's order. */
  readonly differences: readonly RowChange[];
}

const COUNTS = ['failed', 'blocked', 'changed', 'ran'] as const;

/** Both must be of the same file, read and grouped alike, so that they have the same rows and groups. */
export function compareReplays(old: Report, now: Report): ReplayComparison {
  const oldGroups = new Map(old.groups.map(({ name, ...totals }) => [name, totals]));
  const groups = now.groups.map(({ name, ...totals }) => ({
    name,
    old: oldGroups.get(name) ?? nothingOf(totals),
    new: totals,
  }));
  const names = new Set(now.groups.map(({ name }) => name));
  for (const [name, totals] of oldGroups)
    if (!names.has(name)) groups.push({ name, old: totals, new: nothingOf(totals) });
  return {
    by: now.by,
    totals: { old: old.totals, new: now.totals },
    groups: groups.sort(byEffect),
    differences: now.rows.flatMap((row, index) => {
      const before = old.rows[index];
      const change = before && rowChange(before, row);
      return change ? [{ change, old: before, new: row }] : [];
    }),
  };
}

/** How much more it costs with the new script. */
export function priceRise(prices: BeforeAndAfter<{ readonly price: Decimal | null }>): Decimal {
  return (prices.new.price ?? ZERO).minus(prices.old.price ?? ZERO);
}

/** Whether its totals differ. Rows that cancel each other out are among the `differences` only. */
export function isAffected(group: BeforeAndAfter<Totals>): boolean {
  return !priceRise(group).isZero || countsMoved(group) > 0;
}

/** Two failures agree, as they do in a search. */
function rowChange(old: ReportRow, now: ReportRow): RowChange['change'] | undefined {
  if (now.status === 'failed') return old.status === 'failed' ? undefined : 'failure';
  if (old.status !== now.status) return 'verdict';
  if ((old.price === null) !== (now.price === null) || !priceRise({ old, new: now }).isZero) return 'money';
  if (old.reason === now.reason) return undefined;
  return now.status === 'blocked' || now.status === 'priced' ? 'wording' : 'verdict';
}

function byEffect(a: GroupChange, b: GroupChange): number {
  return size(priceRise(b)).compare(size(priceRise(a))) || countsMoved(b) - countsMoved(a);
}

function size(amount: Decimal): Decimal {
  return amount.isNegative ? amount.negated() : amount;
}

function countsMoved(totals: BeforeAndAfter<Totals>): number {
  return COUNTS.reduce((sum, key) => sum + Math.abs(totals.new[key] - totals.old[key]), 0);
}

/** For a group that only one replay has. */
function nothingOf({ price }: Totals): Totals {
  const counts = { rows: 0, ran: 0, skipped: 0, unreadable: 0, blocked: 0, changed: 0, failed: 0 };
  return { ...counts, price: price && ZERO, recordedPrice: null, priceChange: null };
}
