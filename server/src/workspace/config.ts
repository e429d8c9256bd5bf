import { dirname, join, resolve } from 'node:path';
import { DEFAULT_CONFIG, readConfig, type Config } from '../fixtures/config';
import { LIMITS } from '../text/limits';
import { entryAt, readSource } from './files';

/** The nearest sneq.json above a script, read afresh. A script with no path has the defaults. Throws `Unusable`. */
export function configFor(scriptPath: string | undefined): Config {
  const path = scriptPath === undefined ? undefined : nearestConfig(dirname(resolve(scriptPath)));
  return path === undefined ? DEFAULT_CONFIG : readConfig(readSource(path, LIMITS.fixtureBytes));
}

function nearestConfig(folder: string): string | undefined {
  const path = join(folder, 'sneq.json');
  if (entryAt(path)) return path;
  return dirname(folder) === folder ? undefined : nearestConfig(dirname(folder));
}
