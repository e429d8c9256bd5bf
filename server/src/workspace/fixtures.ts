import { basename, dirname, join, resolve } from 'node:path';
import { loadFixture, type Fixture } from '../fixtures/fixture';
import { LIMITS } from '../text/limits';
import { entryAt, readFolder } from './files';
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
  const names = readFolder(folder).map(({ name }) => name);
  return fixtureNames(basename(scriptPath), names).map((name) => join(folder, name));
}

/** Those of the names in a folder that are a script's fixtures, the main one first. */
export function fixtureNames(scriptName: string, names: readonly string[]): string[] {
  const prefixOf = (script: string): string => `${script.replace(SCRIPT_ENDING, '')}.`;
  const own = prefixOf(scriptName);
  const longer = names
    .filter((name) => SCRIPT_ENDING.test(name))
    .map(prefixOf)
    .filter((prefix) => prefix.length > own.length && prefix.startsWith(own));
  const isMain = (name: string): number => Number(name.length === own.length - 1 + FIXTURE_ENDING.length);
  return names
    .filter((name) => name.startsWith(own) && name.endsWith(FIXTURE_ENDING))
    .filter((name) => !longer.some((prefix) => name.startsWith(prefix)))
    .sort((a, b) => isMain(b) - isMain(a));
}
