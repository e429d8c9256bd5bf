import assert from 'node:assert/strict';
import { range, startEditor } from './editor';

const TEXT =
  "def fee(hours=0):\n  cost = hours * 2\n  return cost\nx = ['😀', fee(hours=1)]\nreturn {'tax_rate': 134000}\n";
const AT_KEYWORD = { position: { line: 3, character: 16 } };
const HOURS = [range(0, 8, 13), range(1, 9, 14), range(3, 15, 20)];

async function opened(options = {}) {
  const editor = await startEditor(options);
  await editor.open(TEXT);
  return editor;
}

describe('navigation over LSP', () => {
  it('finds and renames, for a client that offers nothing', async () => {
    const editor = await opened();
    const ranges = async (feature, params) =>
      (await editor.ask(feature, { ...AT_KEYWORD, ...params })).map((each) => each.range);
    assert.deepEqual(await ranges('definition'), HOURS.slice(0, 1));
    assert.deepEqual(await ranges('references', { context: { includeDeclaration: true } }), HOURS);
    assert.deepEqual(await ranges('references', { context: { includeDeclaration: false } }), HOURS.slice(1));
    assert.deepEqual(
      (await editor.ask('documentHighlight', AT_KEYWORD)).map(({ kind }) => kind),
      [3, 2, 2],
    );
    assert.equal(editor.server.capabilities.renameProvider, true);
    assert.deepEqual(await editor.ask('rename', { ...AT_KEYWORD, newName: 'n' }), {
      changes: { [editor.uri]: HOURS.map((each) => ({ range: each, newText: 'n' })) },
    });
    await assert.rejects(editor.ask('rename', { ...AT_KEYWORD, newName: 'cost' }), /already used on line 2/);
    const symbols = await editor.ask('documentSymbol');
    assert.deepEqual(
      symbols.map(({ name, containerName }) => [name, containerName]),
      [
        ['fee', undefined],
        ['cost', 'fee'],
        ['x', undefined],
      ],
    );
  });

  it('prepares a rename and nests symbols, for a client that asks', async () => {
    const textDocument = {
      rename: { prepareSupport: true },
      documentSymbol: { hierarchicalDocumentSymbolSupport: true },
    };
    const editor = await opened({ capabilities: { textDocument } });
    assert.deepEqual(editor.server.capabilities.renameProvider, { prepareProvider: true });
    assert.deepEqual(await editor.ask('prepareRename', AT_KEYWORD), HOURS[2]);
    const [{ detail, selectionRange, children }] = await editor.ask('documentSymbol');
    assert.deepEqual([detail, selectionRange, children[0].name], ['(hours)', range(0, 4, 7), 'cost']);
  });

  it('gives folds, selections, and the tokens and hints of a range', async () => {
    const editor = await opened();
    assert.deepEqual(await editor.ask('foldingRange'), [{ startLine: 0, endLine: 2 }]);
    const [selection] = await editor.ask('selectionRange', { positions: [AT_KEYWORD.position] });
    assert.deepEqual([selection.range, selection.parent.range], [HOURS[2], range(3, 15, 22)]);
    const { tokenTypes } = editor.server.capabilities.semanticTokensProvider.legend;
    assert.deepEqual((await editor.ask('semanticTokens/range', { range: range(3, 5, 30) })).data, [
      ...[3, 11, 3, tokenTypes.indexOf('function'), 0],
      ...[0, 4, 5, tokenTypes.indexOf('property'), 0],
    ]);
    assert.deepEqual(await editor.ask('inlayHint', { range: range(4, 0, 27) }), [
      { position: { line: 4, character: 26 }, label: '= 13.4%', paddingLeft: true },
    ]);
  });

  it('searches open text and every folder, past files that cannot be read', async () => {
    const editor = await startEditor({
      files: {
        'a/job.sneq': 'stale_fee = 1',
        'a/binary.sneq': Buffer.from([0xff, 0, 0xc3, 0, 0, 0]),
        'b/deep/other.sneq': 'other = 1\ndef Late_Fee(:',
      },
    });
    await editor.open(TEXT, editor.uriOf('a/job.sneq'));
    const search = async () =>
      (await editor.request('workspace/symbol', { query: 'fe' })).map(({ name }) => name);
    const folders = (...names) => names.map((name) => ({ name, uri: editor.uriOf(name) }));
    const change = (added, removed) =>
      editor.notify('workspace/didChangeWorkspaceFolders', { event: { added, removed } });
    assert.deepEqual(await search(), ['fee']);
    await change(folders('a', 'b', 'b/deep', 'gone'), []);
    assert.deepEqual(await search(), ['fee', 'Late_Fee']);
    await change([], folders('b', 'b/deep'));
    assert.deepEqual(await search(), ['fee']);
  });
});
