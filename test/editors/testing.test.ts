import assert from 'node:assert/strict';
import { readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { ENDLESS_SCRIPT } from '../lsp/endless-script';
import { inVSCode } from './support/vscode';
import { sees } from './support/workbench';

const SCRIPT = `# sneq: reservation
hours = reservation['duration'] / 3600
if hours > 24:
    return Exception('Ask the lab manager')
if hours > 8:
    return Exception('Too long')
if hours == 3:
    return 1 / (hours - 3)
return True
`;
const FIXTURE = `{
  "now": "2026-03-02 17:30",
  "cases": {
    "two hours": { "expect": { "returns": true } },
    "ten hours": {
      "reservation": { "duration": 36000 },
      "expect": { "exception": "No" }
    },
    "three hours": { "reservation": { "duration": 10800 } }
  }
}
`;

const rows = ({ page }) => page.locator('.test-explorer .monaco-list-row');
const row = (vscode, label) => rows(vscode).filter({ hasText: label });
const reaches = (vscode, label, state) =>
  row(vscode, label).locator(`.codicon-testing-${state}-icon`).waitFor();

/** Shows the script's cases alone, as the window's folder holds the scripts of other tests too. */
async function showTestsOf(vscode, name) {
  await vscode.command('Testing: Focus on Test Explorer View');
  await vscode.page.locator('.testing-filter-wrapper .monaco-editor').click();
  await vscode.page.keyboard.press('Control+A');
  await vscode.page.keyboard.type(name);
  await row(vscode, name).waitFor();
}

async function expand(vscode, label) {
  if ((await row(vscode, label).getAttribute('aria-expanded')) === 'false')
    await row(vscode, label).locator('.monaco-tl-twistie').click();
}

async function press(vscode, label, button) {
  await row(vscode, label).hover();
  await row(vscode, label).getByLabel(button, { exact: true }).click();
}

describe('the Testing view in VS Code', () => {
  inVSCode('cases are run, compared, covered and recorded', async (vscode) => {
    const { page } = vscode;
    await vscode.open({ 'limits/viewed.fixture.json': FIXTURE, 'limits/viewed.sneq': SCRIPT });
    await vscode.lens('Run all cases').waitFor();
    await showTestsOf(vscode, 'viewed.sneq');
    await expand(vscode, 'viewed.sneq');
    await vscode.lens('Run all cases').click();
    await reaches(vscode, 'two hours', 'passed');
    await reaches(vscode, 'ten hours', 'failed');
    await reaches(vscode, 'three hours', 'failed');
    await sees(row(vscode, 'three hours'), 'no expectation');

    await press(vscode, 'viewed.sneq', 'Run Test with Coverage');
    await sees(
      page.locator('.pane', { hasText: 'Test Coverage' }).locator('.monaco-list-row'),
      /viewed\.sneq.*85\.71%/,
    );
    await vscode.open({}, 'limits/viewed.sneq');
    await vscode.editor.locator('.coverage-deco-gutter.coverage-deco-miss').first().waitFor();
    await sees(vscode.editor, 'The script crashed');
    await page.getByText('Close Test Coverage').click();

    await vscode.editor.getByText("'Too long' != 'No'").click();
    const diff = page.locator('.monaco-diff-editor:visible');
    await sees(diff.locator('.editor.original'), /'No'/);
    await sees(diff.locator('.editor.modified'), /'Too long'/);
    await page.locator('.floating-click-widget', { hasText: 'Save Result as Expectation' }).click();
    await reaches(vscode, 'ten hours', 'passed');
    await sees(vscode.editor, /"exception": "Too long"/);
    assert.equal(readFileSync(join(vscode.folder, 'limits/viewed.fixture.json'), 'utf8'), FIXTURE);

    await vscode.lens('Save result as expectation').last().click();
    await sees(vscode.notifications, 'A crash or an invalid result is never recorded');
  });

  inVSCode('tests follow files that are created, broken and deleted', async (vscode) => {
    await vscode.open({ 'moving/untested.sneq': 'return 1\n' });
    await showTestsOf(vscode, 'untested.sneq');
    await sees(rows(vscode), 'moving · no fixture');
    vscode.write({ 'moving/followed.sneq': SCRIPT, 'moving/followed.fixture.json': FIXTURE });
    await showTestsOf(vscode, 'followed.sneq');
    await expand(vscode, 'followed.sneq');
    await row(vscode, 'ten hours').waitFor();
    vscode.write({ 'moving/followed.fixture.json': '{"cases": {' });
    await sees(rows(vscode), 'is still open here');
    rmSync(join(vscode.folder, 'moving'), { recursive: true });
    await row(vscode, 'followed.sneq').waitFor({ state: 'detached' });
  });

  inVSCode('a run is cancelled, and a result is saved from the menu of a test', async (vscode) => {
    await vscode.open({
      'slow.sneq': ENDLESS_SCRIPT,
      'slow.fixture.json': {},
      'fresh.sneq': 'return 42\n',
      'fresh.fixture.json': {},
    });
    await showTestsOf(vscode, 'slow.sneq');
    await expand(vscode, 'slow.sneq');
    await press(vscode, 'default', 'Run Test');
    await row(vscode, 'default').locator('.codicon-loading').waitFor();
    await vscode.page
      .locator('.part.sidebar')
      .getByLabel(/^Cancel Test Run/)
      .filter({ visible: true })
      .first()
      .click();
    await reaches(vscode, 'default', 'skipped');

    await showTestsOf(vscode, 'fresh.sneq');
    await row(vscode, 'fresh.sneq').click({ button: 'right' });
    // The menu ignores a click that comes at once.
    await vscode.page.getByRole('menuitem', { name: 'Save Result as Expectation' }).click({ delay: 300 });
    await sees(vscode.editor, /"now": .*"returns": 42/);
    await reaches(vscode, 'fresh.sneq', 'passed');
  });

  inVSCode('a case is debugged from its lens', async (vscode) => {
    await vscode.open({ 'stepped.fixture.json': FIXTURE, 'stepped.sneq': SCRIPT });
    await vscode.lens('Debug').nth(2).click();
    await vscode.page.locator('.debug-top-stack-frame-line').waitFor({ state: 'attached' });
    await vscode.command('Debug: Continue');
    await sees(vscode.editor, /Exception has occurred.*Division by zero/);
    await vscode.command('Debug: Stop');
    await showTestsOf(vscode, 'stepped.sneq');
    await expand(vscode, 'stepped.sneq');
    await reaches(vscode, 'three hours', 'failed');
    await reaches(vscode, 'two hours', 'unset');
  });

  inVSCode('a fixture gets completion from its schema', async (vscode) => {
    await vscode.open({ 'described.fixture.json': '{ "timez": 1 }' });
    await vscode.lens('Run').waitFor();
    const { x, y } = await vscode.pointOf('ez');
    await vscode.page.mouse.click(x, y);
    await vscode.page.keyboard.press('Control+Space');
    await sees(vscode.page.locator('.suggest-widget'), 'timezone');
  });
});
