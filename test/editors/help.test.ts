import assert from 'node:assert/strict';
import { inVSCode } from './support/vscode';
import { eventually, sees } from './support/workbench';

describe('finding the way in VS Code', () => {
  let restoreSize;
  afterEach(() => restoreSize?.());

  inVSCode('the page leads to the walkthrough, and Help to a manual whose links work', async (vscode) => {
    const { page, preview: shown } = vscode;
    const photograph = (name) => page.screenshot({ path: `.cache/editors/${name}.png` });

    await vscode.command('View: Show Extensions');
    await page.locator('.extension-list-item', { hasText: 'Check, run and test sneq' }).first().click();
    await sees(shown, 'sneq: Get Started');
    assert.equal(await shown.locator('img, a[href]:not([href^="#"])').count(), 0);
    await photograph('extension-page');
    await vscode.command('View: Close All Editors');
    await vscode.command('View: Show Explorer');

    await vscode.command('sneq: Help');
    await shown.getByRole('link', { name: 'VS Code', exact: true }).click();
    await sees(shown.locator('h2'), 'Testing view');
    await eventually(async () => assert.ok(await shown.locator('img').evaluate((img) => img.naturalWidth)));
    await shown.getByRole('link', { name: 'debugger', exact: true }).first().click();
    await sees(shown.locator('h1'), 'Debugging');
    await vscode.command('View: Close All Editors');

    const size = page.viewportSize();
    restoreSize = () => page.setViewportSize(size);
    // A narrow walkthrough leaves out what stands beside its steps.
    await page.setViewportSize({ width: 1720, height: 880 });
    await vscode.command('sneq: Get Started');
    const steps = page.locator('.getting-started-step');
    await steps.getByText('Paste a script', { exact: true }).click();
    await sees(shown, 'No script at hand?');
    await photograph('walkthrough');
    const sample = await shown.locator('pre').innerText();
    await steps.getByText('Try a booking', { exact: true }).click();
    await eventually(async () =>
      assert.ok(await page.locator('.getting-started-media img').evaluate((img) => img.naturalWidth)),
    );
    await photograph('walkthrough-picture');
    await steps.getByText('Paste a script', { exact: true }).click();
    await steps.getByText('Open an empty script').click();
    const script = page.locator('.editor-instance > .monaco-editor');
    await script.click();
    await page.context().grantPermissions(['clipboard-read', 'clipboard-write']);
    await page.evaluate((text) => navigator.clipboard.writeText(text), sample);
    await page.keyboard.press('Control+V');
    await script.locator('.squiggly-warning').first().waitFor();
    await steps.getByText('Try a booking', { exact: true }).click();
    await steps.getByText('Open the preview').click();
    await sees(
      page.frameLocator('iframe.webview:visible').frameLocator('#active-frame').locator('body'),
      'Save as a case',
    );
    await sees(script, /rate = 30/);
    await photograph('walkthrough-preview');
  });
});
