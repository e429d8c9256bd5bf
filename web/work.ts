// The texts that the user is working on, which both sides of the page share.

export interface Work {
  readonly script: string;
  /** Empty if there is none. */
  readonly fixture: string;
  /** The script as it was last pasted, opened or started from a template. */
  readonly pasted: string;
}

type Listener = (work: Work, before: Work) => void;

let present: Work = { script: '', fixture: '', pasted: '' };
const listeners: Listener[] = [];

export const work = {
  get: (): Work => present,

  update(change: Partial<Work>): void {
    const before = present;
    const after = { ...before, ...change };
    if (isSameWork(after, before)) return;
    present = after;
    for (const listener of listeners) listener(present, before);
  },

  /** The listener hears of each later change. */
  subscribe(listener: Listener): void {
    listeners.push(listener);
  },
};

function isSameWork(a: Work, b: Work): boolean {
  return a.script === b.script && a.fixture === b.fixture && a.pasted === b.pasted;
}
