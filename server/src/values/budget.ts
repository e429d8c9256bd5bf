import { LIMITS } from '../text/limits';
import { isOutOfMemory, usedMemory } from '../text/memory';
import { LimitReached } from './crash';

// A run is synchronous, so the work itself has to look at the clock and the heap now and then.

/** About a millisecond of work. */
const STEPS_BETWEEN_LOOKS = 20_000;

interface Budget {
  readonly deadline: number;
  /** Taken at the first look, so that a short run never asks for it. */
  heapAtStart?: number;
}

let budget: Budget | undefined;
let stepsLeft = STEPS_BETWEEN_LOOKS;

/** Runs `work` within the time and memory of one run. Nested calls share the outermost budget. */
export function withinBudget<T>(work: () => T, milliseconds: number = LIMITS.runMilliseconds.value): T {
  if (budget) return work();
  budget = { deadline: performance.now() + milliseconds };
  try {
    return work();
  } finally {
    budget = undefined;
  }
}

/** Accounts for work. One step is about one operation, or one item or character handled. */
export function spend(steps: number): void {
  if ((stepsLeft -= steps) > 0) return;
  stepsLeft = STEPS_BETWEEN_LOOKS;
  if (budget) enforce(budget);
}

/** Joined text takes its memory only when it is first read, so whatever reads text accounts for it. */
export function spendOnText(text: string): void {
  spend(text.length >> 4);
}

function enforce(current: Budget): void {
  if (performance.now() > current.deadline) {
    throw new LimitReached(
      `The run was stopped at the limit of ${LIMITS.runMilliseconds.label}. Look for loops inside loops.`,
    );
  }
  current.heapAtStart ??= usedMemory();
  if (isOutOfMemory(current.heapAtStart + LIMITS.runBytes.value)) {
    throw new LimitReached(
      `The run was stopped at the memory limit (${LIMITS.runBytes.label}, or less if this computer gives less). ` +
        'Look for a list, dict or text that keeps growing.',
    );
  }
}
