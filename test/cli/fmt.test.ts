import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { sneq } from '../support/command';
import { folder } from '../support/folder';

const read = (root, name) => readFileSync(join(root, name));

describe('sneq fmt', () => {
  it('formats a folder by its sneq.json, and goes on past a broken script', () => {
    const root = folder({
      'sneq.json': { format: { indent: 2 } },
      'a.sneq': 'x=(1',
      'b.sneq': 'if x:\n\treturn 1',
    });
    const { status, stderr } = sneq(root, ['fmt']);
    assert.deepEqual(
      [status, String(read(root, 'a.sneq')), String(read(root, 'b.sneq'))],
      [1, 'x=(1', 'if x:\n  return 1\n'],
    );
    assert.match(stderr, /a\.sneq:1:3: not formatted/);
  });

  it('changes nothing with --check', () => {
    const root = folder({ 'a.sneq': 'x=1', 'b.sneq': 'x = 1\n' });
    assert.deepEqual(
      [sneq(root, ['fmt', '--check']).status, sneq(root, ['fmt', '--check', 'b.sneq']).status],
      [1, 0],
    );
    assert.equal(String(read(root, 'a.sneq')), 'x=1');
  });

  it('keeps the encoding', () => {
    for (const [mark, encoding] of [
      ['', 'latin1'],
      ['\ufeff', 'utf16le'],
      ['\ufeff', 'utf8'],
    ]) {
      const root = folder({ 'a.sneq': Buffer.from(`${mark}x='é'\r\n`, encoding) });
      sneq(root, ['fmt']);
      assert.deepEqual(read(root, 'a.sneq'), Buffer.from(`${mark}x = 'é'\r\n`, encoding));
    }
  });

  it('formats standard input, and gives a broken script back whole', () => {
    const piped = (input) => sneq(folder({}), ['fmt', '-'], {}, input);
    assert.deepEqual(
      [piped('x=1').stdout, piped('x=(1').stdout, piped('x=(1').status],
      ['x = 1\n', 'x=(1', 1],
    );
  });

  it('refuses an absurd indent', () => {
    assert.equal(
      sneq(folder({ 'sneq.json': { format: { indent: 1e9 } }, 'a.sneq': 'x=1' }), ['fmt']).status,
      2,
    );
  });
});
