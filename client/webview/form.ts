// Drives the booking form and the week. It knows nothing of its host but `send`.
import { type CaseChoice, withSetting } from '../../server/src/views/choice';
import type { FromPage } from '../src/preview/messages';
import { all } from './dom';

const DAYS = 7;
const WEEK_MOVES: Readonly<Record<string, number>> = {
  ArrowLeft: -1,
  ArrowRight: 1,
  ArrowUp: -DAYS,
  ArrowDown: DAYS,
  PageUp: -6 * DAYS,
  PageDown: 6 * DAYS,
};

export class BookingForm {
  /** As the page last drawn has it. */
  private drawn: string | undefined;
  /** What the user has asked for, until a page shows it. */
  private wanted: CaseChoice | undefined;
  /** Changes wait for the run under way, as stopping one costs more than most runs. */
  private request: 'none' | 'sent' | 'waiting' = 'none';

  constructor(private readonly send: (message: FromPage) => void) {
    document.addEventListener('input', ({ target }) => {
      if (target instanceof HTMLSelectElement) this.set(target, target.value);
      if (target instanceof HTMLInputElement)
        this.set(target, target.type === 'checkbox' ? String(target.checked) : target.value);
    });
    document.addEventListener('click', ({ target }) => {
      const button = target instanceof Element ? target.closest('button') : null;
      const { choice, text } = button?.dataset ?? {};
      if (choice) this.choose(JSON.parse(choice) as CaseChoice);
      else if (button && text !== undefined) this.set(button, text);
      else if (button?.id === 'save') this.save();
    });
    document.addEventListener('keydown', (event) => {
      if (event.key === 'Enter' && event.target === nameField() && !event.isComposing)
        document.getElementById('save')?.click();
      else moveInWeek(event);
    });
  }

  choose(chosen: CaseChoice): void {
    this.wanted = chosen;
    if (this.request !== 'none') this.request = 'waiting';
    else {
      this.request = 'sent';
      this.send({ kind: 'choose', chosen });
    }
  }

  /** To be called when a run has ended and its page, if it gave one, is drawn. */
  follow(): void {
    const isBehind = this.request === 'waiting';
    this.request = 'none';
    if (isBehind && this.wanted) return this.choose(this.wanted);
    const drawn = document.getElementById('form')?.dataset.shows;
    const isNew = drawn !== this.drawn;
    if (isNew) this.wanted = undefined;
    this.drawn = drawn;
    if (isNew || !this.wanted) all('#form [data-path]').forEach(showDrawnValue);
  }

  private current(): CaseChoice | undefined {
    return this.wanted ?? (this.drawn === undefined ? undefined : (JSON.parse(this.drawn) as CaseChoice));
  }

  private set({ dataset: { path } }: HTMLElement, text: string): void {
    const current = this.current();
    if (path !== undefined && current) this.choose(withSetting(current, path, text));
  }

  private save(): void {
    const chosen = this.current();
    if (chosen) this.send({ kind: 'save', chosen, name: nameField()?.value ?? '' });
  }
}

function nameField(): HTMLInputElement | null {
  return document.querySelector('#case-name');
}

/** A control that has been used ignores its attributes. The page repeats what was typed, so that stays as it is. */
function showDrawnValue(control: HTMLElement): void {
  if (control instanceof HTMLSelectElement)
    control.selectedIndex = [...control.options].findIndex((option) => option.defaultSelected);
  if (!(control instanceof HTMLInputElement)) return;
  if (control.type === 'checkbox') control.checked = control.defaultChecked;
  else if (control.value !== control.defaultValue) control.value = control.defaultValue;
}

function moveInWeek(event: KeyboardEvent): void {
  const move = WEEK_MOVES[event.key];
  if (move === undefined || event.ctrlKey || event.metaKey || event.altKey) return;
  const slots = all('.slot');
  const index = slots.findIndex((slot) => slot === event.target);
  if (index < 0) return;
  event.preventDefault();
  const next = slots[index + move];
  if (!next) return;
  for (const slot of slots) slot.tabIndex = slot === next ? 0 : -1;
  next.focus();
}
