import { dayName, monthName } from '../platform/libraries/format-tokens';
import { priceOf } from '../simulation/effects/price';
import { type CaseResult, crashOf, hasFailed } from '../simulation/simulate';
import { momentText, moneyText } from '../simulation/text/quantities';
import type { Slot, Week } from '../simulation/week';
import type { Lines } from '../text/lines';
import type { Span } from '../text/span';
import { padded } from '../values/datetime';
import { summaryOf } from './case';
import { headlineOf } from './effects';
import { bulleted, type Content, html, type Html, placeLink, prose, type Tone } from './html';

/** How one hour ended. */
interface Ending {
  readonly tone: Tone;
  /** A price, or a sign that the key explains. */
  readonly sign: string;
  readonly words: string;
  readonly price?: number;
  readonly at: Span;
}

const LETTERS = 'ABCDEFGHIJKLMNOPQRSTUVWXYZ';
/** With more than this, the words probably quote the time, and the key has one entry for each line. */
const MOST_WORDINGS = 8;
const SHADES = 4;

export function weekHtml(week: Week | undefined, lines: Lines): Html {
  const content = week
    ? gridHtml(week, lines)
    : html`<p class="quiet">The script is too slow to run for every hour.</p>`;
  return html`<section id="week">
    <h3>The week, by the hour of the start</h3>
    ${content}
  </section>`;
}

function gridHtml({ path, days }: Week, lines: Lines): Content {
  const slots = days.flatMap((day) => day.slots);
  const endings = new Map(slots.flatMap((slot) => (slot.result ? [[slot, endingOf(slot.result)]] : [])));
  const prices = [...endings.values()].flatMap(({ price }) => price ?? []);
  const [low, high] = [Math.min(...prices), Math.max(...prices)];
  const unpriced = [...endings.values()].filter(({ price }) => price === undefined);
  const isWordy = new Set(unpriced.map(({ words }) => words)).size > MOST_WORDINGS;
  const causeOf = ({ sign, words, at }: Ending): string => `${sign} ${at.start} ${isWordy ? '' : words}`;
  const causes = unpriced.filter(
    (ending, index) => index === unpriced.findIndex((each) => causeOf(each) === causeOf(ending)),
  );
  const signOf = (ending: Ending): string => {
    const alike = causes.filter(({ sign }) => sign === ending.sign).map(causeOf);
    const place = alike.indexOf(causeOf(ending));
    const needsLetter = ending.sign === '' || (alike.length > 1 && ending.sign !== '✓');
    return needsLetter ? `${ending.sign} ${LETTERS[place] ?? place + 1}`.trim() : ending.sign;
  };
  const tabStop = slots.find(({ isOwn }) => isOwn) ?? slots[0];

  const cell = (slot: Slot | undefined): Content => {
    if (!slot) return undefined;
    const ending = endings.get(slot);
    const share = ((ending?.price ?? NaN) - low) / (high - low);
    const label = `${momentText(slot.start)}: ${ending?.words ?? 'No booking can start then'}`;
    return html`<td>
      <button
        class="slot ${ending?.tone} ${share > 0 && `shade-${Math.ceil(share * SHADES)}`}"
        data-path="${path}"
        data-text="${slot.text}"
        tabindex="${slot === tabStop ? 0 : -1}"
        aria-current="${String(slot.isOwn)}"
        aria-label="${label}"
        title="${label}"
      >
        ${ending ? signOf(ending) : '–'}
      </button>
    </td>`;
  };
  const heads = days.map(
    ({ date }) =>
      html`<th scope="col">${dayName(date).slice(0, 3)}<br />${date.day} ${monthName(date).slice(0, 3)}</th>`,
  );
  const rows = Array.from(
    { length: 24 },
    (_, hour) =>
      html`<tr>
        <th scope="row">${padded(hour, 2)}:00</th>
        ${days.map((day) => cell(day.slots[hour]))}
      </tr>`,
  );
  // With other scripts on the booking, the words name the one that decided, and its line is not in this one.
  const isAlone = slots.every(({ result }) => !result?.case.others.length);
  const key = causes.map(
    (ending) =>
      html`<span class="tag ${ending.tone}">${signOf(ending)}</span>${prose(ending.words)}
        ${isAlone && placeLink(ending.at, lines)}`,
  );
  return html`<div class="plain">${bulleted(key, LETTERS.length)}</div>
    <table id="hours" role="grid" aria-label="Day against hour. Enter puts a time in the form.">
      <thead>
        <tr>
          <td></td>
          ${heads}
        </tr>
      </thead>
      <tbody>
        ${rows}
      </tbody>
    </table>`;
}

function endingOf(result: CaseResult): Ending {
  const { effect, outcomes, problems } = result;
  const { at } = outcomes.at(-1) ?? outcomes[0];
  const summary = summaryOf(result);
  if (hasFailed(result)) {
    const cause = crashOf(result) ?? problems.find(({ severity }) => severity === 'error');
    return { tone: 'error', sign: '!', words: cause ? `${summary}: ${cause.message}` : summary, at };
  }
  const price = priceOf(result);
  if (price) return { tone: 'neutral', sign: moneyText(price), words: summary, price: price.toNumber(), at };
  if (effect?.kind !== 'reservation') return { tone: 'neutral', sign: '', words: summary, at };
  if (!effect.canProceed) {
    const { detail } = headlineOf(effect);
    return { tone: 'warning', sign: '✗', words: detail ? `${summary}: ${detail}` : summary, at };
  }
  if (effect.history.length > 1) return { tone: 'neutral', sign: '✓*', words: summary, at: outcomes[0].at };
  return { tone: 'good', sign: '✓', words: summary, at };
}
