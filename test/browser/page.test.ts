import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import { templateTexts } from '../../server/src/workspace/templates';
import { launchChromium } from '../support/chromium';

const PAGE = pathToFileURL('dist/sneq.html').href;
const MISSPELT = '# sneq: plain\nhours = 1\nreturn huors\n';

describe('the page, from file://', () => {
  let browser, context, page, faults;
  const shows = (selector, hasText) => page.locator(selector, { hasText }).first().waitFor();
  const press = (name) => page.locator('#source').getByRole('button', { name }).click();
  const open = (name, buffer) =>
    page.setInputFiles('#chosen-files', { name, mimeType: 'text/plain', buffer });
  const paste = async (text) => {
    await page.locator('.cm-content').press('ControlOrMeta+a');
    await page.locator('.cm-content').evaluate((editor, text) => {
      const clipboardData = new DataTransfer();
      clipboardData.setData('text/plain', text);
      editor.dispatchEvent(new ClipboardEvent('paste', { clipboardData, bubbles: true, cancelable: true }));
    }, text);
  };
  const saved = () => page.evaluate(() => JSON.parse(localStorage.getItem('sneq.work')));
  const download = async (label) => {
    const [file] = await Promise.all([page.waitForEvent('download'), press(label)]);
    return [file.suggestedFilename(), readFileSync(await file.path(), 'utf8')];
  };

  before(async () => (browser = await launchChromium()));
  after(() => browser?.close());
  beforeEach(async () => {
    context = await browser.newContext();
    page = await context.newPage();
    faults = [];
    page.on('pageerror', (error) => faults.push(error.message));
    page.on('console', (message) => message.type() === 'error' && faults.push(message.text()));
    page.on('request', (request) => {
      if (!request.url().startsWith(PAGE) && !request.url().startsWith('blob:')) faults.push(request.url());
    });
    await page.goto(PAGE);
    await shows('#mistake-count', 'No problems');
  });
  afterEach(async () => {
    await context.close();
    assert.deepEqual(faults, []);
  });

  it('opens on a coloured template, in an editor that the keyboard can leave', async () => {
    assert.equal(await page.evaluate(() => document.activeElement.ariaLabel), 'Script');
    assert.equal(await page.inputValue('#script-kind'), 'reservation');
    await shows('.sneq-reserved', 'return');
    await page.keyboard.press('Escape');
    await page.keyboard.press('Tab');
    assert.equal(await page.evaluate(() => document.activeElement.id), 'script-kind');
  });

  it('fixes and formats a pasted script, and keeps it through a reload', async () => {
    const pasted = MISSPELT.replace(' = ', '=');
    await paste(pasted);
    await page.locator('#mistake-list .action', { hasText: 'hours' }).first().press('Enter');
    await shows('#mistake-count', 'No problems');
    await press('Format');
    await shows('.cm-line', 'hours = 1');
    await page.reload();
    await shows('.cm-line', 'return hours');
    assert.deepEqual(await saved(), { script: MISSPELT.replace('huors', 'hours'), fixture: '', pasted });
  });

  it('follows the edits made in another tab', async () => {
    const other = await context.newPage();
    await other.goto(PAGE);
    await other.locator('.cm-content').pressSequentially('# newer');
    await shows('.cm-line', '# newer');
  });

  it('completes, indents and explains', async () => {
    await paste('# sneq: rate\n');
    await page.keyboard.type("if reservation['dura");
    await page.locator('.cm-tooltip-autocomplete li', { hasText: 'duration' }).first().click();
    await page.keyboard.press('End');
    await page.keyboard.type(':\nreturn 1');
    assert.match((await saved()).script, /^if reservation\['duration'\]?:\n {4}return 1$/m);
    await page.locator('.sneq-context').hover();
    await shows('.cm-tooltip-hover .described', 'reservation');
  });

  it("adds the search's findings, and shows markup as text", async () => {
    await paste("# sneq: rate\n# <img src=x>\nreturn 10 / (reservation['duration'] - 3600)\n");
    await shows('#mistake-list li', /zero/);
    await paste("return reservation['<img src=x>']\n");
    await shows('#mistake-list li', '<img src=x>');
    assert.equal(await page.locator('img[src]').count(), 0);
  });

  it('stays usable after an endless script and a huge file', async () => {
    await paste('# sneq: plain\ndef f(n):\n    return f(n) + f(n)\nreturn f(1)\n');
    await open('huge.sneq', Buffer.alloc(3 * 1024 * 1024, '#'));
    await shows('#message', 'huge.sneq is larger than 2 MiB');
    await paste(MISSPELT);
    await shows('#mistake-list', 'Did you mean hours?');
  });

  it("opens and downloads the command's files, and can undo a template", async () => {
    await open('laser.rate.sneq', Buffer.from('\ufeff# café\r\nreturn 5\r\n', 'utf16le'));
    await shows('#message', 'Opened laser.rate.sneq');
    await page.selectOption('#template', 'tiered-rate');
    await press('Start from it');
    assert.deepEqual(await download('Download fixture'), [
      'laser.rate.fixture.json',
      templateTexts('tiered-rate').fixture,
    ]);
    await press('Undo');
    assert.deepEqual(await download('Download script'), [
      'laser.rate.sneq',
      '# sneq: rate\n# café\nreturn 5\n',
    ]);
  });

  it('opens a link apart from saved work, and refuses a damaged one', async () => {
    await paste("return 'shared'\n");
    await press('Copy link');
    const link = await page.getByLabel('Link', { exact: true }).inputValue();
    await paste("return 'mine'\n");
    await page.goto(link);
    await shows('.cm-line', 'shared');
    await paste("return 'edited'\n");
    await page.reload();
    await shows('.cm-line', 'edited');
    await press('Back to my work');
    await shows('.cm-line', 'mine');
    await page.goto(link.slice(0, -12));
    await shows('#message', 'damaged');
    await shows('.cm-line', 'mine');
  });
});
