const assert = require('node:assert/strict');
const { readdirSync, readFileSync } = require('node:fs');
const { join } = require('node:path');
const { test } = require('node:test');
const NativeParser = require('tree-sitter');
const { Language, Parser } = require('web-tree-sitter');
const sneq = require('.');

const root = join(__dirname, '..', '..');
const filesIn = (folder) =>
  readdirSync(join(root, folder)).map((name) => readFileSync(join(root, folder, name), 'utf8'));

function outline({ type, startIndex, endIndex, children }) {
  return [type, startIndex, endIndex, ...children.map(outline)];
}

test('the native and the WASM parser give the same tree for every corpus test', async () => {
  await Parser.init();
  const wasm = new Parser().setLanguage(await Language.load(join(root, 'tree-sitter-sneq.wasm')));
  const native = new NativeParser();
  native.setLanguage(sneq);
  const cases = filesIn('test/corpus').flatMap((text) => [
    ...text.matchAll(/^=+\n(.+)\n=+\n([^]*?)\n-{3,}\n/gm),
  ]);
  assert.ok(cases.length > 30);
  for (const [, name, source] of cases) {
    assert.deepEqual(outline(native.parse(source).rootNode), outline(wasm.parse(source).rootNode), name);
  }
});

test('every query fits the grammar', () => {
  for (const query of filesIn('queries')) assert.doesNotThrow(() => new NativeParser.Query(sneq, query));
});
