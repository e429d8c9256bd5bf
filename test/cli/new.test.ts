import assert from 'node:assert/strict';
import { readdirSync, readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { TEMPLATE_CATALOG } from '../../server/src/workspace/template-catalog';
import { sneq } from '../support/command';
import { folder } from '../support/folder';

const filesIn = (root) => readdirSync(root, { recursive: true }).sort();

describe('sneq new', () => {
  it('lists the tree of templates, and writes nothing', () => {
    const cwd = folder({});
    const { status, stdout } = sneq(cwd, ['new']);
    assert.equal(status, 0);
    assert.match(
      stdout,
      /^Charges\n {2}Rates\n {4}tiered-rate +The later .*\n {4}By day and time\n {6}weekend-rate /m,
    );
    assert.equal(stdout.match(/weekend-rate/g).length, 2);
    assert.deepEqual(filesIn(cwd), []);
  });

  it('writes each template so that it passes every check, alone and under another name', () => {
    const cwd = folder({});
    const { items } = TEMPLATE_CATALOG;
    for (const { id } of items) {
      assert.equal(sneq(cwd, ['new', id, `${id}/mine`]).status, 0, id);
      assert.match(readFileSync(join(cwd, id, 'mine.sneq'), 'utf8'), /^# sneq: \w/, id);
    }
    for (const args of [
      ['check', '--strict'],
      ['fmt', '--check'],
    ]) {
      const { status, stdout } = sneq(cwd, args);
      assert.equal(status, 0, stdout);
    }
    const { status, stdout } = sneq(cwd, ['test']);
    assert.deepEqual([status, stdout.match(/mine\.sneq: \d+ passed$/gm).length], [0, items.length]);
  });

  for (const [name, stem] of [
    [[], 'tiered-rate'],
    [['laser.sneq'], 'laser'],
    [['laser.rate'], 'laser.rate'],
    [['a/b/laser'], 'a/b/laser'],
    [['new-folder/'], 'new-folder/tiered-rate'],
    [['rates'], 'rates/tiered-rate'],
    [['rates.sneq'], 'rates'],
  ]) {
    it(`writes ${stem} for the name ${JSON.stringify(name)}`, () => {
      const cwd = folder({ 'rates/notes.txt': '' });
      assert.ok(sneq(cwd, ['new', 'tiered-rate', ...name]).stdout.includes(`sneq run ${stem}.sneq\n`));
      for (const ending of ['.sneq', '.fixture.json']) {
        assert.deepEqual(
          readFileSync(join(cwd, stem + ending)),
          readFileSync(`examples/tiered-rate${ending}`),
        );
      }
    });
  }

  it('quotes a name with a space in the commands that it suggests', () => {
    assert.match(sneq(folder({}), ['new', 'tiered-rate', 'My rate']).stdout, /sneq run "My rate\.sneq"/);
  });

  for (const [title, args, files, message] of [
    ['a misspelt template', ['teired-rate'], {}, /no template `teired-rate`\. Did you mean `tiered-rate`\?/],
    ['part of a template name', ['notice'], {}, /Did you mean `notice-period`\?/],
    ['a path as a template', ['../examples/tiered-rate'], {}, /no template .*`sneq new` lists/],
    ['an empty name', ['tiered-rate', ''], {}, /needs a name/],
    ['a hidden name', ['tiered-rate', '.sneq'], {}, /hidden file/],
    ['a script in the way', ['tiered-rate', 'a'], { 'a.sneq': 'mine' }, /a\.sneq already exists/],
    ['a fixture in the way', ['tiered-rate', 'a'], { 'a.fixture.json': 'mine' }, /a\.fixture\.json already/],
    ['a file in place of a folder', ['tiered-rate', 'a/b'], { a: 'mine' }, /a is a file, not a folder/],
    ['a name too long for the fixture alone', ['tiered-rate', 'a'.repeat(248)], {}, /name is too long/],
  ]) {
    it(`refuses ${title}, and leaves the folder as it was`, () => {
      const cwd = folder(files);
      const { status, stdout, stderr } = sneq(cwd, ['new', ...args]);
      assert.deepEqual([status, stdout], [2, '']);
      assert.match(stderr, message);
      const left = filesIn(cwd).map((name) => [name, readFileSync(join(cwd, name), 'utf8')]);
      assert.deepEqual(left, Object.entries(files));
    });
  }

  it('does not write through a link that leads nowhere', () => {
    const cwd = folder({});
    symlinkSync('elsewhere', join(cwd, 'a.fixture.json'));
    assert.equal(sneq(cwd, ['new', 'tiered-rate', 'a']).status, 2);
    assert.deepEqual(filesIn(cwd), ['a.fixture.json']);
  });
});
