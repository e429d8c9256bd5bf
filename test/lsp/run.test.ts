import assert from 'node:assert/strict';
import { CancellationTokenSource, ErrorCodes, LSPErrorCodes } from 'vscode-languageserver';
import { startEditor } from './editor';
import { ENDLESS_SCRIPT } from './endless-script';

const SCRIPT = "# sneq: reservation\nreturn Exception(str(reservation['units']))\n";
const CASES = {
  'job.fixture.json': { cases: { one: { reservation: { units: 1 } }, five: { reservation: { units: 5 } } } },
};

describe('running in the editor', () => {
  it('has a lens for each case and one for all, which run the unsaved text', async () => {
    const editor = await startEditor({ files: { ...CASES, 'job.sneq': 'return 0\n' } });
    await editor.open(SCRIPT);
    const ran = [];
    for (const { command } of await editor.ask('codeLens')) {
      const results = await editor.request('workspace/executeCommand', command);
      ran.push([command.title, ...results.map(({ value }) => value)]);
    }
    assert.deepEqual(ran, [
      ['Run all 2 cases', '1', '5'],
      ['Run one', '1'],
      ['Run five', '5'],
    ]);
    assert.match((await editor.next('window/showMessage')).message, /one.*'1'.*five.*'5'/s);
  });

  it('answers with every digit', async () => {
    const editor = await startEditor();
    await editor.open('return 1 / 3\n');
    await editor.run();
    assert.match(editor.wire, /"value": 0\.3{28}\b/);
  });

  it('shortens a long message, but not a report', async () => {
    const script = `return '${'x'.repeat(5000)}'\n`;
    const plain = await startEditor();
    await plain.open(script);
    await plain.run();
    assert.match((await plain.next('window/showMessage')).message, /x…\nUse `sneq run`/);

    const editor = await startEditor({
      capabilities: { experimental: { sneqNotifications: ['sneq/runReport'] } },
    });
    await editor.open(script);
    await editor.run();
    assert.match((await editor.next('sneq/runReport')).text, /x{5000}/);
    assert.ok(!editor.received.some(({ method }) => method === 'window/showMessage'));
  });

  it('says why a fixture cannot be used', async () => {
    const editor = await startEditor({ files: { 'job.fixture.json': '{\n  "cases": ]\n}' } });
    await editor.open(SCRIPT);
    assert.equal((await editor.ask('codeLens'))[0].command.title, 'Cannot run: show why');
    await assert.rejects(editor.run(), {
      code: LSPErrorCodes.RequestFailed,
      message: /job\.fixture\.json:2:/,
    });
    const { type, message } = await editor.next('window/showMessage');
    assert.equal(type, 1);
    assert.match(message, /job\.fixture\.json:2:/);
  });

  it('refuses wrong arguments', async () => {
    const editor = await startEditor({ files: CASES });
    await editor.open(SCRIPT);
    for (const args of [[], [5], [editor.uri, 5], [editor.uriOf('closed.sneq')]]) {
      await assert.rejects(editor.run(args), { code: ErrorCodes.InvalidParams });
    }
    await assert.rejects(editor.request('workspace/executeCommand', { command: 'sneq.fly' }), /no command/);
    await assert.rejects(editor.run([editor.uri, 'fiev']), /Did you mean `five`/);
  });

  it('keeps serving during a run, which the client can cancel', async () => {
    const editor = await startEditor();
    await editor.open(ENDLESS_SCRIPT);
    await editor.codes();
    const cancellation = new CancellationTokenSource();
    const running = editor.run([editor.uri], cancellation.token);
    await editor.change({ text: 'return nope' });
    assert.deepEqual(await editor.codes(), ['undefined-name']);
    cancellation.cancel();
    await assert.rejects(running, { code: LSPErrorCodes.RequestCancelled });
  });

  it('lets the user cancel a slow run', async () => {
    const editor = await startEditor({ capabilities: { window: { workDoneProgress: true } } });
    await editor.open(ENDLESS_SCRIPT);
    const running = editor.run();
    const { token } = await editor.next('window/workDoneProgress/create');
    await new Promise((begun) => editor.connection.onUnhandledProgress(begun));
    await editor.notify('window/workDoneProgress/cancel', { token });
    await assert.rejects(running, { code: LSPErrorCodes.RequestCancelled });
  });
});
