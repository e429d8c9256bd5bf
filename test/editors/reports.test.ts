import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { inVSCode } from './support/vscode';
import { eventually, sees } from './support/workbench';

const RATE = `# sneq: rate
rate = 20 if reservation['duration'] > 4 * 3600 else 30
return {'rate': rate, 'rate_unit': 'per hour', 'rate_basis': 'per unit'}
`;
const BOOKINGS = `User,Resource,Start,Hours,Cost
Ada Okafor,Confocal,03/04/2026 09:00,2,60
Ben <b>Ruiz</b>,Confocal,03/05/2026 09:00,6,150
Chen Wei,Sequencer,04/06/2026 10:00,1,30
Ada Okafor,Sequencer,04/07/2026 10:00,8,160
`;

const chooseFile = (vscode, name) => vscode.pickFile('Choose a file of bookings', name);

describe('reports in VS Code', () => {
  inVSCode('replays bookings, asks for the order of dates, and keeps a row as a case', async (vscode) => {
    const { preview } = vscode;
    await vscode.open({ 'term.sneq': RATE, 'term.csv': BOOKINGS });
    await vscode.lens('Run').waitFor();
    await vscode.command('sneq: Replay Bookings...');
    await chooseFile(vscode, 'term.csv');
    await vscode.page.locator('.quick-input-list').getByText('The month comes first').waitFor();
    await vscode.page.keyboard.press('Escape');
    await preview.getByRole('button', { name: 'Answer...' }).click();
    await vscode.page.locator('.quick-input-list').getByText('The month comes first').click();
    await sees(preview.locator('.verdict'), '370.00');
    await sees(preview.locator('svg'), 'Ben <b>Ruiz</b>');

    await preview.getByRole('button', { name: 'Resource' }).press('Enter');
    await sees(preview.locator('svg'), 'Sequencer');
    await sees(preview.locator(':focus'), 'Resource');
    await preview.getByRole('button', { name: 'Open as a case: line 3' }).press('Enter');
    await sees(preview.locator('.opened'), 'Estimated price 120.00');
    const fixture = join(vscode.folder, 'term.fixture.json');
    assert.ok(!existsSync(fixture));
    await preview.getByRole('button', { name: 'Keep as a case' }).press('Enter');
    await eventually(() => assert.match(readFileSync(fixture, 'utf8'), /2026-03-05 09:00/));
    await sees(preview.locator('.opened'), 'The fixture has this case.');
  });

  inVSCode(
    'compares unsaved text with the last commit, also on bookings, and debugs a row',
    async (vscode) => {
      const { preview, page } = vscode;
      await vscode.open({ 'yearly.sneq': RATE, 'yearly.csv': BOOKINGS.replace('04/07', '04/17') });
      const git = (...args) => execFileSync('git', args, { cwd: vscode.folder });
      git('add', 'yearly.sneq');
      git(
        '-c',
        'user.name=test',
        '-c',
        'user.email=test@example.org',
        'commit',
        '--allow-empty',
        '-qm',
        'Rates',
      );
      await vscode.lens('Run').waitFor();
      await vscode.replaceWord('20', '25');
      await vscode.command('sneq: Compare with Last Commit');
      await sees(preview.locator('.verdict'), '1 difference');

      await preview.getByRole('button', { name: 'Compare on real bookings...' }).click();
      await chooseFile(vscode, 'yearly.csv');
      await sees(preview.locator('.verdict'), '+70.00');
      await preview.getByRole('button', { name: 'Open as a case: line 5' }).click();
      await preview.getByRole('button', { name: 'Debug' }).click();
      await page.locator('.debug-toolbar').waitFor();
      await page.locator('.debug-toolbar [aria-label^="Stop"]').click();
      await vscode.command('View: Show Explorer');
    },
  );
});
