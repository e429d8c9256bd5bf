// Picks a few passing bookings that between them take every branch that the search took.
import type { CheckedScript } from '../checker/check';
import type { Case } from '../fixtures/case';
import { walk } from '../syntax/walk';
import type { Span } from '../text/span';
import type { Example } from './exploration';
import { exampleOf } from './findings';
import { isCovering, type Feature } from './observation';
import { SEARCH_STEPS } from './search';
import { shrink, type Shows } from './shrink';
import type { Trial, Trials } from './trials';
import { wordsFor } from './words';

export function coverFrom(trials: Trials, covered: readonly Case[], { script }: CheckedScript): Example[] {
  // The branches of other scripts on the booking are for their own fixtures to take.
  const own = new Set<Span | undefined>();
  walk(script.body, (node) => {
    for (const place of [node, ...(node.kind === 'if' ? node.branches : [])]) own.add(place);
  });
  const missing = new Set(
    [...trials.passing.keys()].filter((feature) => own.has(trials.places.nodeOf(feature))),
  );
  const take = (features: Iterable<Feature>): void => {
    for (const feature of features) missing.delete(feature);
  };
  for (const subject of covered) take(trials.featuresOf(subject));

  const examples: Example[] = [];
  // The plainest come first, so that each later case differs for one reason.
  const plainness = ({ draft }: Trial): number => draft.choices.size;
  for (const trial of [...new Set(trials.passing.values())].sort((a, b) => plainness(a) - plainness(b))) {
    const news = [...trial.features].filter((feature) => isCovering(feature) && missing.has(feature));
    if (news.length === 0) continue;
    const shows: Shows = ({ faults, obstacle, features }) =>
      faults.length === 0 && !obstacle && news.every((feature) => features.has(feature));
    trials.allow(500, SEARCH_STEPS / 8);
    const smallest = shrink(trials, trial, shows);
    examples.push(exampleOf(trials, smallest, wordsFor(trials, smallest, shows).name));
    take(smallest.features);
  }
  return examples;
}
