import assert from 'node:assert/strict';
import { chmodSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { sneq } from '../support/command';
import { folder } from '../support/folder';

const SCRIPT = '\ufefflimit = 1\r\nlimit += 1\r\nreturn [true, limmit]\r\n';
const read = (cwd) => readFileSync(join(cwd, 'a.sneq'), 'utf8');

describe('sneq check --fix', () => {
  it('says what it changed, then what is left', () => {
    const cwd = folder({ 'a.sneq': SCRIPT });
    const { status, stdout } = sneq(cwd, ['check', '--fix']);
    assert.equal(read(cwd), '\ufefflimit = 1\r\nlimit = limit + 1\r\nreturn [True, limmit]\r\n');
    assert.match(
      stdout,
      /^Fixed 2 problems in a.sneq:\n {2}line 2: .*\n {2}line 3: .*\n\na.sneq:3:15: error/,
    );
    assert.equal(status, 1);
    assert.doesNotMatch(sneq(cwd, ['check', '--fix']).stdout, /Fixed/);
  });

  it('keeps JSON output whole, and leaves a rule that is off', () => {
    const rules = { 'undocumented-feature': 'off' };
    const cwd = folder({ 'a.sneq': 'n = 1\nn += 1\nreturn [n, null]\n', 'sneq.json': { rules } });
    const { status, stdout, stderr } = sneq(cwd, ['check', '--fix', '--format', 'json']);
    assert.deepEqual([status, JSON.parse(stdout)], [0, []]);
    assert.match(stderr, /Fixed 1 problem/);
    assert.equal(read(cwd), 'n = 1\nn += 1\nreturn [n, None]\n');
  });

  it('reports a read-only script as it stands', () => {
    const cwd = folder({ 'a.sneq': SCRIPT });
    chmodSync(join(cwd, 'a.sneq'), 0o444);
    const { status, stdout, stderr } = sneq(cwd, ['check', '--fix']);
    assert.deepEqual([status, read(cwd)], [2, SCRIPT]);
    assert.match(stderr, /read-only/);
    assert.match(stdout, /^a.sneq:2:7: warning/);
  });
});
