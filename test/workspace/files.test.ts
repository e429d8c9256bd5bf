import assert from 'node:assert/strict';
import { symlinkSync } from 'node:fs';
import { join, relative } from 'node:path';
import { DISK, readSource } from '../../server/src/host/disk';
import { decodeText, encodeText } from '../../server/src/text/encoding';
import { configFor } from '../../server/src/workspace/config';
import { caseNamesIn, fixturesFor } from '../../server/src/workspace/fixtures';
import { findScripts } from '../../server/src/workspace/scripts';
import { folder } from '../support/folder';

describe('reading text', () => {
  const TEXT = 'é €5\r\n';
  const utf16 = (text) => Buffer.from(text, 'utf16le');
  const TABLE = [
    ['utf-8', false, Buffer.from(TEXT)],
    ['utf-8', true, Buffer.from(`\ufeff${TEXT}`)],
    ['utf-16le', true, utf16(`\ufeff${TEXT}`)],
    ['utf-16le', false, utf16(TEXT)],
    ['utf-16be', true, utf16(`\ufeff${TEXT}`).swap16()],
    ['utf-16be', false, utf16(TEXT).swap16()],
    ['windows-1252', false, Buffer.from('é \x805\r\n', 'latin1')],
  ];
  for (const [encoding, hasByteOrderMark, bytes] of TABLE) {
    it(`takes ${encoding} ${hasByteOrderMark ? 'with' : 'without'} a mark`, () => {
      assert.deepEqual(decodeText(bytes, 'a'), { text: TEXT, encoding, hasByteOrderMark });
      assert.deepEqual(Buffer.from(encodeText(decodeText(bytes, 'a'))), bytes);
    });
  }

  it('keeps every unit of a long UTF-16 text', () => {
    const text = `a${'😀'.repeat(200_000)}\ud800`;
    assert.ok(decodeText(utf16(text), 'a').text === text);
  });

  it('refuses what is not text', () => {
    assert.throws(() => decodeText(Buffer.from('PK\x03\x04\0\0'), 'a'), /not plain text/);
    assert.throws(() => decodeText(Buffer.from('efbbbfe9', 'hex'), 'a'), /damaged/);
    assert.throws(() => decodeText(Buffer.from('c3a920e9', 'hex'), 'a'), /mixes two encodings/);
  });

  it('refuses a file past the limit, a folder and a missing file', () => {
    const root = folder({ a: '12345' });
    assert.equal(readSource(join(root, 'a'), { value: 5, label: 'five' }).text, '12345');
    const limit = { value: 4, label: 'four' };
    assert.throws(() => readSource(join(root, 'a'), limit), /larger than four/);
    assert.throws(() => readSource(root, limit), /is a folder/);
    assert.throws(() => readSource(join(root, 'b'), limit), /b does not exist/);
  });
});

describe('finding files', () => {
  it('finds each script once, outside hidden folders and links', () => {
    const root = folder({
      'b.sneq': '',
      'a/c.sneq': '',
      '.git/d.sneq': '',
      'node_modules/e.sneq': '',
      'f.txt': '',
    });
    symlinkSync(root, join(root, 'loop'), 'junction');
    const found = findScripts(DISK, [root, join(root, 'b.sneq')], assert.fail);
    assert.deepEqual(
      found.map((path) => relative(root, path)),
      [join('a', 'c.sneq'), 'b.sneq'],
    );
  });

  it('gives a fixture to the script with the longest name', () => {
    const fixtures = ['a', 'a.b', 'a.rate', 'a.rate.x', 'ab'].map((name) => [
      `${name}.fixture.json`,
      { cases: { [name]: {} } },
    ]);
    const root = folder({ 'a.sneq': '', 'a.rate.sneq': '', ...Object.fromEntries(fixtures) });
    assert.deepEqual(caseNamesIn(fixturesFor(DISK, join(root, 'a.sneq'))), ['a', 'a.b']);
    assert.deepEqual(caseNamesIn(fixturesFor(DISK, join(root, 'a.rate.sneq'))), ['a.rate', 'a.rate.x']);
    assert.deepEqual(caseNamesIn(fixturesFor(DISK, join(root, 'gone', 'a.sneq'))), []);
    assert.deepEqual(caseNamesIn(fixturesFor(DISK, undefined)), []);
  });

  it('uses the nearest sneq.json', () => {
    const root = folder({
      'sneq.json': { timezone: 'Asia/Tokyo' },
      'a/sneq.json': { timezone: 'Europe/Oslo' },
    });
    const zones = ['a/b/s.sneq', 'c/s.sneq'].map((path) => configFor(DISK, join(root, path)).zone.name);
    assert.deepEqual(zones, ['Europe/Oslo', 'Asia/Tokyo']);
  });
});
