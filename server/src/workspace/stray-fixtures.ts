// Files that look like fixtures but belong to no script, so that nobody takes them for tested.
import type { Fixture } from '../fixtures/fixture';
import type { Problem } from '../platform/world';
import type { Unusable } from '../text/unusable';
import type { Files } from './files';
import { FIXTURE_ENDING, fixtureNames, mainFixturePath } from './fixtures';
import { findFiles, SCRIPT_ENDING } from './scripts';

/** With the slips that people and Notepad make. */
const FIXTURE_LIKE = /[._-]fixtures?(\.jsonc?|\.json\.txt|\.json\.json)$/i;

/** A warning for each such file inside the folders named, unless one of the fixtures `used` extends it. */
export function strayFixtureWarnings(
  files: Files,
  paths: readonly string[],
  used: readonly Fixture[],
  skip: (reason: Unusable) => void,
): string[] {
  const extended = new Set(
    used.flatMap((fixture) => fixture.files.map(({ source }) => files.paths.resolve(source.name))),
  );
  const named = new Set(paths.map((path) => files.paths.resolve(path)));
  const doubtful = findFiles(files, paths, FIXTURE_LIKE, skip).filter(
    (path) => !extended.has(path) && !named.has(path),
  );
  return [...new Set(doubtful.map((path) => files.paths.dirname(path)))]
    .flatMap((folder) => straysIn(files, folder))
    .filter((path) => !extended.has(path))
    .map((path) => belongsToNoScript(files, path));
}

export function belongsToNoScript(files: Files, path: string): string {
  return `${files.paths.displayName(path)} belongs to no script. The fixture of NAME.sneq is NAME${FIXTURE_ENDING}, beside it.`;
}

/** For a script that has no fixture: the files beside it that were probably meant as one. */
export function missedFixtureProblems(files: Files, scriptPath: string): Problem[] {
  const stemOf = (name: string): string | undefined => name.normalize().toLowerCase().split('.')[0];
  const script = files.paths.basename(scriptPath);
  const wanted = mainFixturePath(script);
  return straysIn(files, files.paths.dirname(scriptPath))
    .filter((path) => stemOf(files.paths.basename(path).replace(FIXTURE_LIKE, '')) === stemOf(script))
    .map((path) => ({
      code: 'unused-fixture',
      severity: 'warning',
      message: `This ran on the built-in sample, not on ${files.paths.displayName(path)}. To use that file, rename it to ${wanted}.`,
    }));
}

function straysIn(files: Files, folder: string): string[] {
  if (files.entryAt(folder) !== 'folder') return [];
  const { entries, keyOf } = files.list(folder);
  const names = entries.map(({ name }) => name);
  const scripts = names.filter((name) => SCRIPT_ENDING.test(name));
  const isOwned = (name: string): boolean =>
    scripts.some((script) => fixtureNames(script, [name], keyOf).length > 0);
  return names
    .filter((name) => FIXTURE_LIKE.test(name) && !name.startsWith('.') && !isOwned(name))
    .map((name) => files.paths.join(folder, name));
}
