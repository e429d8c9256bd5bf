import type { Case } from '../fixtures/case';
import { SAMPLE_FIXTURE, type Fixture } from '../fixtures/fixture';
import { parseJson } from '../fixtures/json';
import { isZone } from '../platform/time';
import { zoneAdvice } from '../platform/zones/advice';
import { code } from '../text/phrases';
import { Unusable } from '../text/unusable';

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
  if (timezone !== undefined && !isZone(timezone))
    throw new Unusable(`${code(timezone)} is not a time zone.${zoneAdvice(timezone)}`);
  const parts = timezone ? [parseJson({ name: '--timezone', text: JSON.stringify({ timezone }) })] : [];
  const [base] = script.casesOf({ ...fixture, cases: new Map([['default', parts]]) });
  if (!base) throw new Error('A fixture with one case gave none.');
  return base;
}
