import assert from 'node:assert/strict';
import { startEditor } from './editor';

const casesNamed = (name) => JSON.stringify({ cases: { [name]: {} } });

describe('a fixture that is open in the editor', () => {
  for (const name of ['job.fixture.json', 'base.json']) {
    it(`stands in for ${name} on disk until it is closed, and is never checked as a script`, async () => {
      const files = { 'job.fixture.json': { extends: 'base.json' }, 'base.json': casesNamed('saved') };
      const editor = await startEditor({ files });
      const ran = async () => (await editor.run()).map((result) => result.case);
      const textDocument = { uri: editor.uriOf(name), version: 1 };
      await editor.open('return 1\n');
      await editor.notify('textDocument/didOpen', {
        textDocument: { ...textDocument, languageId: 'jsonc', text: casesNamed('opened') },
      });
      assert.deepEqual(await ran(), ['opened']);
      await editor.notify('textDocument/didChange', {
        textDocument,
        contentChanges: [{ text: casesNamed('typed') }],
      });
      assert.deepEqual(await ran(), ['typed']);
      assert.equal(await editor.ask('formatting', { textDocument, options: {} }), null);
      await editor.notify('textDocument/didClose', { textDocument });
      assert.deepEqual(await ran(), ['saved']);
      const checked = editor.received.filter(({ method }) => method === 'textDocument/publishDiagnostics');
      assert.deepEqual([...new Set(checked.map(({ params }) => params.uri))], [editor.uri]);
    });
  }
});
