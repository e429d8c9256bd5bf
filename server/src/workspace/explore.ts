// From a loaded script to a search of its bookings.
import { SAMPLE_FIXTURE, type Fixture } from '../fixtures/fixture';
import type { Exploration, SearchOptions, Start } from '../search/exploration';
import { explore } from '../search/explore';
import type { LoadedScript } from './load';

/** One for each fixture, or else the sample. Throws `Unusable`. */
export function startsOf(script: LoadedScript): Start[] {
  const found = script.fixtures();
  return (found.length > 0 ? found : [SAMPLE_FIXTURE]).flatMap((fixture: Fixture) =>
    script
      .casesOf({ ...fixture, cases: SAMPLE_FIXTURE.cases })
      .map((top) => ({ top, cases: script.casesOf(fixture) })),
  );
}

/** The script must be one that can start. Throws `Unusable`. */
export function exploreScript(script: LoadedScript, options: SearchOptions = {}): Exploration {
  return explore(script.checked, script.config, startsOf(script), options);
}
