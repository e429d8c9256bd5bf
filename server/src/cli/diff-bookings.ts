// What `sneq diff --bookings` says: the totals, who is affected, and then the rows.
import { baseCase } from '../replay/base';
import { compareReplays, isAffected, priceRise } from '../replay/compare';
import type { BeforeAndAfter, GroupChange, ReplayComparison, RowChange } from '../replay/compare';
import type { Export } from '../replay/export';
import { amountText, countText, differenceText } from '../replay/figures';
import type { Report, ReportRow, Totals } from '../replay/report';
import { entriesOf, grouped } from '../replay/totals';
import { momentText } from '../simulation/text/quantities';
import { abridged, capitalized } from '../text/phrases';
import { ZERO } from '../values/decimal';
import { toJson } from '../values/json';
import type { ScriptPair } from '../workspace/compare';
import { byChange, listOf, type Compared } from './diff-formats';
import type { Block } from './diff-layout';
import { readBookings, replayShowingProgress } from './replay';
import { inParts, rowJson } from './replay-formats';
import type { BookingsOptions } from './replay-options';
import { problemText, rowsText } from './replay-text';

const MOST_SHOWN = 20;
const MOST_LINES = 3;
const COUNTS = ['blocked', 'changed', 'failed', 'skipped'] as const;

/** The file is read once for each time zone, however many scripts are compared on it. */
export function bookingsComparer(
  file: string,
  options: BookingsOptions,
): (pair: ScriptPair) => Promise<Compared> {
  const byZone = new Map<string, Promise<Export>>();
  return async (pair) => {
    const base = baseCase(pair.new, options.timezone);
    const reading = byZone.get(base.now.zone.name) ?? readBookings(file, base, options);
    byZone.set(base.now.zone.name, reading);
    const exported = await reading;
    const old = replayShowingProgress(
      pair.old.checked,
      baseCase(pair.old, options.timezone),
      exported,
      options,
    );
    return compared(pair.new.name, old, replayShowingProgress(pair.new.checked, base, exported, options));
  };
}

function compared(script: string, old: Report, now: Report): Compared {
  const comparison = compareReplays(old, now);
  const { totals, differences } = comparison;
  const unreadable = entriesOf(now.rows.filter(({ status }) => status === 'unreadable')).map(
    ({ rows, reason }) => `Could not read ${rowsLabel(rows)}: ${reason}`,
  );
  const columns = Object.entries(now.columns).map(([field, header]) => `${field} = ${header}`);
  const remarks = [now, old].flatMap(({ problems, notes }) => [...problems.map(problemText), ...notes]);
  const runs = Math.max(old.totals.ran, now.totals.ran);
  return {
    differs: differences.length > 0,
    failures: [
      ...limited(unreadable),
      ...(runs === 0 ? [`No row ran for ${script}. \`sneq replay\` says why each was left out.`] : []),
    ],
    notes: [...new Set(remarks)],
    blocks: () => [
      ...(columns.length > 0 ? [{ paragraph: `Columns: ${columns.join(', ')}` }] : []),
      { paragraph: headline(runs, comparison) },
      { table: totalsTable(totals) },
      ...groupBlocks(comparison),
      ...byChange(differences, rowItems),
      ...listOf('Failures in both versions', sharedFailures(old, now)),
    ],
    json: () => jsonParts(script, runs, comparison),
  };
}

/** A difference takes one line. */
function* jsonParts(script: string, runs: number, comparison: ReplayComparison): Generator<string> {
  const groups = comparison.groups.map((group) => ({ name: group.name, old: group.old, new: group.new }));
  yield `${toJson({ script, runs, totals: comparison.totals, groups }).slice(0, -'\n}'.length)},\n  "differences": [`;
  yield* inParts(comparison.differences, ({ old, new: now }, index) => {
    const labels = `"line": ${now.line}, "id": ${toJson(now.id)}, "user": ${toJson(now.user)}`;
    return `${index > 0 ? ',' : ''}\n    {${labels}, "old": ${rowJson(old)}, "new": ${rowJson(now)}}`;
  });
  yield '\n  ]\n}';
}

function headline(runs: number, { totals, differences: { length } }: ReplayComparison): string {
  const found = length === 0 ? 'found no difference' : `${countText(length)} came out differently`;
  return `Tried ${countText(runs)} of ${rowsText(totals.new.rows)} on both, and ${found}.`;
}

function totalsTable(totals: BeforeAndAfter<Totals>): string[][] {
  const { old, new: now } = totals;
  const counts = (['ran', ...COUNTS, 'unreadable'] as const)
    .filter((key) => key === 'ran' || old[key] + now[key] > 0)
    .map((key) => [
      `Rows ${key === 'ran' ? 'tried' : key}`,
      countText(old[key]),
      countText(now[key]),
      riseText(now[key] - old[key]),
    ]);
  return [
    ['Totals', 'Before', 'After', 'Change'],
    ...(now.price ? [['Price before tax', ...priceCells(totals)]] : []),
    ...counts,
  ];
}

function groupBlocks({ by, totals, groups }: ReplayComparison): Block[] {
  const affected = groups.filter(isAffected);
  if (affected.length === 0 || (groups.length === 1 && groups[0]?.name === `(no ${by})`)) return [];
  const counts = COUNTS.filter((key) => affected.some((group) => group.old[key] !== group.new[key]));
  const prices = totals.new.price ? ['Before', 'After', 'Change'] : [];
  const cells = (group: GroupChange): string[] => [
    group.name,
    countText(group.differences),
    ...(totals.new.price ? priceCells(group) : []),
    ...counts.map((key) => `${countText(group.old[key])} → ${countText(group.new[key])}`),
  ];
  const header = [capitalized(by), 'Rows affected', ...prices, ...counts.map(capitalized)];
  const hidden = affected.length - MOST_SHOWN;
  const rest = hidden > 0 ? ` The other ${countText(hidden)} are listed by \`--format json\`.` : '';
  return [
    { table: [header, ...affected.slice(0, MOST_SHOWN).map(cells)] },
    { paragraph: `Affected: ${countText(affected.length)} of ${countText(groups.length)}.${rest}` },
  ];
}

function priceCells(totals: BeforeAndAfter<Totals>): string[] {
  return [
    amountText(totals.old.price ?? ZERO),
    amountText(totals.new.price ?? ZERO),
    differenceText(priceRise(totals)),
  ];
}

function riseText(count: number): string {
  return `${count > 0 ? '+' : ''}${countText(count)}`;
}

/** Rows that change alike make one item. The largest changes of price come first, or else the commonest. */
function rowItems(differences: readonly RowChange[]): string[] {
  const size = (change: RowChange): number => Math.abs(priceRise(change).toNumber());
  const causes = [...grouped(differences, (each) => `${outcomeOf(each.old)} → ${outcomeOf(each.new)}`)];
  causes.sort(([, a], [, b]) => size(b[0]) - size(a[0]) || b.length - a.length);
  return limited(
    causes.map(([text, some]) => `${capitalized(rowsLabel(some.map((each) => each.new)))}: ${text}`),
  );
}

/** They are no difference, but nothing was learnt from those rows. */
function sharedFailures(old: Report, now: Report): string[] {
  const rows = now.rows.filter(
    (row, index) => row.status === 'failed' && old.rows[index]?.status === 'failed',
  );
  return limited(entriesOf(rows).map((entry) => `${capitalized(rowsLabel(entry.rows))}: ${entry.reason}`));
}

function outcomeOf({ status, price, reason }: ReportRow): string {
  return (price ? amountText(price) : status) + (reason ? ` (${abridged(reason, 200)})` : '');
}

function rowsLabel(rows: readonly ReportRow[]): string {
  const [first, second] = rows;
  if (first && !second) {
    const labels = [first.user, first.resource, first.start && momentText(first.start)];
    return [`line ${first.line}`, ...labels.flatMap((label) => (label ? [abridged(label, 60)] : []))].join(
      ', ',
    );
  }
  const lines = rows.slice(0, MOST_LINES).map(({ line }) => line);
  return `${rowsText(rows.length)} (lines ${lines.join(', ')}${rows.length > MOST_LINES ? '…' : ''})`;
}

function limited(items: readonly string[]): string[] {
  const hidden = items.length - MOST_SHOWN;
  return [...items.slice(0, MOST_SHOWN), ...(hidden > 0 ? [`And ${countText(hidden)} more.`] : [])];
}
