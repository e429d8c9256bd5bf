import assert from 'node:assert/strict';
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { inVSCode } from './support/vscode';
import { eventually, sees } from './support/workbench';

const RULE =
  "LIMIT = 2\nunits = reservation['units']\nif units > LIMIT:\n    return Exception('No')\nreturn True\n";
const PYTHON =
  "import os\nimport sys\n\ndef main(reservation):\n    for name in os.listdir('.'):\n        print(name)\n    return reservation['units']\n\nif __name__ == '__main__':\n    sys.exit(main({}))\n";
const FIXTURE = {
  cases: {
    one: { reservation: { units: 1 }, expect: { returns: true } },
    five: { reservation: { units: 5 } },
  },
};

/** Nothing shows that the extension has looked at a text and left it. */
const LOOK_MILLISECONDS = 2000;

const language = (vscode) => vscode.page.locator('[id="status.editor.mode"]');
const picker = (vscode) => vscode.page.locator('.quick-input-widget');

async function paste({ page, editor }, text) {
  await editor.locator('.view-line').first().waitFor();
  await page.context().grantPermissions(['clipboard-read', 'clipboard-write']);
  await page.evaluate((copied) => navigator.clipboard.writeText(copied), text);
  await page.keyboard.press('Control+V');
}

describe('first steps in VS Code', () => {
  inVSCode('a pasted script is recognised, and keeps its preview when saved', async (vscode) => {
    await vscode.command('File: New Untitled Text File');
    await paste(vscode, RULE);
    await sees(language(vscode), 'sneq');
    await vscode.lens('Run').click();
    await sees(vscode.preview, 'Allowed');
    await vscode.command('File: Save');
    const name = `pasted-${Date.now()}.sneq`;
    await vscode.pickFile('Save As', name);
    await sees(vscode.previewTab, `Preview ${name}`);
    await eventually(async () => assert.deepEqual(await vscode.endOfLineNotes(), ['units = 1']));
    await eventually(async () => assert.match(await vscode.preview.innerText(), /Allowed/));
  });

  inVSCode('real Python is left alone, until a script is pasted over it', async (vscode) => {
    await vscode.command('File: New Untitled Text File');
    await paste(vscode, PYTHON);
    await sees(vscode.editor, '__main__');
    await setTimeout(LOOK_MILLISECONDS);
    assert.doesNotMatch(await language(vscode).innerText(), /sneq/);
    await vscode.page.keyboard.press('Control+A');
    await paste(vscode, RULE);
    await sees(language(vscode), 'sneq');
  });

  inVSCode('a language that the user chose stays', async (vscode) => {
    await vscode.command('File: New Untitled Text File');
    await vscode.command('Change Language Mode');
    await vscode.page.keyboard.type('python');
    await vscode.choose('Python');
    await sees(language(vscode), 'Python');
    await paste(vscode, RULE);
    await sees(vscode.editor, 'Exception');
    await setTimeout(LOOK_MILLISECONDS);
    assert.equal((await language(vscode).innerText()).trim(), 'Python');
  });

  inVSCode('the preview follows the active script', async (vscode) => {
    await vscode.open({ 'led.sneq': 'return 111\n', 'next.sneq': 'return 222\n' });
    await vscode.lens('Run').click();
    await sees(vscode.preview, '111');
    await vscode.open({}, 'next.sneq');
    await sees(vscode.previewTab, 'Preview next.sneq');
    // The page's frame is replaced.
    await eventually(async () => assert.match(await vscode.preview.innerText(), /222/));
  });

  inVSCode('an empty file asks for its kind', async (vscode) => {
    await vscode.open({ 'empty.sneq': '' });
    await sees(vscode.statusBar, 'sneq: choose a kind');
    await vscode.lens('Choose the kind of script...').click();
    await vscode.choose('rate');
    await sees(vscode.statusBar, 'sneq: rate');
    await vscode.lens('Choose the kind of script...').waitFor({ state: 'detached' });
  });

  inVSCode('a search lists each template once, and finds the blank ones', async (vscode) => {
    await vscode.command('sneq: New Script');
    await sees(picker(vscode), 'Booking rules');
    await vscode.page.keyboard.type('-rate');
    const labels = picker(vscode).locator('.quick-input-list .label-name');
    await eventually(async () => {
      const listed = await labels.allInnerTexts();
      assert.ok(listed.includes('blank-rate') && listed.includes('weekend-rate'));
      assert.deepEqual(listed, [...new Set(listed)]);
    });
    await vscode.choose('blank-rate');
    await sees(picker(vscode), 'Name of the new script');
    await vscode.page.keyboard.press('Enter');
    await sees(vscode.statusBar, 'sneq: rate');
  });

  inVSCode("the preview's values give way to the debugger", async (vscode) => {
    const shows = (notes) => eventually(async () => assert.deepEqual(await vscode.endOfLineNotes(), notes));
    await vscode.open({ 'watched.sneq': RULE, 'watched.fixture.json': FIXTURE });
    await vscode.lens('Run one').click();
    await sees(vscode.preview, '1 passed, 1 with no expectation');
    await shows(['units = 1']);
    await vscode.lens('Debug').last().click();
    await vscode.page.locator('.debug-top-stack-frame-line').waitFor({ state: 'attached' });
    await shows([]);
    await sees(vscode.preview.locator('[aria-selected="true"]'), 'five');
    await vscode.command('Debug: Stop');
    await shows(['units = 5']);
  });

  inVSCode("a fixture's lens shows each result, and which case expects nothing", async (vscode) => {
    await vscode.open({ 'lensed.fixture.json': FIXTURE, 'lensed.sneq': RULE });
    await vscode.lens('Run all cases').click();
    const results = vscode.page.locator('.part.panel');
    await sees(results, /one: passed\s*Result: Allowed/);
    await sees(results, /five: ran, with no expectation\s*Result: Blocked/);
  });

  inVSCode('a script is renamed with its fixtures, as one undo', async (vscode) => {
    const { page } = vscode;
    const holds = (stem) =>
      eventually(() =>
        assert.deepEqual(readdirSync(join(vscode.folder, 'named')).sort(), [
          `${stem}.fixture.json`,
          `${stem}.more.fixture.json`,
          `${stem}.sneq`,
        ]),
      );
    await vscode.open({
      'named/before.sneq': RULE,
      'named/before.fixture.json': FIXTURE,
      'named/before.more.fixture.json': { extends: 'before.fixture.json' },
    });
    await vscode.lens('Run one').click();
    await sees(vscode.preview, '4 cases');
    await vscode.command('File: Reveal Active File in Explorer View');
    await page.locator('.explorer-folders-view .monaco-list:focus').waitFor();
    await page.keyboard.press('F2');
    await page.locator('.explorer-folders-view input').fill('after.sneq');
    await page.keyboard.press('Enter');
    await page.getByRole('button', { name: 'OK', exact: true }).click();
    await holds('after');
    await sees(vscode.previewTab, 'Preview after.sneq');
    await sees(vscode.preview, 'after.more.fixture.json');
    await vscode.command('File: Focus on Files Explorer');
    await page.keyboard.press('Control+Z');
    await holds('before');
  });
});
