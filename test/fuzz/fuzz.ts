import assert from 'node:assert/strict';
import { createContext, runInContext } from 'node:vm';
import fc from 'fast-check';
import type { Span } from '../../server/src/text/span';

const HANG_MILLISECONDS = 60_000;
const sandbox = createContext();

export class Dice {
  constructor(readonly random: () => number) {}

  below(count: number): number {
    return Math.floor(this.random() * count);
  }

  pick<Item>(items: readonly Item[]): Item {
    return items[this.below(items.length)];
  }
}

/** How fast-check samples a property. `npm run fuzz` sets another seed and more runs. */
export function sampling(runs: number, seed = 1) {
  return { seed: Number(process.env.SEED ?? seed), numRuns: Number(process.env.RUNS ?? runs) };
}

/** A test that `demand` neither throws nor hangs for any input. */
export function fuzz<Input>(title: string, generate: (dice: Dice) => Input, demand: (input: Input) => void) {
  it(title, () => {
    let hasHung = false;
    const property = fc.property(new Rolled(generate), (input) => {
      // To shrink an input that hangs would take as long again for each step.
      if (hasHung) return;
      sandbox.work = () => demand(input);
      try {
        // Only `vm` can stop a loop that never ends.
        runInContext('work()', sandbox, { timeout: HANG_MILLISECONDS });
      } catch (error) {
        hasHung = error.code === 'ERR_SCRIPT_EXECUTION_TIMEOUT';
        throw error;
      }
    });
    fc.assert(property, sampling(100));
  }).timeout(0);
}

/** Inputs made with dice. A text shrinks by whole lines, which keeps it a script. */
class Rolled<Input> extends fc.Arbitrary<Input> {
  constructor(private readonly roll: (dice: Dice) => Input) {
    super();
  }

  generate(random: fc.Random) {
    return new fc.Value(this.roll(new Dice(() => random.nextDouble())), undefined);
  }

  canShrinkWithoutContext(input: unknown): input is Input {
    return typeof input === 'string';
  }

  shrink(input: Input) {
    const lines = typeof input === 'string' && input ? input.split(/(?<=\n)/) : [];
    const shorter = [8, 4, 3, 2, 1].flatMap((size) =>
      lines.map((_, index) => lines.toSpliced(index, size).join('')),
    );
    return fc.Stream.of(...shorter).map((text) => new fc.Value(text as Input, undefined));
  }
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
