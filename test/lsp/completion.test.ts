import assert from 'node:assert/strict';
import { range, startEditor } from './editor';

const at = (line, character) => ({ position: { line, character } });
const MARKDOWN = { textDocument: { hover: { contentFormat: ['markdown'] } } };

describe('completion and hover in the server', () => {
  it('sends snippets only to a client that takes them', async () => {
    for (const [snippetSupport, newText] of [
      [true, 'start_of(dt=$1, unit=$2)'],
      [false, 'start_of'],
    ]) {
      const editor = await startEditor({
        capabilities: { textDocument: { completion: { completionItem: { snippetSupport } } } },
      });
      await editor.open('x = datetime.st');
      const items = await editor.ask('completion', at(0, 15));
      assert.deepEqual(items.find(({ label }) => label === 'start_of').textEdit, {
        range: range(0, 13, 15),
        newText,
      });
    }
  });

  it('follows the files that a fixture extends, and takes nothing from a broken one', async () => {
    const editor = await startEditor({ files: { 'job.fixture.json': { extends: 'base.json' } } });
    await editor.open("x = input_task['']");
    for (const [base, expected] of [
      [{ input_task: { a: 1 } }, ['a']],
      [{ input_task: { bb: 1 } }, ['bb']],
      ['{', []],
    ]) {
      editor.write({ 'base.json': base });
      assert.deepEqual(
        (await editor.ask('completion', at(0, 16))).map(({ label }) => label),
        expected,
      );
    }
  });

  it("shows each case's values from the last run, until an edit", async () => {
    const cases = { one: { input_task: { n: 1 } }, two: { input_task: { n: 2 } } };
    const editor = await startEditor({ files: { 'job.fixture.json': { cases } } });
    const text = "def f(a=0):\n  return a * 10\nx = f(a=input_task['n'])\nx = x + 1\nreturn x\n";
    await editor.open(text);
    await editor.run();
    const shown = async (...place) => (await editor.ask('hover', at(...place))).contents.value;
    assert.match(await shown(1, 9), /\n1 {2}# one\n2 {2}# two/);
    assert.match(await shown(3, 4), /\n10 {2}# one\n20 {2}# two/);
    assert.match(await shown(4, 7), /\n11 {2}# one\n21 {2}# two/);
    await editor.change({ text: `${text}\n` });
    assert.doesNotMatch(await shown(4, 7), /last run/);
  });

  it('shows HTML and links from sneq.json as text', async () => {
    const doc = '<b>x</b> [a](b) https://example.com `<i>`';
    const editor = await startEditor({
      capabilities: MARKDOWN,
      files: { 'sneq.json': { functions: { 'api.x.y': { doc } } } },
    });
    await editor.open('return api.x.y()');
    const { value } = (await editor.ask('hover', at(0, 13))).contents;
    assert.ok(value.includes('\\<b>x\\</b> [a]\\(b) https\\://example.com `<i>`'), value);
  });
});
