import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { chromium } from 'playwright-core';
import { folder } from '../../support/folder';
import { startCodeServer } from './code-server';
import { Workbench } from './workbench';

const EVIDENCE = '.cache/editors';

let server, browser, opening;

async function openWindow() {
  const scripts = folder({});
  server = await startCodeServer(folder({}));
  browser = await chromium.launch({
    executablePath: '/usr/bin/chromium',
    // No name resolves, so the window can reach nothing but our own server.
    args: ['--disable-gpu', '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1'],
  });
  const page = await browser.newPage({ viewport: { width: 1280, height: 800 }, locale: 'en-US' });
  page.setDefaultTimeout(45_000);
  await page.goto(`${server.url}?${new URLSearchParams({ folder: scripts })}`);
  await page.locator('.explorer-folders-view').waitFor();
  return new Workbench(page, scripts);
}

// Outside any `describe`, so it runs once, after every test file.
after(async () => {
  await browser?.close();
  await server?.stop();
});

/** A test in the one window that all share, as starting it is slow. Give its files names that no other test uses. */
export function inVSCode(title, body) {
  it(title, async function () {
    this.timeout(240_000);
    const vscode = await (opening ??= openWindow());
    try {
      await body(vscode);
    } catch (error) {
      await vscode.page.screenshot({ path: join(EVIDENCE, `${title.replace(/\W+/g, '-')}.png`) });
      cpSync(server.logs, join(EVIDENCE, 'logs'), { recursive: true });
      throw error;
    } finally {
      await vscode.reset();
    }
  });
}
