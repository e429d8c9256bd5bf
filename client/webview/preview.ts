// Runs inside the preview. It shows what it is sent, and reports choices and clicks.
import type { CaseChoice } from '../../server/src/lsp/protocol';
import type { FromPage, ToPage } from '../src/preview/messages';

declare function acquireVsCodeApi(): { postMessage(message: FromPage | 'loaded'): void };

const PAGE_OF_CASES = 8;
const extension = acquireVsCodeApi();
/** By id. Kept apart from the page, as a part may be absent for a few runs. */
const unfolded = new Set<string>();
let shown: ToPage | undefined;

window.addEventListener('message', ({ data }: MessageEvent<ToPage>) => show(data));
document.addEventListener('toggle', noteFolding, { capture: true });
document.addEventListener('click', ({ target }) => {
  const clicked = target instanceof Element ? target.closest<HTMLElement>('[data-case], button') : null;
  const { line, column, action, value = '' } = clicked?.dataset ?? {};
  if (line) extension.postMessage({ kind: 'go', line: Number(line), column: Number(column) });
  else if (action) extension.postMessage({ kind: 'act', action, value });
  else if (clicked) choose(clicked);
});
document.addEventListener('keydown', (event) => {
  const rows = all('[data-case]');
  const index = rows.findIndex((row) => row === event.target);
  if (index < 0 || event.ctrlKey || event.metaKey || event.altKey) return;
  const moves: Record<string, number> = {
    ArrowUp: -1,
    ArrowDown: 1,
    PageUp: -PAGE_OF_CASES,
    PageDown: PAGE_OF_CASES,
    Home: -Infinity,
    End: Infinity,
  };
  const row = rows[Math.max(0, Math.min(rows.length - 1, index + (moves[event.key] ?? NaN)))];
  if (!row) return;
  event.preventDefault();
  choose(row);
});
extension.postMessage('loaded');

function all(selector: string): HTMLElement[] {
  return [...document.querySelectorAll<HTMLElement>(selector)];
}

function part(id: string): HTMLElement {
  const element = document.getElementById(id);
  if (!element) throw new Error(`The preview has no #${id}.`);
  return element;
}

function show(state: ToPage): void {
  const isOutdated = state.page !== '' && (state.obstacle !== '' || state.fault !== '');
  if (state.obstacle !== shown?.obstacle) part('obstacle').innerHTML = state.obstacle;
  if (state.page !== shown?.page) keepingPlace(() => (part('page').innerHTML = state.page));
  part('fault').textContent = state.fault;
  part('fault').hidden = state.fault === '';
  part('outdated').hidden = !isOutdated;
  part('page').classList.toggle('outdated', isOutdated);
  part('page').ariaBusy = String(state.isRunning);
  document.body.classList.toggle('running', state.isRunning);
  shown = state;
}

/** Focus, scroll and unfolded parts outlast the elements that had them. */
function keepingPlace(replace: () => void): void {
  const focusable = (): HTMLElement[] => all('#page :is([tabindex="0"], button, summary)');
  const focused = document.hasFocus() ? focusable().findIndex((each) => each === document.activeElement) : -1;
  const focusedId = document.activeElement?.id ?? '';
  const scrolls = all('.scrolls').map(({ id, scrollLeft, scrollTop }) => ({ id, scrollLeft, scrollTop }));
  const { scrollX, scrollY } = window;
  const chosenBefore = chosenRow()?.dataset.case;

  replace();

  for (const id of unfolded) document.getElementById(id)?.setAttribute('open', '');
  for (const { id, scrollLeft, scrollTop } of scrolls)
    document.getElementById(id)?.scrollTo(scrollLeft, scrollTop);
  window.scrollTo(scrollX, scrollY);
  const successor = document.getElementById(focusedId) ?? focusable()[focused] ?? chosenRow();
  if (focused >= 0) successor?.focus({ preventScroll: true });
  if (chosenRow()?.dataset.case !== chosenBefore) chosenRow()?.scrollIntoView({ block: 'nearest' });
}

function noteFolding({ target }: Event): void {
  if (!(target instanceof HTMLDetailsElement)) return;
  if (target.open) unfolded.add(target.id);
  else unfolded.delete(target.id);
}

function chosenRow(): HTMLElement | undefined {
  return all('[aria-selected="true"]')[0];
}

function choose(row: HTMLElement): void {
  for (const each of all('[data-case]')) {
    each.ariaSelected = String(each === row);
    each.tabIndex = each === row ? 0 : -1;
  }
  row.focus();
  extension.postMessage({ kind: 'choose', chosen: JSON.parse(row.dataset.case ?? '') as CaseChoice });
}
