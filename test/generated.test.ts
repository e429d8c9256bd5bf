import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { GENERATED_FILES } from '../scripts/generated-files';

describe('generated files', () => {
  for (const [path, content] of Object.entries(GENERATED_FILES)) {
    it(`${path} is up to date`, () => {
      const committed = readFileSync(path, 'utf8').replaceAll('\r\n', '\n');
      assert.ok(committed === content(), `${path} is stale. Run \`npm run generate\`.`);
    });
  }
});
