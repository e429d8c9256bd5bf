import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { existsSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import manifest from '../../package.json';
import { folder } from '../support/folder';

const NOTICES = 'dist/THIRD-PARTY-NOTICES.txt';
const output = (cwd, command, ...args) =>
  execFileSync(command, args, { cwd, encoding: 'utf8', stdio: 'pipe' });

describe('outside the checkout', () => {
  const scratch = folder({});
  const SOURCES = {
    'the tarball of npm pack': () =>
      join(scratch, output('.', 'npm', 'pack', '--silent', '--pack-destination', scratch).trim()),
    'the last commit': () => `git+${pathToFileURL('.')}#${output('.', 'git', 'rev-parse', 'HEAD').trim()}`,
  };

  for (const [name, source] of Object.entries(SOURCES)) {
    it(`${name} installs a working sneq`, () => {
      const project = folder({
        'package.json': {},
        'hours.sneq': "return reservation['duration'] == 2 * 3600\n",
      });
      output(project, 'npm', 'install', '--no-audit', '--no-fund', source());

      const sneq = (...args) => output(project, join(project, 'node_modules/.bin/sneq'), ...args);
      assert.equal(sneq('--version').split('\n')[0], manifest.version);
      assert.deepEqual(JSON.parse(sneq('check', 'hours.sneq', '--format', 'json')), []);
      assert.equal(JSON.parse(sneq('run', 'hours.sneq', '--format', 'json'))[0].value, true);
      sneq('page');
      assert.ok(existsSync(join(project, 'sneq.html')));
      sneq('new', 'tiered-rate', 'laser');
      assert.match(sneq('test', 'laser.sneq'), /laser\.sneq: \d+ passed/);
      assert.match(
        readFileSync(join(project, 'node_modules/sneq', NOTICES), 'utf8'),
        /^moment-timezone \S+ \(MIT\)$/m,
      );
    });
  }
});

describe('npm run package', () => {
  it('writes a .vsix with what the manifest names, and no sources', () => {
    const vsix = `${manifest.name}-${manifest.version}.vsix`;
    rmSync(vsix, { force: true });
    output('.', 'npm', 'run', 'package');
    assert.ok(existsSync(vsix));

    const packed = output('.', 'npx', 'vsce', 'ls', '--no-dependencies').split('\n');
    const { languages, grammars, snippets, walkthroughs } = manifest.contributes;
    const needed = [
      manifest.main,
      manifest.bin.sneq,
      languages[0].configuration,
      ...Object.values(languages[0].icon),
      manifest.icon,
      grammars[0].path,
      NOTICES,
      snippets[0].path,
      ...walkthroughs[0].steps.map(({ media }) => media.markdown ?? media.image),
      'dist/manual/README.md',
      ...readdirSync('docs').map((name) => `dist/manual/docs/${name}`),
      ...readdirSync('examples').map((name) => `examples/${name}`),
    ];
    assert.deepEqual(
      needed.filter((file) => !packed.includes(file)),
      [],
    );
    assert.deepEqual(
      packed.filter((file) => /\.ts$|^node_modules|sneq\.html$/.test(file)),
      [],
    );
  });
});
