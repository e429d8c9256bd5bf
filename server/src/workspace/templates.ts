import { readFileSync } from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import { code, didYouMean } from '../text/phrases';
import { closest } from '../text/spelling';
import { Unusable } from '../text/unusable';
import { displayName, entryAt } from './files';
import { FIXTURE_ENDING } from './fixtures';
import { SCRIPT_ENDING } from './scripts';
import { TEMPLATE_CATALOG } from './template-catalog';
import { createFiles } from './write';

/** Beside `dist/`, which this code runs from, in the npm package and in the extension alike. */
const EXAMPLES = join(__dirname, '..', 'examples');

/**
 * Copies a template and its fixture, both or neither, and gives their paths. `name` starts from `folder`. It
 * may end in `.sneq`, or be a folder. Throws `Unusable`.
 */
export function createFromTemplate(
  id: string,
  folder: string,
  name = `${id}.sneq`,
): { script: string; fixture: string } {
  requireTemplate(id);
  const stem = stemFor(id, folder, name);
  const [script, fixture] = [`${stem}.sneq`, stem + FIXTURE_ENDING];
  createFiles([
    { path: script, bytes: readFileSync(join(EXAMPLES, `${id}.sneq`)) },
    { path: fixture, bytes: readFileSync(join(EXAMPLES, id + FIXTURE_ENDING)) },
  ]);
  return { script, fixture };
}

function requireTemplate(id: string): void {
  const ids = TEMPLATE_CATALOG.items.map((template) => template.id);
  if (ids.includes(id)) return;
  const guess = closest(id, ids) ?? ids.find((each) => id.length > 2 && each.includes(id.toLowerCase()));
  throw new Unusable(`There is no template ${code(id)}.${didYouMean(guess)} \`sneq new\` lists them all.`);
}

/** The path of both files, without their endings. */
function stemFor(id: string, folder: string, name: string): string {
  if (name.trim() === '') throw new Unusable(`The script needs a name, such as ${code(id)}.`);
  const path = resolve(folder, name);
  const endsInSlash = /[\\/]$/.test(name);
  requireNoFileAlong(endsInSlash ? path : dirname(path));
  if (endsInSlash || entryAt(path) === 'folder') return join(path, id);
  if (basename(path).startsWith('.')) {
    throw new Unusable(
      `${code(basename(path))} would be a hidden file, which \`sneq test\` skips. Choose a name that does not start with a dot.`,
    );
  }
  return path.replace(SCRIPT_ENDING, '');
}

function requireNoFileAlong(folder: string): void {
  if (dirname(folder) !== folder) requireNoFileAlong(dirname(folder));
  if (entryAt(folder) === 'file') {
    throw new Unusable(
      `${displayName(folder)} is a file, not a folder. Choose another place for the script.`,
    );
  }
}
