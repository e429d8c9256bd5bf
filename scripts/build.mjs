// Bundles the sneq command and the extension into dist/.
import { build } from 'esbuild';
import { spawnSync } from 'node:child_process';
import { chmodSync, copyFileSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { buildPage } from './build-page.mjs';
import { copyManual } from './manual.mjs';
import { thirdPartyNotices } from './notices.mjs';

const require = createRequire(import.meta.url);

const OPTIONS = {
  outdir: 'dist',
  bundle: true,
  platform: 'node',
  target: 'node20',
  external: ['vscode'],
  // jsonc-parser's UMD build hides its imports from the bundler.
  mainFields: ['module', 'main'],
  // The ES module build needs import.meta.url, which a CommonJS bundle lacks.
  alias: { 'web-tree-sitter': require.resolve('web-tree-sitter') },
  // Node keeps the text of the bundle in memory, and reads all of it at every start.
  minify: !process.env.SNEQ_READABLE_BUILD,
  metafile: true,
  logLevel: 'warning',
};

/** The time zone data is a third of the bundle, and most checks need none of it. */
const zonesApart = {
  name: 'zones-apart',
  setup({ onLoad }) {
    onLoad({ filter: /moment-timezone.data.packed.latest\.json$/ }, ({ path }) => {
      const { version, zones, links } = JSON.parse(readFileSync(path, 'utf8'));
      mkdirSync('dist', { recursive: true });
      writeFileSync('dist/zones.json', JSON.stringify({ zones, links }));
      const contents = `const data = () => require(__dirname + '/zones.json');
        module.exports = { version: '${version}', get zones() { return data().zones; }, get links() { return data().links; } };`;
      return { contents, loader: 'js' };
    });
  },
};

for (const name of ['check', 'run']) rmSync(`dist/${name}.cache`, { force: true });
const builds = await Promise.all([
  build({
    ...OPTIONS,
    entryPoints: {
      sneq: 'server/src/host/launch.ts',
      extension: 'client/src/extension.ts',
      'preview-page': 'client/webview/preview.ts',
      'preview-style': 'client/webview/preview.css',
    },
  }),
  // One function, which the launcher calls.
  build({
    ...OPTIONS,
    entryPoints: { main: 'server/src/cli/main.ts' },
    banner: { js: '(function (require, __filename, __dirname) {' },
    footer: { js: '})' },
    plugins: [zonesApart],
    // A script that `vm` compiled cannot use `import()`.
    supported: { 'dynamic-import': false },
  }),
]);
const metafile = {
  inputs: Object.assign({}, ...builds.map(({ metafile }) => metafile.inputs)),
  outputs: Object.assign({}, ...builds.map(({ metafile }) => metafile.outputs)),
};
// The launcher reads ASCII. esbuild leaves other characters only in patterns, where an escape means the same.
const escaped = (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;
writeFileSync('dist/main.js', readFileSync('dist/main.js', 'utf8').replace(/[\u0080-\uffff]/g, escaped));
chmodSync('dist/sneq.js', 0o755);
copyFileSync(require.resolve('web-tree-sitter/web-tree-sitter.wasm'), 'dist/web-tree-sitter.wasm');
copyFileSync('tree-sitter-sneq/tree-sitter-sneq.wasm', 'dist/tree-sitter-sneq.wasm');
writeFileSync('dist/THIRD-PARTY-NOTICES.txt', thirdPartyNotices(metafile));
copyManual('dist/manual');
await buildPage();

// Between them, these compile most of what any command needs.
for (const args of [
  ['check', 'examples'],
  ['explore', 'examples/booking-limits.sneq', '--runs', '100'],
]) {
  const env = { ...process.env, SNEQ_SAVE_CODE_CACHE: '1' };
  const { status, stderr } = spawnSync(process.execPath, ['dist/sneq.js', ...args], {
    env,
    encoding: 'utf8',
  });
  // A fault in a template is for the tests to report.
  if (status !== 0 && stderr) throw new Error(stderr);
}
