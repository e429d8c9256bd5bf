import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { join, resolve } from 'node:path';
import manifest from '../../../package.json';
import { writeFiles } from '../../support/folder';

/** No welcome pages, no network, and no saving behind a test's back. */
const SETTINGS = {
  'chat.disableAIFeatures': true,
  'editor.minimap.enabled': false,
  'extensions.autoCheckUpdates': false,
  'extensions.ignoreRecommendations': true,
  'files.autoSave': 'off',
  'json.schemaDownload.enable': false,
  'telemetry.telemetryLevel': 'off',
  'workbench.editor.enablePreview': false,
  'workbench.secondarySideBar.defaultVisibility': 'hidden',
  'workbench.startupEditor': 'none',
};

/** Serves VS Code on a free local port, with a new profile in `home` that holds only the packaged extension. */
export async function startCodeServer(home) {
  const installed = execFileSync('scripts/install-editors.sh', { encoding: 'utf8' }).trim();
  const data = join(home, 'data');
  writeFiles(home, {
    'data/User/settings.json': SETTINGS,
    'config.yaml': 'auth: none\nbind-addr: 127.0.0.1:0\n',
  });

  const node = join(installed, 'node');
  const common = [
    join(installed, 'node_modules/code-server/out/node/entry.js'),
    `--config=${join(home, 'config.yaml')}`,
    `--user-data-dir=${data}`,
    `--extensions-dir=${join(home, 'extensions')}`,
  ];
  const env = { ...process.env, XDG_DATA_HOME: home, XDG_CACHE_HOME: home, EXTENSIONS_GALLERY: '{}' };
  const vsix = resolve(`${manifest.name}-${manifest.version}.vsix`);
  execFileSync(node, [...common, '--install-extension', vsix], { env, stdio: 'pipe' });

  const disabled = ['telemetry', 'update-check', 'workspace-trust', 'proxy'].map(
    (name) => `--disable-${name}`,
  );
  // In a process group of its own, so that stopping it also stops the extension host and the server.
  const child = spawn(node, [...common, ...disabled], { env, detached: true });
  const kill = () => child.exitCode === null && process.kill(-child.pid, 'SIGKILL');
  process.once('exit', kill);
  return {
    url: await announcedUrl(child),
    logs: join(data, 'logs'),
    async stop() {
      process.off('exit', kill);
      if (kill()) await once(child, 'exit');
    },
  };
}

function announcedUrl(child) {
  return new Promise((resolve, reject) => {
    let printed = '';
    const read = (chunk) => {
      printed += chunk;
      const url = /listening on (http:\S+)\s/.exec(printed)?.[1];
      if (url) resolve(new URL(url));
    };
    child.stdout.on('data', read);
    child.stderr.on('data', read);
    child.on('exit', () => reject(new Error(`VS Code stopped:\n${printed}`)));
  });
}
