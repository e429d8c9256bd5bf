import { runGuard } from '../text/guard';
import { LIMITS } from '../text/limits';
import { LimitReached } from './crash';

// Work is counted, not timed, so that a run ends alike on every machine. docs/limits.md says how a step is priced.

const STEPS_BETWEEN_LOOKS = 20_000;
const CHARACTERS_BETWEEN_LOOKS = 300_000;

interface Budget {
  readonly steps: number;
  /** The most that `stepsSpent` may come to. */
  readonly end: number;
}

let budget: Budget | undefined;
/** Started at the first look, so that a short run never asks for the time or the heap. */
let guard: (() => void) | undefined;
// The count is kept as a countdown to the next look, which stays a small integer and so is quick to change.
let nextLook = 0;
let stepsToLook = 0;
let charactersToLook = CHARACTERS_BETWEEN_LOOKS;
let stretch = 0;
let stretches = 0;

/** Runs `work`, in which `spend` throws `LimitReached` past `steps`, or past what an outer budget has left. */
export function withinBudget<T>(work: () => T, steps: number = LIMITS.runSteps.value): T {
  const [outer, outerStretch] = [budget, stretch];
  const end = stepsSpent() + steps;
  enter(outer && outer.end <= end ? outer : { steps, end }, ++stretches, stepsSpent());
  try {
    return work();
  } finally {
    if (!outer) guard = undefined;
    enter(outer, outerStretch, stepsSpent());
  }
}

/** For work that is no part of a run's cost, such as filling a cache that later runs find full. */
export function uncounted<T>(work: () => T): T {
  const [outer, outerStretch, spent] = [budget, stretch, stepsSpent()];
  enter(undefined, ++stretches, spent);
  try {
    return work();
  } finally {
    enter(outer, outerStretch, spent);
  }
}

/** All steps so far. The difference between two readings is the cost of the work between them. */
export function stepsSpent(): number {
  return nextLook - stepsToLook;
}

/**
 * Names the innermost `withinBudget` or `uncounted`. A list or dict grows in place only in the stretch that made it, or
 * else the first run to add to a fixture's list would pay less than the next.
 */
export function currentStretch(): number {
  return stretch;
}

export function spend(steps: number): void {
  if ((stepsToLook -= steps) < 0) look();
}

/** Reading text may take no time at all, but joined text takes its memory when it is first read. */
export function spendOnText({ length }: string): void {
  if (length < 256) return;
  spend(Math.min(length >> 12, 64));
  if ((charactersToLook -= length) > 0) return;
  charactersToLook = CHARACTERS_BETWEEN_LOOKS;
  look();
}

function enter(next: Budget | undefined, nextStretch: number, spent: number): void {
  budget = next;
  stretch = nextStretch;
  planLook(spent);
}

function planLook(spent: number): void {
  stepsToLook = Math.max(0, Math.min(STEPS_BETWEEN_LOOKS, (budget?.end ?? Infinity) - spent)) | 0;
  nextLook = spent + stepsToLook;
}

function look(): void {
  planLook(stepsSpent());
  if (!budget) return;
  if (stepsSpent() > budget.end) {
    const { value, label } = LIMITS.runSteps;
    const limit = budget.steps === value ? label : `${budget.steps.toLocaleString('en-US')} steps`;
    throw new LimitReached(`The run was stopped at the limit of ${limit}. Look for loops inside loops.`);
  }
  (guard ??= runGuard())?.();
}
