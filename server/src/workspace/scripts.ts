import { LIMITS } from '../text/limits';
import { orUnusable, Unusable, type Source } from '../text/unusable';
import type { Files } from './files';

export const SCRIPT_ENDING = /\.sneq$/i;

export function readScript(files: Files, path: string): Source {
  return files.read(path, LIMITS.scriptBytes);
}

/**
 * The files named, and every script inside the folders named, each once. The search skips hidden folders,
 * node_modules and links to folders, and goes on past a folder that it cannot read.
 */
export function findScripts(
  files: Files,
  paths: readonly string[],
  skip: (reason: Unusable) => void,
): string[] {
  return findFiles(files, paths, SCRIPT_ENDING, skip);
}

export function isSearched(name: string): boolean {
  return !name.startsWith('.') && name !== 'node_modules';
}

/** As `findScripts`, for files with another ending. */
export function findFiles(
  files: Files,
  paths: readonly string[],
  ending: RegExp,
  skip: (reason: Unusable) => void,
): string[] {
  const found = new Set<string>();
  const search = (path: string): void => {
    if (files.entryAt(path) !== 'folder') return void found.add(files.paths.resolve(path));
    for (const entry of files.list(path).entries) {
      if (!isSearched(entry.name)) continue;
      if (entry.kind === 'folder') visit(files.paths.join(path, entry.name));
      // Reading a pipe would wait for ever.
      else if (ending.test(entry.name) && entry.kind !== 'pipe')
        found.add(files.paths.resolve(path, entry.name));
    }
  };
  const visit = (path: string): void => {
    const failure = orUnusable(() => search(path));
    if (failure instanceof Unusable) skip(failure);
  };
  paths.forEach(visit);
  return [...found];
}
