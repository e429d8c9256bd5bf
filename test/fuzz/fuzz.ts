import assert from 'node:assert/strict';
import { runInNewContext } from 'node:vm';
import { seededRandom } from '../../server/src/simulation/random';
import type { Span } from '../../server/src/text/span';
import { LIMITS } from '../../server/src/text/limits';

const SEED = Number(process.env.SEED ?? 1);
const RUNS = Number(process.env.RUNS ?? 100);
const BATCH = 100;
const HANG_MILLISECONDS = 2 * LIMITS.runMilliseconds.value;

export class Dice {
  constructor(readonly random: () => number) {}

  below(count: number): number {
    return Math.floor(this.random() * count);
  }

  pick<Item>(items: readonly Item[]): Item {
    return items[this.below(items.length)];
  }
}

/** A test that `demand` throws for no input. It shows one input for each kind of failure. */
export function fuzz<Input>(title: string, generate: (dice: Dice) => Input, demand: (input: Input) => void) {
  it(title, () => {
    const dice = new Dice(seededRandom(SEED));
    const findings = new Map<string, string>();
    const failureOf = (input) => messageOf(() => demand(input));
    const note = (input) => {
      const failure = failureOf(input);
      if (!failure || findings.has(kindOf(failure))) return;
      const failsAlike = (other) => kindOf(failureOf(other) ?? '') === kindOf(failure);
      const least = typeof input === 'string' ? shrunk(input, failsAlike) : input;
      findings.set(kindOf(failure), `${JSON.stringify(least)}\n${failureOf(least)}`);
    };
    for (let left = RUNS; left > 0; left -= BATCH) {
      eachUnlessHung(
        Array.from({ length: Math.min(left, BATCH) }, () => generate(dice)),
        note,
      );
    }
    assert.ok(findings.size === 0, [`With the seed ${SEED}:`, ...findings.values()].join('\n\n'));
  }).timeout(0);
}

/** Only `vm` can stop a loop that never ends. Its timer is a thread, so a batch shares one. */
function eachUnlessHung<Input>(inputs: Input[], action: (input: Input) => void) {
  let current: Input;
  const work = () => inputs.forEach((input) => action((current = input)));
  try {
    runInNewContext('work()', { work }, { timeout: HANG_MILLISECONDS });
  } catch (cause) {
    throw new Error(`With the seed ${SEED}, stopped at ${JSON.stringify(current)}`, { cause });
  }
}

function messageOf(action: () => void): string | undefined {
  try {
    action();
    return undefined;
  } catch (error) {
    return error instanceof assert.AssertionError ? error.message : error.stack;
  }
}

function kindOf(failure: string): string {
  return failure.split('\n')[0].replace(/`.*?`|\d+/g, '');
}

/** Without the lines that the failure does not need. */
function shrunk(text: string, fails: (text: string) => boolean): string {
  let lines = text.split(/(?<=\n)/);
  for (const size of [8, 4, 3, 2, 1, 2, 1]) {
    for (let index = lines.length - size; index >= 0; index--) {
      const fewer = lines.toSpliced(index, size);
      if (fewer.length < lines.length && fails(fewer.join(''))) lines = fewer;
    }
  }
  return lines.join('');
}

export function assertInside({ start, end }: Span, outer: Span | string, what: string) {
  const whole = typeof outer === 'string' ? { start: 0, end: outer.length } : outer;
  assert.ok(whole.start <= start && start <= end && end <= whole.end, `${what} lies at ${start} to ${end}`);
}

/** No trace of JavaScript, other than words that the input holds and the rule `undefined-name`. */
export function assertReadable(message: string, input: string) {
  const leak = message
    .match(/undefined(?!-name)|\[object|NaN|Infinity/g)
    ?.find((word) => !input.includes(word));
  assert.ok(!leak, `A message holds ${leak}\n${message}`);
}
