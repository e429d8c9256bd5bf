import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import fc from 'fast-check';
import { parse } from 'jsonc-parser';
import { encode } from '../../server/src/fixtures/encode';
import { smallestFixture } from '../../server/src/fixtures/smallest';
import { matchesPattern } from '../../server/src/platform/libraries/shell-pattern';
import { examplesOf } from '../../server/src/search/texts';
import { priceOf } from '../../server/src/simulation/effects/price';
import { crashOf, simulator } from '../../server/src/simulation/simulate';
import { cases, plain } from '../fixtures/support';
import { corpus, explored } from './support';

const HOURS = "hours = reservation['duration'] / 3600\n";
const rate = (amount) =>
  `return {'rate': ${amount}, 'rate_unit': 'per use', 'rate_basis': 'per reservable'}\n`;
const crashIf = (test) => `# sneq: reservation\nif ${test}:\n    return [][0]\nreturn True\n`;
const written = (format) => `datetime.format(dt=reservation['start'], fmt='${format}')`;
const answer = "util.forms.form_response_value_from_form_id_and_field_id(form_id='f', field_id='level')";
const held = "api.reservations.count(user_id=reservation['reserved_for']['user_id'], start=datetime.now())";
const fixtureOf = ({ examples }) => plain(smallestFixture(examples[0].subject));

describe('a finding', () => {
  for (const [test, words, fixture = {}] of [
    [
      `${written('dddd')} == 'Sunday' and reservation['duration'] >= 21600`,
      'A booking of 6 hours on a Sunday',
    ],
    [`${written('MM-DD')} == '01-31'`, 'A booking on 31 January'],
    [`${written('MMMM')} == 'May'`, 'A booking in May'],
    [`${written('HH:mm')} == '17:45'`, 'A booking at 17:45'],
    ["reservation['duration'] * 7 + 60 == 170160", 'A booking of 6 hours 45 minutes'],
    [
      "reservation['units'] * 3 > 100 and user_logged_in['is_moderator']",
      'A booking for 34 units by a moderator',
    ],
    [
      "datetime.difference(dt1=reservation['start'], dt2=datetime.now(), as_days=True) == 40",
      'A booking made 40 days 1 hour ahead',
    ],
    [
      "util.strings.match(s=reservation['reserved_for']['email'], test='*.edu')",
      "A booking for `'user@example.edu'`",
    ],
    [
      "reservation['reserved_for']['user_id'] != user_logged_in['user_id']",
      'A booking made for someone else',
    ],
    [`${answer} == 'expert'`, "A booking with the answer `'expert'` to `level`"],
    [`${answer} == None`, 'A booking with no answer to `level`', { form_values: { f: { level: 'a' } } }],
    [`${held} == 8`, 'A booking with 7 other bookings by the same person'],
    ['True', 'The sample booking'],
  ]) {
    it(`says "${words}"`, () => {
      const { findings } = explored(crashIf(test), fixture);
      assert.deepEqual(
        findings.map(({ severity, message }) => [
          severity,
          message.split(' crashes on line 3.')[0].replace("The fixture's", 'The sample'),
        ]),
        [['error', words]],
      );
    });
  }

  it('sets only what its fault needs', () => {
    const [finding] = explored(
      crashIf("reservation['units'] > 2 or user_logged_in['bot'] and False"),
    ).findings;
    assert.deepEqual(fixtureOf(finding), {
      timezone: 'UTC',
      now: '2026-12-21 09:00',
      reservation: { units: 3 },
    });
  });

  it('is a warning if the site may not have what it needs, and its entry rules it out', () => {
    const script = crashIf('len(util.reservations.all()) > 1');
    const [{ severity, ruleOut }] = explored(script).findings;
    assert.equal(severity, 'warning');
    assert.deepEqual(explored(script, { possible: { [ruleOut.path]: plain(ruleOut.value) } }).findings, []);
  });

  it('names both lengths of a drop in price', () => {
    const { findings } = explored(`${HOURS}each = 20\nif hours > 4:\n    each = 10\n${rate('hours * each')}`);
    assert.match(
      findings.map(({ message }) => message).join(),
      /^A booking of 5 hours costs 50.00, less than the 80.00 for 4 hours\. [^,]*,[^,]*$/,
    );
  });

  it('can be silenced', () => {
    assert.deepEqual(explored(crashIf('True').replace('[0]', '[0]  # sneq: ignore[crash]')).findings, []);
  });
});

describe('the search', () => {
  for (const [name, test, fixture = {}] of [
    ['in the past', "reservation['start'] < datetime.now()"],
    [
      'whose times disagree',
      "datetime.difference(dt1=reservation['end'], dt2=reservation['start']) != reservation['duration']",
    ],
    [
      'that ends before it starts',
      "reservation['duration'] <= 0",
      { reservation: { start: '2026-12-23 10:00', end: '2026-12-23 11:00' } },
    ],
    [
      'for more units than there are',
      "reservation['units'] > 3",
      {
        site: { resources: [{ reservable_id: 'a', units: 3 }] },
        reservation: { reservable: { reservable_id: 'a' } },
      },
    ],
    [
      'by one person with two emails',
      "user_logged_in['user_id'] == reservation['reserved_for']['user_id'] and user_logged_in['email'] != reservation['reserved_for']['email']",
    ],
    [
      'outside `possible`',
      `reservation['duration'] != 1800 or ${held} > 3`,
      {
        possible: {
          'reservation.duration': ['30 min'],
          'site.reservations': { max: 2 },
          'reservation.reservation_children': false,
        },
      },
    ],
    ['that lacks a resource which the script names', "api.resources.from_id(reservable_id='laser') == None"],
    [
      'with a type that it only guessed',
      "util.dicts.get(d=reservation, path='meta_data.n') != None and reservation['meta_data']['n'] * 2 > 1 and False",
    ],
  ]) {
    it(`tries no booking ${name}`, () =>
      assert.deepEqual(
        explored(crashIf(test), fixture).findings.map(({ message }) => message),
        [],
      ));
  }

  it('lists the lines that no booking reached, and the call in the way', () => {
    const { findings, unreached, obstacles } = explored(
      '# sneq: reservation\n_ = api.users.other(a=1)\nreturn True\n',
    );
    assert.deepEqual([findings, unreached], [[], [3]]);
    assert.match(obstacles.join(), /api\.users\.other/);
  });

  it('ends within its budget on an endless script', () => {
    const loops = [...'abcdef'].map((name, depth) => `${' '.repeat(depth)}for ${name} in h:\n`).join('');
    const { findings, obstacles, runs } = explored(
      `h = [${[...Array(100).keys()]}]\n${loops}      n = 1\nreturn True\n`,
    );
    assert.ok(findings.length === 0 && runs < 5);
    assert.match(obstacles.join(), /slow/);
  });

  it('keeps to the runs that it is given', () =>
    assert.ok(explored(HOURS + rate('hours'), {}, { runs: 20 }).runs <= 20));

  it('makes texts that fit a pattern', () => {
    const patterns = fc
      .array(fc.constantFrom('*', '?', 'a', '-', '[0-9]', '[!a-c]', '[xy]'), { maxLength: 6 })
      .map((parts) => parts.join(''));
    fc.assert(
      fc.property(patterns, (pattern) => examplesOf(pattern).every((text) => matchesPattern(text, pattern))),
      { seed: 1 },
    );
  });

  for (const name of readdirSync('examples').filter((each) => each.endsWith('.sneq'))) {
    it(`finds nothing in ${name}, and reaches every line`, () => {
      const fixture = parse(readFileSync(`examples/${name.replace('.sneq', '.fixture.json')}`, 'utf8'));
      const { findings, unreached } = explored(readFileSync(`examples/${name}`, 'utf8'), fixture);
      assert.deepEqual([findings.map(({ message }) => message), unreached], [[], []]);
    });
  }
});

describe("every finding's fixture", () => {
  const scripts = ['rules', 'charges', 'unseen'].flatMap(corpus).filter(({ sound }) => !sound);

  it('shows its fault when it is read and run', () => {
    let shown = 0;
    const holds = fc.property(fc.constantFrom(...scripts), fc.nat(), ({ text, given }, seed) => {
      const { checked, findings } = explored(text, given, { seed, runs: 300 });
      for (const { code, start, examples } of findings) {
        const [result, longer] = examples.map(({ subject }) => {
          const fixture = encode(smallestFixture(subject), { lineEnd: '\n', indent: ' ' }, '');
          return simulator(checked)(
            cases(fixture, { kind: checked.kind, actualUsage: checked.actualUsage })[0],
          );
        });
        assert.ok(!result.problems.some((problem) => problem.code === 'inconsistent-times'));
        if (code === 'crash') assert.equal(crashOf(result)?.at.start, start);
        else if (code === 'negative-price') assert.ok(priceOf(result).isNegative);
        else if (code === 'price-drop') assert.ok(priceOf(longer).compare(priceOf(result)) < 0);
        else assert.ok(result.problems.some((problem) => problem.code === code));
        shown++;
      }
    });
    fc.assert(holds, { seed: 1, numRuns: Number(process.env.SNEQ_FINDINGS ?? 50), endOnFailure: true });
    assert.ok(shown > 30);
  }).timeout(600_000);
});
