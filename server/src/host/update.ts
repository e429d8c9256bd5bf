import type { Case } from '../fixtures/case';
import type { Fixture } from '../fixtures/fixture';
import { parseJson } from '../fixtures/json';
import { updateEdits, type Update } from '../fixtures/update';
import { updateFor } from '../simulation/testing/record';
import { encodeText } from '../text/encoding';
import { LIMITS } from '../text/limits';
import { applyEdits, type TextEdit } from '../text/span';
import { orUnusable, Unusable, type Source } from '../text/unusable';
import { toJson } from '../values/json';
import type { Files } from '../workspace/files';
import { scriptBeside } from '../workspace/fixtures';
import { testPaths, type TestedScript, type TestSetting } from '../workspace/test';
import { displayName, readSource, realPath } from './disk';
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
export function updatePaths(files: Files, paths: readonly string[], setting: TestSetting): UpdatedTests {
  const updated = new Map<string, UpdatedFixture>();
  for (let pass = 1; ; pass++) {
    const scripts = testPaths(files, paths, setting);
    const unrecorded = new Map<Case, string>();
    const written = plan(files, scripts, unrecorded).filter(
      ({ fixture, updates }) =>
        pass < MOST_PASSES && setting.skipped.attempt(() => save(fixture, updates))[0],
    );
    if (written.length === 0) return { scripts, updated, unrecorded };
    for (const { fixture, updates } of written) {
      const name = fixture.name ?? '';
      updated.set(name, withUpdates(updated.get(name), updates));
    }
  }
}

interface Plan {
  readonly script: string;
  readonly fixture: Fixture;
  readonly updates: readonly Update[];
}

/**
 * A file that links give to several scripts records the results of one, or each would undo the others': the
 * script beside it, or else the first.
 */
function plan(files: Files, scripts: readonly TestedScript[], unrecorded: Map<Case, string>): Plan[] {
  const plans = new Map<string, Plan>();
  for (const { name: script, checked, fixtures } of scripts) {
    for (const { fixture, cases } of fixtures) {
      const file = realPath(fixture.name ?? '');
      const owner = plans.get(file)?.script ?? scriptBeside(files, file) ?? script;
      const isOwner = realPath(owner) === realPath(script);
      const updates = cases.flatMap(({ result }) => {
        const update = updateFor(result, checked.lines);
        if (typeof update === 'string') unrecorded.set(result.case, update);
        else if (isOwner) return [update];
        else if (update.expect !== result.case.expect) unrecorded.set(result.case, sharedWith(owner, file));
        return [];
      });
      if (isOwner && !plans.has(file)) plans.set(file, { script, fixture, updates });
    }
  }
  return [...plans.values()];
}

function sharedWith(owner: string, file: string): string {
  return `This fixture is a link to ${displayName(file)}, which holds the results of ${displayName(owner)}. Replace the link with a fixture that \`extends\` that file.`;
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
  if (!source) return false;
  requireRoomFor(updates, source.name);
  const edits = updateEdits(fixture, updates);
  if (edits.length === 0) return false;
  editFixture(source, edits);
  return true;
}

/** Keeps the file's encoding, and writes nothing that could not be read again. Throws `Unusable`. */
export function editFixture(source: Source, edits: readonly TextEdit[]): void {
  const stored = readSource(source.name, LIMITS.fixtureBytes);
  const storable = (character: string): string =>
    encodeText({ ...stored, text: character }) ? character : escaped(character);
  const text = applyEdits(
    source.text,
    edits.map((edit) => ({ ...edit, text: edit.text.replace(/\P{ASCII}/gu, storable) })),
  );
  requireReadable({ name: source.name, text }, encodeText({ ...stored, text })?.length ?? 0);
  rewriteSource(source, text);
}

function escaped(text: string): string {
  return text.replace(/[^]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`);
}

/** Measures one result at a time, as the text of them all may not fit in memory. */
function requireRoomFor(updates: readonly Update[], name: string): void {
  let characters = 0;
  for (const { case: subject, expect } of updates) {
    if (expect !== subject.expect) requireSize(name, (characters += toJson(expect, '').length));
  }
}

export function requireReadable(source: Source, bytes: number): void {
  requireSize(source.name, bytes);
  const json = orUnusable(() => parseJson(source));
  if (json instanceof Unusable) throw notUpdated(source.name, json.message);
}

function requireSize(name: string, bytes: number): void {
  const { value, label } = LIMITS.fixtureBytes;
  if (bytes > value) throw notUpdated(name, `it would be larger than ${label}.`);
}

function notUpdated(name: string, cause: string): Unusable {
  return new Unusable(`${name} was not updated, as it could not be read again: ${cause}`);
}
