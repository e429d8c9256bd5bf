// V8 ends the whole process when its heap is full, so large work has to look at the heap and stop before that.
import { getHeapStatistics, setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import type { Guard } from '../text/guard';
import { LIMITS, MIB } from '../text/limits';
import { Unusable } from '../text/unusable';
import { LimitReached } from '../values/crash';

/** The share of the heap that may be kept. */
const FULL = 0.75;

export const NODE_GUARD: Guard = { watchRun, requireMemory, watchResults };

function watchRun(): () => void {
  const deadline = performance.now() + LIMITS.runMilliseconds.value;
  const mostBytes = usedMemory() + LIMITS.runBytes.value;
  return () => {
    if (performance.now() > deadline) {
      throw new LimitReached(
        `The run was stopped after ${LIMITS.runMilliseconds.label}, as the limit is ${LIMITS.runSteps.label}. Look for loops inside loops.`,
      );
    }
    if (isOutOfMemory(mostBytes)) {
      throw new LimitReached(
        `The run was stopped at the memory limit (${LIMITS.runBytes.label}, or less if this computer gives less). ` +
          'Look for a list, dict or text that keeps growing.',
      );
    }
  };
}

function requireMemory(): void {
  if (isOutOfMemory()) throw outOfMemory('This script and its fixtures');
}

/** Results may fill half of what is free, because in a nearly full heap a run would fail for what others left. */
function watchResults(file: string): () => void {
  const mostBytes = (usedMemory() + FULL * heapSize()) / 2;
  return () => {
    if (usedMemory() > mostBytes && isOutOfMemory(mostBytes))
      throw outOfMemory(`The results of the cases of ${file}`);
  };
}

function outOfMemory(subject: string): Unusable {
  const size = Math.round(heapSize() / MIB);
  return new Unusable(
    `${subject} need more memory than the limit of ${size} MiB that Node has here. ` +
      `Make them smaller, or set \`NODE_OPTIONS=--max-old-space-size=${4 * size}\`.`,
  );
}

function usedMemory(): number {
  return getHeapStatistics().used_heap_size;
}

/** Whether the heap is nearly full, or holds more than `mostBytes`. Garbage does not count. */
function isOutOfMemory(mostBytes = Infinity): boolean {
  // The two shares differ so that work near the edge does not collect at every look.
  const isOver = (share: number): boolean => usedMemory() > Math.min(mostBytes, share * heapSize());
  if (!isOver(0.8)) return false;
  collectGarbage();
  return isOver(FULL);
}

/** V8's own figure includes its space for new objects, which is a large part of a small heap. */
function heapSize(): number {
  const options = [process.env.NODE_OPTIONS, ...process.execArgv].join(' ');
  const asked = [...options.matchAll(/--max[-_]old[-_]space[-_]size=(\d+)/g)].at(-1)?.[1];
  return Number(asked) * MIB || 0.85 * getHeapStatistics().heap_size_limit;
}

/** V8 offers its collector only behind this flag. */
function collectGarbage(): void {
  setFlagsFromString('--expose-gc');
  (runInNewContext('gc') as () => void)();
}
