import { DEFAULT_CONFIG, readConfig, type Config } from '../fixtures/config';
import { LIMITS } from '../text/limits';
import type { Files } from './files';

/** The nearest sneq.json above a script, read afresh. A script with no path has the defaults. Throws `Unusable`. */
export function configFor(files: Files, scriptPath: string | undefined): Config {
  const path =
    scriptPath === undefined
      ? undefined
      : nearestConfig(files, files.paths.dirname(files.paths.resolve(scriptPath)));
  return path === undefined ? DEFAULT_CONFIG : readConfig(files.read(path, LIMITS.fixtureBytes));
}

function nearestConfig(files: Files, folder: string): string | undefined {
  const path = files.paths.join(folder, 'sneq.json');
  if (files.entryAt(path)) return path;
  return files.paths.dirname(folder) === folder
    ? undefined
    : nearestConfig(files, files.paths.dirname(folder));
}
