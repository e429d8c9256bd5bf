// Bundles web/ into dist/sneq.html, one file that needs no other.
import { build } from 'esbuild';
import { createHash } from 'node:crypto';
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { thirdPartyNotices } from './notices.mjs';

const OPTIONS = {
  bundle: true,
  platform: 'browser',
  target: 'es2022',
  // web-tree-sitter imports these only when it finds itself in Node.
  external: ['fs/promises', 'module'],
  loader: { '.wasm': 'binary' },
  minify: !process.env.SNEQ_READABLE_BUILD,
  metafile: true,
  write: false,
  logLevel: 'warning',
};

const bundle = (entry, define) => build({ ...OPTIONS, entryPoints: [entry], define });
const textOf = ({ outputFiles }) => outputFiles[0].text;

function policyFor(script) {
  const hash = createHash('sha256').update(script).digest('base64');
  return [
    "default-src 'none'",
    `script-src 'sha256-${hash}' 'wasm-unsafe-eval'`,
    'worker-src blob:',
    // CodeMirror adds its styles as it runs.
    "style-src 'unsafe-inline'",
    "base-uri 'none'",
    "form-action 'none'",
  ].join('; ');
}

export async function buildPage() {
  const [worker, style] = await Promise.all([
    // web-tree-sitter works out where its .wasm would be, even when it is given the bytes.
    bundle('web/worker/main.ts', { 'import.meta.url': '"file:///"' }),
    bundle('web/style.css'),
  ]);
  const main = await bundle('web/main.ts', { WORKER_SOURCE: JSON.stringify(textOf(worker)) });
  // esbuild escapes `</script`, but `<!--` too changes where HTML ends a script.
  const script = textOf(main).replaceAll('<!--', '\\x3c!--');
  // The page travels alone, so it carries the licences itself.
  const notices = thirdPartyNotices({
    outputs: [worker, main].flatMap(({ metafile }) => Object.values(metafile.outputs)),
  });
  const licences = `${readFileSync('LICENSE', 'utf8')}\n${notices}`
    .replaceAll('<', '&lt;')
    .replaceAll('\r', '');
  const parts = {
    '%POLICY%': policyFor(script),
    '<!-- STYLE -->': `<style>${textOf(style)}</style>`,
    '<!-- SCRIPT -->': `<script>${script}</script>\n<template id="licences">${licences}</template>`,
  };
  const page = readFileSync('web/index.html', 'utf8').replace(
    /%POLICY%|<!-- \w+ -->/g,
    (mark) => parts[mark],
  );
  mkdirSync('dist', { recursive: true });
  writeFileSync('dist/sneq.html', page);
}
