import type { Case } from '../fixtures/case';
import type { Config } from '../fixtures/config';
import type { Fixture } from '../fixtures/fixture';
import { allLinksIn } from '../fixtures/other-scripts';
import { Unusable } from '../text/unusable';
import { firstCases } from '../workspace/first-cases';
import { fixturesFor, linkedPath } from '../workspace/fixtures';
import type { Client } from './client';
import type { OpenScript } from './open-scripts';
import { keptUntilChanged } from './readings';

/** From its first call for a script, the server also follows those files, and the other scripts that they name. */
export const fixturesOf = keptUntilChanged((files, path) => {
  const fixtures = fixturesFor(files, path);
  for (const { text, source } of fixtures.flatMap(allLinksIn)) files.entryAt(linkedPath(files, text, source));
  return fixtures;
});

const built = new WeakMap<readonly Fixture[], { source: string; config: Config; cases: readonly Case[] }>();

/** The first cases of a script's fixtures. A broken fixture gives none, and the run lens says why. */
export function casesFor(
  client: Client,
  { document, config, checked, casesOf }: OpenScript,
): readonly Case[] {
  const fixtures = fixturesOf(client, document);
  if (fixtures instanceof Unusable) return [];
  const source = JSON.stringify([checked.kind, checked.actualUsage]);
  const known = built.get(fixtures);
  if (known?.source === source && known.config === config) return known.cases;

  const cases = firstCases({ fixtures: () => [...fixtures], casesOf });
  built.set(fixtures, { source, config, cases });
  return cases;
}
