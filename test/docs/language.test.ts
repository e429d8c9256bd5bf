import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { DISK } from '../../server/src/host/disk';
import { show } from '../../server/src/values/print';
import { runScript } from '../../server/src/workspace/run';

describe('the language guide', () => {
  const examples = [...readFileSync('docs/language.md', 'utf8').matchAll(/^```sneq\r?\n([^]*?)^```/gm)];

  it('has examples', () => assert.ok(examples.length > 0));

  for (const [, text] of examples) {
    const expected = /^# gives (.*)/m.exec(text)?.[1];
    it(`has a clean example that gives ${expected}`, () => {
      const { checked, results } = runScript(DISK, { text, path: undefined });
      assert.deepEqual(checked.diagnostics, []);
      const [outcome] = results[0].outcomes;
      assert.ok('value' in outcome);
      assert.equal(
        outcome.kind === 'exception' ? `Exception(${show(outcome.value)})` : show(outcome.value),
        expected,
      );
    });
  }
});
