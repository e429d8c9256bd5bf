import assert from 'node:assert/strict';
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { inVSCode } from './support/vscode';
import { sees } from './support/workbench';

describe('templates in VS Code', () => {
  inVSCode('New Script asks again for a name that is taken, and opens a script that runs', async (vscode) => {
    vscode.write({ 'taken.fixture.json': {} });
    const picker = vscode.page.locator('.quick-input-widget');
    const answer = async (text) => {
      await picker.locator('.quick-input-box input').fill(text);
      await vscode.page.keyboard.press('Enter');
    };

    await vscode.command('sneq: New Script');
    await sees(picker, 'Charges › Rates › By day and time');
    await vscode.choose('tiered-rate');
    await sees(picker, 'Name of the new script');
    await answer('taken');
    await sees(picker, 'taken.fixture.json already exists');
    await answer('from-template');

    await sees(vscode.editor, /TIERS = /);
    await vscode.lens('Run a case...').click();
    await vscode.choose('two units');
    await sees(vscode.preview, /180\.00/);
    assert.ok(!existsSync(join(vscode.folder, 'taken.sneq')));
  });
});
