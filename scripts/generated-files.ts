import { configSchema, fixtureSchema } from '../server/src/fixtures/schema';

const json = (data: unknown): string => `${JSON.stringify(data, null, 2)}\n`;

/** Every committed file that is made from the code, by its path. `npm test` fails when one is stale. */
export const GENERATED_FILES: Readonly<Record<string, () => string>> = {
  'syntaxes/fixture.schema.json': () => json(fixtureSchema()),
  'syntaxes/config.schema.json': () => json(configSchema()),
};
