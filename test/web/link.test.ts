import assert from 'node:assert/strict';
import { orUnusable, Unusable } from '../../server/src/text/unusable';
import { packLink, unpackLink } from '../../web/worker/link';

const WORK = {
  script: "if hours > 12:\n    return Exception('Trop long, désolé 🙂')\n",
  fixture: '{"cases": {}}',
};

describe("the page's links", () => {
  it('carry the script and the fixture, and nothing else', () => {
    const link = packLink({ ...WORK, pasted: 'older' });
    assert.deepEqual(unpackLink(link), WORK);
    assert.deepEqual(unpackLink(encodeURIComponent(link)), WORK);
  });

  it('never open as another script when cut or changed', () => {
    const link = packLink(WORK);
    for (let index = 0; index < link.length; index++) {
      for (const damaged of [link.slice(0, index), `${link.slice(0, index)}x${link.slice(index + 1)}`]) {
        const opened = orUnusable(() => unpackLink(damaged));
        if (opened instanceof Unusable) assert.match(opened.message, /damaged/);
        else assert.deepEqual(opened, WORK);
      }
    }
  });

  it('are refused when too long', () => {
    assert.throws(() => unpackLink('A'.repeat(20_000)), /too long to open/);
    assert.throws(() => packLink({ script: '#'.repeat(600_000), fixture: '' }), /too long for a link/);
  });
});
