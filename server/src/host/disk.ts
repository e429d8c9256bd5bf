import {
  closeSync,
  existsSync,
  lstatSync,
  openSync,
  readdirSync,
  readSync,
  realpathSync,
  statSync,
} from 'node:fs';
import { basename, dirname, isAbsolute, join, relative, resolve, sep } from 'node:path';
import { type DecodedText, decodeSource, type SizeLimit } from '../text/encoding';
import { Unusable, type Source } from '../text/unusable';
import type { Files, Listing } from '../workspace/files';

export const WILDCARD = /[*?]/;

const CHUNK_BYTES = 64 * 1024;

const MAY_BE_ABSENT = { throwIfNoEntry: false };

const CAUSES: Readonly<Record<string, string>> = {
  ENOTDIR: 'does not exist',
  EISDIR: 'is a folder, not a file',
  EACCES: 'cannot be read: permission is denied',
  EPERM: 'cannot be read: permission is denied',
  ELOOP: 'is a link that leads back to itself',
};

export const DISK: Files = {
  paths: { basename, dirname, join, resolve, displayName },
  read: readSource,
  entryAt,
  list,
  realPath,
};

/** One byte past the limit at most, which is enough to refuse the file. */
export function readBytes(path: string, limit: SizeLimit): Buffer {
  return onDisk(path, () => readStart(path, limit.value + 1));
}

export function readSource(path: string, limit: SizeLimit): Source & DecodedText {
  return decodeSource(readBytes(path, limit), displayName(path), limit);
}

export async function readStandardInput(limit: SizeLimit): Promise<Source & DecodedText> {
  const chunks: Buffer[] = [];
  let total = 0;
  for await (const chunk of process.stdin as AsyncIterable<Buffer>) {
    chunks.push(chunk);
    if ((total += chunk.length) > limit.value) break;
  }
  return decodeSource(Buffer.concat(chunks), 'standard input', limit);
}

function list(folder: string): Listing {
  const entries = onDisk(folder, () => readdirSync(folder, { withFileTypes: true }))
    .sort((a, b) => (a.name < b.name ? -1 : 1))
    .map(
      (entry) =>
        ({
          name: entry.name,
          kind: entry.isDirectory() ? 'folder' : entry.isFIFO() ? 'pipe' : 'file',
        }) as const,
    );
  return { entries, keyOf: nameKeyIn(folder, entries) };
}

export function entryAt(path: string): 'file' | 'folder' | undefined {
  const stats = onDisk(path, () => statSync(path, MAY_BE_ABSENT) ?? lstatSync(path, MAY_BE_ABSENT));
  return stats && (stats.isDirectory() ? 'folder' : 'file');
}

export function realPath(path: string): string {
  return existsSync(path) ? onDisk(path, () => realpathSync.native(path)) : resolve(path);
}

/** Asks the disk for one of the folder's entries in another case, as every system has disks of both sorts. */
function nameKeyIn(folder: string, entries: Listing['entries']): Listing['keyOf'] {
  const names = new Set(entries.map(({ name }) => name));
  const otherCase = (letter: string): string => (letter < 'a' ? letter.toLowerCase() : letter.toUpperCase());
  const unlisted = [...names]
    .map((name) => name.replace(/[a-z]/i, otherCase))
    .find((name) => !names.has(name));
  const ignoresCase = unlisted !== undefined && existsSync(join(folder, unlisted));
  return ignoresCase ? (name) => name.normalize().toLowerCase() : (name) => name;
}

/** Relative to the working folder if it is inside it. */
export function displayName(path: string): string {
  const inside = relative('', path);
  return inside.split(sep)[0] === '..' || isAbsolute(inside) ? resolve(path) : inside || '.';
}

/** In chunks, because a pipe or a device has no size to ask for. */
function readStart(path: string, mostBytes: number): Buffer {
  const descriptor = openSync(path, 'r');
  try {
    const chunks: Buffer[] = [];
    for (let total = 0; total < mostBytes;) {
      const chunk = Buffer.allocUnsafe(CHUNK_BYTES);
      const length = readSync(descriptor, chunk);
      if (length === 0) break;
      chunks.push(chunk.subarray(0, length));
      total += length;
    }
    return Buffer.concat(chunks);
  } finally {
    closeSync(descriptor);
  }
}

function onDisk<T>(path: string, action: () => T): T {
  try {
    return action();
  } catch (error) {
    if (!(error instanceof Error && 'code' in error)) throw error;
    const cause = error.code === 'ENOENT' ? absence(path) : CAUSES[String(error.code)];
    throw new Unusable(`${displayName(path)} ${cause ?? `cannot be read (${error.message})`}.`);
  }
}

function absence(path: string): string {
  if (lstatSync(path, MAY_BE_ABSENT)) return 'is a link to a file that does not exist';
  if (existsSync(`${path}.sneq`))
    return `does not exist. For the script, write \`${displayName(path)}.sneq\``;
  if (WILDCARD.test(path)) return 'does not exist. Name one file here, without a wildcard';
  // Node lists such a name with the replacement character, and then cannot find it.
  return path.includes('\ufffd') ? 'cannot be opened, as its name is not UTF-8. Rename it' : 'does not exist';
}
