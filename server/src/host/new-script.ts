import { basename, dirname, join, resolve } from 'node:path';
import { code } from '../text/phrases';
import { Unusable } from '../text/unusable';
import { FIXTURE_ENDING } from '../workspace/fixtures';
import { SCRIPT_ENDING } from '../workspace/scripts';
import { templateTexts } from '../workspace/templates';
import { displayName, entryAt } from './disk';
import { createFiles } from './write';

/**
 * Copies a template and its fixture, both or neither, and gives their paths. `name` starts from `folder`. It
 * may end in `.sneq`, or be a folder. Throws `Unusable`.
 */
export function createFromTemplate(
  id: string,
  folder: string,
  name = `${id}.sneq`,
): { script: string; fixture: string } {
  const texts = templateTexts(id);
  const stem = stemFor(id, folder, name);
  const [script, fixture] = [`${stem}.sneq`, stem + FIXTURE_ENDING];
  createFiles([
    { path: script, text: texts.script },
    { path: fixture, text: texts.fixture },
  ]);
  return { script, fixture };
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
