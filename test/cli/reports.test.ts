import assert from 'node:assert/strict';
import { readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { sneq } from '../support/command';
import { folder } from '../support/folder';

describe('reports for other programs', () => {
  it('give LCOV a count for each line that has a branch', () => {
    const script = 'n = 1\nreturn [\n  2 if n > 0 else\n  (3 if n > 5 else 4),\n]\n';
    const root = folder({ 'a.sneq': script, 'a.fixture.json': {} });
    sneq(root, ['test', '--lcov', 'lcov.info']);
    assert.equal(
      readFileSync(join(root, 'lcov.info'), 'utf8').replaceAll('\n', ' '),
      'TN: SF:a.sneq BRDA:3,0,0,1 BRDA:3,0,1,0 BRDA:4,1,0,- BRDA:4,1,1,- BRF:4 BRH:1 ' +
        'DA:1,1 DA:2,1 DA:3,1 DA:4,0 LF:4 LH:3 end_of_record ',
    );
  });

  it("give GitHub paths from the workspace's top, also if a link leads to it", () => {
    const root = folder({ 'repo/lab/a.sneq': 'return nope\n', 'repo/b.sneq': 'return nope\n' });
    symlinkSync(join(root, 'repo'), join(root, 'link'), 'junction');
    for (const workspace of ['repo', 'link']) {
      const { stdout } = sneq(join(root, 'repo/lab'), ['check', '.', '../b.sneq', '--format', 'github'], {
        GITHUB_WORKSPACE: join(root, workspace),
      });
      assert.deepEqual(stdout.match(/(?<=file=)[^,]+/g), ['lab/a.sneq', 'b.sneq']);
    }
  });
});
