import {
  type BeforeAndAfter,
  type GroupChange,
  isAffected,
  priceRise,
  type ReplayComparison,
  type RowChange,
} from '../replay/compare';
import { amountText, countText, differenceText } from '../replay/figures';
import type { Report, ReportRow, Totals } from '../replay/report';
import { grouped } from '../replay/totals';
import { CHANGES } from '../simulation/change';
import { capitalized } from '../text/phrases';
import { barsHtml } from './bars';
import { changeTag, type Versions, versionsHtml } from './comparison';
import { type Content, html, type Html, leftOut, prose, section, verdict } from './html';
import {
  entriesHtml,
  groupsHtml,
  measureOf,
  MOST_OF_ONE_CAUSE,
  notableRowsHtml,
  readingHtml,
  rowHtml,
  rowsText,
  tallyOf,
} from './replay';
import { type Column, type Opened, tableHtml } from './report-parts';

type Cause = readonly [RowChange, ...RowChange[]];

const FIGURES: readonly Column<GroupChange>[] = [
  { title: 'Rows', cell: ({ differences }) => countText(differences), isNumber: true },
  ...(['blocked', 'changed', 'failed'] as const).map((key) => ({
    title: capitalized(key),
    cell: (group: GroupChange) =>
      group.old[key] + group.new[key] > 0 && `${group.old[key]} → ${group.new[key]}`,
    isNumber: true,
  })),
  { title: 'Before', cell: ({ old }) => old.price && amountText(old.price), isNumber: true },
  { title: 'After', cell: (group) => group.new.price && amountText(group.new.price), isNumber: true },
  { title: 'Change', cell: (group) => group.new.price && differenceText(priceRise(group)), isNumber: true },
];

/** `report` is the replay of the new script. */
export function replayComparisonHtml(
  versions: Versions,
  { by, totals, groups, differences }: ReplayComparison,
  report: Report,
  opened?: Opened,
): Html {
  const affected = groups.filter(isAffected);
  const { title, barOf } = measureOf([totals.old, totals.new]);
  const bars = affected.map((group) => ({ name: group.name, bars: [group.old, group.new].map(barOf) }));
  const nameColumn = { title: capitalized(by), cell: ({ name }: GroupChange) => name };
  const different = new Set(differences.map((each) => each.new));
  const untold = report.rows.filter(
    (row) => row.status === 'unreadable' || (row.status === 'failed' && !different.has(row)),
  );
  const headline =
    differences.length === 0
      ? 'No row differs'
      : `${rowsText(differences.length)} ${differences.length === 1 ? 'differs' : 'differ'}`;
  return html`${versionsHtml(versions)}
  ${verdict(differences.length > 0 ? 'warning' : 'neutral', headline, totalsText(totals))}
  ${
    differences.length > 0 && [
      groupsHtml(by, [
        barsHtml(`${title} by ${by}`, bars),
        affected.length > 0 && tableHtml('groups', 'Totals', [nameColumn, ...FIGURES], affected),
        groups.length > affected.length &&
          html`<p class="quiet">${groups.length - affected.length} of ${groups.length} not affected.</p>`,
      ]),
      section(
        'Rows that differ',
        entriesHtml(causesOf(differences), (cause) => causeHtml(cause, opened)),
      ),
    ]
  }
  ${notableRowsHtml('Rows that neither version could take', untold, opened)} ${readingHtml(report)}`;
}

function totalsText(totals: BeforeAndAfter<Totals>): string {
  const side = (each: Totals): string =>
    `${each.price ? `${amountText(each.price)} before tax. ` : ''}${tallyOf(each)}`;
  const rise = totals.new.price ? `\nChange: ${differenceText(priceRise(totals))}` : '';
  return `Before: ${side(totals.old)}\nAfter: ${side(totals.new)}${rise}`;
}

/** Rows that change alike. The gravest come first, then the largest changes of price, then the commonest. */
function causesOf(differences: readonly RowChange[]): Cause[] {
  const rank = ([{ change }]: Cause): number => CHANGES.indexOf(change);
  const size = ([first]: Cause): number => Math.abs(priceRise(first).toNumber());
  return [...grouped(differences, changeText).values()].sort(
    (a, b) => rank(a) - rank(b) || size(b) - size(a) || b.length - a.length,
  );
}

function causeHtml(cause: Cause, opened: Opened | undefined): Content {
  const [first] = cause;
  return [
    html`<p>
      ${changeTag(first.change)}<strong>${rowsText(cause.length)}.</strong> ${prose(changeText(first))}
    </p>`,
    cause.slice(0, MOST_OF_ONE_CAUSE).map((each) => rowHtml(each.new, opened)),
    leftOut(cause.length, MOST_OF_ONE_CAUSE),
  ];
}

function changeText(change: RowChange): string {
  const outcomeOf = ({ status, price, reason }: ReportRow): string =>
    (price ? amountText(price) : status) + (reason ? ` (${reason})` : '');
  return `${outcomeOf(change.old)} → ${outcomeOf(change.new)}`;
}
