import assert from 'node:assert/strict';
import { formKeeping } from '../../server/src/workspace/explore-jobs';
import { loadScript } from '../../server/src/workspace/load';
import { memoryFiles } from '../../server/src/workspace/memory-files';
import { withoutCase, withResultUpdated, withZone } from '../../server/src/workspace/upkeep';

const filesWith = (fixture, script = 'return 2') =>
  memoryFiles({ 'a.sneq': script, ...(fixture && { 'a.fixture.json': fixture }) });
const loaded = (fixture?, script?) => loadScript(filesWith(fixture, script), { path: 'a.sneq' });
const TWO =
  '{"now": "2026-03-02 09:00", /* kept */ "cases": {"a": {"expect": {"returns": 1}}, "b": {"expect": {"returns": 1}}}}';

describe('the upkeep of a fixture', () => {
  it('updates the result of one case alone', () => {
    assert.equal(withResultUpdated(loaded(TWO), 'a'), TWO.replace('"returns": 1', '"returns": 2'));
  });

  it('never records a crash', () => {
    assert.throws(
      () => withResultUpdated(loaded(TWO, 'xs = [x for x in [0]]\nreturn 1 / xs[0]'), 'a'),
      /never recorded/,
    );
  });

  it('removes one case, and leaves the rest as written', () => {
    assert.equal(withoutCase(loaded(TWO), 'b'), TWO.replace(', "b": {"expect": {"returns": 1}}', ''));
    assert.throws(() => withoutCase(loaded(TWO), 'c'), /`c` is gone/);
    assert.throws(() => withoutCase(loaded('{}'), 'default'), /cannot be removed/);
  });

  it('sets the time zone, with or without a fixture', () => {
    for (const fixture of [undefined, '{}', '{"timezone": "UTC"}'])
      assert.deepEqual(JSON.parse(withZone(loaded(fixture), 'Asia/Tokyo')), { timezone: 'Asia/Tokyo' });
  });

  it('refuses to keep a private booking', () => {
    const chosen = { name: 'line 2', text: '{}', isPrivate: true };
    assert.throws(
      () => formKeeping(filesWith(TWO), { path: 'a.sneq', chosen, name: '' }),
      /imported booking/,
    );
  });
});
