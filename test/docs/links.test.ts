import assert from 'node:assert/strict';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { posix } from 'node:path';
import { anchorOf } from '../../scripts/pages/markdown';

const DOCS = readdirSync('docs')
  .filter((name) => name.endsWith('.md'))
  .map((name) => `docs/${name}`);

const prose = (page) => readFileSync(page, 'utf8').replace(/^```[^]*?^```/gm, '');
const anchorsIn = (page) => [...prose(page).matchAll(/^#+ (.*)/gm)].map(([, heading]) => anchorOf(heading));

function localLinksIn(page) {
  const links = prose(page)
    .replace(/`[^`\n]*`/g, '')
    .matchAll(/\]\((?!https?:)([^)#]*)(?:#([^)]+))?\)/g);
  return [...links].map(([, path, anchor]) => ({
    file: path ? posix.join(posix.dirname(page), path) : page,
    anchor,
  }));
}

const isBroken = ({ file, anchor }) => !existsSync(file) || (anchor && !anchorsIn(file).includes(anchor));

describe('the manual', () => {
  for (const page of ['README.md', ...DOCS]) {
    it(`${page} has distinct headings, and links that lead somewhere`, () => {
      assert.deepEqual(anchorsIn(page), [...new Set(anchorsIn(page))]);
      assert.deepEqual(localLinksIn(page).filter(isBroken), []);
    });
  }

  it('has every page linked from the README', () => {
    const linked = localLinksIn('README.md').map(({ file }) => file);
    assert.deepEqual(
      DOCS.filter((page) => !linked.includes(page)),
      [],
    );
  });
});
