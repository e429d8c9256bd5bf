// Installs the sneq command, and the extension where VS Code is found. Usage: npm run setup [FOLDER]
import spawn from 'cross-spawn';
import { readFileSync } from 'node:fs';
import { homedir } from 'node:os';
import { delimiter, join, resolve } from 'node:path';

const { name, version } = JSON.parse(readFileSync('package.json', 'utf8'));
const isWindows = process.platform === 'win32';

function succeeds(command, ...args) {
  const { status, error, stdout, stderr } = spawn.sync(command, args, { encoding: 'utf8' });
  if (status !== 0) console.error(error?.message ?? stdout + stderr);
  return status === 0;
}

function fail(message) {
  console.error(message);
  process.exitCode = 1;
}

function installCommand(prefix) {
  // From a tarball, as npm would only link to a folder, and this one may be deleted.
  if (!succeeds('npm', 'pack')) return fail('The sneq command could not be packed. The cause is above.');
  const tarball = resolve(`${name}-${version}.tgz`);
  if (!succeeds('npm', 'install', '--global', '--prefix', prefix, '--no-audit', '--no-fund', tarball)) {
    return fail(
      `npm could not install the sneq command in ${prefix}. The cause is above.\n` +
        `If you may not write there, name a folder of your own:\n\n  npm run setup "${join(homedir(), '.local')}"\n`,
    );
  }
  const bin = isWindows ? prefix : join(prefix, 'bin');
  console.log(`Installed the sneq command in ${bin}.`);
  if (!process.env.PATH.split(delimiter).some((folder) => resolve(folder) === bin)) {
    console.log('Add that folder to your PATH, so that a terminal finds `sneq`.');
  }
}

/** VS Code's installers for macOS and Windows may leave `code` off the PATH. */
function usualPlacesOfCode() {
  if (process.platform === 'darwin') {
    const inApp = 'Applications/Visual Studio Code.app/Contents/Resources/app/bin/code';
    return [join('/', inApp), join(homedir(), inApp)];
  }
  const { LOCALAPPDATA, ProgramFiles } = process.env;
  const roots = isWindows ? [LOCALAPPDATA && join(LOCALAPPDATA, 'Programs'), ProgramFiles] : [];
  return roots.filter(Boolean).map((root) => join(root, 'Microsoft VS Code', 'bin', 'code.cmd'));
}

function installExtension() {
  const exists = (command) => spawn.sync(command, ['--version']).error?.code !== 'ENOENT';
  const code = ['code', ...usualPlacesOfCode(), 'code-insiders', 'codium'].find(exists);
  if (!code) {
    return console.log(
      'VS Code was not found. For the extension, put `code` on your PATH and run this again.',
    );
  }
  if (!succeeds('npm', 'run', 'package'))
    return fail('The extension could not be packed. The cause is above.');
  const vsix = resolve(`${name}-${version}.vsix`);
  if (!succeeds(code, '--install-extension', vsix, '--force')) {
    return fail(
      'VS Code did not install the extension. The cause is above.\n' +
        `In VS Code, run "Extensions: Install from VSIX..." and choose ${vsix}.`,
    );
  }
  console.log('Installed the extension in VS Code.');
}

const [folder, ...extra] = process.argv.slice(2);
if (extra.length > 0 || folder?.startsWith('-')) {
  fail('Write `npm run setup`, or `npm run setup FOLDER` to install the command under that folder.');
} else {
  const prefix = folder ?? spawn.sync('npm', ['prefix', '--global'], { encoding: 'utf8' }).stdout.trim();
  // npm runs us in the project's folder, wherever the command was typed.
  installCommand(resolve(process.env.INIT_CWD ?? '.', prefix));
  installExtension();
}
