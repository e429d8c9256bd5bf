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
    await page.screenshot({ path: '/tmp/editor-1.png' });
    await page.keyboard.press('Escape');
    const { x, y } = await vscode.pointOf('60'); await page.mouse.click(x, y); await page.keyboard.press('Control+.'); await page.locator('.action-widget').waitFor(); await page.screenshot({ path: '/tmp/editor-3.png' }); await page.keyboard.press('Escape'); // SHOT
    await vscode.quickFix('60', 'Debug this booking');
    await page.locator('.debug-toolbar').waitFor();
    await page.screenshot({ path: '/tmp/editor-2.png' });
    await page.locator('.debug-toolbar [aria-label^="Stop"]').click();
    await vscode.command('View: Show Explorer');
  });
});
