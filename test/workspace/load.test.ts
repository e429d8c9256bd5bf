import assert from 'node:assert/strict';
import { observed, withUnsaved } from '../../server/src/workspace/files';
import { loadScript } from '../../server/src/workspace/load';
import { memoryFiles } from '../../server/src/workspace/memory-files';
import { findScripts } from '../../server/src/workspace/scripts';

const FILES = memoryFiles({
  'sneq.json': '{"timezone": "Asia/Tokyo"}',
  'base.json': '{"cases": {"inherited": {}}}',
  'lab/a.sneq': 'return 1',
  'lab/a.fixture.json': '{"cases": {"first": {}}}',
  'lab/a.more.fixture.json': '{"extends": "..\\\\base.json"}',
  'lab/broken.sneq': 'return 2',
  'lab/broken.fixture.json': '{',
  'lab two/b.sneq': 'return 3',
});
const caseNames = (files, request) =>
  loadScript(files, request)
    .cases()
    .map(({ name }) => name);

describe('loading a script', () => {
  it('gives its text, its settings, its fixtures and their cases', () => {
    const { name, checked, config, fixtures } = loadScript(FILES, { path: '/lab/a.sneq' });
    assert.deepEqual([name, checked.script.text, config.zone.name], ['lab/a.sneq', 'return 1', 'Asia/Tokyo']);
    assert.deepEqual(
      fixtures().map(({ name }) => name),
      ['lab/a.fixture.json', 'lab/a.more.fixture.json'],
    );
    assert.deepEqual(caseNames(FILES, { path: 'lab/a.sneq' }), ['first', 'inherited']);
    assert.deepEqual(caseNames(FILES, { path: 'lab/a.sneq', caseName: 'first' }), ['first']);
  });

  it('checks a script whose fixture is broken', () => {
    const script = loadScript(FILES, { path: 'lab/broken.sneq' });
    assert.equal(script.checked.script.text, 'return 2');
    assert.throws(script.cases, /lab\/broken\.fixture\.json:1:/);
  });

  it('prefers unsaved text, within the same limit', () => {
    const files = withUnsaved(FILES, new Map([['/base.json', '{"cases": {"typé": {}}}']]));
    assert.deepEqual(caseNames(files, { path: 'lab/a.sneq' }), ['first', 'typé']);
    assert.throws(() => files.read('base.json', { value: 23, label: '23 bytes' }), /larger than 23 bytes/);
  });

  it('tells an observer also of what was looked for in vain', () => {
    const seen = [];
    loadScript(
      observed(FILES, (path) => seen.push(path)),
      { path: '/lab/a.sneq' },
    );
    assert.deepEqual([...new Set(seen)], ['/lab/a.sneq', '/lab/sneq.json', '/sneq.json']);
  });
});

describe('files in memory', () => {
  it('have folders', () => {
    assert.deepEqual(findScripts(FILES, ['.'], assert.fail), [
      '/lab/a.sneq',
      '/lab/broken.sneq',
      '/lab two/b.sneq',
    ]);
    assert.throws(() => loadScript(FILES, { path: 'lab' }), /lab is a folder/);
    assert.throws(() => loadScript(FILES, { path: 'la' }), /la does not exist/);
  });
});
