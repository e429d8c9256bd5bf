import assert from 'node:assert/strict';
import { range, startEditor } from './editor';

const PUBLISH = 'textDocument/publishDiagnostics';
const ELIF = 'if 1 > 2:\n    return 1\nelif 2 > 1:\n    return 2\nreturn 3\n';
const WATCHING = {
  workspace: { didChangeWatchedFiles: { dynamicRegistration: true }, codeLens: { refreshSupport: true } },
};

describe('diagnostics in the editor', () => {
  it("leave out version control's copies, as the search for symbols does, but not a virtual workspace", async () => {
    const editor = await startEditor();
    const uris = ['git:/lab/a.sneq?%7B%7D', 'gitlens://abc/lab/a.sneq', 'vscode-vfs://host/lab/a.sneq'];
    for (const uri of uris) await editor.open('fee = nope\nreturn fee\n', uri);
    assert.equal((await editor.next(PUBLISH)).uri, uris[2]);
    const symbols = await editor.request('workspace/symbol', { query: 'fee' });
    assert.deepEqual(
      symbols.map(({ location }) => location.uri),
      [uris[2]],
    );
  });

  it('follow edits, in UTF-16 columns and with the version, and clear on close', async () => {
    const editor = await startEditor();
    await editor.open("a = 'x'\r\nreturn [a, '😀', nope]\r\n");
    const { version, diagnostics } = await editor.next(PUBLISH);
    assert.equal(version, 1);
    assert.deepEqual(
      diagnostics.map(({ code, severity, range }) => [code, severity, range]),
      [['undefined-name', 1, range(1, 17, 21)]],
    );

    await editor.change({ range: range(1, 17, 21), text: 'a' });
    assert.deepEqual(await editor.next(PUBLISH), { uri: editor.uri, version: 2, diagnostics: [] });

    await editor.change({ text: 'return nope' });
    assert.deepEqual(await editor.codes(), ['undefined-name']);
    await editor.notify('textDocument/didClose', { textDocument: { uri: editor.uri } });
    assert.deepEqual(await editor.next(PUBLISH), { uri: editor.uri, diagnostics: [] });
  });

  it('skip edits that are already outdated', async () => {
    const editor = await startEditor();
    await editor.open('return 1');
    await editor.next(PUBLISH);
    // One write, so that the edits are waiting together.
    const edits = Array.from({ length: 15 }, (_, index) => {
      const params = {
        textDocument: { uri: editor.uri, version: index + 2 },
        contentChanges: [{ text: 'return 2' }],
      };
      const json = JSON.stringify({ jsonrpc: '2.0', method: 'textDocument/didChange', params });
      return `Content-Length: ${json.length}\r\n\r\n${json}`;
    });
    editor.child.stdin.write(edits.join(''));
    assert.equal((await editor.next(PUBLISH)).version, 16);
  });

  it('obey sneq.json, and a change to it', async () => {
    const files = { 'sneq.json': { rules: { 'undocumented-feature': 'off' } } };
    const editor = await startEditor({ capabilities: WATCHING, files });
    const { registrations } = await editor.next('client/registerCapability');
    assert.equal(registrations[0].method, 'workspace/didChangeWatchedFiles');
    await editor.open(ELIF);
    assert.ok(!(await editor.codes()).includes('undocumented-feature'));

    editor.write({ 'sneq.json': {} });
    await editor.notify('workspace/didChangeWatchedFiles', {
      changes: [{ uri: editor.uriOf('sneq.json'), type: 2 }],
    });
    assert.ok((await editor.codes()).includes('undocumented-feature'));
    await editor.next('workspace/codeLens/refresh');
  });

  it('go on under a broken sneq.json, which is reported once', async () => {
    const editor = await startEditor({ files: { 'sneq.json': '{\n  "rules": 5\n}' } });
    for (const name of ['a.sneq', 'b.sneq']) {
      await editor.open('return nope', editor.uriOf(name));
      assert.deepEqual(await editor.codes(), ['undefined-name']);
    }
    const shown = editor.received.filter(({ method }) => method === 'window/showMessage');
    assert.equal(shown.length, 1);
    assert.match(shown[0].params.message, /sneq\.json:2:/);
  });

  it('come with the kind, for a client that asks', async () => {
    const editor = await startEditor({
      capabilities: { experimental: { sneqNotifications: ['sneq/scriptKind'] } },
    });
    await editor.open('return actualusage');
    const { kind, explanation } = await editor.next('sneq/scriptKind');
    assert.equal(kind, 'invoice actualusage');
    assert.match(explanation, /guessed.*`# sneq: invoice actualusage`/);
  });
});
