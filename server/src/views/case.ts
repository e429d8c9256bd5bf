import type { CheckedScript } from '../checker/check';
import type { Case } from '../fixtures/case';
import { dictAt, textAt } from '../fixtures/dicts';
import type { Crashed } from '../interpreter/outcome';
import { type CaseResult, crashOf, hasInvalidResult, runNoun } from '../simulation/simulate';
import { type Difference, looksTheSame } from '../simulation/testing/difference';
import { type Failure, failuresOf } from '../simulation/testing/verdict';
import { notesOf } from '../simulation/text/notes';
import { momentText } from '../simulation/text/quantities';
import { timeText } from '../simulation/text/reservation';
import { returnedText } from '../simulation/text/value';
import type { Lines } from '../text/lines';
import { abridged, capitalized } from '../text/phrases';
import { revealed } from '../text/unseen';
import { show } from '../values/print';
import type { Value } from '../values/value';
import { effectHtml, headlineOf } from './effects';
import {
  bulleted,
  type Content,
  factList,
  html,
  type Html,
  leftOut,
  placeLink,
  prose,
  section,
  valueSource,
  verdict,
} from './html';

const MOST_DETAILS = 20;
const SUMMARY_LENGTH = 80;

/** A few words on how a case ended. */
export function summaryOf(result: CaseResult): string {
  const [first] = result.outcomes;
  if (crashOf(result)) return 'Crashed';
  if (result.effect) return abridged(headlineOf(result.effect).title, SUMMARY_LENGTH);
  if (hasInvalidResult(result) || !('value' in first)) return 'Invalid result';
  return returnedText(first.kind, show(first.value, SUMMARY_LENGTH));
}

/** Everything about one case. `pictures` go under its effect. */
export function caseHtml(result: CaseResult, checked: CheckedScript, pictures: Content): Html {
  const { case: subject, effect, problems } = result;
  const crash = crashOf(result);
  const notes = bulleted(notesOf(result, checked.kind).map((parts) => prose(parts.join(' '))));
  const problemRows = problems.map(
    ({ severity, message, code }) =>
      html`<span class="tag ${severity}">${severity}</span>${prose(message)}
        <span class="quiet">${code}</span>`,
  );
  const unmet = unmetExpectations(result, checked.lines);
  return html`<h2>${subject.name}</h2>
    <p class="quiet">
      ${subject.fixture === undefined && 'On the built-in sample. '}Now is ${momentText(subject.now)},
      ${subject.now.zone.name}.
    </p>
    ${effect ? effectHtml(effect) : !crash && noEffectHtml(result, checked)}
    ${checked.kind === 'rate' && pricedHtml(subject)} ${crash && crashHtml(crash, checked.lines)}
    ${unmet.length > 0 && section('Not as expected', unmet.map(failureHtml))}
    ${problemRows.length > 0 && section('Problems', html`<div class="plain">${bulleted(problemRows, MOST_DETAILS)}</div>`)}
    ${pictures} ${returnedHtml(result, checked)}
    ${notes && section('Notes', html`<div class="quiet">${notes}</div>`)}`;
}

/** A rate's effect says nothing of the booking that it prices. */
function pricedHtml({ contexts: [{ values }] }: Case): Content {
  const booking = dictAt(values, 'reservation');
  const person = dictAt(booking, 'reserved_for');
  const [name, email] = ['display_name', 'email'].map((key) => textAt(person, key));
  return factList([
    ['Time', timeText(booking)],
    ['For', name && email ? `${name} (${email})` : (name ?? email)],
  ]);
}

/** Leaves out crashes and problems, which have places of their own. */
function unmetExpectations(result: CaseResult, lines: Lines): Failure[] {
  if (result.outcomes[0].kind === 'crashed' && !result.case.expect.has('crash')) return [];
  return failuresOf({ ...result, problems: [] }, lines);
}

function noEffectHtml(result: CaseResult, { kind }: CheckedScript): Html {
  if (hasInvalidResult(result))
    return verdict('error', 'Invalid result', 'QReserve could not use what the script returned.');
  if (kind !== 'plain') return verdict('warning', 'No effect to show');
  return verdict('neutral', 'Finished', 'A plain script only gives a value.');
}

function crashHtml({ message, stack }: Crashed, lines: Lines): Content {
  const frames = stack.map(({ name, at }) => {
    const source = abridged(lines.textOf(lines.lineAt(at.start)).trim(), SUMMARY_LENGTH);
    return html`${placeLink(at, lines)} in ${name}
      <pre>${source}</pre>`;
  });
  return [
    verdict('error', 'Crashed', prose(message)),
    frames.length > 0 && section('Stack', html`<div class="plain">${bulleted(frames, MOST_DETAILS)}</div>`),
  ];
}

function failureHtml({ message, differences }: Failure): Content {
  const shown = (source: string, inEmoji = false): Html => {
    const { text, note } = revealed(source, inEmoji);
    return html`<td><pre>${text + note}</pre></td>`;
  };
  const side = (value: Value | undefined, difference: Difference): Html =>
    value === undefined
      ? html`<td class="quiet">not there</td>`
      : shown(valueSource(value), looksTheSame(difference));
  const row = (difference: Difference): Html =>
    html`<tr>
      ${shown(difference.path)}${side(difference.expected, difference)}${side(difference.actual, difference)}
    </tr>`;
  return [
    html`<p>${prose(message)}</p>`,
    differences.length > 0 &&
      html`<table class="differences">
        <thead>
          <tr>
            <th scope="col">Where</th>
            <th scope="col">Expected</th>
            <th scope="col">Actual</th>
          </tr>
        </thead>
        <tbody>
          ${differences.slice(0, MOST_DETAILS).map(row)}
        </tbody>
      </table>`,
    leftOut(differences.length, MOST_DETAILS),
  ];
}

/** Beside an effect, what the script returned is a detail, and starts folded. */
function returnedHtml({ outcomes, effect }: CaseResult, { kind, lines }: CheckedScript): Content {
  const finished = outcomes.filter((outcome) => 'value' in outcome);
  if (finished.length === 0) return undefined;
  const rows = finished.slice(0, MOST_DETAILS).map((outcome, index) => {
    const lead = outcomes.length > 1 ? `${capitalized(runNoun(kind))} ${index + 1}, from` : 'From';
    return html`<p>${lead} ${placeLink(outcome.at, lines)}</p>
      <pre class="value">${returnedText(outcome.kind, valueSource(outcome.value))}</pre>`;
  });
  const content = [rows, leftOut(finished.length, MOST_DETAILS)];
  if (!effect) return section('Returned value', content);
  return html`<details id="returned">
    <summary>Returned value</summary>
    ${content}
  </details>`;
}
