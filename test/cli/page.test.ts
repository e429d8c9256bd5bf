import assert from 'node:assert/strict';
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { sneq } from '../support/command';
import { folder } from '../support/folder';

describe('sneq page', () => {
  it('writes one file of at most 4 MiB, and replaces an earlier page', () => {
    const cwd = folder({});
    assert.equal(sneq(cwd, ['page']).status, 0);
    const path = join(cwd, 'sneq.html');
    const page = readFileSync(path);
    assert.ok(page.length <= 4 * 1024 * 1024);
    assert.match(page.toString('utf8', 0, 600), /Content-Security-Policy"\s+content="default-src 'none';/);

    writeFileSync(path, page.subarray(0, 600));
    assert.equal(sneq(cwd, ['page']).status, 0);
    assert.ok(readFileSync(path).equals(page));
    assert.deepEqual(readdirSync(cwd), ['sneq.html']);
  });

  it('leaves any other file alone, and refuses a folder', () => {
    const cwd = folder({ 'site/index.html': '<!doctype html>Mine' });
    const { status, stderr } = sneq(cwd, ['page', 'site/index.html']);
    assert.equal(status, 2);
    assert.match(stderr, /index\.html already exists and is not sneq's page/);
    assert.equal(readFileSync(join(cwd, 'site/index.html'), 'utf8'), '<!doctype html>Mine');
    assert.match(sneq(cwd, ['page', 'site']).stderr, /needs a file's name, such as site.sneq\.html/);
  });
});
