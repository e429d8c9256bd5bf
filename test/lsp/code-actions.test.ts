import assert from 'node:assert/strict';
import { TextDocument } from 'vscode-languageserver-textdocument';
import { sneq } from '../support/command';
import { range, startEditor } from './editor';

const LITERALS = {
  textDocument: { codeAction: { codeActionLiteralSupport: { codeActionKind: { valueSet: ['quickfix'] } } } },
};
const CREATES = {
  ...LITERALS,
  workspace: { workspaceEdit: { documentChanges: true, resourceOperations: ['create'] } },
};
const SCRIPT = "n = '3'\nn += 'a'\nreturn n + 1\n";
const UNKNOWN = "# sneq: plain\nreturn api.badges.count(user_id='u')\n";

async function opened(text, capabilities = LITERALS, files = {}) {
  const editor = await startEditor({ capabilities, files: { 'job.sneq': text, ...files } });
  await editor.open(text);
  return editor;
}

const actionsAt = (editor, line, column, context = { only: ['quickfix'] }) =>
  editor.ask('codeAction', { range: range(line, column, column), context: { diagnostics: [], ...context } });
const titles = (actions) => actions.map(({ title }) => title);
const edited = (text, { changes }) =>
  TextDocument.applyEdits(TextDocument.create('', '', 0, text), Object.values(changes)[0]);

function runWith(editor, fixture) {
  editor.write({ 'job.fixture.json': fixture });
  const [{ value, problems }] = JSON.parse(
    sneq(editor.folder, ['run', 'job.sneq', '--format', 'json']).stdout,
  );
  assert.deepEqual(problems, []);
  return value;
}

describe('code actions', () => {
  it('prefers the best fix, and puts silencing last', async () => {
    const actions = await actionsAt(await opened("n = '3'\nreturn n + 1\n"), 1, 8);
    assert.deepEqual(
      actions.map(({ title, isPreferred }) => [title, isPreferred]),
      [
        ['Wrap `1` in `str()`', true],
        ['Wrap `n` in `dec()`', false],
        ['Silence `type-mismatch` on this line', undefined],
      ],
    );
  });

  it('gives only the kinds that are asked for', async () => {
    const editor = await opened(SCRIPT);
    for (const [context, kinds] of [
      [{ only: ['source'] }, ['source.fixAll.sneq']],
      [{ only: ['refactor', 'source.fix'] }, []],
      [{}, ['quickfix', 'quickfix', 'source.fixAll.sneq']],
      [{ triggerKind: 2 }, ['quickfix', 'quickfix']],
    ]) {
      assert.deepEqual(
        (await actionsAt(editor, 1, 3, context)).map(({ kind }) => kind),
        kinds,
      );
    }
    const [all] = await actionsAt(editor, 0, 0, { only: ['source.fixAll'] });
    assert.equal(edited(SCRIPT, all.edit), SCRIPT.replace('+=', '= n +'));
  });

  it('gives commands to a client without literals, and refuses a stale one', async () => {
    const editor = await opened(SCRIPT, { workspace: { applyEdit: true } });
    editor.answer = () => ({ applied: true });
    const [command] = await actionsAt(editor, 1, 3);
    assert.ok(editor.server.capabilities.executeCommandProvider.commands.includes(command.command));
    await editor.request('workspace/executeCommand', command);
    assert.match(edited(SCRIPT, (await editor.next('workspace/applyEdit')).edit), /n = n \+ 'a'/);
    await editor.change({ text: 'return 1' });
    await assert.rejects(editor.request('workspace/executeCommand', command), /has changed/);
  });

  it('creates a fixture with just the keys that the script reads', async () => {
    const editor = await opened(
      `r = reservation
def name(of=r['reservable']):
    return of['name']
late = r['start'] > r['end'] or r['duration'] > 9000
return [name(), late, util.dicts.get(d=user_logged_in, path='email')] != []
`,
      CREATES,
    );
    const [{ title, edit }] = await actionsAt(editor, 0, 6);
    assert.equal(title, 'Create job.fixture.json');
    const [create, { edits }] = edit.documentChanges;
    assert.equal(create.options, undefined);
    const { now, reservation, ...rest } = JSON.parse(edits[0].newText);
    assert.ok(now < reservation.start);
    assert.match(reservation.start, / 10:00$/);
    assert.deepEqual(reservation, {
      reservable: { name: 'Sample resource' },
      start: reservation.start,
      duration: 7200,
    });
    assert.deepEqual(rest, { user_logged_in: { email: 'user@example.com' } });
    assert.equal(runWith(editor, edits[0].newText), true);
    assert.deepEqual(await actionsAt(editor, 0, 6), []);
  });

  it('creates a fixture for a stub only if the client can', async () => {
    const editor = await opened(UNKNOWN, CREATES);
    const [{ edit }] = await actionsAt(editor, 1, 12);
    assert.equal(runWith(editor, edit.documentChanges[1].edits[0].newText.replace('null', '7')), 7);
    assert.match(titles(await actionsAt(await opened(UNKNOWN), 1, 12)).join(), /^Silence[^,]*$/);
  });

  for (const fixture of [
    '{\r\n  "seed": 1 // Kept.\r\n}',
    '// Kept.\n{"stubs": {"api.a.b": {"returns": 1}}}',
    '// Kept.',
  ]) {
    it(`adds a stub to ${JSON.stringify(fixture)}`, async () => {
      const functions = { 'api.badges.count': { parameters: { user_id: 'str' }, returns: 'dec' } };
      const editor = await opened(UNKNOWN, LITERALS, {
        'job.fixture.json': fixture,
        'sneq.json': { functions },
      });
      const [{ edit }] = await actionsAt(editor, 1, 12);
      assert.match(edited(fixture, edit), /\/\/ Kept\./);
      assert.equal(runWith(editor, edited(fixture, edit)), 0);
      assert.deepEqual(await actionsAt(editor, 1, 12), []);
    });
  }

  it('still offers the rest when the fixture is broken', async () => {
    const editor = await opened(UNKNOWN, CREATES, { 'job.fixture.json': '{]' });
    assert.deepEqual(titles(await actionsAt(editor, 1, 12)), ['Silence `unknown-function` on this line']);
  });
});
