import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { parse } from 'jsonc-parser';
import TEMPLATES from '../../server/src/workspace/template-texts.json';
import { dateCell, workbook } from '../replay/files-support';
import { launchChromium } from '../support/chromium';
import { sneq } from '../support/command';
import { folder } from '../support/folder';

const PAGE = pathToFileURL(resolve('dist/sneq.html')).href;
const HOURLY = "# sneq: rate\nreturn {'rate': 40, 'rate_unit': 'per hour', 'rate_basis': 'per unit'}\n";
const NO_SUNDAY = `# sneq: rate
# The price of an hour depends on the day of the week.

PER_HOUR = {
    'Monday': 50,
    'Tuesday': 50,
    'Wednesday': 50,
    'Thursday': 50,
    'Friday': 45,
    'Saturday': 30,
}

day = datetime.format(dt=reservation['start'], fmt='dddd')

return {
    'rate': PER_HOUR[day],
    'rate_unit': 'per hour',
    'rate_basis': 'per unit',
}
`;
const priced = (start, price) => ({
  reservation: { start, duration: '2 hours' },
  expect: { effect: { price } },
});
const TWO_CASES = JSON.stringify({
  timezone: 'America/Toronto',
  now: '2026-03-02 09:00',
  cases: { 'a weekday': priced('2026-03-04 10:00', 100), 'a Saturday': priced('2026-03-07 10:00', 60) },
});
const CSV =
  'User,Start,End\nZelda <img src=x>,03/04/2026 10:00,03/04/2026 12:00\nYuri,05/04/2026 10:00,05/04/2026 13:00\n';

describe("the page's panel", () => {
  let browser, page, mishaps;
  const button = (name) => page.locator('#panel').getByRole('button', { name }).first();
  const sees = (text, within = '#panel') =>
    page.locator(within).getByText(text).filter({ visible: true }).first().waitFor();
  const settled = () => page.locator('#page[aria-busy="false"]').waitFor();
  const file = (name, content) => ({ name, mimeType: 'text/plain', buffer: Buffer.from(content) });
  const open = async (script, fixture = '{}') => {
    await page.setInputFiles('#chosen-files', [file('a.sneq', script), file('a.fixture.json', fixture)]);
    await page.waitForFunction(
      (start) =>
        [...document.querySelectorAll('.cm-line')]
          .map((line) => line.textContent)
          .join('\n')
          .startsWith(start),
      script.slice(0, 120).trim(),
    );
    await settled();
  };
  const retype = async (script) => {
    await page.locator('.cm-content').press('Control+a');
    await page.keyboard.insertText(script);
  };
  const fixtureText = async () => {
    const [download] = await Promise.all([page.waitForEvent('download'), page.click('#download-fixture')]);
    return readFileSync(await download.path(), 'utf8');
  };
  const tested = async (script) =>
    sneq(folder({ 'a.sneq': script, 'a.fixture.json': await fixtureText() }), ['test']);

  before(async () => (browser = await launchChromium()));
  after(() => browser?.close());
  beforeEach(async () => {
    mishaps = [];
    page = await browser.newPage({ viewport: { width: 1280, height: 800 }, timezoneId: 'Pacific/Chatham' });
    page.on('request', (request) => {
      if (request.url() !== PAGE && !request.url().startsWith('blob:')) mishaps.push(request.url());
    });
    page.on('pageerror', (error) => mishaps.push(error.message));
    // A request that the policy forbids is logged as an error.
    page.on('console', (message) => message.type() === 'error' && mishaps.push(message.text()));
    await page.goto(PAGE);
    await sees('passed');
  });
  afterEach(async () => {
    await page.close();
    assert.deepEqual(mishaps, []);
  });

  it('gives the results of the command on every template', async () => {
    for (const [id, { script, fixture }] of Object.entries(TEMPLATES)) {
      await open(script, fixture);
      const { stdout } = sneq(folder({ 'a.sneq': script, 'a.fixture.json': fixture }), ['run', 'a.sneq']);
      const rows = await page
        .locator('#cases li')
        .evaluateAll((all) => all.map((row) => [...row.children].map((part) => part.textContent.trim())));
      assert.equal(rows.length, Object.keys(parse(fixture).cases).length, id);
      let place = 0;
      for (const [mark, name, summary] of rows) {
        assert.equal(mark, '✓', `${id}: ${name}`);
        for (const words of [name, summary.replace(/…$/, '')]) {
          place = stdout.indexOf(words, place);
          assert.notEqual(place, -1, `${id}: ${name}: ${words}`);
        }
      }
    }
  });

  it('finds the booking that crashes, and leads to its line and its form', async () => {
    await open(NO_SUNDAY, TWO_CASES);
    await sees('Sunday', '#findings');
    await settled();
    // `npm run screenshot:page` sets it.
    if (process.env.SNEQ_PICTURE) await page.screenshot({ path: process.env.SNEQ_PICTURE });
    await button('line 16').click();
    const cursorLine = await page.evaluate(() => {
      const node = getSelection().anchorNode;
      return (node instanceof Element ? node : node.parentElement).closest('.cm-line').textContent;
    });
    assert.match(cursorLine, /PER_HOUR\[day\]/);
    await button('Open in the form').click();
    await sees('Crashed', '#chosen');
  });

  it('saves a case that passes under `sneq test`, updates its result and removes it', async () => {
    await open(HOURLY);
    await page.getByLabel('Length').fill('3 hours');
    await sees('120.00', '#chosen');
    await page.getByLabel('Name of the new case').fill('three <b>hours');
    await page.keyboard.press('Enter');
    await sees('three <b>hours', '#cases');
    assert.match(await fixtureText(), /"expect"/);
    assert.equal((await tested(HOURLY)).status, 0);

    const dearer = HOURLY.replace('40', '50');
    await retype(dearer);
    await sees('1 failed');
    assert.equal((await tested(dearer)).status, 1);
    await button('Expect this result').click();
    await sees('1 passed');
    assert.equal((await tested(dearer)).status, 0);

    await button('Remove this case').click();
    await sees('Removed');
    assert.doesNotMatch(await fixtureText(), /three/);
    await button('Undo').click();
    await sees('three <b>hours', '#cases');
  });

  it('puts the chosen time zone in the fixture', async () => {
    await open(HOURLY);
    for (const zone of ['Asia/Tokyo', 'Europe/Oslo']) {
      await page.getByLabel('Time zone').selectOption(zone);
      await sees(zone, '#chosen');
      assert.deepEqual(JSON.parse(await fixtureText()), { timezone: zone });
    }
  });

  it('compares the edits with the pasted script, and keeps a difference as a case', async () => {
    await open(HOURLY);
    await button('Compare').click();
    await sees('Not changed');
    const dearer = HOURLY.replace('40', '50');
    await retype(dearer);
    await sees('1 difference');
    await button('Open as a case').click();
    await button('Keep as a case').click();
    await sees('Saved the case');
    assert.equal((await tested(dearer)).status, 0);
    assert.equal((await tested(HOURLY)).status, 1);
  });

  it('asks about the dates of a dropped CSV, replays it, and keeps nothing of it', async () => {
    await open(HOURLY);
    const dataTransfer = await page.evaluateHandle((text) => {
      const transfer = new DataTransfer();
      transfer.items.add(new File([text], 'bookings.csv'));
      return transfer;
    }, CSV);
    await page.dispatchEvent('.cm-content', 'drop', { dataTransfer });
    await sees('How should the bookings be read?');
    await button('The day comes first').click();
    await sees('200.00 before tax');
    await sees('Zelda <img src=x>');

    await retype(HOURLY.replace('40', '50'));
    await button('Compare').click();
    await sees('2 rows differ');
    await button('Open as a case: line 2').click();
    await sees('3 Apr 2026', '.opened');
    assert.equal(await page.locator('#debug, #keep').count(), 0);
    await button('Open in the form').click();
    await page.getByLabel('Length').fill('7 hours');
    await sees('350.00', '#chosen');
    assert.equal(await page.locator('#save, #panel img').count(), 0);
    const stored = await page.evaluate(() => JSON.stringify([{ ...localStorage }, location.href]));
    assert.doesNotMatch(stored + (await fixtureText()), /Zelda|Yuri/i);
  });

  it('asks which sheet of a workbook to replay', async () => {
    const sheet = (end) => [
      ['User', 'Start', 'End'],
      ['Ada', dateCell('2026-03-04T10:00'), dateCell(`2026-03-04T${end}`)],
    ];
    await open(HOURLY);
    await page.setInputFiles(
      '#export',
      file('b.xlsx', workbook({ March: sheet('11:00'), Draft: sheet('14:00') })),
    );
    await button('Draft').click();
    await sees('160.00 before tax');
  });

  it('says why a file cannot be replayed', async () => {
    await page.setInputFiles('#export', file('b.csv', '%PDF-1.7'));
    await sees('a PDF', '#obstacle');
  });

  it('lets an endless script be cancelled, and goes on', async () => {
    const loops = [...'abcdef'].map((name, depth) => `${'    '.repeat(depth)}for ${name} in xs:`);
    await retype(
      `xs = [${Array(100).fill(1)}]\nn = 0\n${loops.join('\n')}\n${' '.repeat(24)}n = n + 1\nreturn n\n`,
    );
    await sees('Running…', '#activity');
    await button('Cancel').click();
    await sees('Cancelled', '#fault');
    await retype('return 6 * 7');
    await sees('42');
  });

  it('fits a narrow window', async () => {
    await page.setViewportSize({ width: 360, height: 700 });
    assert.equal(await page.evaluate(() => document.documentElement.scrollWidth), 360);
  });
});
