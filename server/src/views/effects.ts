import { textAt } from '../fixtures/dicts';
import type { Effect } from '../simulation/effects/effect';
import type { InvoiceEffect } from '../simulation/effects/invoice';
import type { InvoiceItem } from '../simulation/effects/invoice-items';
import type { ReservationEffect } from '../simulation/effects/reservation';
import { approverText, effectLines, taskFacts } from '../simulation/text/effect';
import { COLUMNS, fieldText, sumRows } from '../simulation/text/invoice';
import { PLAIN } from '../simulation/text/layout';
import { moneyText } from '../simulation/text/quantities';
import { rateFacts } from '../simulation/text/rate';
import { bookingFacts, locksText, roundText } from '../simulation/text/reservation';
import { capitalized } from '../text/phrases';
import type { Dict } from '../values/dict';
import { disclaimerHtml } from './disclaimer';
import {
  bulleted,
  type Content,
  factList,
  html,
  type Html,
  leftOut,
  MOST_ROWS,
  section,
  type Tone,
  verdict,
} from './html';

const ALERT_TONES: Readonly<Record<string, Tone>> = { success: 'good', warning: 'warning', error: 'error' };

/** The verdict in the words of `sneq run`: a title, and what follows its colon. */
export function headlineOf(effect: Effect): { title: string; detail: string | undefined } {
  const [text = ''] = effectLines(effect, PLAIN);
  const colon = effect.kind === 'workflow' ? -1 : text.indexOf(': ');
  if (colon < 0) return { title: text, detail: undefined };
  const detail = text.slice(colon + 2);
  return {
    title: text.slice(0, colon),
    detail: effect.kind === 'reservation' ? detail : capitalized(detail).replace(/\.?$/, '.'),
  };
}

export function effectHtml(effect: Effect): Content {
  const { title, detail } = headlineOf(effect);
  return [verdict(toneOf(effect), title, detail), detailsHtml(effect)];
}

function toneOf(effect: Effect): Tone {
  switch (effect.kind) {
    case 'reservation':
      if (effect.canProceed) return 'good';
      return effect.history.at(-1)?.verdict === 'blocked' ? 'warning' : 'error';
    case 'rate':
      return effect.price ? 'neutral' : 'warning';
    case 'form':
      return effect.shown ? 'good' : 'warning';
    default:
      return 'neutral';
  }
}

function detailsHtml(effect: Effect): Content {
  switch (effect.kind) {
    case 'reservation':
      return bookingHtml(effect);
    case 'rate':
      return factList(rateFacts(effect));
    case 'invoice':
      return invoiceHtml(effect);
    case 'approver':
      return bulleted(effect.approvers.map((approver) => capitalized(approverText(approver))));
    case 'workflow':
      return factList(taskFacts(effect));
    case 'form':
      return undefined;
  }
}

function bookingHtml(effect: ReservationEffect): Content {
  const { alert, disclaimerTop, disclaimerResource, history } = effect;
  return [
    factList([...bookingFacts(effect), ['Locked', locksText(effect.locks)]]),
    alert && section('Alert', alertHtml(alert)),
    disclaimerTop && section('Disclaimer at the top', disclaimerHtml(disclaimerTop)),
    disclaimerResource && section('Disclaimer by the resource', disclaimerHtml(disclaimerResource)),
    history.length > 1 &&
      section('Rounds', factList(history.map((round, index) => [`Round ${index + 1}`, roundText(round)]))),
  ];
}

function alertHtml(alert: Dict): Html {
  const [title, text, type, button] = ['title', 'text', 'type', 'confirmText'].map((key) =>
    textAt(alert, key),
  );
  return html`<div class="alert ${ALERT_TONES[type ?? ''] ?? 'neutral'}">
    ${type && html`<span class="tag">${type}</span>`}<strong>${title}</strong>
    <p>${text}</p>
    ${button && html`<span class="mock-button">${button}</span>`}
  </div>`;
}

function invoiceHtml(effect: InvoiceEffect): Content {
  const fields = factList(effect.invoice.entries().map(([key, value]) => [key, fieldText(value)]));
  return [
    effect.items.length > 0 && [itemTable(effect), leftOut(effect.items.length)],
    fields && section('Set on the invoice', fields),
  ];
}

function itemTable(effect: InvoiceEffect): Html {
  const items = effect.items.slice(0, MOST_ROWS);
  const columns = COLUMNS.filter(({ cell }) => items.some(cell));
  const side = (isNumber = false): string => (isNumber ? 'right' : 'left');
  const heads = columns.map(({ title, isNumber }) =>
    title ? html`<th scope="col" class="${side(isNumber)}">${title}</th>` : html`<td></td>`,
  );
  const row = (item: InvoiceItem): Html => {
    const description = item.description && html`<div class="quiet">${item.description}</div>`;
    const cells = columns.map(
      ({ cell, isNumber }, index) =>
        html`<td class="${side(isNumber)}">${cell(item)}${index === 0 && description}</td>`,
    );
    return html`<tr>
      ${cells}
    </tr>`;
  };
  const totals = [...sumRows(effect).slice(0, MOST_ROWS), ['Total', moneyText(effect.total)]].map(
    ([label, amount]) =>
      html`<tr>
        <th scope="row" class="right" colspan="${columns.length - 1}">${label}</th>
        <td class="right">${amount}</td>
      </tr>`,
  );
  return html`<div id="invoice" class="scrolls" role="group" aria-label="Invoice" tabindex="0">
    <table>
      <thead>
        <tr>
          ${heads}
        </tr>
      </thead>
      <tbody>
        ${items.map(row)}
      </tbody>
      <tfoot>
        ${totals}
      </tfoot>
    </table>
  </div>`;
}
