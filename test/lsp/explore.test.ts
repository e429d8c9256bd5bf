import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { check } from '../../server/src/checker/check';
import { launch } from '../../server/src/dap/launch';
import { withFindings } from '../../server/src/ide/findings';
import { range, startEditor } from './editor';

const SCRIPT = `# sneq: rate
share = 60 / (reservation['units'] - 3)
return {'rate': share * share, 'rate_unit': 'per hour', 'rate_basis': 'per unit'}
`;
const capabilities = {
  workspace: { applyEdit: true },
  textDocument: { codeAction: { codeActionLiteralSupport: { codeActionKind: { valueSet: [] } } } },
};

async function withFinding(files = {}) {
  const editor = await startEditor({
    capabilities,
    files: { 'job.sneq': SCRIPT, ...files },
    answer: () => ({ applied: true }),
  });
  await editor.open(SCRIPT);
  assert.deepEqual(await editor.codes(), []);
  assert.deepEqual(await editor.codes(), ['crash']);
  const actions = await editor.ask('codeAction', { range: range(1, 0, 0), context: { diagnostics: [] } });
  const act = (title) =>
    editor.request('workspace/executeCommand', actions.find((each) => each.title.startsWith(title)).command);
  return { editor, act };
}

describe('Exploring in the language server', function () {
  this.timeout(30_000);

  it('drops a finding at an edit, and refuses its actions', async () => {
    const { editor, act } = await withFinding();
    await editor.change({ text: SCRIPT.replace('- 3', '+ 3') });
    assert.deepEqual(await editor.codes(), []);
    await assert.rejects(act('Add this'), /has changed/);
  });

  it('drops a finding when a fixture changes', async () => {
    const { editor } = await withFinding();
    editor.write({ 'job.fixture.json': '{"possible": {"reservation.units": {"max": 2}}}' });
    assert.deepEqual(await editor.codes(), []);
  });

  it('follows the setting', async () => {
    const { editor } = await withFinding();
    const set = (explore) =>
      editor.notify('workspace/didChangeConfiguration', { settings: { sneq: { explore } } });
    await set(false);
    assert.deepEqual(await editor.codes(), []);
    await set(true);
    assert.deepEqual(await editor.codes(), ['crash']);
  });

  it('creates a fixture with the booking', async () => {
    const { editor, act } = await withFinding();
    await act('Add this');
    assert.match(readFileSync(join(editor.folder, 'job.fixture.json'), 'utf8'), /"units": 3/);
  });

  it('adds the booking to a fixture through the editor', async () => {
    const { editor, act } = await withFinding({ 'job.fixture.json': '{"cases": {"usual": {}}}' });
    await act('Add this');
    const { edit } = await editor.next('workspace/applyEdit');
    assert.match(
      edit.changes[editor.uriOf('job.fixture.json')].map(({ newText }) => newText).join(''),
      /"units": 3/,
    );
  });

  it('creates a fixture with a case for each branch', async () => {
    const editor = await startEditor();
    await editor.open(
      "# sneq: reservation\nif reservation['units'] == 7:\n    return Exception('Not seven')\nreturn True\n",
    );
    await editor.request('sneq/createFixture', { uri: editor.uri });
    assert.match(JSON.stringify(await editor.run()), /Not seven/);
  });

  it('rules the booking out', async () => {
    const { editor, act } = await withFinding();
    await act('Rule it out');
    const { possible } = JSON.parse(readFileSync(join(editor.folder, 'job.fixture.json'), 'utf8'));
    assert.deepEqual(possible, { 'reservation.units': { max: 2 } });
  });

  it("joins a finding to the checker's warning on its line", () => {
    const warning = { start: 0, end: 1, code: 'own', severity: 'warning', message: 'May fail.' };
    const checked = { ...check('a = 1\nreturn a', {}), diagnostics: [warning] };
    const near = { start: 4, end: 5, code: 'crash', severity: 'error', message: 'A booking fails.' };
    const far = { ...near, start: 6, end: 8 };
    assert.deepEqual(withFindings(checked, [near, far]), [
      { ...warning, severity: 'error', message: 'May fail.\nA booking fails.' },
      far,
    ]);
  });

  it('gives a launch that shows the crash', async () => {
    const { act } = await withFinding();
    assert.match(
      JSON.stringify(launch(await act('Debug this')).replay.result.outcomes.map(({ kind }) => kind)),
      /crash/,
    );
  });
});
