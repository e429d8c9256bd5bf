import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { RULES } from '../../server/src/checker/rules';
import { sneq } from '../support/command';
import { folder } from '../support/folder';

const SEARCHED = RULES.filter((rule) => !rule.check);
const json = (cwd, ...args) => JSON.parse(sneq(cwd, [...args, '--format', 'json']).stdout);

describe('sneq explore', () => {
  for (const { code, bad, good } of SEARCHED) {
    it(`saves a ${code} once, as a case that fails until the script is mended`, () => {
      const cwd = folder({ 'a.sneq': bad, 'b.sneq': good });
      const codes = json(cwd, 'explore', '--save').map(({ findings }) => findings.map((each) => each.code));
      assert.deepEqual(codes, [[code], []]);
      const saved = readFileSync(join(cwd, 'a.fixture.json'), 'utf8');
      sneq(cwd, ['explore', 'a.sneq', '--save']);
      assert.equal(readFileSync(join(cwd, 'a.fixture.json'), 'utf8'), saved);
      assert.equal(sneq(cwd, ['test', 'a.sneq']).status, 1);
      assert.equal(sneq(folder({ 'a.sneq': good, 'a.fixture.json': saved }), ['test']).status, 0);
    });
  }

  it("reports a script that cannot start with the checker's error", () => {
    const { status, stdout } = sneq(folder({ 'a.sneq': 'return (' }), ['explore']);
    assert.equal(status, 1);
    assert.match(stdout, /syntax-error[^]*cannot start/);
  });
});
