import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { ErrorCodes, LSPErrorCodes } from 'vscode-languageserver';
import { startEditor } from './editor';

describe('templates in the editor', () => {
  it('are listed as a tree', async () => {
    const [rules] = await (await startEditor()).request('sneq/templates');
    const [quotas] = rules.groups;
    assert.deepEqual(
      [rules.title, quotas.title, quotas.templates[0].id],
      ['Booking rules', 'Quotas', 'booking-limits'],
    );
  });

  it('are written with their fixture', async () => {
    const editor = await startEditor();
    const params = { template: 'tiered-rate', folderUri: editor.uriOf(''), name: 'laser' };
    const { scriptUri, fixtureUri } = await editor.request('sneq/newScript', params);
    assert.deepEqual(readdirSync(editor.folder).sort(), ['laser.fixture.json', 'laser.sneq']);
    assert.deepEqual(readFileSync(new URL(scriptUri)), readFileSync('examples/tiered-rate.sneq'));
    assert.deepEqual(readFileSync(new URL(fixtureUri)), readFileSync('examples/tiered-rate.fixture.json'));
  });

  it('are refused with the cause', async () => {
    const editor = await startEditor({ files: { 'taken.sneq': 'mine' } });
    for (const [params, code, message] of [
      [{ name: 'taken' }, LSPErrorCodes.RequestFailed, /taken\.sneq already exists/],
      [{ template: 'tiered' }, LSPErrorCodes.RequestFailed, /Did you mean `tiered-rate`/],
      [{ folderUri: 'untitled:folder' }, LSPErrorCodes.RequestFailed, /folder on disk/],
      [{ name: 7 }, ErrorCodes.InvalidParams, /`name` must be text/],
    ]) {
      const request = { template: 'tiered-rate', folderUri: editor.uriOf(''), ...params };
      await assert.rejects(editor.request('sneq/newScript', request), { code, message });
    }
    assert.deepEqual(readdirSync(editor.folder), ['taken.sneq']);
  });
});
