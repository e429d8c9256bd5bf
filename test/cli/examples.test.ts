import assert from 'node:assert/strict';
import { DISK } from '../../server/src/host/disk';
import { Skipped } from '../../server/src/text/unusable';
import { testPaths } from '../../server/src/workspace/test';
import { sneq } from '../support/command';

describe('the examples', () => {
  it('have no diagnostics', () => {
    assert.match(sneq('examples', ['check']).stdout, /^Checked \d+ scripts: no problems\.\n$/);
  });

  it('pass cases that each expect something, and that reach every line and branch', () => {
    const skipped = new Skipped();
    const scripts = testPaths(DISK, ['examples'], { clock: 0, skipped, progress: () => {} });
    assert.deepEqual(skipped.reasons, []);
    assert.notEqual(scripts.length, 0);
    for (const { name, fixtures, coverage } of scripts) {
      for (const { result, failures } of fixtures.flatMap(({ cases }) => cases)) {
        const label = `${name}: ${result.case.name}`;
        assert.deepEqual([...failures, ...result.problems], [], label);
        assert.ok(result.case.expect.size > 0 && result.case.setsNow, label);
      }
      assert.deepEqual(
        coverage.lines.filter(({ hits }) => hits === 0),
        [],
        name,
      );
      assert.deepEqual(
        coverage.conditions.filter(({ held, failed }) => !held || !failed),
        [],
        name,
      );
    }
  });
});
