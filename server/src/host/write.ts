import * as fs from 'node:fs';
import { dirname, join } from 'node:path';
import { decodeText, encodeText, type DecodedText } from '../text/encoding';
import { Unusable, type Source } from '../text/unusable';
import { displayName } from './disk';

const CAUSES: Readonly<Record<string, string>> = {
  EACCES: 'permission is denied',
  EPERM: 'permission is denied',
  EBUSY: 'another program has it open',
  EROFS: 'the disk is read-only',
  ENOSPC: 'the disk is full',
  EISDIR: 'it is a folder',
  ENAMETOOLONG: 'its name is too long',
  ENOENT: 'it is no longer there',
};

/** Windows refuses a rename with these while a virus scanner or a sync program looks at either file. */
const MAY_PASS = new Set(['EPERM', 'EACCES', 'EBUSY']);
const RETRY_MILLISECONDS = [10, 20, 50, 100, 200, 400, 800];

const LINE_END = /\r\n?|\n/g;

/**
 * Replaces the text of a file, wholly or not at all. Keeps its encoding, byte-order mark, line ends (unless it
 * mixes them), mode and owner, and writes through a link. Throws `Unusable`, also if the file is no longer
 * `original`.
 */
export function rewriteSource(original: Source, text: string): void {
  const { name } = original;
  writing(name, () => {
    const target = fs.realpathSync(name);
    const stats = fs.statSync(target);
    if (!stats.isFile()) throw new Unusable(`${name} cannot be written: it is not an ordinary file.`);
    // A rename would replace even a read-only file.
    if ((stats.mode & 0o222) === 0) throw new Unusable(`${name} cannot be written: it is read-only.`);
    fs.accessSync(target, fs.constants.W_OK);
    const bytes = encodedLike(readUnchanged(target, original), text, name);
    withDraft(target, bytes, stats, (draft) => renameOver(draft, target, original));
  });
}

function readUnchanged(path: string, { name, text }: Source): DecodedText {
  const present = decodeText(fs.readFileSync(path), name);
  if (present.text === text) return present;
  throw new Unusable(`${name} changed while sneq was working, so it was left alone. Try again.`);
}

/** Writes a file of sneq's own making, and any folders that lead to it. Throws `Unusable`. */
export function writeReport(path: string, text: string): void {
  writing(displayName(path), () => {
    fs.mkdirSync(dirname(path), { recursive: true });
    fs.writeFileSync(path, text);
  });
}

/** Writes new files and the folders that lead to them, all or none, and replaces nothing. Throws `Unusable`. */
export function createFiles(files: readonly { path: string; text: string }[]): void {
  const created: string[] = [];
  try {
    for (const { path, text } of files) {
      writing(displayName(path), () => {
        fs.mkdirSync(dirname(path), { recursive: true });
        if (fs.lstatSync(path, { throwIfNoEntry: false })) {
          throw new Unusable(
            `${displayName(path)} already exists, so nothing was written. Choose another name.`,
          );
        }
        // Claimed while empty, so that a write that fails halfway is undone too.
        fs.writeFileSync(path, '', { flag: 'wx' });
        created.push(path);
        fs.writeFileSync(path, text);
      });
    }
  } catch (error) {
    for (const path of created) fs.rmSync(path, { force: true });
    throw error;
  }
}

function encodedLike(present: DecodedText, text: string, name: string): Uint8Array {
  const [lineEnd, another] = new Set(present.text.match(LINE_END));
  const bytes = encodeText({
    ...present,
    text: lineEnd && !another ? text.replace(LINE_END, lineEnd) : text,
  });
  if (bytes) return bytes;
  throw new Unusable(
    `${name} is saved as ${present.encoding}, which cannot hold the new text. Save it as UTF-8.`,
  );
}

function withDraft(
  target: string,
  bytes: Uint8Array,
  { mode, uid, gid }: fs.Stats,
  use: (draft: string) => void,
): void {
  const draft = join(dirname(target), `.sneq-${crypto.randomUUID()}.tmp`);
  const descriptor = fs.openSync(draft, 'wx', 0o600);
  try {
    try {
      fs.writeFileSync(descriptor, bytes);
      // Only root may give a file away, and only a member may give it to a group.
      if (process.getuid?.() === 0) fs.fchownSync(descriptor, uid, gid);
      else if (process.getgroups?.().includes(gid)) fs.fchownSync(descriptor, -1, gid);
      fs.fchmodSync(descriptor, mode);
      fs.fsyncSync(descriptor);
    } finally {
      fs.closeSync(descriptor);
    }
    use(draft);
  } finally {
    fs.rmSync(draft, { force: true });
  }
}

function renameOver(draft: string, target: string, original: Source): void {
  for (let attempt = 0; ; attempt++) {
    try {
      // Whatever held the file may have been saving it.
      if (attempt > 0) readUnchanged(target, original);
      return fs.renameSync(draft, target);
    } catch (error) {
      if (!(error instanceof Error && 'code' in error && MAY_PASS.has(String(error.code)))) throw error;
      const pause = RETRY_MILLISECONDS[attempt];
      if (pause === undefined) {
        throw new Unusable(
          `${original.name} cannot be written: another program has it open, or permission is denied.`,
        );
      }
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, pause);
    }
  }
}

function writing(name: string, action: () => void): void {
  try {
    action();
  } catch (error) {
    if (!(error instanceof Error && 'code' in error)) throw error;
    throw new Unusable(`${name} cannot be written: ${CAUSES[String(error.code)] ?? error.message}.`);
  }
}
