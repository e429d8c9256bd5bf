import assert from 'node:assert/strict';
import { startEditor } from './editor';

describe('sneq lsp', () => {
  for (const args of [
    [],
    ['--stdio', `--clientProcessId=${process.pid}`],
    ['--clientProcessId', `${process.pid}`],
  ]) {
    it(`serves and exits cleanly with ${args.length} arguments starting ${args[0]}`, async () => {
      const editor = await startEditor({ args });
      assert.equal(editor.server.serverInfo.name, 'sneq');
      await editor.request('shutdown');
      await editor.notify('exit');
      assert.deepEqual(await editor.exited, [0, null]);
    });
  }

  it('ends when the editor goes away', async () => {
    const editor = await startEditor({ args: [`--clientProcessId=${process.pid}`] });
    editor.child.stdin.end();
    assert.deepEqual(await editor.exited, [0, null]);
  });

  it('sends a client that offers nothing only diagnostics and messages', async () => {
    const editor = await startEditor();
    await editor.open('return 1\n');
    await editor.notify('workspace/didChangeWatchedFiles', { changes: [] });
    await editor.run();
    const methods = new Set(editor.received.map(({ method }) => method));
    assert.deepEqual([...methods], ['textDocument/publishDiagnostics', 'window/showMessage']);
  });

  it('answers about a document that is not open with nothing', async () => {
    const editor = await startEditor();
    editor.uri = editor.uriOf('closed.sneq');
    assert.equal(await editor.ask('hover', { position: { line: 0, character: 0 } }), null);
    assert.deepEqual(await editor.ask('codeLens'), []);
  });

  it('serves documents that are not files here, by the kind in their name', async () => {
    const editor = await startEditor();
    for (const [uri, kind] of [
      ['untitled:Untitled-1', 'plain'],
      ['vscode-vfs://host/lab/fee.workflow.sneq?ref=main', 'workflow'],
      ['file:///c%3A/My%20Lab/fee.workflow.sneq', 'workflow'],
      ['file:///C:/My%20Lab/fee.sneq', 'plain'],
      ['file://server/share/fee.workflow.sneq', 'workflow'],
      ['file:////server/share/fee.workflow.sneq', 'workflow'],
      ['file:///100%/fee.sneq', 'plain'],
      ['not a scheme:fee.sneq', 'plain'],
      ['no scheme at all', 'plain'],
    ]) {
      await editor.open('return 1\n', uri);
      const published = await editor.next('textDocument/publishDiagnostics');
      assert.deepEqual([published.uri, published.diagnostics], [uri, []]);
      assert.equal((await editor.ask('codeLens'))[0].command.title, 'Run');
      const [result] = await editor.run();
      assert.deepEqual([result.kind, result.value], [kind, 1]);
    }
  });

  it('hovers in the format that the client prefers', async () => {
    for (const [contentFormat, kind, start] of [
      [['markdown', 'plaintext'], 'markdown', '```sneq\nreservation: Reservation\n```\n\n'],
      [['plaintext', 'markdown'], 'plaintext', 'reservation: Reservation\n\n'],
      [undefined, 'plaintext', 'reservation: Reservation\n\n'],
    ]) {
      const editor = await startEditor({ capabilities: { textDocument: { hover: { contentFormat } } } });
      await editor.open('return reservation\n');
      const { contents, range } = await editor.ask('hover', { position: { line: 0, character: 9 } });
      assert.equal(contents.kind, kind);
      assert.equal(contents.value.slice(0, start.length), start);
      assert.equal(contents.value.includes('**'), kind === 'markdown');
      assert.deepEqual([range.start.character, range.end.character], [7, 18]);
    }
  });
});
