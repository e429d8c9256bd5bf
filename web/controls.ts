// Small parts of the left side. Text goes in as text, never as markup.
import { part } from '../client/webview/dom';
import { failureText } from '../server/src/text/unusable';

export function element<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  className: string,
  ...children: (Node | string)[]
): HTMLElementTagNameMap[Tag] {
  const made = Object.assign(document.createElement(tag), { className });
  made.append(...children);
  return made;
}

export function button(label: string, onclick: () => void, className = 'action'): HTMLButtonElement {
  return Object.assign(element('button', className, label), { onclick });
}

/** A message, with what it has in backticks as code. */
export function withCode(message: string): (Node | string)[] {
  return message.split(/`([^`\n]+)`/).map((text, index) => (index % 2 ? element('code', '', text) : text));
}

/** Shows a message above the editor, in place of the last. */
export function tell(message: string, ...controls: HTMLElement[]): void {
  const place = part('message');
  const dismiss = button('Dismiss', () => place.replaceChildren());
  place.replaceChildren(element('span', '', ...withCode(message)), ...controls, dismiss);
}

export function tellFailure(error: unknown): void {
  tell(failureText(error));
}
