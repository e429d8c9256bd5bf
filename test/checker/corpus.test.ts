import assert from 'node:assert/strict';
import { check } from '../../server/src/checker/check';
import { corpus } from './corpus/corpus';

/** Errors and warnings, and the hints of the rule that is wanted. */
function diagnosticsOf(text, wanted?) {
  const { diagnostics, lines } = check(text);
  return diagnostics
    .filter(({ severity, code }) => severity !== 'hint' || code === wanted)
    .map(({ start, code, message }) => ({ line: lines.lineAt(start), code, message }));
}

function markOf(found, { code, lines }) {
  if (found.length === 0) return '#-';
  if (!found.some((each) => each.code === code && lines.includes(each.line))) return 'wrong';
  return found.length === 1 ? '#!' : '#+';
}

describe('the corpus of correct scripts and their slips', () => {
  for (const { title, text, slips } of corpus) {
    it(title, () => {
      const alarms = diagnosticsOf(text);
      assert.equal(alarms.length, title.endsWith('(false alarm)') ? 1 : 0, JSON.stringify(alarms));
      for (const slip of slips) {
        const found = diagnosticsOf(slip.text, slip.code);
        assert.equal(markOf(found, slip), slip.title.slice(0, 2), `${slip.title}\n${JSON.stringify(found)}`);
      }
    });
  }
});
