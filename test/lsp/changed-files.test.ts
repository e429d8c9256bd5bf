import assert from 'node:assert/strict';
import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { startEditor } from './editor';

const REFRESH = 'workspace/codeLens/refresh';
const capabilities = { workspace: { codeLens: { refreshSupport: true } } };

describe('a file that changes, in an editor that watches none', () => {
  it('reaches the diagnostics if it is sneq.json', async () => {
    const editor = await startEditor();
    const off = { rules: { 'unused-variable': 'off' } };
    await editor.open('a = 1\nreturn 2\n');
    assert.deepEqual(await editor.codes(), ['unused-variable']);
    for (const [change, codes] of [
      [() => editor.write({ 'sneq.json': off }), []],
      [() => editor.write({ 'sneq.json': '{' }), ['unused-variable']],
      [() => editor.write({ 'sneq.json': off }), []],
      [() => rmSync(join(editor.folder, 'sneq.json')), ['unused-variable']],
    ]) {
      change();
      assert.deepEqual(await editor.codes(), codes);
    }
  });

  it('reaches the lenses if it is a fixture or its base, and repeats no diagnostics', async () => {
    const editor = await startEditor({ capabilities });
    const title = async () => (await editor.ask('codeLens'))[0].command.title;
    await editor.open('return 1\n');
    assert.equal(await title(), 'Run');
    for (const [change, expected] of [
      [() => editor.write({ 'job.fixture.json': { extends: 'base.json' } }), 'Cannot run: show why'],
      [() => editor.write({ 'base.json': { cases: { a: {}, b: {} } } }), 'Run all 2 cases'],
      [() => rmSync(join(editor.folder, 'job.fixture.json')), 'Run'],
    ]) {
      change();
      await editor.next(REFRESH);
      assert.equal(await title(), expected);
    }
    assert.equal(editor.received.filter(({ method }) => method.endsWith('publishDiagnostics')).length, 1);
  });

  it('is announced even if a request has read it first', async () => {
    const editor = await startEditor({ capabilities });
    await editor.open('return 1\n');
    await editor.ask('codeLens');
    editor.write({ 'job.fixture.json': { cases: { a: {}, b: {} } } });
    assert.equal((await editor.ask('codeLens')).length, 3);
    await editor.next(REFRESH);
  });
});
