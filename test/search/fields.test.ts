import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { check } from '../../server/src/checker/check';
import { caseWithSettings } from '../../server/src/fixtures/settings';
import { isSameSituation } from '../../server/src/fixtures/smallest';
import { fieldsFor, formInputs } from '../../server/src/search/fields';
import { plain } from '../fixtures/support';
import { corpus, startOf } from './support';

function form(text, fixture = {}) {
  const checked = check(text);
  const start = startOf(checked, fixture);
  const inputs = formInputs(checked, start);
  const withValues = (...settings) => caseWithSettings(start.top, settings);
  return { top: start.top, withValues, fields: (...settings) => fieldsFor(inputs, withValues(...settings)) };
}
const shown = (fields) => fields.map(({ label, value }) => `${label}: ${value}`);

describe('the booking form', () => {
  it('has the inputs that a script reads, also behind a test, and no others', () => {
    const { fields } = form(
      "if reservation['duration'] > 36000 and user_logged_in['email'] != 'a@b.org':\n    return Exception(reservation['purpose'])\nreturn True",
    );
    assert.deepEqual(shown(fields()), [
      'Length: 2 hours',
      'Purpose: ',
      'Signed in (email): user@example.com',
    ]);
  });

  it('has a row for each earlier booking', () => {
    const { fields } = form(readFileSync('examples/upcoming-bookings.sneq', 'utf8'));
    const rows = shown(fields(['site.reservations', '2'], ['site.reservations.1.start', '2027-01-05 09:00']));
    for (const row of ['How many: 2', 'Day and time 1: 2026-12-23 10:00', 'Day and time 2: 2027-01-05 09:00'])
      assert.ok(rows.includes(row), rows.join('\n'));
  });

  it('gives the same case when each field is set to what it shows', () => {
    for (const { title, text, given } of corpus('charges')
      .concat(corpus('rules'))
      .filter((_, index) => index % 4 === 0)) {
      const { top, fields, withValues } = form(text, given);
      const settings = fields()
        .filter(
          ({ path, value, control }) =>
            value !== null &&
            !/_id$|name$|email$/.test(path) &&
            control !== 'count' &&
            !value.startsWith('['),
        )
        .map(({ path, value }) => [path, value]);
      assert.ok(isSameSituation(top, withValues(...settings)), title);
    }
  });
});

describe('a setting', () => {
  const withValues = (...settings) =>
    caseWithSettings(startOf({ kind: 'reservation', actualUsage: false }).top, settings);
  const booking = (...settings) => plain(withValues(...settings).contexts[0].values).reservation;

  it('is read as in a fixture, and text stays text', () => {
    const { start, duration, purpose, units } = booking(
      ['duration', '5h'],
      ['start', 'Saturday 10:00'],
      ['purpose', '007'],
      ['units', '3'],
      ['now', '2027-01-04 09:00'],
    );
    assert.deepEqual([start, duration, purpose, units], ['2027-01-09T10:00:00+00:00', 18000, '007', 3]);
    assert.deepEqual(plain(withValues(['form_values.1.2', '5']).formValues), { 1: { 2: '5' } });
  });

  it('that cannot be used is refused with its cause', () => {
    assert.throws(
      () => withValues(['duration', '5 slots']),
      /^Error: `duration=5 slots` cannot be used: `"5 slots"` is not a length/,
    );
    assert.throws(() => withValues(['user_logged_in.is_moderator', 'yes']), /`true` or `false`/);
  });

  it('with a slip in its key is warned of', () => {
    assert.match(withValues(['duraton', '5h']).problems[0].message, /^`duraton`: .*Did you mean `duration`/);
  });
});
