import { updateEdits } from '../../fixtures/update';
import { updateFor } from '../../simulation/testing/record';
import { Lines } from '../../text/lines';
import { code } from '../../text/phrases';
import { applyEdits } from '../../text/span';
import type { Files } from '../../workspace/files';
import { readFixture } from '../../workspace/fixtures';
import { loadScript } from '../../workspace/load';
import { scriptOf, testerOf } from '../../workspace/test';
import { requireReadable } from '../update';
import { rangeIn } from './locations';
import type { Range } from './messages';
import { noSuchCase } from './run';

export interface ExpectationRequest {
  readonly fixture: string;
  /** None stands for all. */
  readonly caseNames: readonly string[];
}

export interface ExpectationEdits {
  /** The fixture's text, which the edits are for. */
  readonly text: string;
  readonly edits: readonly { readonly range: Range; readonly newText: string }[];
  /** For each case whose result is left out, why. */
  readonly unrecorded: readonly string[];
}

/** What `sneq test --update` would change for these cases. Nothing is written. Throws `Unusable`. */
export function expectationEdits(
  files: Files,
  { fixture: path, caseNames }: ExpectationRequest,
): ExpectationEdits {
  const { checked, casesOf } = loadScript(files, { path: scriptOf(files, path) });
  const tester = testerOf(checked);
  const fixture = readFixture(files, path);
  const missing = caseNames.find((name) => !fixture.cases.has(name));
  if (missing !== undefined) throw noSuchCase(missing, path);

  const unrecorded: string[] = [];
  const updates = casesOf(fixture)
    .filter(({ name }) => caseNames.length === 0 || caseNames.includes(name))
    .flatMap((subject) => {
      const update = updateFor(tester.test(subject).result, checked.lines);
      if (typeof update !== 'string') return [update];
      unrecorded.push(`The result of ${code(subject.name)} was not saved. ${update}`);
      return [];
    });

  const text = fixture.files.at(-1)?.source.text ?? '';
  const edits = updateEdits(fixture, updates).toSorted((a, b) => a.start - b.start || a.end - b.end);
  const updated = applyEdits(text, edits);
  requireReadable({ name: fixture.name ?? path, text: updated }, Buffer.byteLength(updated));
  const lines = new Lines(text);
  return {
    text,
    edits: edits.map((edit) => ({ range: rangeIn(lines, edit), newText: edit.text })),
    unrecorded,
  };
}
