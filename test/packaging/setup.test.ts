import assert from 'node:assert/strict';
import { execFileSync, spawnSync } from 'node:child_process';
import { chmodSync, cpSync, existsSync, readFileSync, realpathSync, rmSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import manifest from '../../package.json';
import { folder, writeFiles } from '../support/folder';

const output = (command, ...args) => execFileSync(command, args, { encoding: 'utf8' }).trim();

describe('a fresh clone, with NODE_ENV=production', () => {
  const clone = join(realpathSync(folder({})), 'my clone');
  before(() => {
    const files = output('git', 'ls-files', '-z', '--cached', '--others', '--exclude-standard').split('\0');
    for (const file of files.filter(existsSync)) cpSync(file, join(clone, file));
  });

  /** The PATH holds no real VS Code, and the global folder is a scratch one. */
  function npm(args, { code, prefix = folder({}) } = {}) {
    const bin = folder(code ? { code: `#!/bin/sh\n${code}\n` } : {});
    if (code) chmodSync(join(bin, 'code'), 0o755);
    for (const tool of ['node', 'npm', 'sh']) symlinkSync(output('which', tool), join(bin, tool));
    const env = { ...process.env, PATH: bin, NODE_ENV: 'production', npm_config_prefix: prefix };
    const { status, stdout, stderr } = spawnSync('npm', args, { cwd: clone, env, encoding: 'utf8' });
    return { status, text: stdout + stderr };
  }

  function assertSays({ status, text }, expectedStatus, ...patterns) {
    assert.equal(status, expectedStatus, text);
    for (const pattern of patterns) assert.match(text, pattern);
  }

  it('npm start installs what it needs, once', () => {
    assertSays(npm(['start']), 0, /Installing the packages/, /within the allowance/);
    assert.doesNotMatch(npm(['start']).text, /Installing the packages/);
  });

  it('npm test replaces a stale package', () => {
    writeFiles(clone, { 'node_modules/mocha/package.json': { version: '1.0.0' } });
    rmSync(join(clone, 'dist'), { recursive: true, force: true });
    assertSays(npm(['test', '--', '--grep', 'message reader']), 0, /Installing the packages/, /1 passing/);
  });

  it('npm run setup installs the command and the extension', () => {
    const prefix = folder({});
    const code = `printf '%s\\n' "$@" > '${prefix}/asked'`;
    assertSays(npm(['run', 'setup'], { code, prefix }), 0, /Installed the extension/, /to your PATH/);
    assert.equal(output(join(prefix, 'bin/sneq'), '--version').split('\n')[0], manifest.version);
    assert.ok(realpathSync(join(prefix, 'bin/sneq')).startsWith(realpathSync(prefix)));
    const vsix = join(clone, `sneq-${manifest.version}.vsix`);
    assert.equal(readFileSync(join(prefix, 'asked'), 'utf8'), `--install-extension\n${vsix}\n--force\n`);
    assert.ok(existsSync(vsix));
  });

  it('npm run setup takes a folder, and does without VS Code', () => {
    const own = join(folder({}), 'my tools');
    assertSays(npm(['run', 'setup', own]), 0, /VS Code was not found/);
    assert.equal(output(join(own, 'bin/sneq'), '--version').split('\n')[0], manifest.version);
  });

  it('npm run setup says what to do when npm and VS Code refuse', () => {
    // A file in the way stops even root.
    const refused = npm(['run', 'setup'], { prefix: folder({ lib: '' }), code: 'echo No room >&2; exit 1' });
    assertSays(refused, 1, /npm run setup ".*\.local"/, /No room/, /Install from VSIX/);
  });
});
