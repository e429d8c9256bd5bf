import { basename, dirname, join, resolve } from 'pathe';
import { Unusable } from '../text/unusable';
import { type Files, type Paths, withUnsaved } from './files';

const PATHS: Paths = {
  basename,
  dirname,
  join,
  resolve: (...parts) => resolve('/', ...parts),
  displayName: (path) => resolve('/', path).replace(/^\//, '') || '.',
};

/** Files that are only these texts, by path. A relative path starts at the top folder. */
export function memoryFiles(textsByPath: Readonly<Record<string, string>>): Files {
  const texts = new Map(Object.entries(textsByPath).map(([path, text]) => [PATHS.resolve(path), text]));
  const namesIn = (folder: string): string[] => {
    const prefix = join(PATHS.resolve(folder), '/');
    const inside = [...texts.keys()].filter((path) => path.startsWith(prefix));
    return [...new Set(inside.map((path) => path.slice(prefix.length).replace(/\/.*/s, '')))].sort();
  };
  const entryAt: Files['entryAt'] = (path) => {
    if (texts.has(PATHS.resolve(path))) return 'file';
    return PATHS.resolve(path) === '/' || namesIn(path).length > 0 ? 'folder' : undefined;
  };
  const withoutTexts: Files = {
    paths: PATHS,
    entryAt,
    realPath: PATHS.resolve,
    list: (folder) => ({
      entries: namesIn(folder).map((name) => ({ name, kind: entryAt(join(folder, name)) ?? 'file' })),
      keyOf: (name) => name,
    }),
    read(path) {
      const cause = entryAt(path) ? 'is a folder, not a file' : 'does not exist';
      throw new Unusable(`${PATHS.displayName(path)} ${cause}.`);
    },
  };
  return withUnsaved(withoutTexts, texts);
}
