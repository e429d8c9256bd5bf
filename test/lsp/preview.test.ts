import assert from 'node:assert/strict';
import { CancellationTokenSource, LSPErrorCodes } from 'vscode-languageserver';
import { range, startEditor } from './editor';
import { ENDLESS_SCRIPT } from './endless-script';

const SCRIPT = `def unused():
    return 0
units = reservation['units']
for n in [1, 2]:
    total = n * units
if units > 3:
    return 1 / (units - 5)
elif units > 2:
    pass
else:
    note = 'few'
return True
`;
const fixture = (many) => ({
  cases: { one: { reservation: { units: 1 } }, many: { reservation: { units: many } } },
});
const files = { 'job.fixture.json': fixture(5) };
const DRAWS = { experimental: { sneqNotifications: ['sneq/outdated'] } };

const preview = (editor, name, ...token) =>
  editor.request('sneq/preview', { uri: editor.uri, chosen: name && { name } }, ...token);
const notes = (list) => list.map(({ line, text }) => `${line + 1}: ${text}`);
const lines = (ranges) => ranges.map(({ start, end }) => `${start.line + 1}-${end.line + 1}`);

async function valueHints(editor) {
  const hints = await editor.ask('inlayHint', {
    range: { ...range(0, 0, 0), end: { line: 99, character: 0 } },
  });
  return hints.filter(({ kind }) => !kind).map(({ position, label }) => `${position.line + 1}: ${label}`);
}

describe('the values of a run', () => {
  it('are those of the chosen case, with what did not run and where it crashed', async () => {
    const editor = await startEditor({ files, capabilities: DRAWS });
    await editor.open(SCRIPT);
    const one = (await preview(editor, 'one')).marks;
    assert.deepEqual(notes(one.values), ['3: units = 1', '4: n = 2', '5: total = 2']);
    assert.deepEqual(lines(one.unreached), ['2-2', '7-7', '9-9']);
    assert.deepEqual([one.version, one.crash], [1, undefined]);

    const many = (await preview(editor, 'many')).marks;
    assert.deepEqual(lines(many.unreached), ['2-2', '8-9', '10-11', '12-12']);
    assert.deepEqual(lines([many.crash.range]), ['7-7']);
    assert.match(notes(many.crash.notes).join(), /^7: Crashed: .*zero/);

    const hover = await editor.ask('hover', { position: { line: 4, character: 5 } });
    assert.match(hover.contents.value, /10 {2}# many/);
    assert.deepEqual(await valueHints(editor), []);
  });

  it('are inlay hints in other editors, until the script or a fixture changes', async () => {
    const editor = await startEditor({
      files,
      capabilities: { workspace: { inlayHint: { refreshSupport: true } } },
    });
    await editor.open(SCRIPT);
    for (const outdate of [
      () => editor.change({ text: `${SCRIPT}\n` }),
      () => editor.write({ 'job.fixture.json': fixture(50) }),
    ]) {
      await editor.run([editor.uri, 'many']);
      await editor.next('workspace/inlayHint/refresh');
      assert.match((await valueHints(editor)).join(), /^3: units = 5,4: n = 2,5: total = 10,7: Crashed/);
      await outdate();
      await editor.next('workspace/inlayHint/refresh');
      assert.deepEqual(await valueHints(editor), []);
    }
  });

  it('are withheld if the script was edited during the run', async () => {
    const editor = await startEditor({ files });
    await editor.open(SCRIPT);
    const running = preview(editor);
    await editor.change({ text: 'return 1\n' });
    assert.equal((await running).marks, undefined);
  });
});

describe('the preview request', () => {
  it('follows the unsaved text of a fixture, and then the file again', async () => {
    const editor = await startEditor({ files, capabilities: DRAWS });
    const units = async () => (await preview(editor, 'many')).marks.values[0].text;
    await editor.open(SCRIPT);
    await editor.next('sneq/outdated');
    assert.equal(await units(), 'units = 5');
    const uri = editor.uriOf('job.fixture.json');
    const textDocument = { uri, languageId: 'jsonc', version: 1, text: JSON.stringify(fixture(9)) };
    await editor.notify('textDocument/didOpen', { textDocument });
    assert.deepEqual(await editor.next('sneq/outdated'), { uri: editor.uri });
    assert.equal(await units(), 'units = 9');
    await editor.notify('textDocument/didClose', { textDocument });
    assert.equal(await units(), 'units = 5');
  });

  it('follows the unsaved text of another script on the booking', async () => {
    const editor = await startEditor({
      files: { 'job.fixture.json': '{"other_scripts": ["site.sneq"]}', 'site.sneq': 'return True' },
      capabilities: DRAWS,
    });
    await editor.open('# sneq: reservation\nreturn True\n');
    await editor.next('sneq/outdated');
    assert.match(JSON.stringify(await preview(editor)), /Allowed/);
    const text = "return Exception('Closed')";
    const textDocument = { uri: editor.uriOf('site.sneq'), languageId: 'sneq', version: 1, text };
    await editor.notify('textDocument/didOpen', { textDocument });
    while ((await editor.next('sneq/outdated')).uri !== editor.uri);
    assert.match(JSON.stringify(await preview(editor)), /Blocked by site\.sneq/);
  });

  it('follows the form, and saves it as a case on disk', async () => {
    const editor = await startEditor({ files });
    await editor.open(SCRIPT);
    const params = { uri: editor.uri, chosen: { name: 'one', settings: [['reservation.units', '2']] } };
    assert.equal((await editor.request('sneq/preview', params)).marks.values[0].text, 'units = 2');
    assert.equal((await editor.request('sneq/saveCase', { ...params, name: '' })).name, 'Units 2');
    assert.equal((await preview(editor, 'Units 2')).marks.values[0].text, 'units = 2');
    const chosen = { name: 'one', settings: ['units=2'] };
    await assert.rejects(editor.request('sneq/preview', { ...params, chosen }), /list of pairs/);
  });

  it('says why a fixture cannot be used', async () => {
    const editor = await startEditor({ files: { 'job.fixture.json': '{\n  "<b>": 1\n}' } });
    await editor.open(SCRIPT);
    const { obstacle, failure } = await preview(editor);
    assert.match(failure, /job\.fixture\.json:2:.*<b>/);
    assert.match(obstacle, /job\.fixture\.json:2:.*&#60;b&#62;/);
  });

  it('can be cancelled, and then serves the next', async () => {
    const editor = await startEditor();
    await editor.open(ENDLESS_SCRIPT);
    const cancellation = new CancellationTokenSource();
    const running = preview(editor, undefined, cancellation.token);
    await editor.change({ text: 'return 6 * 7\n' });
    cancellation.cancel();
    await assert.rejects(running, { code: LSPErrorCodes.RequestCancelled });
    assert.match((await preview(editor)).page, />42</);
  });
});
