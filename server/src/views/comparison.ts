import type { Comparison, Disagreement } from '../search/comparison';
import { counted } from '../text/phrases';
import { bulleted, type Content, html, type Html, prose, section, type Tone, verdict } from './html';
import { actionButton, type Opened, openButton, openedHtml } from './report-parts';

/** The names of what is compared. */
export interface Versions {
  readonly old: string;
  readonly new: string;
  /** The file that they were compared on, if any. */
  readonly bookings?: string;
}

const CHANGE_TAGS: Readonly<Record<Disagreement['change'], Tone>> = {
  failure: 'error',
  verdict: 'warning',
  money: 'warning',
  wording: 'neutral',
};

export function comparisonHtml(versions: Versions, comparison: Comparison, opened?: Opened): Html {
  const { runs, differences, obstacles } = comparison;
  const tried = `${counted(runs, 'booking')} tried.`;
  const entries = differences.map((difference, index) => differenceHtml(difference, index + 1, opened));
  return html`${versionsHtml(versions)}
    ${differences.length > 0 ? verdict('warning', counted(differences.length, 'difference'), tried) : verdict('neutral', 'No difference found', `${tried} Another booking may still show one.`)}
    <div class="plain entries">${bulleted(entries)}</div>
    ${obstacles.length > 0 && section('Notes', bulleted(obstacles.map(prose)))}
    <p>${actionButton('bookings', 'Compare on real bookings...')}</p>`;
}

/** For a script that is new, or unchanged. */
export function uncomparedHtml(versions: Versions, title: string, detail: string): Html {
  return html`${versionsHtml(versions)}${verdict('neutral', title, detail)}`;
}

export function versionsHtml(versions: Versions): Html {
  return html`<header>
    <h1>${versions.new}</h1>
    <span class="quiet">against ${versions.old}${versions.bookings && `, on ${versions.bookings}`}</span>
  </header>`;
}

export function changeTag(change: Disagreement['change']): Html {
  return html`<span class="tag ${CHANGE_TAGS[change]}">${change}</span>`;
}

function differenceHtml(difference: Disagreement, place: number, opened: Opened | undefined): Content {
  const { change, message, example } = difference;
  return html`<p>${changeTag(change)}${prose(message)}</p>
    <p>${openButton(place, 'Open as a case', example.name, opened)}</p>
    ${openedHtml(place, opened)}`;
}
