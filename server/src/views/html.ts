import type { Fact } from '../simulation/text/layout';
import { valueText } from '../simulation/text/value';
import type { Lines } from '../text/lines';
import { clipped } from '../text/phrases';
import type { Span } from '../text/span';
import { show } from '../values/print';
import type { Value } from '../values/value';
import type { CaseChoice } from './choice';

/** Markup that we wrote. Any other text is escaped on its way into a page. */
export class Html {
  constructor(readonly markup: string) {}
}

export type Content = Html | string | number | false | null | undefined | readonly Content[];

/** Colours a verdict or a message. */
export type Tone = 'good' | 'warning' | 'error' | 'neutral';

const LONGEST_TEXT = 2000;
export const MOST_ROWS = 100;

export function html(parts: TemplateStringsArray, ...contents: readonly Content[]): Html {
  return new Html(parts.map((part, index) => part + markupOf(contents[index])).join(''));
}

function markupOf(content: Content): string {
  if (content instanceof Html) return content.markup;
  if (typeof content === 'string') return escaped(clipped(content, LONGEST_TEXT));
  if (typeof content === 'number') return String(content);
  return content ? content.map(markupOf).join('') : '';
}

export function escaped(text: string): string {
  return text.replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`);
}

/** Not cut short as other text is, because the page sends it back. */
export function wholeText(text: string): Html {
  return new Html(escaped(text));
}

export function choiceData(choice: CaseChoice): Html {
  return wholeText(JSON.stringify(choice));
}

/** One of our messages, with its `code` set apart. */
export function prose(message: string): Content {
  return clipped(message, LONGEST_TEXT)
    .split(/`([^`]+)`/)
    .map((part, index) => (index % 2 === 1 ? html`<code>${part}</code>` : part));
}

export function valueSource(value: Value): string {
  const line = show(value, LONGEST_TEXT);
  return line.length < LONGEST_TEXT ? valueText(value) : line;
}

/** A button, because the page holds no links at all. */
export function placeLink({ start }: Span, lines: Lines): Html {
  const { line, column } = lines.positionAt(start);
  return html`<button class="line" data-line="${line}" data-column="${column}">line ${line}</button>`;
}

export function verdict(tone: Tone, title: string, detail?: Content): Html {
  return html`<div class="verdict ${tone}">
    <strong>${title}</strong>${detail && html`<p>${detail}</p>`}
  </div>`;
}

export function section(title: string, content: Content): Html {
  return html`<section>
    <h3>${title}</h3>
    ${content}
  </section>`;
}

/** Says how many of `count` rows were not drawn. */
export function leftOut(count: number, most = MOST_ROWS): Content {
  return count > most && html`<p class="quiet">${count - most} more not shown.</p>`;
}

export function bulleted(items: readonly Content[], most = MOST_ROWS): Content {
  const rows = items.slice(0, most).map((item) => html`<li>${item}</li>`);
  return (
    rows.length > 0 && [
      html`<ul>
        ${rows}
      </ul>`,
      leftOut(items.length, most),
    ]
  );
}

export function factList(facts: readonly Fact[]): Content {
  const shown = facts.filter(([, text]) => text);
  const rows = shown.slice(0, MOST_ROWS).map(
    ([label, text]) =>
      html`<dt>${label}</dt>
        <dd>${text}</dd>`,
  );
  return rows.length > 0 && [html`<dl>${rows}</dl>`, leftOut(shown.length)];
}
