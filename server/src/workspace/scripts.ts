import { join, resolve } from 'node:path';
import { LIMITS } from '../text/limits';
import { orUnusable, Unusable, type Source } from '../text/unusable';
import { entryAt, readFolder } from './files';
import { readLatest } from './unsaved';

export const SCRIPT_ENDING = /\.sneq$/i;

export function readScript(path: string): Source {
  return readLatest(path, LIMITS.scriptBytes);
}

/**
 * The files named, and every script inside the folders named, each once. The search skips hidden folders,
 * node_modules and links to folders, and goes on past a folder that it cannot read.
 */
export function findScripts(paths: readonly string[], skip: (reason: Unusable) => void): string[] {
  return findFiles(paths, SCRIPT_ENDING, skip);
}

export function isSearched(name: string): boolean {
  return !name.startsWith('.') && name !== 'node_modules';
}

/** As `findScripts`, for files with another ending. */
export function findFiles(
  paths: readonly string[],
  ending: RegExp,
  skip: (reason: Unusable) => void,
): string[] {
  const found = new Set<string>();
  const search = (path: string): void => {
    if (entryAt(path) !== 'folder') return void found.add(resolve(path));
    for (const entry of readFolder(path)) {
      if (!isSearched(entry.name)) continue;
      if (entry.isDirectory()) visit(join(path, entry.name));
      // Reading a pipe would wait for ever.
      else if (ending.test(entry.name) && !entry.isFIFO()) found.add(resolve(path, entry.name));
    }
  };
  const visit = (path: string): void => {
    const failure = orUnusable(() => search(path));
    if (failure instanceof Unusable) skip(failure);
  };
  paths.forEach(visit);
  return [...found];
}
