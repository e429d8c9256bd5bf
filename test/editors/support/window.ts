import { execFileSync } from 'node:child_process';
import { mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { launchChromium } from '../../support/chromium';
import { folder } from '../../support/folder';
import { startCodeServer } from './code-server';
import { Workbench } from './workbench';

/** VS Code with the packaged extension, on an empty git repository. */
export async function openWindow() {
  const scripts = join(folder({}), 'lab-scripts');
  mkdirSync(scripts);
  execFileSync('git', ['init', '--quiet'], { cwd: scripts });
  const server = await startCodeServer(folder({}));
  const browser = await launchChromium();
  const page = await browser.newPage({ viewport: { width: 1280, height: 800 }, locale: 'en-US' });
  page.setDefaultTimeout(45_000);
  await page.goto(`${server.url}?${new URLSearchParams({ folder: scripts })}`);
  await page.locator('.explorer-folders-view').waitFor();
  const close = async () => {
    await browser.close();
    await server.stop();
  };
  return { vscode: new Workbench(page, scripts), logs: server.logs, close };
}
