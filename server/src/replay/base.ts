import type { Case } from '../fixtures/case';
import { SAMPLE_FIXTURE, type Fixture } from '../fixtures/fixture';
import { zoneLayer } from '../fixtures/moment';

/** The part of a loaded script that gives its cases. */
interface WithFixtures {
  readonly fixtures: () => Fixture[];
  readonly casesOf: (fixture: Fixture) => Case[];
}

/**
 * What a file's rows are laid over: the top level of the script's first fixture, or else the sample. The
 * file is read in the zone of its `now`. Throws `Unusable`.
 */
export function baseCase(script: WithFixtures, timezone?: string): Case {
  const [fixture = SAMPLE_FIXTURE] = script.fixtures();
  const parts = timezone === undefined ? [] : [zoneLayer(timezone)];
  const [base] = script.casesOf({ ...fixture, cases: new Map([['default', parts]]) });
  if (!base) throw new Error('A fixture with one case gave none.');
  return base;
}
