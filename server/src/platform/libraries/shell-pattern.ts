import { spend } from '../../values/budget';
import { characters } from '../../values/indexing';

/** A star, or the test for one character. */
type Step = '*' | ((character: string) => boolean);

/** Whether the whole text fits a pattern of `*`, `?`, `[a-z]` and `[!a-z]`, as in Python's `fnmatch`. */
export function matchesPattern(text: string, pattern: string): boolean {
  const [letters, steps] = [characters(text), stepsOf(characters(pattern))];
  let [position, stepIndex] = [0, 0];
  // Only the latest star ever needs to take more, which keeps the work within text × pattern.
  let star: { nextStep: number; position: number } | undefined;
  for (let letter = letters[0]; letter !== undefined; letter = letters[position]) {
    spend(1);
    const step = steps[stepIndex++];
    if (step === '*') star = { nextStep: stepIndex, position };
    else if (step?.(letter)) position++;
    else if (star) [stepIndex, position] = [star.nextStep, ++star.position];
    else return false;
  }
  return steps.slice(stepIndex).every((step) => step === '*');
}

function stepsOf(pattern: string | readonly string[]): Step[] {
  const steps: Step[] = [];
  const lastClose = pattern.lastIndexOf(']');
  for (let index = 0; index < pattern.length; index++) {
    spend(1);
    const symbol = pattern[index];
    const isNegated = pattern[index + 1] === '!';
    const first = index + (isNegated ? 2 : 1);
    // A set's first member may be `]`, and a `[` that is never closed stands for itself.
    if (symbol === '[' && lastClose > first) {
      index = pattern.indexOf(']', first + 1);
      const members = Array.from(pattern.slice(first, index), codeOf);
      steps.push((character) => isInSet(codeOf(character), members) !== isNegated);
    } else {
      steps.push(symbol === '*' ? symbol : (character) => symbol === '?' || character === symbol);
    }
  }
  return steps;
}

function codeOf(character: string): number {
  return character.codePointAt(0) ?? 0;
}

const DASH = codeOf('-');

function isInSet(code: number, members: readonly number[]): boolean {
  spend(members.length);
  for (let index = 0; index < members.length; index++) {
    const low = members[index] ?? 0;
    if (members[index + 1] === DASH && index + 2 < members.length) index += 2;
    if (low <= code && code <= (members[index] ?? 0)) return true;
  }
  return false;
}
