// Installs the packages of package-lock.json, unless they are there. It can import none of them.
import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';

// Options of the npm that runs us are inherited, and the project's own install script would run us again.
const INSTALL =
  'npm ci --include=dev --include=optional --ignore-scripts --no-global --no-dry-run --no-audit --no-fund';
/** Missing where node_modules was copied from another kind of computer. */
const BUNDLER = `node_modules/@esbuild/${process.platform}-${process.arch}`;

const readJson = (path) => JSON.parse(readFileSync(path, 'utf8'));

function isStale([folder, { version, optional }]) {
  if (folder === '' || (optional && folder !== BUNDLER)) return false;
  const manifest = `${folder}/package.json`;
  return !existsSync(manifest) || readJson(manifest).version !== version;
}

function fail(message) {
  console.error(message);
  process.exit(1);
}

const oldestNode = Number(readJson('package.json').engines.node.replace('>=', ''));
if (parseInt(process.versions.node) < oldestNode) {
  fail(`sneq needs Node ${oldestNode} or later, and this is ${process.version}. See https://nodejs.org.`);
}

if (Object.entries(readJson('package-lock.json').packages).some(isStale)) {
  console.error('Installing the packages that sneq is built with.');
  // To standard error, because `npm pack` is read for the name that it prints.
  if (spawnSync(INSTALL, { shell: true, stdio: ['ignore', 2, 2] }).status !== 0) {
    fail('The packages could not be installed. npm gives the cause above; check your connection first.');
  }
}
