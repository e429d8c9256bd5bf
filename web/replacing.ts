import { button, tell } from './controls';
import { type Work, work } from './work';

/** With the line ends that the editor uses, so that offsets agree. */
export function freshWork(text: string, fixture: string): Work {
  const script = text.replace(/\r\n?/g, '\n');
  return { script, fixture, pasted: script };
}

/** Says what happened, and offers the way back. */
export function replaceWork(change: Partial<Work>, message: string): void {
  const before = work.get();
  work.update(change);
  tell(
    message,
    button('Undo', () => replaceWork(before, 'Your earlier work is back.')),
  );
}
