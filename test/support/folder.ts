import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';

const scratch = mkdtempSync(join(tmpdir(), 'sneq-test-'));
process.on('exit', () => rmSync(scratch, { recursive: true, force: true }));

/** A new temporary folder with these files. Content that is neither text nor bytes is written as JSON. */
export function folder(files) {
  return writeFiles(mkdtempSync(join(scratch, 'f')), files);
}

export function writeFiles(root, files) {
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(root, name)), { recursive: true });
    const isRaw = typeof content === 'string' || Buffer.isBuffer(content);
    writeFileSync(join(root, name), isRaw ? content : JSON.stringify(content));
  }
  return root;
}
