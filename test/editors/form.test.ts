import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { inVSCode } from './support/vscode';
import { eventually, sees } from './support/workbench';

const RATE = `# sneq: rate
day = datetime.format(dt=reservation['start'], fmt='ddd')
hours = reservation['duration'] / 3600
rate = 20 if day in ['Sat', 'Sun'] else 30
return {'rate': rate, 'rate_unit': 'per hour', 'rate_basis': 'per unit'}
`;
const RULE = `# sneq: reservation
if user_logged_in['is_moderator']:
    return True
if datetime.format(dt=reservation['start'], fmt='ddd') == 'Sun':
    return Exception('Closed on Sundays')
if dec(datetime.format(dt=reservation['start'], fmt='H')) < 7:
    return Exception('We open at 7')
return 10 / (reservation['units'] - 3) < 100
`;

describe('the booking form in VS Code', () => {
  inVSCode('takes a pasted script to a saved, passing case, and opens no fixture', async (vscode) => {
    const { page, preview } = vscode;
    // A second try must not meet the files of the first.
    const name = `form-${Date.now()}`;
    await vscode.command('File: New Untitled Text File');
    await vscode.editor.locator('.view-line').first().waitFor();
    await page.context().grantPermissions(['clipboard-read', 'clipboard-write']);
    await page.evaluate((text) => navigator.clipboard.writeText(text), RATE);
    await page.keyboard.press('Control+V');
    await vscode.lens('Run').click();

    const length = preview.getByLabel('Length');
    await length.fill('5');
    await length.pressSequentially(' hou');
    await sees(preview.locator('.note.error'), 'is not a length of time');
    assert.ok(await preview.getByRole('button', { name: 'Save as a case' }).isDisabled());
    await page.keyboard.type('rs');
    await preview.getByLabel('Day and time').fill('Saturday 10:00');
    await sees(preview.locator('.verdict'), 'Estimated price 100.00');
    assert.equal(await length.inputValue(), '5 hours');
    await eventually(async () => assert.ok((await vscode.endOfLineNotes()).includes('hours = 5')));

    await preview.getByLabel('Name of the new case').fill('Weekend');
    await page.keyboard.press('Enter');
    await vscode.pickFile('Save As', name + '.sneq');
    await sees(preview.getByRole('option', { selected: true }), 'Weekend');
    await sees(preview.locator('header'), '1 passed');
    const saved = () => JSON.parse(readFileSync(join(vscode.folder, name + '.fixture.json'), 'utf8')).cases;
    assert.equal(saved().Weekend.expect.returns.rate, 20);

    await length.fill('1 hour');
    await preview.getByRole('button', { name: 'Save as a case' }).click();
    await sees(preview.locator('header'), '2 passed');
    assert.deepEqual(Object.keys(saved()), ['Weekend', '1 hour']);
    assert.equal(await page.locator('.tab', { hasText: 'json' }).count(), 0);
  });

  inVSCode('takes a time from the week by keyboard, and opens a finding', async (vscode) => {
    const { page, preview } = vscode;
    await vscode.open({ 'week.sneq': RULE, 'week.fixture.json': { now: '2027-01-04 09:00' } });
    await vscode.lens('Run').click();
    await sees(preview.locator('#findings'), 'zero');
    await preview.locator('.slot[aria-current="true"]').press('PageUp');
    await page.keyboard.press('ArrowRight');
    await page.keyboard.press('Enter');
    await sees(preview.locator('.verdict'), 'We open at 7');
    assert.equal(await preview.getByLabel('Day and time').inputValue(), '2027-01-06 04:00');
    assert.equal(await preview.locator(':focus').getAttribute('aria-current'), 'true');

    await preview.getByLabel('Moderator').press('Space');
    await sees(preview.locator('.verdict'), 'Allowed');
    await preview.getByRole('button', { name: 'Open in the form' }).click();
    await sees(preview.locator('.verdict'), 'Crashed');
    assert.equal(await preview.getByLabel('Units', { exact: true }).inputValue(), '3');
    assert.ok(!(await preview.getByLabel('Moderator').isChecked()));
  });
});
