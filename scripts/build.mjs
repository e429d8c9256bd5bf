// Bundles the sneq command and the extension into dist/.
import { build } from 'esbuild';
import { chmodSync, copyFileSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { copyManual } from './manual.mjs';
import { thirdPartyNotices } from './notices.mjs';

const require = createRequire(import.meta.url);

const { metafile } = await build({
  entryPoints: {
    sneq: 'server/src/cli/main.ts',
    extension: 'client/src/extension.ts',
    'preview-page': 'client/webview/preview.ts',
    'preview-style': 'client/webview/preview.css',
  },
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
});
chmodSync('dist/sneq.js', 0o755);
copyFileSync(require.resolve('web-tree-sitter/web-tree-sitter.wasm'), 'dist/web-tree-sitter.wasm');
copyFileSync('tree-sitter-sneq/tree-sitter-sneq.wasm', 'dist/tree-sitter-sneq.wasm');
writeFileSync('dist/THIRD-PARTY-NOTICES.txt', thirdPartyNotices(metafile));
copyManual('dist/manual');
