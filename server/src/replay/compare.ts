// Two replays of one file, set side by side as plain data.
import { moneyText } from '../simulation/text/quantities';
import type { CHANGES } from '../simulation/change';
import { ZERO, type Decimal } from '../values/decimal';
import type { Grouping, Report, ReportRow, Totals } from './report';
import { grouped, groupName } from './totals';

export interface BeforeAndAfter<T> {
  readonly old: T;
  readonly new: T;
}

export interface GroupChange extends BeforeAndAfter<Totals> {
  readonly name: string;
  /** How many of its rows differ. */
  readonly differences: number;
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

/** Both must be of the same file, read and grouped alike, so that they have the same rows and groups. */
export function compareReplays(old: Report, now: Report): ReplayComparison {
  const differences = now.rows.flatMap((row, index) => {
    const before = old.rows[index];
    const change = before && rowChange(before, row);
    if (change) return [{ change, old: before, new: row }];
    return before ? taxChange(before, row) : [];
  });
  const differing = grouped(differences, (each) => groupName(each.new, now.by));
  const oldGroups = new Map(old.groups.map(({ name, ...totals }) => [name, totals]));
  const groups = now.groups.map(({ name, ...totals }) => {
    const before = oldGroups.get(name);
    if (!before) throw new Error('Two replays of one file have different groups.');
    return { name, old: before, new: totals, differences: differing.get(name)?.length ?? 0 };
  });
  return {
    by: now.by,
    totals: { old: old.totals, new: now.totals },
    groups: groups.sort(byEffect),
    differences,
  };
}

/** How much more it costs with the new script. */
export function priceRise(prices: BeforeAndAfter<{ readonly price: Decimal | null }>): Decimal {
  return (prices.new.price ?? ZERO).minus(prices.old.price ?? ZERO);
}

/** Even if its rows cancel each other out. */
export function isAffected({ differences }: GroupChange): boolean {
  return differences > 0;
}

/** Two failures agree, as they do in a search. */
function rowChange(old: ReportRow, now: ReportRow): RowChange['change'] | undefined {
  if (now.status === 'failed') return old.status === 'failed' ? undefined : 'failure';
  if (old.status !== now.status) return 'verdict';
  if ((old.price === null) !== (now.price === null) || !priceRise({ old, new: now }).isZero) return 'money';
  if (old.reason === now.reason) return undefined;
  return now.status === 'blocked' || now.status === 'priced' ? 'wording' : 'verdict';
}

/** Prices are shown before tax, so the reasons have to say it. */
function taxChange(old: ReportRow, now: ReportRow): RowChange[] {
  if (!old.tax || !now.tax || old.tax.compare(now.tax) === 0) return [];
  const taxed = (row: ReportRow, tax: Decimal): ReportRow => ({
    ...row,
    reason: `The tax is ${moneyText(tax)}.`,
  });
  return [{ change: 'money', old: taxed(old, old.tax), new: taxed(now, now.tax) }];
}

function byEffect(a: GroupChange, b: GroupChange): number {
  return size(priceRise(b)).compare(size(priceRise(a))) || b.differences - a.differences;
}

function size(amount: Decimal): Decimal {
  return amount.isNegative ? amount.negated() : amount;
}
