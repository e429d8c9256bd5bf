// Preloaded into the command, to make this disk behave as those of Windows and macOS can.
import fs from 'node:fs';
import { basename, dirname, join } from 'node:path';

const { IGNORE_CASE, FAILED_RENAMES, SAVED_MEANWHILE } = process.env;

function asListed(path) {
  if (typeof path !== 'string' || !/\.(sneq|json)$/i.test(path)) return path;
  const wanted = basename(path).toLowerCase();
  const listed = fs.readdirSync(dirname(path)).find((name) => name.toLowerCase() === wanted);
  return listed ? join(dirname(path), listed) : path;
}

function ignoreCase(owner, name) {
  const real = owner[name];
  owner[name] = (path, ...rest) => real(asListed(path), ...rest);
}

if (IGNORE_CASE) {
  for (const name of ['existsSync', 'statSync', 'lstatSync', 'openSync']) ignoreCase(fs, name);
  ignoreCase(fs.realpathSync, 'native');
}

const { renameSync } = fs;
let failuresLeft = Number(FAILED_RENAMES ?? 0);
fs.renameSync = (from, to) => {
  if (failuresLeft-- <= 0) return renameSync(from, to);
  if (SAVED_MEANWHILE) fs.writeFileSync(to, SAVED_MEANWHILE);
  throw Object.assign(new Error('operation not permitted'), { code: 'EPERM' });
};
