import assert from 'node:assert/strict';
import { answer, assumptionsPage } from '../../scripts/pages/assumptions';
import { check } from '../../server/src/checker/check';
import { ASSUMPTION_TOPICS } from '../../scripts/assumptions';
import { assumingDeclarations } from '../../scripts/assumptions/declarations';

describe('the assumptions', () => {
  const all = ASSUMPTION_TOPICS.flatMap(({ assumptions }) => assumptions);
  const codesOf = (script) => check(script, { kind: 'reservation' }).diagnostics.map(({ code }) => code);

  it('cover exactly the declarations that have `assumed`', () => {
    const covered = new Set(all.flatMap(({ covers }) => covers ?? []));
    assert.deepEqual([...covered].sort(), [...assumingDeclarations()].sort());
  });

  it('name each of those on the page', () => {
    const page = assumptionsPage();
    assert.deepEqual(
      [...assumingDeclarations()].filter((name) => !page.includes(`\`${name}\``)),
      [],
    );
  });

  for (const assumption of all) {
    it(`give what is claimed: ${assumption.claim}`, () => {
      const lines = answer(assumption)
        .split('\n')
        .map((line) => line.replaceAll('`', '').replace(/ +/g, ' ').trim());
      assert.notEqual(assumption.gives.length, 0);
      for (const line of assumption.gives)
        assert.ok(lines.includes(line), `No "${line}" in:\n${lines.join('\n')}`);
      // A slip in a probe would fail too, and settle nothing.
      assert.ok(!codesOf(assumption.script).includes('syntax-error'));
    });
  }

  it('use an undocumented feature only to try it', () => {
    for (const { title, assumptions } of ASSUMPTION_TOPICS) {
      for (const { script } of assumptions) {
        const uses = codesOf(script).includes('undocumented-feature');
        assert.equal(uses, title === 'Python that may work', script);
      }
    }
  });
});
