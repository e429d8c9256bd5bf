import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { applyEdits } from '../../server/src/text/span';
import { startEditor } from './editor';

const capabilities = { experimental: { sneqCommands: ['sneq.debugScript', 'sneq.runCase'] } };
const withCases = (names) => ({ cases: Object.fromEntries([...names].map((name) => [name, {}])) });

describe("what a client's own commands ask of the server", () => {
  it('offers Debug lenses, and keeps them few', async () => {
    const editor = await startEditor({ capabilities });
    await editor.open('return 1\n');
    for (const [names, expected] of [
      ['', 'Run | Debug'],
      ['ab', 'Run all 2 cases | Run a:a | Debug:a | Run b:b | Debug:b'],
      ['abcd', 'Run all 4 cases | Run a case... | Debug a case...'],
    ]) {
      editor.write({ 'job.fixture.json': withCases(names) });
      const lenses = await editor.ask('codeLens');
      const shown = lenses.map(({ command }) => [command.title, ...command.arguments.slice(1)].join(':'));
      assert.equal(shown.join(' | '), expected);
    }
  });

  it('names the cases of a script or a fixture, and lets no link into a refusal', async () => {
    const files = {
      'job.fixture.json': withCases('ab'),
      'other.json': withCases('c'),
      'bad.json': { extends: '[a](command:b)' },
    };
    const editor = await startEditor({ files });
    const names = (name) =>
      editor.request('sneq/caseNames', {
        uri: editor.uriOf('job.sneq'),
        fixture: name && join(editor.folder, name),
      });
    assert.deepEqual(await names(), ['a', 'b']);
    assert.deepEqual(await names('other.json'), ['c']);
    await assert.rejects(names('bad.json'), /Cannot extend .*\[a\] \(command/);
    await assert.rejects(editor.request('sneq/caseNames', {}), /`uri` must be text/);
  });

  it('sets the kind with the least edit', async () => {
    const editor = await startEditor();
    await editor.open('');
    const edit = (kind) => editor.request('sneq/kindEdit', { uri: editor.uri, kind });
    for (const [text, expected] of [
      ['return 1\r\n', '# sneq: rate\r\nreturn 1\r\n'],
      ['# Fees\n# sneq: invoice actualusage # why\n', '# Fees\n# sneq: rate # why\n'],
      ['# sneq: rat\n', '# sneq: rate\n'],
      ['# sneq:\n', '# sneq: rate\n'],
      ['# sneq: ignore\nx = 1\n# sneq: form\n', '# sneq: rate\n# sneq: ignore\nx = 1\n# sneq: form\n'],
    ]) {
      await editor.change({ text });
      assert.equal(applyEdits(text, [await edit('rate')]), expected);
    }
    await assert.rejects(edit('rat'), /must be `reservation`/);
  });

  it('finds what a debug hover works out', async () => {
    const editor = await startEditor();
    const text = "return len(row['user'][key]['name']) + util.dicts.get(d=row, path='p')\n";
    await editor.open(text);
    for (const [word, expected] of [
      ['row', 'row'],
      ['user', "row['user']"],
      ['key', 'key'],
      ['name', "row['user'][key]['name']"],
      ['len', null],
      ['util', null],
      ['path', null],
    ]) {
      const found = await editor.request('sneq/debugExpression', {
        uri: editor.uri,
        offset: text.indexOf(word) + 1,
      });
      assert.equal(found && text.slice(found.start, found.end), expected, word);
    }
  });

  it('creates a fixture that runs for a booking and for Actual Usage, and never replaces one', async () => {
    const editor = await startEditor();
    await editor.open(`if invoice_item_source == 'actualusage':
    return {'invoice': {'memo': 'used ' + str(actualusage['duration'])}}
return {'invoice': {'memo': 'booked ' + str(reservation['units'])}}
`);
    const create = () => editor.request('sneq/createFixture', { uri: editor.uri });
    const read = () => JSON.parse(readFileSync(join(editor.folder, 'job.fixture.json'), 'utf8'));
    assert.equal((await create()).isNew, true);
    const { booking, 'actual usage': usage } = read().cases;
    assert.deepEqual(booking, { invoice_item_source: 'reservation', reservation: { units: 1 } });
    assert.deepEqual(Object.keys(usage.actualusage), ['duration']);
    assert.match(JSON.stringify(await editor.run()), /booked 1.*used \d/);

    editor.write({ 'job.fixture.json': { seed: 7 } });
    assert.equal((await create()).isNew, false);
    assert.deepEqual(read(), { seed: 7 });

    await editor.open('return 1', 'untitled:Untitled-1');
    await assert.rejects(create(), /save the script/);
  });
});
