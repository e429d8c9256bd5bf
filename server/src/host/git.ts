// Scripts as git remembers them. git gets its arguments as a list, so no shell reads a path or a revision.
import { spawnSync } from 'node:child_process';
import { basename, dirname, relative, resolve, sep } from 'node:path';
import { decodeSource, tooLarge } from '../text/encoding';
import { LIMITS } from '../text/limits';
import { code } from '../text/phrases';
import { Unusable, type Source } from '../text/unusable';
import { isSearched, SCRIPT_ENDING } from '../workspace/scripts';
import { displayName, entryAt, realPath } from './disk';

interface Entry {
  readonly path: string;
  readonly isLink: boolean;
  readonly id: string;
  readonly bytes: number;
}

const MOST_LINKS = 8;
const LINK_MODE = '120000';
const FILE_ENTRY = /^(\d+) blob (\w+) +(\S+)\t(.+)$/s;

/** The script as it was, named `rates.sneq at HEAD`, or `undefined` if it was not there. Throws `Unusable`. */
export function scriptAt(revision: string, path: string): Source | undefined {
  const name = `${displayName(path)} at ${revision}`;
  let target = resolve(path);
  for (let links = 0; links <= MOST_LINKS; links++) {
    // A disk that ignores case takes spellings that git does not.
    const entry = fileAt(revision, target) ?? fileAt(revision, realPath(target));
    if (!entry) return undefined;
    if (entry.bytes > LIMITS.scriptBytes.value) throw tooLarge(name, LIMITS.scriptBytes);
    const content = git(folderAround(entry.path), ['cat-file', 'blob', entry.id]);
    if (!entry.isLink) return decodeSource(content, name, LIMITS.scriptBytes);
    target = resolve(realPath(dirname(entry.path)), content.toString());
  }
  throw new Unusable(`${name} is a link that leads back to itself.`);
}

/** What `findScripts` would have found at a file or folder, which need not exist any more. Throws `Unusable`. */
export function scriptsAt(revision: string, path: string): string[] {
  const top = resolve(path);
  const isFound = (each: string): boolean =>
    each === top || (SCRIPT_ENDING.test(basename(each)) && relative(top, each).split(sep).every(isSearched));
  return entriesAt(revision, top)
    .map((entry) => entry.path)
    .filter(isFound);
}

function fileAt(revision: string, path: string): Entry | undefined {
  return entriesAt(revision, path).find((entry) => entry.path.normalize() === path.normalize());
}

function entriesAt(revision: string, path: string): Entry[] {
  const folder = folderAround(path);
  const inside = relative(folder, path).split(sep).join('/');
  return git(folder, ['ls-tree', '-r', '-z', '--long', commitOf(revision, folder), '--', `./${inside}`])
    .toString()
    .split('\0')
    .flatMap((line) => {
      const [, mode, id, bytes, name] = FILE_ENTRY.exec(line) ?? [];
      if (id === undefined || name === undefined) return [];
      return [{ path: resolve(folder, name), isLink: mode === LINK_MODE, id, bytes: Number(bytes) }];
    });
}

function commitOf(revision: string, folder: string): string {
  // git would take a leading dash for an option, and no revision has one.
  const id = revision.startsWith('-')
    ? ''
    : git(folder, ['rev-parse', '--verify', '--quiet', `${revision}^{commit}`], [0, 1])
        .toString()
        .trim();
  if (/^[\da-f]+$/.test(id)) return id;
  const advice =
    revision === 'HEAD'
      ? 'Nothing has been committed yet.'
      : 'Name one branch, tag or commit, such as `main` or `HEAD~1`. A shallow clone may have to fetch it first.';
  throw new Unusable(`git knows no revision ${code(revision)}. ${advice}`);
}

/** The path itself if it is a folder, or else the nearest one above it that exists. */
function folderAround(path: string): string {
  return entryAt(path) === 'folder' || dirname(path) === path ? path : folderAround(dirname(path));
}

function git(folder: string, args: readonly string[], goodStatuses: readonly number[] = [0]): Buffer {
  const { error, status, stdout, stderr } = spawnSync('git', ['-C', folder, '--literal-pathspecs', ...args], {
    // A git hook sets the first two, with which git would take any folder for the repository's top.
    env: { ...process.env, GIT_DIR: undefined, GIT_WORK_TREE: undefined, LC_ALL: 'C' },
    maxBuffer: Infinity,
    windowsHide: true,
  });
  if (error && 'code' in error && error.code === 'ENOENT')
    throw new Unusable('git is not installed, or is not on the PATH. Install it, or compare two files.');
  if (error) throw new Unusable(`git could not be started (${error.message}).`);
  if (status !== null && goodStatuses.includes(status)) return stdout;
  const complaint = stderr.toString().trim();
  throw new Unusable(
    complaint.includes('not a git repository')
      ? `${realPath(folder)} is not in a git repository, so it has no earlier versions. Compare two files instead.`
      : `git could not read the history of ${realPath(folder)}: ${complaint.replace(/^fatal: /, '')}`,
  );
}
