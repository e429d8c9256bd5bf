import assert from 'node:assert/strict';
import { Language, Parser } from 'web-tree-sitter';
import { check } from '../../server/src/checker/check';
import { format } from '../../server/src/formatter/format';
import { fixesFor } from '../../server/src/ide/fixes';
import { fixAll } from '../../server/src/ide/fixes/fix-all';
import { parse } from '../../server/src/syntax/parse';
import { walk } from '../../server/src/syntax/walk';
import { anyText, editSequence } from './inputs';
import { assertInside, assertReadable, fuzz } from './fuzz';

describe('any text', () => {
  let parser;
  before(async () => (parser = new Parser().setLanguage(await Language.load('dist/tree-sitter-sneq.wasm'))));
  after(() => parser.delete());

  fuzz('is accepted only if the grammar accepts it as a whole', anyText, (text) => {
    // The grammar reserves these words more widely than the scanner does.
    if (/lambda|try|import|except/.test(text) || parse(text).problems.length > 0) return;
    const tree = parser.parse(text);
    const { hasError } = tree.rootNode;
    tree.delete();
    assert.ok(!hasError, 'The grammar refuses it');
  });

  fuzz('gives distinct nodes that lie inside their parents', anyText, (text) => {
    const seen = new Set();
    walk(parse(text).body, (node, parent) => {
      assertInside(node, parent ?? text, `A ${node.kind} in a ${parent?.kind}`);
      assert.ok(seen.size < seen.add(node).size, `A ${node.kind} is in the tree twice`);
    });
  });

  fuzz('gets readable diagnostics and fixes inside it', anyText, (text) => {
    const checked = check(text);
    for (const diagnostic of checked.diagnostics) {
      const { code, message, related } = diagnostic;
      for (const span of [diagnostic, related ?? diagnostic]) assertInside(span, text, code);
      assertReadable(message, text);
      for (const { title, edits } of fixesFor(checked, diagnostic)) {
        assertReadable(title, text);
        let start = 0;
        for (const edit of edits.toSorted((a, b) => a.start - b.start || a.end - b.end)) {
          assertInside(edit, { start, end: text.length }, `An edit for ${code}`);
          assertReadable(edit.text, text);
          start = edit.end;
        }
      }
    }
  });

  fuzz('runs out of safe fixes', anyText, (text) => {
    const { checked } = fixAll(check(text), check);
    const [left] = fixAll(checked, check).applied;
    assert.ok(!left, `This fix never ends: ${left?.title}`);
  });

  fuzz(
    'is refused by the formatter for a fault of its own, or formatted once and for all',
    anyText,
    (text) => {
      for (const style of [
        { indent: 4, lineWidth: 88 },
        { indent: 2, lineWidth: 30 },
      ]) {
        const result = format(parse(text), style);
        if (result.obstacle) assert.doesNotMatch(result.obstacle.message, /bug/);
        else assert.deepEqual(format(parse(result.text), style), result);
      }
    },
  );

  fuzz('gives the same tree and diagnostics after edits as when it is opened', editSequence, (texts) => {
    const results = texts.map((text) => check(text));
    for (const { script, diagnostics } of results) {
      // An empty script leaves nothing to reuse.
      parse('');
      const fresh = check(script.text);
      assert.deepEqual(script, fresh.script);
      assert.deepEqual(diagnostics, fresh.diagnostics);
    }
  });
});
