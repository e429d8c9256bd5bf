import { areSiblings, sameDayOrMonth } from './series';
import { asSeen } from './unseen';

/** Insertions, deletions, replacements and swaps of neighbours needed to turn `a` into `b`. */
function editDistance(a: string, b: string): number {
  let twoAbove: number[] = [];
  let above = Array.from({ length: b.length + 1 }, (_, j) => j);
  const cost = (row: number[], j: number): number => row[j] ?? Infinity;
  for (let i = 1; i <= a.length; i++) {
    const row = [i];
    for (let j = 1; j <= b.length; j++) {
      const replaced = cost(above, j - 1) + (a[i - 1] === b[j - 1] ? 0 : 1);
      const swapped = a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1] ? cost(twoAbove, j - 2) + 1 : Infinity;
      row.push(Math.min(replaced, swapped, cost(above, j) + 1, cost(row, j - 1) + 1));
    }
    [twoAbove, above] = [above, row];
  }
  return cost(above, b.length);
}

/** Longer text is not a misspelt name, and comparing it would be slow. */
const LONGEST_WORD = 80;

function nearest(
  word: string,
  candidates: Iterable<string>,
  mostEdits: number,
  normalize: (text: string) => string,
): string | undefined {
  if (word.length > LONGEST_WORD) return undefined;
  const look = asSeen(word);
  let best: string | undefined;
  for (const candidate of candidates) {
    if (candidate !== word && asSeen(candidate) === look) return candidate;
    if (candidate === word || Math.abs(candidate.length - word.length) > mostEdits) continue;
    const distance = editDistance(normalize(word), normalize(candidate));
    if (distance <= mostEdits && !areSiblings(word, candidate)) [best, mostEdits] = [candidate, distance - 1];
  }
  return best;
}

/** A candidate one edit away. Strict, for deciding whether a word that may be right is a slip. */
export function nearMiss(word: string, candidates: Iterable<string>): string | undefined {
  // Any two words of a letter or two are about one edit apart.
  const telling = word.length > 2 ? candidates : [...candidates].filter((each) => each.length > 2);
  return nearest(word, telling, 1, (text) => text);
}

/** The likeliest candidate. Generous, for a word that is already known to be wrong. */
export function closest(word: string, candidates: Iterable<string>): string | undefined {
  const all = [...candidates];
  return (
    nearest(word, all, Math.floor(word.length / 3), (text) => text.toLowerCase()) ?? sameDayOrMonth(word, all)
  );
}
