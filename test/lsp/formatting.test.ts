import assert from 'node:assert/strict';
import { startEditor } from './editor';

const OPTIONS = { options: { tabSize: 8, insertSpaces: false } };

describe('formatting in the server', () => {
  it("edits only the lines that change, in sneq.json's style", async () => {
    const editor = await startEditor({ files: { 'sneq.json': { format: { indent: 2 } } } });
    await editor.open('if True:\r\n     x=1\r\nreturn x\r\n');
    const range = { start: { line: 1, character: 0 }, end: { line: 2, character: 0 } };
    assert.deepEqual(await editor.ask('formatting', OPTIONS), [{ range, newText: '  x = 1\r\n' }]);
  });

  it('leaves a half-typed script alone', async () => {
    const editor = await startEditor();
    await editor.open('x=[1,\n');
    assert.equal(await editor.ask('formatting', OPTIONS), null);
  });
});
