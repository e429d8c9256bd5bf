import assert from 'node:assert/strict';
import { existsSync, readdirSync, readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { sneq } from '../support/command';
import { folder } from '../support/folder';

const NODE_OPTIONS = `--import=${pathToFileURL('test/support/other-disk.mjs')}`;
const read = (root, name) => readFileSync(join(root, name), 'utf8');
const json = (root, args, env = {}) => JSON.parse(sneq(root, [...args, '--format', 'json'], env).stdout);

describe('a wildcard that the shell left alone', () => {
  const scripts = ['a.sneq', 'b[1].sneq', '.hidden.sneq', 'notes.txt', 'lab/c.sneq', 'lab/old/d.sneq'];
  const root = folder({
    ...Object.fromEntries(scripts.map((name) => [name, 'return nope\n'])),
    'a.fixture.json': {},
  });

  for (const [pattern, expected] of [
    ['*.sneq', ['a.sneq', 'b[1].sneq']],
    ['?.*', ['a.sneq']],
    ['b[1]*', ['b[1].sneq']],
    ['*/c.sneq', ['lab/c.sneq']],
    ['l*', ['lab/c.sneq', 'lab/old/d.sneq']],
    ['lab/**/*.sneq', ['lab/c.sneq', 'lab/old/d.sneq']],
  ]) {
    it(`is expanded in ${pattern}`, () =>
      assert.deepEqual(
        json(root, ['check', pattern]).map(({ file }) => file),
        expected.map((name) => join(name)),
      ));
  }

  it('is expanded by `fmt` and `test`', () => {
    assert.match(sneq(root, ['fmt', '--check', '*.sneq']).stdout, /^2 scripts/);
    assert.equal(json(root, ['test', '*.json'])[0].script, 'a.sneq');
  });

  it('is refused if nothing matches, or one file is needed', () => {
    const { status, stderr } = sneq(root, ['check', 'gone/*.sneq']);
    assert.equal(status, 2);
    assert.match(stderr, /No script matches the pattern `gone\/\*\.sneq`/);
    assert.match(sneq(root, ['run', '*.sneq']).stderr, /without a wildcard/);
  });
});

describe('a disk that ignores case', () => {
  const env = { NODE_OPTIONS, IGNORE_CASE: '1' };
  const root = folder({ 'Rate.sneq': 'return 1\n', 'rate.Fixture.JSON': { cases: { mine: {} } } });

  for (const args of [
    ['run', 'Rate.sneq'],
    ['run', 'RATE.sneq'],
    ['test', 'RATE.fixture.json'],
    ['test', 'r*.sneq'],
  ]) {
    it(`finds the fixture for ${args.join(' ')}`, () => assert.equal(json(root, args, env)[0].case, 'mine'));
  }

  it('calls no such fixture a stray', () => assert.equal(sneq(root, ['test'], env).stderr, ''));

  it('is told from one that does not', function () {
    if (existsSync(join(root, 'RATE.sneq'))) this.skip();
    assert.equal(json(root, ['run', 'Rate.sneq'])[0].problems[0].code, 'unused-fixture');
  });
});

describe('a file that another program holds', () => {
  for (const [title, env, text, said] of [
    ['is written once it is free', { FAILED_RENAMES: '3' }, 'return 1\n', /^$/],
    ['is kept if it never is', { FAILED_RENAMES: '99' }, 'return  1\n', /another program has it open/],
    [
      'is kept if that one saves it',
      { FAILED_RENAMES: '1', SAVED_MEANWHILE: 'pass' },
      'pass',
      /changed while/,
    ],
  ]) {
    it(title, () => {
      const root = folder({ 'a.sneq': 'return  1\n' });
      assert.match(sneq(root, ['fmt'], { NODE_OPTIONS, ...env }).stderr, said);
      assert.equal(read(root, 'a.sneq'), text);
      assert.deepEqual(readdirSync(root), ['a.sneq']);
    });
  }
});

describe('`test --update` on a fixture that two scripts share by a link', () => {
  function shared(file, first) {
    const root = folder({ 'a.sneq': first, 'b.sneq': 'return 2\n', [file]: { now: '2026-03-02 09:00' } });
    for (const link of ['a.fixture.json', 'b.fixture.json'])
      if (link !== file) symlinkSync(file, join(root, link));
    return root;
  }

  for (const [file, owner, returns] of [
    ['b.fixture.json', 'b.sneq', 2],
    ['data/both.json', 'a.sneq', 1],
  ]) {
    it(`keeps the results of ${owner} in ${file}, and says so`, () => {
      const root = shared(file, 'return 1\n');
      for (let round = 0; round < 2; round++) {
        const { status, stdout } = sneq(root, ['test', '--update']);
        assert.equal(status, 1);
        assert.match(stdout, new RegExp(`Not updated.*holds the results of ${owner}.*extends`));
        assert.deepEqual(JSON.parse(read(root, file)).expect, { returns });
      }
    });
  }

  it('leaves the results of a script that was not named', () => {
    const root = shared('b.fixture.json', 'return 1\n');
    assert.equal(sneq(root, ['test', '--update', 'a.sneq']).status, 1);
    assert.doesNotMatch(read(root, 'b.fixture.json'), /expect/);
  });

  it('succeeds if they agree', () =>
    assert.equal(sneq(shared('b.fixture.json', 'return 2\n'), ['test', '--update']).status, 0));
});
