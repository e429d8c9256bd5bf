import type { Case } from '../fixtures/case';
import { orUnusable, Unusable } from '../text/unusable';
import type { LoadedScript } from './load';

/** Of each fixture. Completion comes between keystrokes, and building thousands takes seconds. */
const MOST_CASES = 200;

/** For hovers and completion. A broken fixture gives none. */
export function firstCases({ fixtures, casesOf }: Pick<LoadedScript, 'fixtures' | 'casesOf'>): Case[] {
  const cases = orUnusable(() =>
    fixtures().flatMap((each) => casesOf({ ...each, cases: new Map([...each.cases].slice(0, MOST_CASES)) })),
  );
  return cases instanceof Unusable ? [] : cases;
}
