import assert from 'node:assert/strict';
import { existsSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { copyManual, localLinksIn } from '../../scripts/manual.mjs';
import { anchorOf } from '../../scripts/pages/markdown';
import { folder } from '../support/folder';

const DOCS = readdirSync('docs')
  .filter((name) => name.endsWith('.md'))
  .map((name) => `docs/${name}`);

const prose = (page) => readFileSync(page, 'utf8').replace(/^```[^]*?^```/gm, '');
const anchorsIn = (page) => [...prose(page).matchAll(/^#+ (.*)/gm)].map(([, heading]) => anchorOf(heading));

const isBroken = ({ file, anchor }) => !existsSync(file) || (anchor && !anchorsIn(file).includes(anchor));

describe('the manual', () => {
  for (const page of ['README.md', ...DOCS]) {
    it(`${page} has distinct headings, and links that lead somewhere`, () => {
      assert.deepEqual(anchorsIn(page), [...new Set(anchorsIn(page))]);
      assert.deepEqual(localLinksIn(page).filter(isBroken), []);
    });
  }

  it('keeps its links in the copy that Help opens, where only a link to a file works', () => {
    const copy = folder({});
    copyManual(copy);
    const links = ['README.md', ...DOCS].flatMap((page) => localLinksIn(`${copy}/${page}`));
    assert.deepEqual(
      links.filter((link) => isBroken(link) || !statSync(link.file).isFile()),
      [],
    );
  });

  it('has every page linked from the README', () => {
    const linked = localLinksIn('README.md').map(({ file }) => file);
    assert.deepEqual(
      DOCS.filter((page) => !linked.includes(page)),
      [],
    );
  });
});
