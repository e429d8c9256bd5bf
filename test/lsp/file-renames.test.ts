import assert from 'node:assert/strict';
import { relative } from 'node:path';
import { fileURLToPath } from 'node:url';
import { startEditor } from './editor';

const capabilities = {
  workspace: { workspaceEdit: { documentChanges: true, resourceOperations: ['rename'] } },
};
const OWN = { 'a.sneq': '', 'a.fixture.json': {}, 'a.more.fixture.json': {} };

async function renamed(files, moves) {
  const editor = await startEditor({ capabilities, files });
  const name = (uri) => relative(editor.folder, fileURLToPath(uri));
  const edit = await editor.request('workspace/willRenameFiles', {
    files: Object.entries(moves).map(([from, to]) => ({
      oldUri: editor.uriOf(from),
      newUri: editor.uriOf(to),
    })),
  });
  const changes = (edit?.documentChanges ?? []).map(({ oldUri, newUri, textDocument, edits }) =>
    edits
      ? `${name(textDocument.uri)} names ${edits.map(({ newText }) => newText)}`
      : `${name(oldUri)} to ${name(newUri)}`,
  );
  return { editor, changes };
}

describe('renaming a script', () => {
  for (const [title, files, moves, expected] of [
    [
      "takes its fixtures, and not another script's",
      { ...OWN, 'a.b.sneq': '', 'a.b.fixture.json': {} },
      { 'a.sneq': 'c.sneq' },
      ['a.fixture.json to c.fixture.json', 'a.more.fixture.json to c.more.fixture.json'],
    ],
    [
      'leaves out a fixture that is moved with it',
      OWN,
      { 'a.sneq': 'in/a.sneq', 'a.fixture.json': 'in/a.fixture.json' },
      ['a.more.fixture.json to in/a.more.fixture.json'],
    ],
    [
      'keeps each `extends` leading to its file',
      {
        'a.sneq': '',
        'a.fixture.json': { extends: 'site.json' },
        'b.fixture.json': { extends: 'a.fixture.json' },
        'site.json': {},
        'broken.json': '{',
      },
      { 'a.sneq': 'in/a.sneq' },
      [
        'a.fixture.json names "../site.json"',
        'b.fixture.json names "in/a.fixture.json"',
        'a.fixture.json to in/a.fixture.json',
      ],
    ],
    [
      'mends `other_scripts`, even for a script with no fixture',
      {
        'a.sneq': '',
        'b.fixture.json': {
          other_scripts: ['a.sneq', 'x.sneq'],
          cases: { one: { other_scripts: ['./a.sneq'] } },
        },
      },
      { 'a.sneq': 'c.sneq' },
      ['b.fixture.json names "c.sneq","c.sneq"'],
    ],
    ['does nothing if it stops being a script', OWN, { 'a.sneq': 'a.txt' }, []],
  ]) {
    it(title, async () => assert.deepEqual((await renamed(files, moves)).changes, expected));
  }

  it('is announced beside the other workspace features', async () => {
    const workspace = { ...capabilities.workspace, workspaceFolders: true };
    const { server } = await startEditor({ capabilities: { workspace } });
    assert.deepEqual(Object.keys(server.capabilities.workspace).sort(), [
      'fileOperations',
      'workspaceFolders',
    ]);
  });

  it('moves no fixture if one would replace a file, and says so', async () => {
    const { editor, changes } = await renamed({ ...OWN, 'c.more.fixture.json': {} }, { 'a.sneq': 'c.sneq' });
    assert.deepEqual(changes, []);
    assert.match((await editor.next('window/showMessage')).message, /c\.more\.fixture\.json already exists/);
  });
});
