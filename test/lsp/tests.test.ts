import assert from 'node:assert/strict';
import { readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { CancellationTokenSource, LSPErrorCodes } from 'vscode-languageserver/node';
import { TextDocument } from 'vscode-languageserver-textdocument';
import { URI } from 'vscode-uri';
import { range, startEditor } from './editor';
import { ENDLESS_SCRIPT } from './endless-script';

const SCRIPT = `# sneq: reservation
hours = reservation['duration'] / 3600
if hours > 8:
    return Exception('Too long')
if hours == 3:
    return 1 / (hours - 3)
return True
`;
const FIXTURE = `{
  "now": "2026-03-02 17:30",
  "cases": {
    "short": { "expect": { "returns": true } },
    // Kept.
    "long": { "reservation": { "duration": 36000 }, "expect": { "exception": "No" } },
    "crash": { "reservation": { "duration": 10800 } },
    "refused": { "expect": { "exception": "No" } }
  }
}`;
const FILES = { 'job.sneq': SCRIPT, 'job.fixture.json': FIXTURE };
const WITH_VIEW = {
  workspace: { applyEdit: true, workspaceEdit: { documentChanges: true } },
  experimental: { sneqNotifications: ['sneq/verdict', 'sneq/startTests'] },
};

async function start(files, capabilities = WITH_VIEW) {
  const editor = await startEditor({ files, capabilities });
  const uriOf = (name) => URI.file(join(editor.folder, name)).toString();
  const find = (folders = ['']) => editor.request('sneq/tests', { folderUris: folders.map(uriOf) });
  const leaves = (node) => (node.children.length > 0 ? node.children.flatMap(leaves) : [node.target]);
  const sent = (method) =>
    editor.received.filter((each) => each.method === method).map(({ params }) => params);
  const edits = [];
  editor.connection.onRequest('workspace/applyEdit', ({ edit }) => ({ applied: edits.push(edit) > 0 }));
  return {
    editor,
    uriOf,
    find,
    sent,
    edits,
    async test(options = {}, ...token) {
      const targets = (await find()).flatMap(leaves);
      const coverage = await editor.request('sneq/runTests', { run: 7, targets, ...options }, ...token);
      return { coverage, verdicts: sent('sneq/verdict') };
    },
    openFixture(text, name = 'job.fixture.json') {
      editor.uri = uriOf(name);
      const textDocument = { uri: editor.uri, languageId: 'jsonc', version: 3, text };
      return editor.notify('textDocument/didOpen', { textDocument });
    },
    command: (command, ...names) =>
      editor.request('workspace/executeCommand', {
        command,
        arguments: [uriOf('job.fixture.json'), ...names],
      }),
  };
}

const outline = ({ label, children }) => (children.length > 0 ? { [label]: children.map(outline) } : label);

describe('finding tests', () => {
  it('covers every folder, with a level for fixtures only where a script has several', async () => {
    const { find } = await start({
      'a/one.sneq': 'return 1\n',
      'a/one.fixture.json': {},
      'a/node_modules/hidden.sneq': 'return 1\n',
      'b/two.sneq': 'return 1\n',
      'b/two.fixture.json': { cases: { z: {}, a: {} } },
      'b/two.more.fixture.json': { cases: { z: {} } },
      'b/untested.sneq': 'return 1\n',
    });
    assert.deepEqual((await find(['a', 'b'])).map(outline), [
      { 'one.sneq': ['default'] },
      { 'two.sneq': [{ 'two.fixture.json': ['z', 'a'] }, { 'two.more.fixture.json': ['z'] }] },
      'untested.sneq',
    ]);
  });

  it('places a case at its name, in the nearest file that has it', async () => {
    const { find, uriOf } = await start({
      'job.sneq': SCRIPT,
      'base.json': '{"cases": {"a": {},\n"b": {}}}',
      'job.fixture.json': '{"extends": "base.json",\n\n"cases": {"a": {}}}',
    });
    assert.deepEqual(
      (await find())[0].children.map((node) => [node.uri, node.range]),
      [
        [uriOf('job.fixture.json'), range(2, 10, 13)],
        [uriOf('base.json'), range(1, 0, 3)],
      ],
    );
  });

  it('finds the script of an open fixture outside the folders, and forgets a deleted one', async () => {
    const { editor, find, openFixture } = await start(FILES);
    await openFixture('{"cases": {"typed": {}}}');
    assert.deepEqual((await find([])).map(outline), [{ 'job.sneq': ['typed'] }]);
    rmSync(join(editor.folder, 'job.sneq'));
    assert.deepEqual(await find(), []);
  });

  for (const [files, error] of [
    [{ 'job.fixture.json': '{"cases": {' }, /job\.fixture\.json:1:12: .*still open/],
    [{ 'job.fixture.json': '{"seed": "x"}' }, /job\.fixture\.json:1:10: .*seed/],
    [{ 'sneq.json': '{' }, /sneq\.json:1:2/],
  ]) {
    it(`shows ${JSON.stringify(files)} as an error on its item, and when it is run`, async () => {
      const { find, test } = await start({ ...FILES, ...files });
      const [, cause, place] = /^(.*) \((.*)\)$/.exec((await find())[0].error);
      assert.match(`${place}: ${cause}`, error);
      const [{ status, messages }] = (await test()).verdicts;
      assert.equal(status, 'errored');
      assert.match(messages[0].text, error);
      assert.ok(messages[0].location.uri.endsWith(Object.keys(files)[0]));
    });
  }
});

describe('running tests', () => {
  it('gives expected against actual, and a crash at its line', async () => {
    const { test, uriOf } = await start({ ...FILES, 'untested.sneq': 'return 1\n' });
    const { verdicts, coverage } = await test();
    assert.deepEqual(coverage, []);
    assert.deepEqual(
      verdicts.map(({ run, index, status, messages: [first] }) => [run, index, status, first?.contrast]),
      [
        [7, 0, 'passed', undefined],
        [7, 1, 'failed', { expected: "'No'", actual: "'Too long'" }],
        [7, 2, 'failed', undefined],
        [7, 3, 'failed', { expected: "Exception('No')", actual: 'True' }],
        [7, 4, 'skipped', undefined],
      ],
    );
    assert.match(verdicts[2].messages[0].text, /^The script crashed/);
    assert.deepEqual(verdicts[2].messages[0].location, { uri: uriOf('job.sneq'), range: range(5, 4, 26) });
  });

  it('compares only the parts that differ, each with its path', async () => {
    const { test } = await start({
      'job.sneq': "return {'a': 1, 'b': [2], 'c': 3}\n",
      'job.fixture.json': { expect: { returns: { a: 1, b: [5] } } },
    });
    assert.deepEqual((await test()).verdicts[0].messages[0].contrast, {
      expected: "result['b'][0]: 5",
      actual: "result['b'][0]: 2\nresult['c']: 3",
    });
  });

  it('uses the unsaved script and fixture', async () => {
    const { editor, test, openFixture } = await start(FILES);
    await editor.open('return 5\n');
    await openFixture('{"expect": {"returns": 5}}');
    assert.deepEqual(
      (await test()).verdicts.map(({ report }) => report),
      ['job.sneq › default: passed'],
    );
  });

  it('covers statements and branches, of the chosen cases alone', async () => {
    const script = 'x = [\n    1 if True else 2,\n]\nif x[0] > 1:\n    x = []\nreturn x\n';
    const { test, uriOf } = await start({
      'job.sneq': script,
      'job.fixture.json': { cases: { a: {}, b: {} } },
    });
    const target = { scriptUri: uriOf('job.sneq'), fixtureUri: uriOf('job.fixture.json'), caseName: 'b' };
    const [{ statements }] = (await test({ coverage: true, targets: [target] })).coverage;
    const branchText = (branch) => `${branch.range.start.line} ${branch.label} ${branch.hits}`;
    assert.deepEqual(
      statements.map((each) => [each.range.start.line, each.hits, ...each.branches.map(branchText)]),
      [
        [0, 1, '1 true 1', '1 false 0'],
        [3, 1, '3 true 0', '3 false 1'],
        [4, 0],
        [5, 1],
      ],
    );
  });

  it('tells verdicts as they come, and can be cancelled', async () => {
    const { editor, test } = await start({
      'a.sneq': 'return 1\n',
      'a.fixture.json': {},
      'b.sneq': ENDLESS_SCRIPT,
      'b.fixture.json': {},
    });
    const source = new CancellationTokenSource();
    const running = test({}, source.token);
    assert.equal((await editor.next('sneq/verdict')).status, 'passed');
    source.cancel();
    await assert.rejects(running, { code: LSPErrorCodes.RequestCancelled });
  });

  it('refuses a request of the wrong shape', async () => {
    const { editor } = await start({});
    await assert.rejects(editor.request('sneq/tests', {}), /takes `folderUris`/);
    await assert.rejects(editor.request('sneq/runTests', { run: 1, targets: [{}] }), /takes `run`/);
  });
});

describe('the lenses of a fixture', () => {
  const SAVE = 'Save result as expectation';
  for (const [title, capabilities, text, expected] of [
    ['one with no cases', WITH_VIEW, '{}', ['0 Run', '0 Debug', `0 ${SAVE}`]],
    [
      'a half-typed one',
      WITH_VIEW,
      '{"cases": {\n"a": {"x',
      ['0 Run all cases', '0 Save all results as expectations', '1 Run', '1 Debug', `1 ${SAVE}`],
    ],
    [
      'cases on one line, in a bare editor',
      {},
      '{"cases": {\n"a": {}, "b": {}}}',
      ['0 Run all cases', '1 Run a', '1 Run b'],
    ],
  ]) {
    it(`suit ${title}`, async () => {
      const { editor, openFixture } = await start(FILES, capabilities);
      await openFixture(text);
      const lenses = await editor.ask('codeLens');
      assert.deepEqual(
        lenses.map((lens) => `${lens.range.start.line} ${lens.command.title}`),
        expected,
      );
    });
  }

  it('never make a link of the name of a case', async () => {
    const name = '[more](command:sneq.newScript)';
    const { command, sent } = await start({ ...FILES, 'job.fixture.json': { cases: { [name]: {} } } }, {});
    await command('sneq.test', name);
    assert.equal(
      sent('window/showMessage')[0].message,
      'job.sneq › [more] (command:sneq.newScript): ran, with no expectation',
    );
  });

  it('leave running and debugging to a client that has a view', async () => {
    const { command, sent, uriOf } = await start(FILES);
    await command('sneq.test');
    await command('sneq.debugTest', 'long');
    const fixtureUri = uriOf('job.fixture.json');
    assert.deepEqual(sent('sneq/startTests'), [
      { fixtureUri, caseNames: [], debug: false },
      { fixtureUri, caseNames: ['long'], debug: true },
    ]);
  });

  it('tell any other client the verdicts, or what is wrong', async () => {
    const { command, sent } = await start(FILES, {});
    await command('sneq.test', 'short');
    await command('sneq.test');
    await assert.rejects(command('sneq.test', 'gone'));
    const [one, all, missing] = sent('window/showMessage').map(({ message }) => message);
    assert.equal(one, 'job.sneq › short: passed');
    assert.match(all, /^Ran 4 cases: 1 passed, 3 failed\.\njob\.sneq › long: failed\n[^]*expected: 'No'/);
    assert.equal(missing, 'job.fixture.json has no case named `gone`.');
  });
});

describe('saving a result as the expectation', () => {
  it('edits the unsaved text of the chosen case, and leaves the disk alone', async () => {
    const { editor, command, edits, openFixture } = await start(FILES);
    const typed = `// Typed.\n${FIXTURE}`;
    await openFixture(typed);
    await command('sneq.saveExpectation', 'long');
    const [change] = edits[0].documentChanges;
    assert.deepEqual(change.textDocument, { uri: editor.uri, version: 3 });
    assert.equal(
      TextDocument.applyEdits(TextDocument.create('', '', 0, typed), change.edits),
      typed.replace('"No"', '"Too long"'),
    );
    assert.equal(readFileSync(join(editor.folder, 'job.fixture.json'), 'utf8'), FIXTURE);
  });

  for (const [name, message] of [
    ['crash', /`crash` was not saved\. A crash or an invalid result is never recorded/],
    ['short', /already expects this result/],
  ]) {
    it(`changes nothing for the case ${name}, and says why`, async () => {
      const { command, edits, sent } = await start(FILES);
      await command('sneq.saveExpectation', name);
      assert.deepEqual(edits, []);
      assert.match(sent('window/showMessage')[0].message, message);
    });
  }
});
