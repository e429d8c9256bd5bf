import assert from 'node:assert/strict';
import { check } from '../../server/src/checker/check';
import { format } from '../../server/src/formatter/format';
import { fixesFor } from '../../server/src/ide/fixes';
import { fixAll } from '../../server/src/ide/fixes/fix-all';
import { parse } from '../../server/src/syntax/parse';
import { walk } from '../../server/src/syntax/walk';
import { anyText } from './inputs';
import { assertInside, assertReadable, fuzz } from './fuzz';

describe('any text', () => {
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
});
