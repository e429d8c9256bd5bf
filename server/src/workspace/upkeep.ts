// Changes to a script's first fixture, for someone who never sees its JSON. Each gives the new text, or throws `Unusable`.
import type { Fixture } from '../fixtures/fixture';
import { type Json, memberOf, parseJson } from '../fixtures/json';
import { changeChildren, changeValue, layoutOf } from '../fixtures/json-edits';
import { updateEdits } from '../fixtures/update';
import { simulator } from '../simulation/simulate';
import { updateFor } from '../simulation/testing/record';
import { code } from '../text/phrases';
import { applyEdits } from '../text/span';
import { Unusable } from '../text/unusable';
import type { LoadedScript } from './load';

/** What `sneq test --update` would make of this one case. */
export function withResultUpdated(script: LoadedScript, name: string): string {
  const { fixture, file } = fixtureWith(script, name);
  const updates = script
    .casesOf(fixture)
    .filter((subject) => subject.name === name)
    .map((subject) => {
      const update = updateFor(simulator(script.checked)(subject), script.checked.lines);
      if (typeof update === 'string') throw new Unusable(update);
      return update;
    });
  return applyEdits(file.source.text, updateEdits(fixture, updates));
}

export function withoutCase(script: LoadedScript, name: string): string {
  const { file } = fixtureWith(script, name);
  const { text } = file.source;
  const section = memberOf(file, 'cases');
  const entry = memberOf(section, name);
  if (!section || !entry)
    throw new Unusable(`${code(name)} stands in while there is no saved case, so it cannot be removed.`);
  return applyEdits(text, changeChildren(section, new Set([entry]), [], layoutOf(text)));
}

/** A case that names a zone of its own keeps it. */
export function withZone(script: LoadedScript, zone: string): string {
  const file = script.fixtures()[0]?.files.at(-1) ?? parseJson({ name: 'the new fixture', text: '' });
  const { text } = file.source;
  const written = memberOf(file, 'timezone');
  const edits = written
    ? changeValue(written, undefined, zone, layoutOf(text))
    : changeChildren(file, new Set(), [['timezone', zone]], layoutOf(text));
  return applyEdits(text, edits);
}

function fixtureWith(script: LoadedScript, name: string): { fixture: Fixture; file: Json } {
  const [fixture] = script.fixtures();
  const file = fixture?.files.at(-1);
  if (!file || !fixture?.cases.has(name)) throw new Unusable(`The case ${code(name)} is gone.`);
  return { fixture, file };
}
