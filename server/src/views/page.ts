import type { CheckedScript } from '../checker/check';
import type { Diagnostic } from '../checker/diagnostic';
import type { Case } from '../fixtures/case';
import type { CaseResult } from '../simulation/simulate';
import type { Failure } from '../simulation/testing/verdict';
import { counted } from '../text/phrases';
import { kindLabel } from '../ide/script-kind';
import { summaryOf } from './case';
import { choiceData, type Content, html, placeLink, prose, verdict } from './html';

export interface ListedCase {
  readonly subject: Case;
  /** Absent if time ran out before its turn. */
  readonly run?: { readonly result: CaseResult; readonly failures: readonly Failure[] };
}

const MOST_CASES = 200;
const MARKS = { passed: '✓', 'with no expectation': '–', failed: '✗', 'not run': '○' } as const;
type Status = keyof typeof MARKS;

export function statusOf({ run }: ListedCase): Status {
  if (!run) return 'not run';
  if (run.failures.length > 0) return 'failed';
  return run.result.case.expect.size > 0 ? 'passed' : 'with no expectation';
}

export function pageHtml(
  checked: CheckedScript,
  cases: readonly ListedCase[],
  chosen: ListedCase | undefined,
  lead: Content,
  detail: Content,
): string {
  const listed = worthListing(cases, chosen);
  const hasManyFixtures = cases.some(({ subject }) => subject.fixture !== cases[0]?.subject.fixture);
  const rows = listed.map((each) =>
    caseRow(each, each === chosen, each === (chosen ?? listed[0]), hasManyFixtures),
  );
  const hidden = cases.length - listed.length;
  return html`<header>
      <h1>${counted(cases.length, 'case')}</h1>
      <span>${tally(cases)}</span> <span class="quiet kind">${kindLabel(checked)} script</span>
    </header>
    <ul id="cases" class="scrolls" role="listbox" aria-label="Cases">
      ${rows}
    </ul>
    ${hidden > 0 && html`<p class="quiet">${hidden} more not listed. Cases that fail are the last to be left out.</p>`}
    ${cases.some(({ run }) => !run) && html`<p class="quiet">The script is too slow to run every case at each edit. Choose a case to run it.</p>`}
    ${lead}
    <article id="chosen" aria-label="The chosen case">${detail}</article>`.markup;
}

export function refusalHtml(refusal: Diagnostic, { lines }: CheckedScript): string {
  return verdict(
    'error',
    'The script cannot run',
    html`On ${placeLink(refusal, lines)}: ${prose(refusal.message)}`,
  ).markup;
}

export function obstacleHtml(message: string): string {
  return verdict('error', 'The script was not run', prose(message)).markup;
}

/** In the fixtures' order. */
function worthListing(cases: readonly ListedCase[], chosen: ListedCase | undefined): ListedCase[] {
  const byWorth = new Set([chosen, ...cases.filter((each) => statusOf(each) === 'failed'), ...cases]);
  const kept = new Set([...byWorth].slice(0, MOST_CASES));
  return cases.filter((each) => kept.has(each));
}

function tally(cases: readonly ListedCase[]): string {
  return Object.keys(MARKS)
    .map((status) => ({ status, count: cases.filter((each) => statusOf(each) === status).length }))
    .flatMap(({ status, count }) => (count > 0 ? `${count} ${status}` : []))
    .join(', ');
}

function caseRow(listed: ListedCase, isChosen: boolean, isTabStop: boolean, namesFixture: boolean): Content {
  const { name, fixture } = listed.subject;
  const status = statusOf(listed);
  return html`<li
    role="option"
    data-case="${choiceData({ name, fixture })}"
    aria-selected="${String(isChosen)}"
    tabindex="${isTabStop ? 0 : -1}"
  >
    <span class="mark ${status.replaceAll(' ', '-')}" role="img" aria-label="${status}"
      >${MARKS[status]}</span
    >
    <span class="name"
      >${name}${namesFixture && fixture && html` <span class="quiet">${fixture.split(/[\\/]/).at(-1)}</span>`}</span
    >
    <span class="summary quiet">${listed.run ? summaryOf(listed.run.result) : 'Not run'}</span>
  </li>`;
}
