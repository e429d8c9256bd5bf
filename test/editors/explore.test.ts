import { inVSCode } from './support/vscode';
import { sees } from './support/workbench';

const SCRIPT = `# sneq: rate
share = 60 / (reservation['units'] - 3)
return {'rate': share * share, 'rate_unit': 'per hour', 'rate_basis': 'per unit'}
`;

describe('Exploring in VS Code', () => {
  inVSCode('marks a booking that crashes, and debugs it', async (vscode) => {
    const { page } = vscode;
    await vscode.open({ 'share.sneq': SCRIPT });
    await vscode.lens('Run').waitFor();
    await page.locator('.squiggly-error').first().waitFor();
    await sees(await vscode.hover('60'), /3 units/);
    await page.keyboard.press('Escape');
    await vscode.quickFix('60', 'Debug this booking');
    await page.locator('.debug-toolbar').waitFor();
    await page.locator('.debug-toolbar [aria-label^="Stop"]').click();
    await vscode.command('View: Show Explorer');
  });
});
