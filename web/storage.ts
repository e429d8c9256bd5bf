// Keeps work in the browser. Merely naming a store throws where storage is switched off.
import { tell } from './controls';
import { type Work, work } from './work';

export interface Shelf {
  readonly store: 'localStorage' | 'sessionStorage';
  readonly key: string;
}

export const OWN_WORK: Shelf = { store: 'localStorage', key: 'sneq.work' };

export function savedOn({ store, key }: Shelf): Work | undefined {
  try {
    const saved = JSON.parse(window[store].getItem(key) ?? 'null') as Record<string, unknown> | null;
    const { script, fixture, pasted } = saved ?? {};
    const isWhole = typeof script === 'string' && typeof fixture === 'string' && typeof pasted === 'string';
    return isWhole ? { script, fixture, pasted } : undefined;
  } catch (error) {
    if (!(error instanceof DOMException || error instanceof SyntaxError)) throw error;
    tell('This browser could not give back any earlier work.');
    return undefined;
  }
}

/** Whether it was saved. If not, the user is told. */
export function saveOn({ store, key }: Shelf): boolean {
  try {
    window[store].setItem(key, JSON.stringify(work.get()));
    return true;
  } catch (error) {
    if (!(error instanceof DOMException)) throw error;
    // After the message of whatever made the change.
    queueMicrotask(() =>
      tell(
        'This browser cannot keep your work: its storage is full or off. Download the files before you leave.',
      ),
    );
    return false;
  }
}

/** Saves every change, and follows other tabs, so that a stale one cannot overwrite newer work. */
export function keepSaving(shelf: Shelf): void {
  let isFollowing = false;
  work.subscribe(() => isFollowing || saveOn(shelf));
  addEventListener('storage', ({ key }) => {
    if (key !== shelf.key) return;
    isFollowing = true;
    work.update(savedOn(shelf) ?? {});
    isFollowing = false;
  });
}
