import assert from 'node:assert/strict';
import { join } from 'node:path';
import { inWorker } from '../../server/src/host/run-in-worker';
import { Unusable } from '../../server/src/text/unusable';
import { BUNDLE } from '../support/command';
import { folder } from '../support/folder';

const run = (request, signal = new AbortController().signal) =>
  inWorker(new Map(), 'run', request, signal, { bundle: BUNDLE });

describe('a run in a worker', () => {
  it('runs an untitled script on the sample', async () => {
    const { json, text } = await run({ text: "return reservation['duration'] / 7" });
    assert.match(json, /"value": 1028\.571428571428571428571428,/);
    assert.match(text, /built-in sample/);
  });

  it('rejects with what is wrong with a fixture', async () => {
    const path = join(folder({ 'a.fixture.json': { seed: 'x' } }), 'a.sneq');
    await assert.rejects(
      run({ text: 'return 1', path }),
      (error) => error instanceof Unusable && /a\.fixture\.json:1:9/.test(error.message),
    );
  });

  it('can be cancelled', async () => {
    const controller = new AbortController();
    const running = run({ text: 'return 1' }, controller.signal);
    controller.abort();
    await assert.rejects(running, { name: 'AbortError' });
  });
});
