import { spawnSync } from 'node:child_process';
import { resolve } from 'node:path';
import manifest from '../../package.json';

export const BUNDLE = resolve(manifest.bin.sneq);

/** Runs the built command in a folder. */
export function sneq(cwd, args, env = {}, input = undefined) {
  const options = {
    cwd,
    input,
    env: { ...process.env, NO_COLOR: '', FORCE_COLOR: '', GITHUB_WORKSPACE: '', ...env },
    maxBuffer: Infinity,
  };
  const { status, stdout, stderr } = spawnSync(process.execPath, [BUNDLE, ...args], options);
  return { status, stdout: String(stdout), stderr: String(stderr) };
}
