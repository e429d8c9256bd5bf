import assert from 'node:assert/strict';
import { excerpt } from '../../server/src/text/excerpt';
import { Lines } from '../../server/src/text/lines';
import { abridged, clipped } from '../../server/src/text/phrases';
import { cut, wellFormedJson } from '../../server/src/text/surrogates';
import { show } from '../../server/src/values/print';
import { debug } from '../dap/debugger';
import { startEditor } from '../lsp/editor';
import { sneq } from '../support/command';
import { folder } from '../support/folder';

const HALF = "half = '\\ud83d'\nreturn {half: half}\n";

describe('half a character', () => {
  it('is never left by shortening text', () => {
    assert.deepEqual([cut('a😀b', 0, 2), cut('a😀b', 2, 4), cut('a😀b', 0, Infinity)], ['a', '😀b', 'a😀b']);
    for (const text of ['😀'.repeat(200), `a${'😀'.repeat(200)}b`]) {
      const marked = excerpt(new Lines(text), { start: 201, end: 203 }, String);
      for (const short of [abridged(text, 10), clipped(text, 10), show(text, 10), show(text, 11), marked]) {
        assert.match(short, /😀…/);
        assert.doesNotMatch(short, /[\p{Cs}\ufffd]/u);
      }
    }
  });

  it('is replaced in JSON, where a whole one and a written escape stay', () => {
    const data = ['\ud83d', '\\\ude00', '😀', '\\ud83d'];
    assert.deepEqual(JSON.parse(wellFormedJson(data)), ['\ufffd', '\\\ufffd', '😀', '\\ud83d']);
  });

  it('is not in the output of a run, but is recorded exactly', () => {
    const cwd = folder({ 'a.sneq': HALF, 'a.fixture.json': {} });
    assert.match(sneq(cwd, ['run', 'a.sneq', '--format', 'json']).stdout, /"\ufffd": "\ufffd"/);
    sneq(cwd, ['test', '--update']);
    assert.equal(sneq(cwd, ['test']).status, 0);
  });

  it('is not sent to an editor', async () => {
    const editor = await startEditor();
    await editor.open(HALF);
    await editor.run();
    assert.match((await editor.next('window/showMessage')).message, /'\ufffd'/);
    assert.doesNotMatch(editor.wire, /\\ud83d/);
  });

  it('is not sent by the debugger', async () => {
    const client = await debug(HALF, { stopOnEntry: true });
    await client.go('configurationDone');
    await client.go('next');
    assert.match(JSON.stringify(await client.evaluate('half')), /'\ufffd'/);
    await client.go('continue');
    assert.match(client.output, /'\ufffd'/);
  });
});
