import assert from 'node:assert/strict';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { build } from 'esbuild';
import { launchChromium } from '../support/chromium';
import * as inNode from './core';

const WASM = { runtime: 'web-tree-sitter.wasm', grammar: 'tree-sitter-sneq.wasm' };

async function serveCore() {
  const { outputFiles } = await build({
    entryPoints: ['test/browser/core.ts'],
    bundle: true,
    platform: 'browser',
    format: 'esm',
    // web-tree-sitter imports these only when it finds itself in Node.
    external: ['fs/promises', 'module'],
    write: false,
  });
  const served = new Map([
    [
      '/',
      ['text/html', '<script type="module">import * as core from "/core.js"; window.core = core;</script>'],
    ],
    ['/core.js', ['text/javascript', outputFiles[0].text]],
    ...Object.values(WASM).map((name) => [`/${name}`, ['application/wasm', readFileSync(`dist/${name}`)]]),
  ]);
  const server = createServer(({ url }, response) => {
    const [type, body] = served.get(url) ?? ['text/plain'];
    response.writeHead(body ? 200 : 404, { 'content-type': type }).end(body);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return server;
}

describe('the core in Chromium', () => {
  let server, browser, page;
  const call = (name, argument?, on = page) =>
    on.evaluate(([name, argument]) => window.core[name](argument), [name, argument]);
  const openPage = async () => {
    // A zone and a language of its own, which must change no result.
    const opened = await browser.newPage({ timezoneId: 'Pacific/Chatham', locale: 'tr-TR' });
    await opened.goto(`http://127.0.0.1:${server.address().port}/`);
    return opened;
  };

  before(async () => {
    server = await serveCore();
    browser = await launchChromium();
    page = await openPage();
    await call('loadParser', WASM);
  });
  after(async () => {
    await browser?.close();
    server?.close();
  });

  it('checks, formats and explains a script', async () => {
    const text = 'hours = 1\nreturn huors';
    const diagnostics = await call('check', text);
    assert.ok(diagnostics.some(({ message }) => message.includes('Did you mean `hours`?')));
    assert.deepEqual(diagnostics, inNode.check(text));
    assert.equal(await call('tidy', 'return 1+2'), 'return 1 + 2\n');
    assert.match(await call('hover', 'return reservation'), /reservation/);
  });

  it('runs a script on its fixture, under its settings', async () => {
    const texts = {
      'sneq.json': '{"timezone": "Asia/Tokyo"}',
      'lab/a.sneq': "return reservation['duration'] / 7",
      'lab/a.fixture.json': '{"now": "2026-03-02T09:00", "cases": {"only": {}}}',
    };
    const report = await call('run', texts);
    assert.match(report, /"value": 1028\.571428571428571428571428,/);
    assert.equal(report, inNode.run(texts));
  });

  it('passes the cases of every template, with the results that Node gives', async () => {
    const templates = await call('templates');
    assert.notEqual(templates.length, 0);
    for (const { id, passed, hasPreview } of templates)
      assert.ok(passed.length > 0 && passed.every(Boolean) && hasPreview, id);
    assert.deepEqual(templates, inNode.templates());
  });

  it('decodes the bytes of a file', async () => {
    const saved = [
      Buffer.from('\ufeffé €5'),
      Buffer.from('\ufeffé €5', 'utf16le'),
      Buffer.from('é \x805', 'latin1'),
    ];
    for (const bytes of saved) assert.equal(await call('decode', [...bytes]), 'é €5');
  });

  it('takes the parser as bytes too', async () => {
    const other = await openPage();
    await other.evaluate(async ({ runtime, grammar }) => {
      const [first, second] = await Promise.all(
        [runtime, grammar].map(async (url) => (await fetch(url)).arrayBuffer()),
      );
      await window.core.loadParser({ runtime: new Uint8Array(first), grammar: new Uint8Array(second) });
    }, WASM);
    assert.equal(await call('tidy', 'return 1+2', other), 'return 1 + 2\n');
  });
});
