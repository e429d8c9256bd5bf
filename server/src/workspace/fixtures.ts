import { basename, dirname, join, resolve } from 'node:path';
import { loadFixture, type Fixture } from '../fixtures/fixture';
import { LIMITS } from '../text/limits';
import { entryAt, type NameKey, nameKeyIn, readFolder } from './files';
import { SCRIPT_ENDING } from './scripts';
import { readLatest } from './unsaved';

export const FIXTURE_ENDING = '.fixture.json';

/** The fixtures beside a script, read afresh. A script with no path has none. Throws `Unusable`. */
export function fixturesFor(scriptPath: string | undefined): Fixture[] {
  return scriptPath === undefined ? [] : fixturePaths(scriptPath).map(readFixture);
}

/** In order, each once. */
export function caseNamesIn(fixtures: readonly Fixture[]): string[] {
  return [...new Set(fixtures.flatMap(({ cases }) => [...cases.keys()]))];
}

export function readFixture(path: string): Fixture {
  return loadFixture(readLatest(path, LIMITS.fixtureBytes), (extended, from) =>
    readLatest(resolve(dirname(from.name), extended.replaceAll('\\', '/')), LIMITS.fixtureBytes),
  );
}

export function mainFixturePath(scriptPath: string): string {
  return scriptPath.replace(SCRIPT_ENDING, '') + FIXTURE_ENDING;
}

export function fixturePaths(scriptPath: string): string[] {
  const folder = dirname(scriptPath);
  if (entryAt(folder) !== 'folder') return [];
  const entries = readFolder(folder);
  const names = entries.map(({ name }) => name);
  return fixtureNames(basename(scriptPath), names, nameKeyIn(folder, entries)).map((name) =>
    join(folder, name),
  );
}

/** Those of the names in a folder that are a script's fixtures, the main one first. */
export function fixtureNames(scriptName: string, names: readonly string[], keyOf: NameKey): string[] {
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
export function scriptBeside(fixture: string): string | undefined {
  const folder = dirname(fixture);
  const entries = readFolder(folder);
  const [names, keyOf] = [entries.map(({ name }) => name), nameKeyIn(folder, entries)];
  const [script] = names
    .filter((name) => SCRIPT_ENDING.test(name) && fixtureNames(name, [basename(fixture)], keyOf).length > 0)
    .sort((a, b) => b.length - a.length);
  return script === undefined ? undefined : join(folder, script);
}
