import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { ENDLESS_SCRIPT } from '../lsp/endless-script';
import { inVSCode } from './support/vscode';
import { sees } from './support/workbench';

const RATE = `hours = reservation['duration'] / 3600
return {'rate': 120 / hours, 'rate_unit': 'per hour', 'rate_basis': 'per unit'}
`;
const CASES = {
  cases: { short: { reservation: { duration: 3600 } }, long: { reservation: { duration: 28800 } } },
};

describe('VS Code', () => {
  inVSCode('underlines a mistake, explains it, and clears it when mended', async (vscode) => {
    await vscode.open({ 'mistake.sneq': "limit = 4\nreturn reservation['units'] < limmit\n" });
    await vscode.squiggles('error').waitFor();
    await vscode.lens('Run').waitFor();
    await sees(await vscode.hover('limmit'), /Did you mean `?limit/);
    await vscode.replaceWord('limmit', 'limit');
    await vscode.squiggles('error').waitFor({ state: 'detached' });
  });

  inVSCode('applies a quick fix, and creates a fixture', async (vscode) => {
    await vscode.open({
      'fix.sneq': "def fits(n=0):\n    return n < 4\nreturn fits(reservation['units'])\n",
    });
    await vscode.squiggles('error').waitFor();
    await vscode.lens('Run').waitFor();
    await vscode.quickFix('reservation', 'Name the argument');
    await sees(vscode.editor, "fits(n=reservation['units'])");
    await vscode.squiggles('error').waitFor({ state: 'detached' });

    await vscode.quickFix('reservation', 'Create fix.fixture.json');
    await vscode.command('File: Save All Files');
    await vscode.open({}, 'fix.fixture.json');
    await sees(vscode.editor, /"units": 1/);
  });

  inVSCode("lists no problem of git's copy of a script", async (vscode) => {
    vscode.write({ 'tracked.sneq': 'return old_mistake\n' });
    execFileSync('git', ['add', 'tracked.sneq'], { cwd: vscode.folder });
    await vscode.open({ 'tracked.sneq': 'return new_mistake\n' });
    // The mark in the margin shows that git has seen the change.
    await vscode.editor.locator('.dirty-diff-modified').waitFor({ state: 'attached' });
    await vscode.command('Git: Open Changes');
    await sees(vscode.page.locator('.monaco-diff-editor'), 'old_mistake');
    await vscode.page.keyboard.press('Control+Shift+M');
    const problems = vscode.page.locator('.markers-panel');
    await sees(problems, 'new_mistake');
    vscode.write({ 'tracked.sneq': 'return last_mistake\n' });
    await sees(problems, 'last_mistake');
    assert.doesNotMatch(await problems.innerText(), /old_mistake/);
  });

  inVSCode('completes a key as it is typed', async (vscode) => {
    await vscode.open({ 'complete.sneq': '# sneq: reservation\nseconds = ' });
    await vscode.lens('Run').waitFor();
    await vscode.page.keyboard.press('Control+End');
    await vscode.page.keyboard.type("reservation['dura", { delay: 50 });
    await sees(vscode.page.locator('.suggest-widget .monaco-list-row.focused'), 'duration');
    await vscode.page.keyboard.press('Tab');
    await sees(vscode.editor.locator('.view-line'), /seconds = reservation\['duration'\]/);
  });

  inVSCode('describes a context variable', async (vscode) => {
    await vscode.open({ 'hover.sneq': RATE });
    await vscode.lens('Run').waitFor();
    await sees(await vscode.hover('reservation'), 'reserved_for');
  });

  inVSCode('runs the unsaved text for the case whose lens is clicked', async (vscode) => {
    await vscode.open({ 'lens.sneq': RATE, 'lens.fixture.json': CASES });
    await vscode.lens('Run long').click();
    await sees(vscode.preview, '15.00 per hour');
    assert.equal(await vscode.preview.locator('h2').innerText(), 'long');

    await vscode.replaceWord('120', '200');
    await sees(vscode.preview, '25.00 per hour');
    await vscode.lens('Run short').click();
    await sees(vscode.preview, '200.00 per hour');
  });

  inVSCode('shows the kind of the active script', async (vscode) => {
    await vscode.open({ 'kind.sneq': '# sneq: workflow\nreturn True\n' });
    await sees(vscode.statusBar, 'sneq: workflow');
    await vscode.replaceWord('workflow', 'form');
    await sees(vscode.statusBar, 'sneq: form');
    await vscode.open({ 'kind.txt': 'Not a script.' });
    await vscode.statusBar.getByText('sneq: form').waitFor({ state: 'hidden' });
  });

  inVSCode('says what is wrong with a fixture, and notices its mending', async (vscode) => {
    await vscode.open({ 'broken.sneq': RATE, 'broken.fixture.json': '{\n  "cases": ]\n}' });
    await vscode.lens('Cannot run: show why').click();
    await sees(vscode.output, 'broken.fixture.json');
    vscode.write({ 'broken.fixture.json': CASES });
    await vscode.lens('Run short').waitFor();
  });

  inVSCode('cancels a run that takes too long', async (vscode) => {
    await vscode.open({ 'slow.sneq': ENDLESS_SCRIPT });
    await vscode.lens('Run').click();
    await vscode.statusBar.getByText('Running slow.sneq').click();
    await vscode.page.getByRole('button', { name: 'Cancel', exact: true }).click();
    await sees(vscode.output, 'cancelled');
  });

  inVSCode('colours and runs a script pasted into a new file', async (vscode) => {
    await vscode.command('File: New Untitled Text File');
    await vscode.command('Change Language Mode');
    await vscode.page.keyboard.type('sneq');
    await vscode.choose('sneq');
    await vscode.page.keyboard.type('return 6 * 7');
    // Each colour has a class of its own; the first is that of plain text.
    await sees(vscode.editor.locator('.view-line span span:not(.mtk1)'), /^return$/);
    await vscode.lens('Run').click();
    await sees(vscode.preview, '42');
  });
});
