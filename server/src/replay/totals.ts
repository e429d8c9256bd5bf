import { folded } from '../fixtures/parties';
import { sum } from '../simulation/effects/money';
import { padded } from '../values/datetime';
import type { Decimal } from '../values/decimal';
import type { Entry, Group, Grouping, ReportRow, RowStatus, Totals } from './report';

/** The order in which a reader should meet them. */
const ENTRY_ORDER: readonly RowStatus[] = [
  'unreadable',
  'failed',
  'blocked',
  'changed',
  'priced',
  'ran',
  'skipped',
];

export function totalsOf(rows: readonly ReportRow[], hasPrices: boolean): Totals {
  const counts = {
    skipped: 0,
    unreadable: 0,
    blocked: 0,
    changed: 0,
    failed: 0,
    allowed: 0,
    priced: 0,
    ran: 0,
  };
  const prices: Decimal[] = [];
  const recorded: Decimal[] = [];
  const changes: Decimal[] = [];
  for (const { status, price, recordedPrice } of rows) {
    counts[status]++;
    if (price) prices.push(price);
    if (!price || !recordedPrice) continue;
    recorded.push(recordedPrice);
    changes.push(price.minus(recordedPrice));
  }
  const { skipped, unreadable, blocked, changed, failed } = counts;
  return {
    rows: rows.length,
    ran: rows.length - skipped - unreadable,
    skipped,
    unreadable,
    blocked,
    changed,
    failed,
    price: hasPrices ? sum(prices) : null,
    recordedPrice: recorded.length > 0 ? sum(recorded) : null,
    priceChange: changes.length > 0 ? sum(changes) : null,
  };
}

export function groupName({ user, resource, account, start }: ReportRow, by: Grouping): string {
  if (by === 'month') return start ? `${padded(start.year, 4)}-${padded(start.month, 2)}` : '(no date)';
  return (by === 'person' ? user : by === 'resource' ? resource : account) || `(no ${by})`;
}

export function groupsOf(rows: readonly ReportRow[], by: Grouping, hasPrices: boolean): Group[] {
  const groups = [...grouped(rows, (row) => groupName(row, by))].map(([name, members]) => ({
    name,
    ...totalsOf(members, hasPrices),
  }));
  const byName = (a: Group, b: Group): number => (folded(a.name) < folded(b.name) ? -1 : 1);
  const byWeight = (a: Group, b: Group): number =>
    (a.price && b.price?.compare(a.price)) || b.blocked - a.blocked || b.changed - a.changed || byName(a, b);
  return groups.sort(by === 'month' ? byName : byWeight);
}

function isPricedDifferently({ price, recordedPrice }: ReportRow): boolean {
  return price !== null && recordedPrice !== null && price.compare(recordedPrice) !== 0;
}

/** The rows that have a reason or another price than the file's, by cause. The gravest and commonest come first. */
export function entriesOf(rows: readonly ReportRow[]): Entry[] {
  const notable = rows.filter((row) => row.reason !== null || isPricedDifferently(row));
  return [...grouped(notable, causeOf).values()]
    .map((members) => ({ status: members[0].status, reason: members[0].reason, rows: members }))
    .sort(
      (a, b) =>
        ENTRY_ORDER.indexOf(a.status) - ENTRY_ORDER.indexOf(b.status) || b.rows.length - a.rows.length,
    );
}

/** Reasons that differ only in a date or a quoted cell have one cause. */
function causeOf({ status, reason }: ReportRow): string {
  const text = reason ?? '';
  if (status === 'unreadable') return `${status} ${text.replace(/\d+/g, '0')}`;
  return `${status} ${status === 'changed' ? text.replace(/\w{3} \d+ \w{3} \d{4} [\d:]+/g, '') : text}`;
}

export function grouped<T>(items: readonly T[], keyOf: (item: T) => string): Map<string, [T, ...T[]]> {
  const groups = new Map<string, [T, ...T[]]>();
  for (const item of items) {
    const key = keyOf(item);
    const group = groups.get(key);
    if (group) group.push(item);
    else groups.set(key, [item]);
  }
  return groups;
}
