import { getHeapStatistics, setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import { LIMITS } from '../text/limits';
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

function enforce(current: Budget): void {
  if (performance.now() > current.deadline) {
    throw new LimitReached(
      `The run was stopped at the limit of ${LIMITS.runMilliseconds.label}. Look for loops inside loops.`,
    );
  }
  if (!isOverMemory(current)) return;
  collectGarbage();
  if (isOverMemory(current)) {
    throw new LimitReached(
      `The run was stopped at the memory limit (${LIMITS.runBytes.label}, or less if this computer gives less). ` +
        'Look for a list, dict or text that keeps growing.',
    );
  }
}

function isOverMemory(current: Budget): boolean {
  const { used_heap_size: used, heap_size_limit: available } = getHeapStatistics();
  current.heapAtStart ??= used;
  // Half of a small heap, because V8 aborts the process well before its heap is full.
  return used - current.heapAtStart > LIMITS.runBytes.value || used > available / 2;
}

/** Garbage must not count against a script, and V8 offers its collector only behind this flag. */
function collectGarbage(): void {
  setFlagsFromString('--expose-gc');
  (runInNewContext('gc') as () => void)();
}
