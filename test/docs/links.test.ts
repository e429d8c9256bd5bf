import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { anchorOf } from '../../scripts/pages/markdown';

const prose = (file) => readFileSync(`docs/${file}`, 'utf8').replace(/^```[^]*?^```/gm, '');
const anchorsIn = (file) => [...prose(file).matchAll(/^#+ (.*)/gm)].map(([, heading]) => anchorOf(heading));

describe('the reference pages', () => {
  for (const file of ['rules.md', 'functions.md', 'context.md', 'assumptions.md', 'language.md']) {
    it(`${file} has distinct headings, and links that lead somewhere`, () => {
      assert.deepEqual(anchorsIn(file), [...new Set(anchorsIn(file))]);
      for (const [link, target, anchor] of prose(file).matchAll(/\]\((\w+\.md)?#([^)]+)\)/g))
        assert.ok(anchorsIn(target ?? file).includes(anchor), link);
    });
  }
});
