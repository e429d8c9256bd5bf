// One case, run again for each hour of seven days.
import type { Case } from '../fixtures/case';
import { valueAt } from '../fixtures/path';
import { caseWithSettings } from '../fixtures/settings';
import { readingAt, readingOf } from '../platform/time';
import { orUnusable, Unusable } from '../text/unusable';
import { spend, stepsSpent, withinBudget } from '../values/budget';
import { DateTime, DAY, HOUR, padded } from '../values/datetime';
import type { CaseResult, Simulate } from './simulate';

export interface Week {
  /** Of the setting that each slot's `text` is for. */
  readonly path: string;
  readonly days: readonly { readonly date: DateTime; readonly slots: readonly Slot[] }[];
}

export interface Slot {
  /** As the clock on the wall shows it. */
  readonly start: DateTime;
  readonly text: string;
  /** Whether the case itself starts in this hour. */
  readonly isOwn: boolean;
  /** `undefined` if no booking can start then, as when the clocks skip that hour. */
  readonly result: CaseResult | undefined;
}

/** Making a case, beside its run. */
const STEPS_PER_SLOT = 5000;

/**
 * The weeks count from the case's `now`, so that they stay put when another of their hours is chosen. `undefined`
 * if the script cannot run so often in that many steps.
 */
export function weekOf(simulate: Simulate, subject: Case, path: string, steps: number): Week | undefined {
  const start = valueAt(subject.contexts[0].values, path.split('.'));
  const own = readingOf(start instanceof DateTime ? start : subject.now).toMillis();
  const today = Math.floor(readingOf(subject.now).toMillis() / DAY) * DAY;
  const first = today + Math.floor((own - today) / (7 * DAY)) * 7 * DAY;
  const lastStep = stepsSpent() + steps;

  const slotAt = (time: number): Slot => {
    const reading = readingAt(time);
    const { year, month, day, hour } = reading;
    const text = `${padded(year, 4)}-${padded(month, 2)}-${padded(day, 2)} ${padded(hour, 2)}:00`;
    const slot = { start: reading, text, isOwn: own >= time && own < time + HOUR, result: undefined };
    spend(STEPS_PER_SLOT);
    if (stepsSpent() >= lastStep) return slot;
    const result = orUnusable(() => {
      const moved = caseWithSettings(subject, [[path, text]]);
      return withinBudget(() => simulate(moved), lastStep - stepsSpent());
    });
    return result instanceof Unusable ? slot : { ...slot, result };
  };
  const days = Array.from({ length: 7 }, (_, day) => ({
    date: readingAt(first + day * DAY),
    slots: Array.from({ length: 24 }, (_, hour) => slotAt(first + day * DAY + hour * HOUR)),
  }));
  return stepsSpent() < lastStep ? { path, days } : undefined;
}
