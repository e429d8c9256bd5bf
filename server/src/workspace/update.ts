import type { Case } from '../fixtures/case';
import type { Fixture } from '../fixtures/fixture';
import { parseJson } from '../fixtures/json';
import { updateEdits, type Update } from '../fixtures/update';
import { updateFor } from '../simulation/testing/record';
import { LIMITS } from '../text/limits';
import { applyEdits } from '../text/span';
import { Unusable, type Source } from '../text/unusable';
import { encodeText } from './encoding';
import { readSource } from './files';
import { skipping, testPaths, type TestedScript, type TestSetting } from './test';
import { rewriteSource } from './write';

export interface UpdatedFixture {
  /** The names of the cases whose `expect` changed. */
  readonly cases: ReadonlySet<string>;
  readonly pinnedNow: boolean;
}

export interface UpdatedTests {
  /** As the files now stand. */
  readonly scripts: readonly TestedScript[];
  /** By the name of the file. */
  readonly updated: ReadonlyMap<string, UpdatedFixture>;
  /** Why a case's result was not recorded. */
  readonly unrecorded: ReadonlyMap<Case, string>;
}

/** Updating one fixture can change what another inherits, which the next pass then puts right. */
const MOST_PASSES = 4;

/** Records the present results in the fixtures, and tests again. */
export function updatePaths(paths: readonly string[], setting: TestSetting): UpdatedTests {
  const updated = new Map<string, UpdatedFixture>();
  for (let pass = 1; ; pass++) {
    const scripts = testPaths(paths, setting);
    const unrecorded = new Map<Case, string>();
    const planned = scripts.flatMap(({ checked, fixtures }) =>
      fixtures.map(({ fixture, cases }) => {
        const updates = cases.flatMap(({ result }) => {
          const update = updateFor(result, checked.lines);
          if (typeof update !== 'string') return [update];
          unrecorded.set(result.case, update);
          return [];
        });
        return { fixture, updates };
      }),
    );
    const written = planned.filter(
      ({ fixture, updates }) => pass < MOST_PASSES && skipping(setting, () => save(fixture, updates))[0],
    );
    if (written.length === 0) return { scripts, updated, unrecorded };
    for (const {
      fixture: { name = '' },
      updates,
    } of written)
      updated.set(name, withUpdates(updated.get(name), updates));
  }
}

function withUpdates(earlier: UpdatedFixture | undefined, updates: readonly Update[]): UpdatedFixture {
  const names = updates.filter((each) => each.expect !== each.case.expect).map((each) => each.case.name);
  return {
    cases: new Set([...(earlier?.cases ?? []), ...names]),
    pinnedNow: earlier?.pinnedNow === true || updates.some((each) => !each.case.setsNow),
  };
}

/** Whether there was anything to write. */
function save(fixture: Fixture, updates: readonly Update[]): boolean {
  const source = fixture.files.at(-1)?.source;
  const edits = updateEdits(fixture, updates);
  if (!source || edits.length === 0) return false;
  const stored = readSource(source.name, LIMITS.fixtureBytes);
  const storable = (character: string): string =>
    encodeText({ ...stored, text: character }) ? character : escaped(character);
  const text = applyEdits(
    source.text,
    edits.map((edit) => ({ ...edit, text: edit.text.replace(/\P{ASCII}/gu, storable) })),
  );
  requireReadable({ name: source.name, text }, encodeText({ ...stored, text })?.length ?? 0);
  rewriteSource(source, text);
  return true;
}

function escaped(text: string): string {
  return text.replace(/[^]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`);
}

export function requireReadable(source: Source, bytes: number): void {
  const refusal = `${source.name} was not updated, as it could not be read again`;
  if (bytes > LIMITS.fixtureBytes.value) {
    throw new Unusable(`${refusal}: it would be larger than ${LIMITS.fixtureBytes.label}.`);
  }
  try {
    parseJson(source);
  } catch (error) {
    throw error instanceof Unusable ? new Unusable(`${refusal}: ${error.message}`) : error;
  }
}
