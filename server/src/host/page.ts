import { join } from 'node:path';
import { Unusable } from '../text/unusable';
import { displayName, entryAt, readBytes } from './disk';
import { createFiles, rewriteSource } from './write';

const PAGE_SIZE = { value: 16 * 1024 * 1024, label: '16 MiB' };
/** How web/index.html starts. */
const PAGE_START = /^<!doctype html>[^]{0,200}<meta name="generator" content="sneq page"/;

/** Copies the page that the build put beside the bundle. Replaces only an earlier page. Throws `Unusable`. */
export function writePage(path: string): void {
  if (path.trim() === '' || /[\\/]$/.test(path) || entryAt(path) === 'folder') {
    throw new Unusable(`The page needs a file's name, such as ${join(path.trim(), 'sneq.html')}.`);
  }
  const text = readBytes(join(__dirname, 'sneq.html'), PAGE_SIZE).toString();
  if (!entryAt(path)) return createFiles([{ path, text }]);
  const earlier = { name: displayName(path), text: readBytes(path, PAGE_SIZE).toString() };
  if (!PAGE_START.test(earlier.text)) {
    throw new Unusable(
      `${earlier.name} already exists and is not sneq's page, so it was left alone. Choose another name.`,
    );
  }
  rewriteSource(earlier, text);
}
