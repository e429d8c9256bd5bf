import { cpSync, existsSync, readFileSync, rmSync } from 'node:fs';
import { join, posix } from 'node:path';

/** The links of a Markdown page that stay on this computer, with paths as the page's own is written. */
export function localLinksIn(page) {
  const links = readFileSync(page, 'utf8')
    .replace(/^```[^]*?^```|`[^`\n]*`/gm, '')
    .matchAll(/\]\((?!https?:)([^)#]*)(?:#([^)]+))?\)/g);
  return [...links].map(([, path, anchor]) => ({
    file: path ? posix.join(posix.dirname(page), path) : page,
    anchor,
  }));
}

/** Copies the README and all that its links lead to, so that they work without the repository. */
export function copyManual(folder) {
  rmSync(folder, { recursive: true, force: true });
  const files = new Set(['README.md']);
  for (const file of files) {
    // A dead link fails the tests, and need not stop a build.
    if (!existsSync(file)) continue;
    cpSync(file, join(folder, file), { recursive: true });
    if (file.endsWith('.md')) for (const link of localLinksIn(file)) files.add(link.file);
  }
}
