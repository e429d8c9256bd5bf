import assert from 'node:assert/strict';
import { editorFindings, formKeeping } from '../../server/src/workspace/explore-jobs';
import { applyEdits } from '../../server/src/text/span';
import { memoryFiles } from '../../server/src/workspace/memory-files';
import { previewScript } from '../../server/src/workspace/preview';

const path = '/lab/a.sneq';
const NOW = { now: '2027-01-04 09:00' };
const DAY = "datetime.format(dt=reservation['start'], fmt='ddd')";
const perHour = (rate) =>
  `# sneq: rate\nreturn {'rate': ${rate}, 'rate_unit': 'per hour', 'rate_basis': 'per unit'}\n`;
const RATE = perHour(`20 if ${DAY} == 'Sat' else 30`);

const filesWith = (fixture) =>
  memoryFiles(
    fixture ? { '/lab/a.fixture.json': typeof fixture === 'string' ? fixture : JSON.stringify(fixture) } : {},
  );
const changed = (settings, name = 'default') => ({ name, settings: Object.entries(settings) });
const preview = (text, fixture, chosen, more = {}) =>
  previewScript(filesWith(fixture), { path, text, chosen, ...more });
const decoded = (markup) => markup.replace(/&#(\d+);/g, (_, code) => String.fromCharCode(code));
const words = ({ page }) => decoded(page.replace(/<[^>]*>/g, ' ')).replace(/\s+/g, ' ');
const slots = ({ page }) =>
  [...page.matchAll(/data-text="(\d[^"]*)"[^>]*>\s*([^<]*?)\s*</g)].map(([, time, sign]) => [time, sign]);

/** The preview of the case that saving makes. */
function saved(text, fixture, chosen, name = '') {
  const { change, saved } = formKeeping(filesWith(fixture), { path, text, chosen, name });
  return preview(text, applyEdits(change.before ?? '', change.edits), saved);
}

describe('the form in the preview', () => {
  it('runs the changed booking, and says the day and the person of a rate', () => {
    const fixture = { ...NOW, expect: { min_price: 500 } };
    const shown = words(preview(RATE, fixture, changed({ start: 'Saturday 10:00', duration: '5h' })));
    assert.match(shown, /Estimated price 100\.00 .*Time Sat 9 Jan 2027 10:00 to 15:00 .*For Sample User/);
    assert.doesNotMatch(shown, /Not as expected/);
  });

  it('says beside a field what cannot be read, keeps what was typed, and takes the rest', () => {
    const chosen = changed({ 'reservation.duration': '<b>5', 'reservation.units': '3' });
    const output = preview(RATE, NOW, chosen);
    assert.match(words(output), /Length ✗ "<b>5" is not a length.*Estimated price 180\.00/);
    assert.match(output.page, /aria-invalid="true"\s+value="&#60;b&#62;5"/);
    assert.throws(() => saved(RATE, NOW, chosen), /Length: .*is not a length/);
  });

  it('labels every control', () => {
    const { page } = preview(
      `return user_logged_in['is_moderator'] or reservation['purpose'] == ${DAY}`,
      NOW,
    );
    const ids = [...page.matchAll(/<(?:input|select)[^>]*\sid="(field-[^"]*)"/g)].map(([, id]) => id);
    assert.equal(ids.length, 3);
    for (const id of ids) assert.ok(page.includes(`<label for="${id}">`), id);
  });

  it('opens a finding', () => {
    const text = "# sneq: reservation\nreturn 1 / (reservation['units'] - 1) < 5";
    const fixture = { ...NOW, reservation: { units: 4 } };
    const findings = editorFindings(filesWith(fixture), { path, text });
    const { page } = preview(text, fixture, undefined, { findings });
    const booking = JSON.parse(decoded(/data-choice="([^"]*)"/.exec(page)[1]));
    assert.match(words(preview(text, fixture, booking)), /Save as a case Crashed/);
    assert.match(words(saved(text, fixture, booking)), /1 failed/);
  });
});

describe('saving the form as a case', () => {
  const settings = { 'reservation.start': '2027-01-09 23:00', 'reservation.duration': '5h' };

  for (const [title, fixture, name] of [
    ['no fixture', undefined],
    ['a fixture without cases', NOW],
    ['a case with its own zone', { ...NOW, cases: { far: { timezone: 'Asia/Tokyo' } } }, 'far'],
  ])
    it(`keeps the booking and its result, from ${title}`, () => {
      const output = saved(RATE, fixture, changed(settings, name));
      assert.equal(output.chosen.name, 'Sat 9 Jan 2027 23:00, 5 hours');
      assert.match(words(output), /Estimated price 100\.00 .*Time Sat 9 Jan 2027 23:00/);
      assert.doesNotMatch(words(output), /failed|Save as a case/);
      if (name) assert.match(words(output), /Asia\/Tokyo/);
    });

  it('keeps out a value that was left out', () => {
    const text = perHour("5 if 'external_email' in reservation else 7");
    const fixture = { ...NOW, reservation: { external_email: 'a@example.org' } };
    const output = saved(text, fixture, changed({ 'reservation.external_email': 'null' }));
    assert.match(words(output), /Estimated price 14\.00/);
  });

  it('refuses a name that is taken', () => {
    const fixture = { ...NOW, cases: { one: {} } };
    assert.throws(() => saved(RATE, fixture, changed(settings, 'one'), ' one '), /named `one` already/);
  });
});

describe('the picture of the week', () => {
  it('has the price of each hour, from today', () => {
    const signs = new Map(slots(preview(RATE, NOW)));
    assert.equal(signs.size, 168);
    const times = ['2027-01-04 00:00', '2027-01-08 23:00', '2027-01-09 00:00', '2027-01-10 23:00'];
    assert.deepEqual(
      times.map((time) => signs.get(time)),
      ['60.00', '60.00', '40.00', '60.00'],
    );
  });

  it('tells the reasons apart by letter', () => {
    const text = `if ${DAY} == 'Sat':\n    return Exception('Cleaning')\nif ${DAY} == 'Sun':\n    return Exception('Closed')\nreturn True`;
    const output = preview(text, NOW);
    assert.match(words(output), /✓ Allowed line 5 ✗ A Blocked: Cleaning\.? line 2 ✗ B Blocked: Closed/);
    assert.deepEqual(
      slots(output)
        .slice(4, 7)
        .map(([, sign]) => sign),
      ['✓', '✗ A', '✗ B'],
    );
  });

  it('names the other script that blocks an hour', () => {
    const files = memoryFiles({
      '/lab/a.fixture.json': JSON.stringify({ ...NOW, other_scripts: ['b.sneq'] }),
      '/lab/b.sneq': `if ${DAY} == 'Sun':\n    return Exception('Closed')\nreturn True`,
    });
    const output = previewScript(files, { path, text: '# sneq: reservation\nreturn True' });
    assert.match(words(output), /✓ Allowed ✗ Blocked by b\.sneq: Closed/);
  });

  it('is drawn only for a script that reads the start, and within its steps', () => {
    assert.deepEqual(slots(preview(perHour(9), NOW)), []);
    const hurried = previewScript(filesWith(NOW), { path, text: RATE }, 100_000);
    assert.match(words(hurried), /too slow to run for every hour/);
  });
});
