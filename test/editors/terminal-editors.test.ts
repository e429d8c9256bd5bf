import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { readFileSync, symlinkSync } from 'node:fs';
import { delimiter, join, resolve } from 'node:path';
import { BUNDLE } from '../support/command';
import { folder } from '../support/folder';

const SCRIPT = `limit = 3600
if reservation['duration'] > limit:
    return Exception('⏱😀 Longer than ' + str(limmit))
return True
`;
const support = (name) => resolve('test/editors/support', name);

/** Each is started with the set-up that the manual gives, and nothing else. */
const EDITORS = [
  {
    name: 'Neovim',
    language: 'lua',
    setUpFile: 'init.lua',
    command: ['nvim', '--headless', '-n', '-u', 'init.lua', 'job.sneq', '-S', support('neovim.lua')],
  },
  {
    name: 'Emacs',
    language: 'elisp',
    setUpFile: 'init.el',
    command: [
      'emacs',
      '--batch',
      '-f',
      'package-initialize',
      '-l',
      './init.el',
      '-l',
      support('emacs.el'),
      'job.sneq',
    ],
  },
];

function setUpFromManual(language) {
  return new RegExp(`^\`\`\`${language}\n(.*?)^\`\`\``, 'ms').exec(
    readFileSync('docs/editors.md', 'utf8'),
  )[1];
}

for (const { name, language, setUpFile, command } of EDITORS) {
  describe(name, () => {
    let seen;

    before(() => {
      const home = folder({ [setUpFile]: setUpFromManual(language), 'job.sneq': SCRIPT });
      symlinkSync(BUNDLE, join(home, 'sneq'));
      const env = { HOME: home, LANG: 'C.UTF-8', PATH: home + delimiter + process.env.PATH };
      const ended = spawnSync(command[0], command.slice(1), {
        cwd: home,
        env,
        encoding: 'utf8',
        timeout: 100_000,
      });
      assert.equal(ended.status, 0, `${ended.error ?? ''}${ended.stdout}${ended.stderr}`);
      seen = JSON.parse(ended.stdout);
    });

    it('shows a diagnostic', () => {
      assert.equal(seen.diagnostic.line, 3);
      assert.match(seen.diagnostic.message, /Did you mean `limit`/);
    });

    it('shows a hover', () => assert.match(seen.hover, /seconds/));

    it('runs the mended, unsaved text', () => assert.match(seen.run, /Longer than 3600/));
  });
}
