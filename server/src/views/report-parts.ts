// What the reports of a replay and of a comparison share. Whoever shows them obeys each button's `data-action`.
import { type Content, html, type Html, leftOut, MOST_ROWS, prose, verdict } from './html';

export type Action =
  'open' | 'group' | 'bookings' | 'ask' | 'answer' | 'debug' | 'keep' | 'update' | 'remove';

/** The one entry of a report that is shown as a case. */
export interface Opened {
  /** A row's line, or a difference's place from 1. */
  readonly key: number;
  readonly detail: Content;
}

export interface Column<Row> {
  readonly title: string;
  readonly cell: (row: Row) => Content;
  readonly isNumber?: boolean;
}

export function actionButton(action: Action, label: string): Html {
  return html`<button id="${action}" class="action" data-action="${action}">${label}</button>`;
}

/** What a file of bookings leaves open. Without `answers` to choose from here, whoever shows it has to ask. */
export function questionHtml(question: string, answers?: readonly string[]): Html {
  const buttons = answers?.map(
    (label, index) =>
      html`<button class="action" data-action="answer" data-value="${index}">${label}</button>`,
  );
  return html`${verdict('warning', 'How should the bookings be read?', prose(question))}${buttons ?? actionButton('ask', 'Answer...')}`;
}

/** `name` tells it from the others for someone who cannot see its row. */
export function openButton(key: number, label: string, name: string, opened: Opened | undefined): Html {
  return html`<button
    id="open-${key}"
    class="line"
    data-action="open"
    data-value="${key}"
    aria-label="${label}: ${name}"
    aria-expanded="${String(key === opened?.key)}"
  >
    ${label}
  </button>`;
}

export function openedHtml(key: number, opened: Opened | undefined): Content {
  return (
    key === opened?.key &&
    html`<article class="opened" aria-label="The opened case">${opened.detail}</article>`
  );
}

/** Leaves out a column in which no row has anything. The first names each row. */
export function tableHtml<Row>(
  id: string,
  label: string,
  columns: readonly Column<Row>[],
  rows: readonly Row[],
): Content {
  const shown = rows.slice(0, MOST_ROWS);
  const used = columns.filter(({ cell }) => shown.some(cell));
  const side = (isNumber = false): string => (isNumber ? 'right' : 'left');
  const rowHtml = (row: Row): Html =>
    html`<tr>
      ${used.map(({ cell, isNumber }, index) =>
        index === 0
          ? html`<th scope="row">${cell(row)}</th>`
          : html`<td class="${side(isNumber)}">${cell(row)}</td>`,
      )}
    </tr>`;
  return [
    html`<div id="${id}" class="scrolls figures" role="group" aria-label="${label}" tabindex="0">
      <table>
        <thead>
          <tr>
            ${used.map(({ title, isNumber }) => html`<th scope="col" class="${side(isNumber)}">${title}</th>`)}
          </tr>
        </thead>
        <tbody>
          ${shown.map(rowHtml)}
        </tbody>
      </table>
    </div>`,
    leftOut(rows.length),
  ];
}
