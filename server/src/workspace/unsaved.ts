// The editor's text of open scripts and fixtures, which stands in for what is on disk.
import { resolve } from 'node:path';
import type { Source } from '../text/unusable';
import { displayName, noteRead, readSource, type SizeLimit, tooLarge } from './files';

/** By absolute path. The language server keeps it up to date, and each worker starts with a copy. */
export const unsavedTexts = new Map<string, string>();

/** A file as its author sees it. Throws `Unusable`. */
export function readLatest(path: string, limit: SizeLimit): Source {
  const text = unsavedTexts.get(resolve(path));
  if (text === undefined) return readSource(path, limit);
  noteRead(path);
  const name = displayName(path);
  if (Buffer.byteLength(text) > limit.value) throw tooLarge(name, limit);
  return { name, text };
}
