import { configSchema, fixtureSchema } from '../server/src/fixtures/schema';
import { assumptionsPage } from './pages/assumptions';
import { contextPage, functionsPage, rulesPage } from './pages/reference';

const json = (data: unknown): string => `${JSON.stringify(data, null, 2)}\n`;

/** Every committed file that is made from the code, by its path. `npm test` fails when one is stale. */
export const GENERATED_FILES: Readonly<Record<string, () => string>> = {
  'syntaxes/fixture.schema.json': () => json(fixtureSchema()),
  'syntaxes/config.schema.json': () => json(configSchema()),
  'docs/rules.md': rulesPage,
  'docs/functions.md': functionsPage,
  'docs/context.md': contextPage,
  'docs/assumptions.md': assumptionsPage,
};
