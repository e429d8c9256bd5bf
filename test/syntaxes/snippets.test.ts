import assert from 'node:assert/strict';
import snippets from '../../syntaxes/snippets.json';
import { sneq } from '../support/command';
import { folder } from '../support/folder';

/** What a user gets by tabbing through it, with `rest` typed at the final cursor. */
function expanded(body, rest) {
  const defaults = { 0: rest };
  const mirrored = (text) => text.replace(/\$(\d)/g, (_, stop) => defaults[stop]);
  const filled = `${body.join('\n')}\n`
    .replace(/\$\{\d\|([^,|]*)[^}]*\}/g, '$1')
    .replace(/\$\{(\d):([^}]*)\}/g, (_, stop, text) => (defaults[stop] = mirrored(text)));
  return mirrored(filled).replaceAll('\t', '    ');
}

describe('the snippets', () => {
  it('expand to formatted scripts that are clean and run', () => {
    const rests = { function: 'return in_hours(seconds=60)' };
    const scripts = Object.values(snippets).map(({ prefix, body }) => [
      `${prefix}.sneq`,
      expanded(body, rests[prefix] ?? 'return True'),
    ]);
    const cwd = folder(Object.fromEntries(scripts));
    for (const args of [
      ['check', '--strict'],
      ['fmt', '--check'],
      ...scripts.map(([name]) => ['run', name]),
    ]) {
      const { status, stdout, stderr } = sneq(cwd, args);
      assert.equal(status, 0, stdout + stderr);
    }
  });
});
