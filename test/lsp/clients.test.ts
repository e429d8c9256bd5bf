import assert from 'node:assert/strict';
import { ErrorCodes, LSPErrorCodes, ResponseError } from 'vscode-languageserver';
import { launchEditor, range, startEditor } from './editor';

const PUBLISH = 'textDocument/publishDiagnostics';
const START = { line: 0, character: 0 };
const DYNAMIC = { dynamicRegistration: true };
const EAGER = {
  workspace: { applyEdit: true, didChangeWatchedFiles: DYNAMIC, inlayHint: { refreshSupport: true } },
  textDocument: { synchronization: DYNAMIC, codeLens: DYNAMIC },
};

describe('clients as they are', () => {
  it('are refused before `initialize` and after `shutdown`', async () => {
    const editor = launchEditor();
    await editor.open('return nope');
    await assert.rejects(editor.ask('codeLens'), { code: ErrorCodes.ServerNotInitialized });
    await editor.request('initialize');
    await assert.rejects(editor.request('initialize', {}), { code: ErrorCodes.InvalidRequest });
    assert.deepEqual(await editor.ask('codeLens'), []);
    await editor.request('shutdown');
    await editor.open('return nope');
    await assert.rejects(editor.ask('codeLens'), { code: ErrorCodes.InvalidRequest });
    assert.deepEqual(editor.received, []);
  });

  it('get status 1 for `exit` without `shutdown`', async () => {
    for (const editor of [launchEditor(), await startEditor()]) {
      await editor.notify('exit');
      editor.child.stdin.end();
      assert.deepEqual(await editor.exited, [1, null]);
    }
  });

  it('may write null for anything that is optional', async () => {
    const textDocument = {
      codeAction: { codeActionLiteralSupport: null },
      foldingRange: { rangeLimit: null },
    };
    for (const capabilities of [
      null,
      { workspace: null, experimental: { sneqCommands: {} }, textDocument },
    ]) {
      const editor = await startEditor({ capabilities });
      assert.equal(editor.server.capabilities.codeActionProvider, undefined);
      await editor.notify('workspace/didChangeConfiguration', { settings: null });
      await editor.notify('workspace/didChangeWatchedFiles');
      await editor.notify('$/cancelRequest', { id: 999 });
      await editor.notify('$/cancelRequest');
      await editor.open('return 1');
      assert.deepEqual(await editor.codes(), []);
      await editor.change({ range: null, rangeLength: null, text: 'return nope' });
      assert.deepEqual(await editor.codes(), ['undefined-name']);
      assert.equal((await editor.ask('codeLens')).length, 1);
    }
  });

  it('are told what a request lacks', async () => {
    const editor = await startEditor();
    await editor.open('return 1');
    const run = (args) => ['workspace/executeCommand', { command: 'sneq.run', arguments: args }];
    for (const [[method, ...params], message] of [
      [['textDocument/hover'], /needs `textDocument.uri`/],
      [
        ['textDocument/hover', { textDocument: { uri: editor.uri }, position: null }],
        /needs `position.line`/,
      ],
      [['workspace/symbol', null], /needs `query`/],
      [['sneq/preview'], /`uri` must be text/],
      [['workspace/executeCommand', { command: 'no' }], /no command `no`/],
      [run(null), /takes `\[uri\]`/],
      [run(5), /takes `\[uri\]`/],
      [run([editor.uri, 5]), /takes `\[uri\]`/],
    ])
      await assert.rejects(editor.request(method, ...params), { code: ErrorCodes.InvalidParams, message });
    await assert.rejects(editor.request('sneq/nothing'), { code: ErrorCodes.MethodNotFound });
  });

  for (const [manner, answer] of [
    ['refuse', () => new ResponseError(ErrorCodes.MethodNotFound, 'No.')],
    ['never answer', () => new Promise(() => {})],
  ]) {
    it(`may ${manner} the server's requests`, async () => {
      const editor = await startEditor({ capabilities: EAGER, answer });
      await editor.open('return 1');
      assert.deepEqual(await editor.codes(), []);
      assert.equal((await editor.run())[0].value, 1);
      editor.write({ 'sneq.json': '{' });
      while (!/sneq\.json/.test((await editor.next('window/showMessage')).message));
    });
  }

  it('hear that an edit which they refused was not made', async () => {
    const files = { 'job.sneq': 'return 1', 'job.fixture.json': {} };
    const editor = await startEditor({
      capabilities: EAGER,
      files,
      answer: () => new ResponseError(1, 'No.'),
    });
    const params = { command: 'sneq.saveExpectation', arguments: [editor.uriOf('job.fixture.json')] };
    await assert.rejects(
      editor.request('workspace/executeCommand', params),
      /did not change job.fixture.json/,
    );
  });

  it('may name their roots in any way, and change them', async () => {
    const files = { 'a/a.sneq': 'def in_a():\n    return 1\n', 'b/b.sneq': 'def in_b():\n    return 1\n' };
    const names = async (editor) =>
      (await editor.request('workspace/symbol', { query: 'in_' })).map(({ name }) => name);
    for (const [rootsOf, before] of [
      [() => ({ rootUri: null, workspaceFolders: null }), []],
      [({ folder }) => ({ rootPath: folder + '/a' }), ['in_a']],
      [({ uriOf }) => ({ rootUri: uriOf('a/'), workspaceFolders: [] }), ['in_a']],
      [
        ({ uriOf }) => ({
          workspaceFolders: [uriOf('a'), uriOf('b'), 'vfs://host/c'].map((uri) => ({ uri })),
        }),
        ['in_a', 'in_b'],
      ],
    ]) {
      const editor = launchEditor();
      editor.write(files);
      await editor.request('initialize', rootsOf(editor));
      assert.deepEqual(await names(editor), before);
      const event = { added: [{ uri: editor.uriOf('b') }], removed: [{ uri: editor.uriOf('a') }] };
      await editor.notify('workspace/didChangeWorkspaceFolders', { event });
      assert.deepEqual(await names(editor), ['in_b']);
    }
  });

  it('may open a document twice, and change or close one that is not open', async () => {
    const editor = await startEditor();
    editor.uri = editor.uriOf('job.sneq');
    await editor.change({ text: 'return 1' });
    await editor.notify('textDocument/didClose', { textDocument: { uri: editor.uri } });
    await editor.open('return nope');
    assert.deepEqual(await editor.codes(), ['undefined-name']);
    await editor.open('return 1');
    assert.deepEqual(await editor.codes(), []);
  });

  it('get no diagnostics after closing', async () => {
    const editor = await startEditor();
    await editor.open('return nope');
    await editor.notify('textDocument/didClose', { textDocument: { uri: editor.uri } });
    const closed = editor.uri;
    await editor.open('return 1', 'untitled:next');
    await editor.run();
    const last = editor.received.findLast(
      ({ method, params }) => method === PUBLISH && params.uri === closed,
    );
    assert.deepEqual(last.params.diagnostics, []);
  });

  it('may send any line ends, a byte-order mark, and positions past the end', async () => {
    const editor = await startEditor();
    for (const [text, place] of [
      ['a = 1\rif a > 0:\r    return nope\rreturn a\r', range(2, 11, 15)],
      ['\ufeffreturn nope', range(0, 8, 12)],
    ]) {
      await editor.open(text);
      const errors = (await editor.next(PUBLISH)).diagnostics.filter(({ severity }) => severity === 1);
      assert.deepEqual(
        errors.map((each) => each.range),
        [place],
      );
    }
    await editor.open('return reservation');
    const { contents } = await editor.ask('hover', { position: { line: 0, character: 99 } });
    assert.match(contents.value, /^reservation/);
    assert.deepEqual(await editor.ask('definition', { position: { line: 99, character: 99 } }), []);
  });

  it('are told of a script past the limit, and served on', async () => {
    const editor = await startEditor();
    await editor.open('a = 1\n'.repeat(400_000));
    assert.match((await editor.next(PUBLISH)).diagnostics[0].message, /larger than 2 MiB/);
    assert.equal(await editor.ask('hover', { position: START }), null);
    assert.equal(await editor.ask('formatting'), null);
    assert.match((await editor.run())[0].error.message, /larger than 2 MiB/);
    await editor.change({ text: 'return 1' });
    assert.deepEqual(await editor.codes(), []);
  });

  it('get completions from only the first cases of a large fixture', async () => {
    const entries = Array.from({ length: 201 }, (_, n) => [`c${n}`, { reservation: { [`key_${n}`]: 1 } }]);
    const editor = await startEditor({
      files: { 'job.fixture.json': { cases: Object.fromEntries(entries) } },
    });
    await editor.open("return reservation['']");
    const items = await editor.ask('completion', { position: { line: 0, character: 20 } });
    assert.equal(items.filter(({ label }) => label.includes('key_')).length, 200);
  });

  it('may ask for several runs at once', async () => {
    const editor = await startEditor();
    for (const n of [1, 2, 3]) await editor.open(`return ${n}`, `untitled:${n}`);
    const runs = await Promise.all([1, 2, 3].map((n) => editor.run([`untitled:${n}`])));
    assert.deepEqual(
      runs.map(([{ value }]) => value),
      [1, 2, 3],
    );
  });

  it('get no link from a fixture, in a message or in an error', async () => {
    const editor = await startEditor({ files: { 'job.fixture.json': { cases: { '[a](command:b)': {} } } } });
    await editor.open('return 1');
    const message = /\[a\] \(command:b\)/;
    await assert.rejects(editor.run([editor.uri, 'other']), { code: LSPErrorCodes.RequestFailed, message });
    assert.match((await editor.next('window/showMessage')).message, message);
  });
});
