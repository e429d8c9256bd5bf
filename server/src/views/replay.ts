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
import { momentText, moneyText } from '../simulation/text/quantities';
import { capitalized, counted } from '../text/phrases';
import { type Bar, barsHtml } from './bars';
import {
  bulleted,
  type Content,
  factList,
  html,
  type Html,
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
const MOST_OF_ONE_CAUSE = 5;

const GROUP_FIGURES: readonly Column<Group>[] = [
  { title: 'Ran', cell: ({ ran }) => String(ran), isNumber: true },
  ...COUNTS.map((key) => ({
    title: capitalized(key),
    cell: (group: Group) => group[key] > 0 && group[key],
    isNumber: true,
  })),
  { title: 'Price', cell: ({ price }) => price && moneyText(price), isNumber: true },
  {
    title: 'Recorded',
    cell: ({ recordedPrice }) => recordedPrice && moneyText(recordedPrice),
    isNumber: true,
  },
];

/** `entries` are the rows worth a look. */
export function replayHtml(
  names: Replayed,
  report: Report,
  entries: readonly Entry[],
  opened?: Opened,
): Html {
  const { totals, groups, by } = report;
  const { title, barOf } = measureOf([totals]);
  const bars = groups.map((group) => ({ name: group.name, bars: [barOf(group)] }));
  const nameColumn = { title: capitalized(by), cell: ({ name }: Group) => name };
  const listed = entries.slice(0, MOST_ROWS).map((entry) => entryHtml(entry, opened));
  return html`<header>
      <h1>${names.script}</h1>
      <span class="quiet">on ${names.bookings}</span>
    </header>
    ${verdict(toneOf(totals), headlineOf(totals), tallyOf(totals))}
    ${groupsHtml(by, [barsHtml(`${title} by ${by}`, bars), groups.length > 0 && tableHtml('groups', 'Totals', [nameColumn, ...GROUP_FIGURES], groups)])}
    ${section('Rows worth a look', entries.length === 0 ? html`<p class="quiet">None.</p>` : entriesHtml(listed, entries.length))}
    ${readingHtml(report)}`;
}

export function entriesHtml(listed: readonly Content[], count: number): Html {
  const hidden = count - listed.length;
  return html`<div class="plain entries">${bulleted(listed)}</div>
    ${hidden > 0 && html`<p class="quiet">${hidden} more not shown.</p>`}`;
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
      barOf: ({ price }) => ({ size: price?.toNumber() ?? 0, text: price ? moneyText(price) : '' }),
    };
  const key =
    (['blocked', 'changed', 'failed'] as const).find((each) => all.some((totals) => totals[each] > 0)) ??
    'ran';
  return {
    title: key === 'ran' ? 'Rows that ran' : `Rows ${key}`,
    barOf: (totals) => ({ size: totals[key], text: String(totals[key]) }),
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
  const counts = COUNTS.flatMap((key) => (totals[key] > 0 ? `${totals[key]} ${key}` : []));
  return `${totals.ran} of ${counted(totals.rows, 'row')} ran${counts.length > 0 ? `. ${counts.join(', ')}` : ''}.`;
}

function toneOf({ failed, unreadable, blocked }: Totals): Tone {
  if (failed + unreadable > 0) return 'error';
  return blocked > 0 ? 'warning' : 'neutral';
}

function headlineOf({ price, recordedPrice, blocked, ran }: Totals): string {
  if (price)
    return `${moneyText(price)} before tax${recordedPrice ? `, against ${moneyText(recordedPrice)} recorded` : ''}`;
  return blocked > 0
    ? `${blocked} of ${counted(ran, 'booking')} blocked`
    : `${counted(ran, 'booking')} replayed`;
}

function entryHtml({ status, reason, rows }: Entry, opened: Opened | undefined): Content {
  const shown = rows.slice(0, MOST_OF_ONE_CAUSE);
  const prices = ({ price, recordedPrice }: ReportRow): Content =>
    price && `${moneyText(price)}${recordedPrice ? `, recorded ${moneyText(recordedPrice)}` : ''}`;
  const cause = status === 'priced' ? 'The price differs from the recorded one.' : reason;
  return [
    html`<p>
      <span class="tag ${STATUS_TONES[status] ?? 'neutral'}">${status}</span
      >${rows.length > 1 && html`<strong>${rows.length} rows.</strong> `}${cause && prose(cause)}
    </p>`,
    shown.map((row) => rowHtml(row, opened, prices(row))),
    rows.length > shown.length && html`<p class="quiet">${rows.length - shown.length} more like these.</p>`,
  ];
}
