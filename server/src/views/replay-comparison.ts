import {
  type BeforeAndAfter,
  type GroupChange,
  isAffected,
  priceRise,
  type ReplayComparison,
  type RowChange,
} from '../replay/compare';
import { amountText, differenceText } from '../replay/figures';
import type { Report, ReportRow, Totals } from '../replay/report';
import { CHANGES } from '../simulation/change';
import { capitalized } from '../text/phrases';
import { barsHtml } from './bars';
import { changeTag, type Versions, versionsHtml } from './comparison';
import { type Content, html, type Html, MOST_ROWS, prose, section, verdict } from './html';
import { entriesHtml, groupsHtml, measureOf, readingHtml, rowHtml, rowsText, tallyOf } from './replay';
import { type Column, type Opened, tableHtml } from './report-parts';

const FIGURES: readonly Column<GroupChange>[] = [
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
  const gravest = CHANGES.flatMap((change) => differences.filter((each) => each.change === change));
  const listed = gravest.slice(0, MOST_ROWS).map((difference) => differenceHtml(difference, opened));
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
          html`<p class="quiet">
            ${groups.length - affected.length} of ${groups.length} have the same totals as before.
          </p>`,
      ]),
      section('Rows that differ', entriesHtml(listed, differences.length)),
    ]
  }
  ${readingHtml(report)}`;
}

function totalsText(totals: BeforeAndAfter<Totals>): string {
  const side = (each: Totals): string =>
    `${each.price ? `${amountText(each.price)} before tax. ` : ''}${tallyOf(each)}`;
  const rise = totals.new.price ? `\nChange: ${differenceText(priceRise(totals))}` : '';
  return `Before: ${side(totals.old)}\nAfter: ${side(totals.new)}${rise}`;
}

function differenceHtml(difference: RowChange, opened: Opened | undefined): Content {
  return [
    html`<p>${changeTag(difference.change)}${outcomeOf(difference.old)} → ${outcomeOf(difference.new)}</p>`,
    rowHtml(difference.new, opened),
  ];
}

function outcomeOf({ status, price, reason }: ReportRow): Content {
  return [price ? amountText(price) : status, reason && [' (', prose(reason), ')']];
}
