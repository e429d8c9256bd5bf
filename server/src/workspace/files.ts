import { isLargerThan, type SizeLimit, tooLarge } from '../text/encoding';
import type { Source } from '../text/unusable';

/** Where scripts, fixtures and settings are found. What cannot be read throws `Unusable`. */
export interface Files {
  /** How this place spells its paths, which differs on Windows. */
  readonly paths: Paths;
  readonly read: (path: string, limit: SizeLimit) => Source;
  /** Follows links. `undefined` if nothing is there. A broken link is a file, so that reading it says so. */
  readonly entryAt: (path: string) => 'file' | 'folder' | undefined;
  readonly list: (folder: string) => Listing;
  /** The one path of a file or folder, by whatever link or spelling it is reached. It need not exist. */
  readonly realPath: (path: string) => string;
}

export interface Paths {
  readonly basename: (path: string) => string;
  readonly dirname: (path: string) => string;
  readonly join: (...parts: string[]) => string;
  readonly resolve: (...parts: string[]) => string;
  /** The path as a message shows it, which still leads to the file. */
  readonly displayName: (path: string) => string;
}

export interface Listing {
  /** Sorted by name, alike on every machine. A link to a folder counts as a file. */
  readonly entries: readonly { readonly name: string; readonly kind: 'file' | 'folder' | 'pipe' }[];
  /** Gives one text for all the spellings that this folder takes for the same name. */
  readonly keyOf: (name: string) => string;
}

/** An editor's text of its open files, by absolute path. */
export type UnsavedTexts = ReadonlyMap<string, string>;

/** The files as their author sees them. */
export function withUnsaved(files: Files, texts: UnsavedTexts): Files {
  return {
    ...files,
    read(path, limit) {
      const text = texts.get(files.paths.resolve(path));
      if (text === undefined) return files.read(path, limit);
      const name = files.paths.displayName(path);
      if (isLargerThan(text, limit)) throw tooLarge(name, limit);
      return { name, text };
    },
  };
}

/** Tells `observer` of each path just before it is read or looked for. */
export function observed(files: Files, observer: (path: string) => void): Files {
  const telling =
    <Rest extends unknown[], Result>(ask: (path: string, ...rest: Rest) => Result) =>
    (path: string, ...rest: Rest): Result => {
      observer(path);
      return ask(path, ...rest);
    };
  return {
    paths: files.paths,
    read: telling(files.read),
    entryAt: telling(files.entryAt),
    list: telling(files.list),
    realPath: telling(files.realPath),
  };
}
