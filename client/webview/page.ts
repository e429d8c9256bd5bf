// Shows the views in a page that holds `FRAME`, and reports choices and clicks. It knows nothing of its host.
import type { CaseChoice } from '../../server/src/views/choice';
import type { FromPage, ToPage } from '../src/preview/messages';
import { all, part, redraw } from './dom';
import { BookingForm } from './form';

const PAGE_OF_CASES = 8;
const CASE_MOVES: Readonly<Record<string, number>> = {
  ArrowUp: -1,
  ArrowDown: 1,
  PageUp: -PAGE_OF_CASES,
  PageDown: PAGE_OF_CASES,
  Home: -Infinity,
  End: Infinity,
};
/** By id. Kept apart from the page, as a part may be absent for a few runs. */
const unfolded = new Set<string>();
let shown: ToPage | undefined;

/** Gives the function that shows a state. The host answers each `choose` with one that is not running. */
export function startPage(send: (message: FromPage) => void): (state: ToPage) => void {
  const form = new BookingForm(send);
  document.addEventListener('toggle', noteFolding, { capture: true });
  document.addEventListener('click', ({ target }) => {
    const clicked = target instanceof Element ? target.closest<HTMLElement>('[data-case], button') : null;
    const { line, column, action, value = '' } = clicked?.dataset ?? {};
    if (line) send({ kind: 'go', line: Number(line), column: Number(column) });
    else if (action) send({ kind: 'act', action, value });
    else if (clicked?.dataset.case) choose(clicked, form);
  });
  document.addEventListener('keydown', (event) => {
    const rows = all('[data-case]');
    const index = rows.findIndex((row) => row === event.target);
    if (index < 0 || event.ctrlKey || event.metaKey || event.altKey) return;
    const row = rows[Math.max(0, Math.min(rows.length - 1, index + (CASE_MOVES[event.key] ?? NaN)))];
    if (!row) return;
    event.preventDefault();
    choose(row, form);
  });
  return (state) => {
    show(state);
    if (!state.isRunning) form.follow();
  };
}

function show(state: ToPage): void {
  const isOutdated = state.page !== '' && (state.obstacle !== '' || state.fault !== '');
  if (state.obstacle !== shown?.obstacle) part('obstacle').innerHTML = state.obstacle;
  if (state.page !== shown?.page) keepingPlace(() => redraw(part('page'), state.page));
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
  const focusable = (): HTMLElement[] => all('#page :is([tabindex="0"], button, summary, input, select)');
  const focused = document.hasFocus() ? focusable().findIndex((each) => each === document.activeElement) : -1;
  const focusedId = document.activeElement?.id ?? '';
  const scrolls = all('.scrolls').map(({ id, scrollLeft, scrollTop }) => ({ id, scrollLeft, scrollTop }));
  const scroller = scrollerOf(part('page'));
  const { scrollLeft: left, scrollTop: top } = scroller;
  const chosenBefore = chosenRow()?.dataset.case;
  const anchor = focused < 0 ? null : document.activeElement;
  const anchorTop = anchor?.getBoundingClientRect().top ?? 0;

  replace();

  for (const id of unfolded) document.getElementById(id)?.setAttribute('open', '');
  for (const { id, scrollLeft, scrollTop } of scrolls)
    document.getElementById(id)?.scrollTo(scrollLeft, scrollTop);
  scroller.scrollTo(left, top);
  // An hour of the week stays under the pointer, though the result above it changes its height.
  if (anchor?.isConnected) scroller.scrollBy(0, anchor.getBoundingClientRect().top - anchorTop);
  const successor = document.getElementById(focusedId) ?? (focusedId ? chosenRow() : focusable()[focused]);
  if (focused >= 0 && document.activeElement === document.body) successor?.focus({ preventScroll: true });
  if (chosenRow()?.dataset.case !== chosenBefore) chosenRow()?.scrollIntoView({ block: 'nearest' });
}

/** The window, unless the views are in a pane that scrolls by itself. */
function scrollerOf({ parentElement: parent }: Element): Element {
  if (!parent || parent === document.body) return document.scrollingElement ?? document.documentElement;
  return getComputedStyle(parent).overflowY === 'auto' ? parent : scrollerOf(parent);
}

function noteFolding({ target }: Event): void {
  if (!(target instanceof HTMLDetailsElement)) return;
  if (target.open) unfolded.add(target.id);
  else unfolded.delete(target.id);
}

function chosenRow(): HTMLElement | undefined {
  return all('#cases [aria-selected="true"]')[0];
}

function choose(row: HTMLElement, form: BookingForm): void {
  for (const each of all('[data-case]')) {
    each.ariaSelected = String(each === row);
    each.tabIndex = each === row ? 0 : -1;
  }
  row.focus();
  form.choose(JSON.parse(row.dataset.case ?? '') as CaseChoice);
}
