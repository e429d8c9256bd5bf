import { readFileSync } from 'node:fs';
import { TEMPLATE_CATALOG } from '../server/src/workspace/template-catalog';
import { assumptionsPage } from './pages/assumptions';
import { contextPage, functionsPage, rulesPage } from './pages/reference';
import { configSchema, fixtureSchema } from './schemas';

const json = (data: unknown): string => `${JSON.stringify(data, null, 2)}\n`;

function templateTexts(): object {
  const read = (name: string): string => readFileSync(`examples/${name}`, 'utf8');
  return Object.fromEntries(
    TEMPLATE_CATALOG.items.map(({ id }) => [
      id,
      { script: read(`${id}.sneq`), fixture: read(`${id}.fixture.json`) },
    ]),
  );
}

/** Every committed file that is made from the code, by its path. `npm test` fails when one is stale. */
export const GENERATED_FILES: Readonly<Record<string, () => string>> = {
  'syntaxes/fixture.schema.json': () => json(fixtureSchema()),
  'syntaxes/config.schema.json': () => json(configSchema()),
  'server/src/workspace/template-texts.json': () => json(templateTexts()),
  'docs/rules.md': rulesPage,
  'docs/functions.md': functionsPage,
  'docs/context.md': contextPage,
  'docs/assumptions.md': assumptionsPage,
};
