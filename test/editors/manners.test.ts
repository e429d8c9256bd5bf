import assert from 'node:assert/strict';
import { inVSCode } from './support/vscode';
import { sees } from './support/workbench';

describe("The extension's commands in VS Code", () => {
  inVSCode('sets the kind from the status bar, and creates a fixture', async (vscode) => {
    await vscode.open({
      'manners.sneq': "return reservation['units'] < 4\n",
    });
    await vscode.statusBar.getByText('sneq: reservation').click();
    await vscode.choose('approver');
    await sees(vscode.editor, /# sneq: approver/);
    await sees(vscode.statusBar, 'sneq: approver');
    const icon = await vscode.page
      .locator('.tab.active .monaco-icon-label')
      .evaluate((label) => getComputedStyle(label, '::before').backgroundImage);
    assert.match(icon, /file-(light|dark)\.svg/);

    await vscode.command('sneq: Create Fixture');
    await sees(vscode.editor, /"units": 1/);
    await vscode.page.keyboard.press('F1');
    await vscode.page.keyboard.type('sneq: ');
    const listed = vscode.page.locator('.quick-input-list');
    await sees(listed, 'Restart Language Server');
    assert.doesNotMatch(await listed.innerText(), /Set Script Kind/);
  });

  inVSCode('formats, and runs by key and by button, after a restart', async (vscode) => {
    const { page } = vscode;
    await vscode.open({ 'keys.sneq': '# sneq: plain\nreturn 6*7\n' });
    await vscode.lens('Run').waitFor();
    await vscode.command('sneq: Restart Language Server');
    // Only the new server can report this.
    await vscode.replaceWord('plain', 'workflow');
    await sees(vscode.statusBar, 'sneq: workflow');
    await vscode.lens('Run').waitFor();
    await vscode.command('Format Document');
    await sees(vscode.editor, /return 6 \* 7/);

    const preview = page.locator('.tab', { hasText: /Preview/ });
    await page.keyboard.press('Control+Enter');
    await preview.hover();
    await preview.click({ button: 'middle' });
    await preview.waitFor({ state: 'detached' });
    await page.locator('.editor-actions [aria-label^="Run Script"]').first().click();
    await preview.waitFor();
  });

  inVSCode("shows a fixture's link and HTML in a hover as text", async (vscode) => {
    const key = '`[go](command:sneq.restart)<b>x</b>';
    await vscode.open({
      'inert.sneq': `return input_task['${key}']\n`,
      'inert.fixture.json': { input_task: { [key]: key } },
    });
    await vscode.lens('Run').waitFor();
    const hover = await vscode.hover('command');
    await sees(hover, '[go](command:sneq.restart)<b>x</b>');
    assert.equal(await hover.locator('.rendered-markdown :is(a, b)').count(), 0);
  });
});
