import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { openWindow } from './window';

const EVIDENCE = '.cache/editors';

let opening;

// Outside any `describe`, so it runs once, after every test file.
after(async () => {
  await (await opening)?.close();
});

/** A test in the one window that all share, as starting it is slow. Give its files names that no other test uses. */
export function inVSCode(title, body) {
  it(title, async function () {
    this.timeout(240_000);
    // A real window has races of its own, such as a menu that closes as it is clicked.
    this.retries(1);
    const { vscode, logs } = await (opening ??= openWindow());
    try {
      await body(vscode);
    } catch (error) {
      await vscode.page.screenshot({ path: join(EVIDENCE, `${title.replace(/\W+/g, '-')}.png`) });
      cpSync(logs, join(EVIDENCE, 'logs'), { recursive: true });
      throw error;
    } finally {
      await vscode.reset();
    }
  });
}
