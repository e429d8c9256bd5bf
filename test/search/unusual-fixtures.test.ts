import assert from 'node:assert/strict';
import { check } from '../../server/src/checker/check';
import { DEFAULT_CONFIG } from '../../server/src/fixtures/config';
import { explore } from '../../server/src/search/explore';
import { cases } from '../fixtures/support';
import { compared, explored } from './support';

const crashIf = (test) => `# sneq: reservation\nif ${test}:\n    return [][0]\nreturn True\n`;
const part = (name) => `datetime.info(dt=reservation['start'])['${name}']`;
const held = "api.reservations.count(user_id=reservation['reserved_for']['user_id'])";
const bookingsIn = ({ findings }) => findings.map(({ message }) => message.split(' crashes')[0]);

describe('a search within `possible`', () => {
  it('starts from the fewest bookings that the site has', () => {
    const fixture = { possible: { 'site.reservations': { min: 4 } } };
    assert.deepEqual(bookingsIn(explored(crashIf(`${held} > 3`), fixture)), [
      'A booking with 4 other bookings by the same person',
    ]);
  });

  for (const timezone of ['Asia/Kolkata', 'America/Toronto']) {
    it(`steps a time by the clock in ${timezone}`, () => {
      const fixture = { timezone, possible: { 'reservation.start': { step: '3 hours' } } };
      const offStep = `${part('minute')} != 0 or ${part('hour')} % 3 != 0`;
      assert.deepEqual(bookingsIn(explored(crashIf(offStep), fixture)), []);
      assert.deepEqual(bookingsIn(explored(crashIf(`${part('hour')} == 3`), fixture)), [
        'A booking at 03:00',
      ]);
    });
  }

  it('keeps to a last end', () => {
    const script = crashIf("reservation['duration'] > 20 * 86400");
    assert.equal(explored(script).findings.length, 1);
    assert.deepEqual(
      bookingsIn(explored(script, { possible: { 'reservation.end': { max: '2027-01-01' } } })),
      [],
    );
  });

  it('does not blame the notice for a listed start', () => {
    const script = crashIf(`datetime.now() < reservation['start'] and ${part('month')} == 2`);
    const [words] = bookingsIn(explored(script, { possible: { 'reservation.start': ['2027-02-01 10:00'] } }));
    assert.doesNotMatch(words, /ahead/);
  });

  it('says so when nothing is possible', () => {
    const fixture = { possible: { 'reservation.start': { max: '2020-01-01' } } };
    assert.match(
      explored(crashIf(`${part('hour')} == 3`), fixture).obstacles.join(),
      /fits the fixture's `possible`/,
    );
  });

  it('leaves out a length that no calendar holds', () => {
    const fixture = { possible: { 'reservation.duration': { max: 1e15 } } };
    assert.deepEqual(bookingsIn(explored(crashIf("reservation['duration'] > 20000"), fixture)), [
      'A booking of 6 hours',
    ]);
  });
});

describe('a search near the ends of the calendar', () => {
  const script = crashIf(
    `datetime.format(dt=datetime.now(), fmt='dddd') != '?' and ${part('month')} != 13 and ${held} == 2 and ${part('hour')} == 3`,
  );
  for (const now of ['0001-01-02 10:00', '9998-12-20 10:00', '9999-12-20 10:00']) {
    it(`finds a fault at ${now}`, () => {
      const [top] = cases({ timezone: 'America/Toronto' }, { kind: 'reservation', now });
      const { findings } = explore(check(script), DEFAULT_CONFIG, [{ top, cases: [] }], { runs: 600 });
      assert.deepEqual(
        findings.map(({ code }) => code),
        ['crash'],
      );
    });
  }
});

describe('a comparison on a list of Actual Usage records', () => {
  it('does not take the first record for the one that differs', () => {
    const script = (line) =>
      `# sneq: invoice actualusage\nif invoice_item_source == 'actualusage' and actualusage['duration'] == 900:\n    ${line}\nreturn {'invoice_items': invoice_items}\n`;
    const actualusage = [600, 900].map((duration) => ({ start: '2026-12-01 10:00', duration }));
    const { differences } = compared(
      script('_ = 0'),
      script('_ = [][0]'),
      { invoice_item_source: 'actualusage', actualusage },
      { runs: 50 },
    );
    assert.equal(differences.length, 1);
    assert.doesNotMatch(differences[0].message, /10 minutes|with no/);
  });
});
