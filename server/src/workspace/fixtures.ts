import { loadFixture, type Fixture } from '../fixtures/fixture';
import { LIMITS } from '../text/limits';
import type { Source } from '../text/unusable';
import type { Files, Listing } from './files';
import { SCRIPT_ENDING } from './scripts';

export const FIXTURE_ENDING = '.fixture.json';

/** The fixtures beside a script, read afresh. A script with no path has none. Throws `Unusable`. */
export function fixturesFor(files: Files, scriptPath: string | undefined): Fixture[] {
  return scriptPath === undefined
    ? []
    : fixturePaths(files, scriptPath).map((path) => readFixture(files, path));
}

/** In order, each once. */
export function caseNamesIn(fixtures: readonly Fixture[]): string[] {
  return [...new Set(fixtures.flatMap(({ cases }) => [...cases.keys()]))];
}

export function readFixture(files: Files, path: string): Fixture {
  return loadFixture(files.read(path, LIMITS.fixtureBytes), (extended, from) =>
    files.read(linkedPath(files, extended, from), LIMITS.fixtureBytes),
  );
}

/** Where a path that is written in a fixture leads. */
export function linkedPath({ paths }: Files, written: string, from: Source): string {
  return paths.resolve(paths.dirname(from.name), written.replaceAll('\\', '/'));
}

export function mainFixturePath(scriptPath: string): string {
  return scriptPath.replace(SCRIPT_ENDING, '') + FIXTURE_ENDING;
}

export function fixturePaths(files: Files, scriptPath: string): string[] {
  const folder = files.paths.dirname(scriptPath);
  if (files.entryAt(folder) !== 'folder') return [];
  const { entries, keyOf } = files.list(folder);
  const names = entries.map(({ name }) => name);
  return fixtureNames(files.paths.basename(scriptPath), names, keyOf).map((name) =>
    files.paths.join(folder, name),
  );
}

/** Those of the names in a folder that are a script's fixtures, the main one first. */
export function fixtureNames(
  scriptName: string,
  names: readonly string[],
  keyOf: Listing['keyOf'],
): string[] {
  const prefixOf = (script: string): string => keyOf(`${script.replace(SCRIPT_ENDING, '')}.`);
  const own = prefixOf(scriptName);
  const longer = names
    .filter((name) => SCRIPT_ENDING.test(name))
    .map(prefixOf)
    .filter((prefix) => prefix.length > own.length && prefix.startsWith(own));
  const isOwn = (key: string): boolean =>
    key.startsWith(own) && key.endsWith(FIXTURE_ENDING) && !longer.some((prefix) => key.startsWith(prefix));
  const isMain = (name: string): number => Number(keyOf(name) === keyOf(mainFixturePath(scriptName)));
  return names.filter((name) => isOwn(keyOf(name))).sort((a, b) => isMain(b) - isMain(a));
}

/** The script beside a fixture that it belongs to, if any. */
export function scriptBeside(files: Files, fixture: string): string | undefined {
  const folder = files.paths.dirname(fixture);
  const { entries, keyOf } = files.list(folder);
  const names = entries.map(({ name }) => name);
  const [script] = names
    .filter(
      (name) =>
        SCRIPT_ENDING.test(name) && fixtureNames(name, [files.paths.basename(fixture)], keyOf).length > 0,
    )
    .sort((a, b) => b.length - a.length);
  return script === undefined ? undefined : files.paths.join(folder, script);
}
