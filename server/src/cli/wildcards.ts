// Windows shells hand `*.sneq` over as it was typed.
import { basename, dirname, join } from 'node:path';
import { WILDCARD } from '../host/disk';
import { code } from '../text/phrases';
import { type Skipped, Unusable } from '../text/unusable';
import type { Files } from '../workspace/files';
import { isSearched } from '../workspace/scripts';

/**
 * The paths of a command line, or else the working folder. A wildcard gives the folders that it matches, and
 * the files that have the `ending`. Brackets are ordinary characters, as they are on Windows.
 */
export function expandPaths(
  files: Files,
  typed: readonly string[],
  ending: RegExp,
  skipped: Skipped,
): string[] {
  if (typed.length === 0) return ['.'];
  const expand = (path: string): string[] => {
    if (!WILDCARD.test(path) || files.entryAt(path)) return [path];
    const found = matches(files, path).filter(
      (each) => ending.test(each) || files.entryAt(each) === 'folder',
    );
    if (found.length > 0) return found;
    throw new Unusable(`No script matches the pattern ${code(path)}.`);
  };
  return typed.flatMap((path) => skipped.attempt(() => expand(path)).flat());
}

function matches(files: Files, pattern: string): string[] {
  if (!WILDCARD.test(pattern) || dirname(pattern) === pattern) return [pattern];
  const last = basename(pattern);
  return matches(files, dirname(pattern))
    .filter((folder) => files.entryAt(folder) === 'folder')
    .flatMap((folder) => (last === '**' ? foldersFrom(files, folder) : matchesIn(files, folder, last)));
}

function matchesIn(files: Files, folder: string, pattern: string): string[] {
  if (!WILDCARD.test(pattern)) return [join(folder, pattern)].filter((path) => files.entryAt(path));
  const { entries, keyOf } = files.list(folder);
  const source = keyOf(pattern)
    .replace(/[$()+.[\\\]^{|}]/g, '\\$&')
    .replace(/\*+|\?/g, (wildcard) => (wildcard === '?' ? '.' : '.*'));
  const expression = new RegExp(`^${source}$`, 'su');
  return entries
    .filter(({ name }) => (isSearched(name) || pattern.startsWith('.')) && expression.test(keyOf(name)))
    .map(({ name }) => join(folder, name));
}

function foldersFrom(files: Files, folder: string): string[] {
  const inside = files.list(folder).entries.filter(({ kind, name }) => kind === 'folder' && isSearched(name));
  return [folder, ...inside.flatMap(({ name }) => foldersFrom(files, join(folder, name)))];
}
