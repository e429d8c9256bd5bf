import { amountText, countText, differenceText } from '../replay/figures';
import {
  type Entry,
  type Group,
  GROUPINGS,
  type Grouping,
  type Report,
  type ReportRow,
  type RowStatus,
  type Totals,
} from '../replay/report';
import { entriesOf } from '../replay/totals';
import { momentText } from '../simulation/text/quantities';
import { capitalized } from '../text/phrases';
import { type Bar, barsHtml } from './bars';
import {
  bulleted,
  type Content,
  factList,
  html,
  type Html,
  leftOut,
  MOST_ROWS,
  prose,
  section,
  type Tone,
  verdict,
} from './html';
import { type Column, type Opened, openButton, openedHtml, tableHtml } from './report-parts';

/** The names of what was replayed. */
export interface Replayed {
  readonly script: string;
  readonly bookings: string;
}

const COUNTS = ['blocked', 'changed', 'failed', 'skipped', 'unreadable'] as const;
const STATUS_TONES: Partial<Record<RowStatus, Tone>> = {
  failed: 'error',
  unreadable: 'error',
  blocked: 'warning',
};
export const MOST_OF_ONE_CAUSE = 5;
const MOST_PRICES = 20;

const GROUP_FIGURES: readonly Column<Group>[] = [
  { title: 'Ran', cell: ({ ran }) => countText(ran), isNumber: true },
  ...COUNTS.map((key) => ({
    title: capitalized(key),
    cell: (group: Group) => group[key] > 0 && countText(group[key]),
    isNumber: true,
  })),
  { title: 'Price', cell: ({ price }) => price && amountText(price), isNumber: true },
  {
    title: 'Recorded',
    cell: ({ recordedPrice }) => recordedPrice && amountText(recordedPrice),
    isNumber: true,
  },
  { title: 'Change', cell: ({ priceChange }) => priceChange && differenceText(priceChange), isNumber: true },
];

export function replayHtml(names: Replayed, report: Report, opened?: Opened): Html {
  const { totals, groups, by } = report;
  const { title, barOf } = measureOf([totals]);
  const bars = groups.map((group) => ({ name: group.name, bars: [barOf(group)] }));
  const nameColumn = { title: capitalized(by), cell: ({ name }: Group) => name };
  return html`<header>
      <h1>${names.script}</h1>
      <span class="quiet">on ${names.bookings}</span>
    </header>
    ${totalsHtml(totals)}
    ${groupsHtml(by, [barsHtml(`${title} by ${by}`, bars), groups.length > 0 && tableHtml('groups', 'Totals', [nameColumn, ...GROUP_FIGURES], groups)])}
    ${notableRowsHtml('Rows worth a look', report.rows, opened)} ${readingHtml(report)}`;
}

export function entriesHtml<T>(entries: readonly T[], draw: (entry: T) => Content): Html {
  return html`<div class="plain entries">${bulleted(entries.slice(0, MOST_ROWS).map(draw))}</div>
    ${leftOut(entries.length)}`;
}

export function groupsHtml(by: Grouping, content: Content): Html {
  const buttons = GROUPINGS.map(
    (each) =>
      html`<button
        id="by-${each}"
        class="action"
        data-action="group"
        data-value="${each}"
        aria-pressed="${String(each === by)}"
      >
        ${capitalized(each)}
      </button>`,
  );
  return section(`By ${by}`, [html`<div role="group" aria-label="Group by">${buttons}</div>`, content]);
}

/** What a chart of these totals' groups shows: money, or else the first thing that the script did to any row. */
export function measureOf(all: readonly Totals[]): { title: string; barOf: (totals: Totals) => Bar } {
  if (all.some(({ price }) => price))
    return {
      title: 'Price before tax',
      barOf: ({ price }) => ({ size: price?.toNumber() ?? 0, text: price ? amountText(price) : '' }),
    };
  const key =
    (['blocked', 'changed', 'failed'] as const).find((each) => all.some((totals) => totals[each] > 0)) ??
    'ran';
  return {
    title: key === 'ran' ? 'Rows that ran' : `Rows ${key}`,
    barOf: (totals) => ({ size: totals[key], text: countText(totals[key]) }),
  };
}

/** What is doubtful, what was assumed, and the columns that were used. */
export function readingHtml({ problems, notes, columns }: Report): Content {
  const problemRows = problems.map(({ severity, message, rows, line }) => {
    const where =
      line !== null &&
      html` <span class="quiet">${rows > 1 ? `${rows} rows, from line` : 'Line'} ${line}</span>`;
    return html`<span class="tag ${severity}">${severity}</span>${prose(message)}${where}`;
  });
  const used = factList(Object.entries(columns));
  return [
    problems.length > 0 && section('Problems', html`<div class="plain">${bulleted(problemRows)}</div>`),
    notes.length > 0 && section('Notes', html`<div class="quiet">${bulleted(notes.map(prose))}</div>`),
    used && section('Columns used', used),
  ];
}

/** Which booking it is, and a button that opens it if it ran. */
export function rowHtml(row: ReportRow, opened: Opened | undefined, figures?: Content): Html {
  const { line, id, user, resource, start, status } = row;
  const labels = [`Line ${line}`, id, user, resource, start && momentText(start)].filter(Boolean).join(' · ');
  const hasRun = status !== 'skipped' && status !== 'unreadable';
  return html`<p>
      <span class="quiet">${labels}</span> ${figures}
      ${hasRun && openButton(line, 'Open as a case', `line ${line}`, opened)}
    </p>
    ${openedHtml(line, opened)}`;
}

export function tallyOf(totals: Totals): string {
  const counts = COUNTS.flatMap((key) => (totals[key] > 0 ? `${countText(totals[key])} ${key}` : []));
  return `${countText(totals.ran)} of ${rowsText(totals.rows)} ran${counts.length > 0 ? `. ${counts.join(', ')}` : ''}.`;
}

export function rowsText(count: number): string {
  return `${countText(count)} ${count === 1 ? 'row' : 'rows'}`;
}

function totalsHtml(totals: Totals): Html {
  const { ran, blocked, failed, unreadable, price, recordedPrice, priceChange } = totals;
  const isIncomplete = failed + unreadable > 0;
  const verdicts =
    blocked > 0 ? `${countText(blocked)} of ${rowsText(ran)} blocked` : `${rowsText(ran)} replayed`;
  return verdict(
    isIncomplete ? 'error' : blocked > 0 ? 'warning' : 'neutral',
    price ? `${amountText(price)} before tax` : verdicts,
    [
      tallyOf(totals),
      price && isIncomplete && ' The total leaves out rows that failed or could not be read.',
      recordedPrice &&
        priceChange &&
        `\nRecorded in the file: ${amountText(recordedPrice)}. Change on those rows: ${differenceText(priceChange)}`,
    ],
  );
}

/** Those of the rows that are worth a look, by cause. */
export function notableRowsHtml(
  title: string,
  rows: readonly ReportRow[],
  opened: Opened | undefined,
): Content {
  const entries = entriesOf(rows);
  return (
    entries.length > 0 &&
    section(
      title,
      entriesHtml(entries, (entry) => entryHtml(entry, opened)),
    )
  );
}

function entryHtml({ status, reason, rows }: Entry, opened: Opened | undefined): Content {
  const size = ({ price, recordedPrice }: ReportRow): number =>
    price && recordedPrice ? Math.abs(price.minus(recordedPrice).toNumber()) : 0;
  const shown =
    reason === null
      ? rows.toSorted((a, b) => size(b) - size(a)).slice(0, MOST_PRICES)
      : rows.slice(0, MOST_OF_ONE_CAUSE);
  const prices = ({ price, recordedPrice }: ReportRow): Content =>
    price && [recordedPrice && `${amountText(recordedPrice)} → `, amountText(price)];
  return [
    html`<p>
      <span class="tag ${STATUS_TONES[status] ?? 'neutral'}">${status}</span
      ><strong>${rowsText(rows.length)}.</strong>
      ${prose(reason ?? 'The price is not the recorded one. The largest changes first:')}
    </p>`,
    shown.map((row) => rowHtml(row, opened, prices(row))),
    leftOut(rows.length, shown.length),
  ];
}
