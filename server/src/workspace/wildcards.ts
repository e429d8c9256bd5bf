// Windows shells hand `*.sneq` over as it was typed.
import { basename, dirname, join } from 'node:path';
import { code } from '../text/phrases';
import { type Skipped, Unusable } from '../text/unusable';
import { entryAt, nameKeyIn, readFolder, WILDCARD } from './files';
import { isSearched } from './scripts';

/**
 * The paths of a command line, or else the working folder. A wildcard gives the folders that it matches, and
 * the files that have the `ending`. Brackets are ordinary characters, as they are on Windows.
 */
export function expandPaths(typed: readonly string[], ending: RegExp, skipped: Skipped): string[] {
  if (typed.length === 0) return ['.'];
  const expand = (path: string): string[] => {
    if (!WILDCARD.test(path) || entryAt(path)) return [path];
    const found = matches(path).filter((each) => ending.test(each) || entryAt(each) === 'folder');
    if (found.length > 0) return found;
    throw new Unusable(`No script matches the pattern ${code(path)}.`);
  };
  return typed.flatMap((path) => skipped.attempt(() => expand(path)).flat());
}

function matches(pattern: string): string[] {
  if (!WILDCARD.test(pattern) || dirname(pattern) === pattern) return [pattern];
  const last = basename(pattern);
  return matches(dirname(pattern))
    .filter((folder) => entryAt(folder) === 'folder')
    .flatMap((folder) => (last === '**' ? foldersFrom(folder) : matchesIn(folder, last)));
}

function matchesIn(folder: string, pattern: string): string[] {
  if (!WILDCARD.test(pattern)) return [join(folder, pattern)].filter((path) => entryAt(path));
  const entries = readFolder(folder);
  const keyOf = nameKeyIn(folder, entries);
  const source = keyOf(pattern)
    .replace(/[$()+.[\\\]^{|}]/g, '\\$&')
    .replace(/\*+|\?/g, (wildcard) => (wildcard === '?' ? '.' : '.*'));
  const expression = new RegExp(`^${source}$`, 'su');
  return entries
    .filter(({ name }) => (isSearched(name) || pattern.startsWith('.')) && expression.test(keyOf(name)))
    .map(({ name }) => join(folder, name));
}

function foldersFrom(folder: string): string[] {
  const inside = readFolder(folder).filter((entry) => entry.isDirectory() && isSearched(entry.name));
  return [folder, ...inside.flatMap(({ name }) => foldersFrom(join(folder, name)))];
}
