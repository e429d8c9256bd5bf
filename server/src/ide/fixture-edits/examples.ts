// Writes what a search found into a fixture, and keeps the file's comments and layout.
import { encode } from '../../fixtures/encode';
import { type Fixture, SAMPLE_FIXTURE } from '../../fixtures/fixture';
import { memberOf } from '../../fixtures/json';
import { changeChildren, changeValue, layoutOf } from '../../fixtures/json-edits';
import { asWritten, smallestOverrides } from '../../fixtures/smallest';
import type { Example } from '../../search/exploration';
import type { TextEdit } from '../../text/span';
import { Dict } from '../../values/dict';
import type { Value } from '../../values/value';

export function fixtureText(fixture: Dict): string {
  return `${encode(fixture, layoutOf(''), '')}\n`;
}

export function addCases(fixture: Fixture, examples: readonly Example[]): TextEdit[] {
  const added = new Map<string, Value>();
  // A fixture without cases is one case, which must go on being run.
  const isOneCase = fixture.cases === SAMPLE_FIXTURE.cases;
  if (isOneCase && fixture.files.some((file) => file.type === 'object' && file.members.size > 0))
    added.set('default', Dict.of({}));
  for (const { name, subject, top } of examples) {
    let free = name;
    for (let count = 2; fixture.cases.has(free) || added.has(free); count++) free = `${name} (${count})`;
    const pinned = Dict.of(top.setsNow ? {} : { now: subject.now });
    added.set(free, asWritten(pinned.merge(smallestOverrides(subject, top)), subject));
  }
  return addUnder(fixture, 'cases', [...added]);
}

/** Takes the place of the file's own entry for that path. */
export function addPossible(fixture: Fixture, path: string, value: Value): TextEdit[] {
  const present = memberOf(memberOf(fixture.files.at(-1), 'possible'), path);
  if (!present) return addUnder(fixture, 'possible', [[path, value]]);
  const layout = layoutOf(present.source.text);
  if (present.type !== 'object' || !(value instanceof Dict))
    return changeValue(present, undefined, value, layout);
  // The other limits still hold.
  const replaced = value.entries().flatMap(([key]) => memberOf(present, key) ?? []);
  return changeChildren(present, new Set(replaced), value.entries(), layout);
}

function addUnder({ files }: Fixture, key: string, members: [string, Value][]): TextEdit[] {
  const own = files.at(-1);
  if (!own) return [];
  const section = memberOf(own, key);
  const layout = layoutOf(own.source.text);
  return section
    ? changeChildren(section, new Set(), members, layout)
    : changeChildren(own, new Set(), [[key, Dict.from(members)]], layout);
}
