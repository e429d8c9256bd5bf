import assert from 'node:assert/strict';
import { inVSCode } from './support/vscode';
import { eventually, sees } from './support/workbench';

const TIERS = `def price(hours=0):
    if hours < 4:
        return 10 * hours
    return 400 / (hours - 4)

hours = reservation['duration'] / 3600
return {'rate': price(hours=hours), 'rate_unit': 'per use', 'rate_basis': 'per unit'}
`;
const lasting = (hours) => ({ reservation: { duration: hours * 3600 } });
const CASES = JSON.stringify({ cases: { short: lasting(1), edge: lasting(4), long: lasting(8) } }, null, 2);

const MARKUP = '<script>document.title = "ran"</script> <img src=x onerror="document.title = 1">';
const LINKS = '[close](command:workbench.action.closeAllEditors) ![logo](logo.png)';

const notesAre = (vscode, expected) =>
  eventually(async () => assert.deepEqual((await vscode.endOfLineNotes()).sort(), expected));

describe('the preview in VS Code', () => {
  inVSCode('follows the script and its fixture, and marks a result that is out of date', async (vscode) => {
    const { preview } = vscode;
    await vscode.open({ 'live.sneq': TIERS, 'live.fixture.json': CASES });
    await vscode.lens('Run long').click();
    await sees(preview, '2 with no expectation, 1 failed');
    await sees(preview.locator('article'), 'Estimated price 100.00');
    await sees(preview.locator('article'), 'Exactly 4 h');
    await notesAre(vscode, ['hours = 8', 'hours = 8']);
    const opacityOf = (text) =>
      vscode.editor
        .locator('.view-line span span', { hasText: text })
        .first()
        .evaluate((span) => Number(getComputedStyle(span).opacity));
    assert.ok((await opacityOf(/^10$/)) < (await opacityOf(/^400$/)));

    await preview.getByText('The chart as a table').click();
    const scrolled = await preview.evaluate(() => (scrollTo(0, 30), scrollY));
    await vscode.page.locator('.tab', { hasText: /^live\.sneq/ }).click();
    await vscode.replaceWord('400', '800');
    await sees(preview.locator('article'), 'Estimated price 200.00');
    assert.ok(await preview.locator('#tiers table').isVisible());
    assert.deepEqual([scrolled, await preview.evaluate(() => scrollY)], [30, 30]);

    // The focus is still in the script.
    await vscode.page.keyboard.type('$');
    await preview.getByText('Out of date').waitFor();
    await sees(preview.locator('.outdated'), 'Estimated price 200.00');
    await notesAre(vscode, []);
    await vscode.page.keyboard.press('Backspace');
    await preview.getByText('Out of date').waitFor({ state: 'hidden' });

    await vscode.open({}, 'live.fixture.json');
    await vscode.replaceWord('28800', '21600');
    await sees(preview.locator('article'), 'Estimated price 400.00');
  });

  inVSCode('works by keyboard, and leads from a crash to its line', async (vscode) => {
    const { preview } = vscode;
    const { keyboard } = vscode.page;
    await vscode.open({ 'keys.sneq': TIERS, 'keys.fixture.json': CASES });
    await vscode.lens('Run short').click();
    await sees(preview.locator('h2'), 'short');
    await keyboard.press('Control+2');
    await eventually(async () => assert.ok(await preview.evaluate(() => document.hasFocus())));
    await keyboard.press('Tab');
    await keyboard.press('ArrowDown');
    await sees(preview.locator('h2'), 'edge');
    await sees(preview.locator(':focus'), 'edge');
    await eventually(async () => assert.match((await vscode.endOfLineNotes()).join(), /Crashed: .*zero/));

    await preview.getByLabel('Units', { exact: true }).focus();
    await eventually(async () => {
      await keyboard.press('Tab');
      assert.equal(await preview.locator(':focus').innerText(), 'line 4');
    });
    await keyboard.press('Enter');
    await sees(vscode.statusBar, 'Ln 4, Col');
    await sees(await vscode.hover('400'), 'The run crashed here.');

    await vscode.previewTab.click({ button: 'middle' });
    await notesAre(vscode, []);
  });

  inVSCode('keeps the markup and links of a disclaimer as text', async (vscode) => {
    const { preview } = vscode;
    await vscode.open({
      'text.sneq': `# sneq: reservation\nreturn {'disclaimer_top': '**Goggles** ${MARKUP} ${LINKS}'}\n`,
      'text.fixture.json': { cases: { [MARKUP]: {} } },
    });
    await vscode.lens('Run').click();
    await sees(preview.locator('.disclaimer'), MARKUP);
    await sees(preview.locator('.disclaimer strong'), 'Goggles');
    await sees(preview.getByRole('option'), MARKUP);
    assert.equal(await preview.locator('main :is(script, img, a)').count(), 0);

    // Were any markup to get through, the page's policy would stop it.
    const stopped = await preview.evaluate(
      (body) =>
        new Promise((resolve) => {
          document.addEventListener('securitypolicyviolation', (event) => resolve(event.effectiveDirective));
          body.insertAdjacentHTML('beforeend', '<i onclick="document.title = 1"></i>');
          body.lastElementChild.click();
        }),
    );
    assert.match(stopped, /^script-src/);
    assert.equal(await preview.evaluate(() => document.title), 'sneq preview');
  });
});
