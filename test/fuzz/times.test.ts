import assert from 'node:assert/strict';
import { caseWithSettings } from '../../server/src/fixtures/settings';
import { momentAsWritten } from '../../server/src/fixtures/smallest';
import { valueAt } from '../../server/src/fixtures/path';
import { lengthText, readLength } from '../../server/src/fixtures/time-text/length';
import { readMoment } from '../../server/src/fixtures/time-text/moment';
import { readTimeOfDay } from '../../server/src/fixtures/time-text/time-of-day';
import { zoneNamed } from '../../server/src/platform/zones/database';
import { orUnusable, Unusable } from '../../server/src/text/unusable';
import { DateTime } from '../../server/src/values/datetime';
import { cases } from '../fixtures/support';
import { assertReadable, fuzz, type Dice } from './fuzz';

const ZONES = ['UTC', 'America/Toronto', 'Asia/Kathmandu', 'Australia/Lord_Howe', 'Pacific/Apia'].map(
  zoneNamed,
);
const [FIRST, LAST] = [Date.parse('0001-01-03T00:00Z'), Date.parse('9999-12-29T00:00Z')];
const COUNTS = '0 1 2 09 12 13 24 31 60 1.5 1,5 .5 2026 0000 9999 999999 999999999999999 ٣'.split(' ');
const UNITS = 'w days d hours h min m s months'.split(' ');
const DAYS = [
  ...'2026-03-08 2026-11-01 2011-12-30 0000-01-01 0001-01-01 9999-12-31 2026-02-30 2026-13-99'.split(' '),
  ...'25/03/2026 3.4.26 20260302 today tomorrow yesterday Saturday 1-Mar-26 99999999999999999999'.split(' '),
  ...['next Monday', 'last Fri', 'March 3rd, 2026', 'Tue 99 May 0000', 'in 999999 weeks', '999999 weeks ago'],
];
const CLOCKS = '0:00 01:30 2:30 24:00 23:59:59.9999 25:61 9am 12p.m. noon 9h 9h30 9.30'.split(' ');
const OFFSETS = 'Z UTC EDT ET +14:00 -12 +0545 GMT+1 (EST)'.split(' ');
const ANY_WORD = [
  ...COUNTS,
  ...UNITS,
  ...DAYS,
  ...CLOCKS,
  ...OFFSETS,
  ...'in ago now P T : - , ( \u200b'.split(' '),
];

function length(dice: Dice) {
  return Array.from({ length: 1 + dice.below(2) }, () => `${dice.pick(COUNTS)} ${dice.pick(UNITS)}`).join(
    ' ',
  );
}

function writing(dice: Dice) {
  const joined = (words: string[]) => words.join(dice.pick([' ', ' ', '', 'T', ', ']));
  return dice.pick([
    () => length(dice),
    () => dice.pick([`in ${length(dice)}`, `${length(dice)} ago`]),
    () => joined([DAYS, CLOCKS, OFFSETS].slice(0, 1 + dice.below(3)).map((words) => dice.pick(words))),
    () => joined(Array.from({ length: dice.below(6) }, () => dice.pick(ANY_WORD))),
  ])();
}

function instant(dice: Dice) {
  const inRepeatedHour = Date.parse('2026-11-01T05:00Z') + dice.below(120) * 60_000;
  return dice.pick([FIRST, LAST, FIRST + dice.below(LAST - FIRST), dice.below(4e7) * 60_000, inRepeatedHour]);
}

function several<Item>(make: (dice: Dice) => Item) {
  return (dice: Dice) => Array.from({ length: 20 }, () => make(dice));
}

function assertReadsBack(moment: DateTime) {
  const text = momentAsWritten(moment);
  assert.equal(Number(readMoment(text, { zone: moment.zone })), moment.toMillis(), text);
}

describe('fuzzed times and lengths', () => {
  fuzz(
    'any text is read or refused in words',
    several((dice) => ({ text: writing(dice), zone: dice.below(ZONES.length), now: instant(dice) })),
    (inputs) => {
      for (const { text, zone, now } of inputs) {
        const moment = readMoment(text, { zone: ZONES[zone], now: () => new DateTime(now, ZONES[zone]) });
        for (const result of [moment, readLength(text), readTimeOfDay(text)])
          if (typeof result === 'string') assertReadable(result, text);
        if (typeof moment !== 'string') assertReadsBack(moment);
      }
    },
  );

  fuzz(
    'a time that is written out reads back',
    several((dice) => [instant(dice), dice.below(ZONES.length)]),
    (inputs) => inputs.forEach(([at, zone]) => assertReadsBack(new DateTime(at, ZONES[zone]))),
  );

  fuzz(
    'a length that is written out reads back',
    several((dice) => dice.below(10 ** dice.below(8)) * dice.pick([1, 60, 3600, 86_400])),
    (lengths) =>
      lengths.forEach((each) => assert.equal(readLength(lengthText(each)).toString(), String(each))),
  );

  it('refuses a very long run of any word', () => {
    for (const word of ['1', '1:', '1,', '1 ', 'a', ' ', '1h', 'in ']) {
      const text = `${word.repeat(200_000)}!`;
      for (const result of [readMoment(text, { zone: ZONES[0] }), readLength(text), readTimeOfDay(text)])
        assert.equal(typeof result, 'string');
    }
  });
});

const PATHS = [
  ...'now start end duration units purpose created cancelled reservable reserved_for seed expect'.split(' '),
  ...'reservation reservable.tags reservable.tags.2 reservation_children reservation_children[1].units'.split(
    ' ',
  ),
  ...'site site.reservations site.reservations.0.start site.usergroups.staff site.resources.0.name'.split(
    ' ',
  ),
  ...'form_values form_values.a form_values.a.b user_logged_in.email script.x stubs stubs.a.b'.split(' '),
  ...'actualusage actualusage.records actualusage.duration invoice_item_source invoice_items'.split(' '),
  ...'invoice_items.0.units approvers approvers.1 previous_reservation.start __proto__ constructor'.split(
    ' ',
  ),
];
const VALUES = [
  ...'null True false -1 0 3 201 1e9 0.0001 007 [] {} [{}] [1] [null] ["a"] {"a":1} [ { " \\'.split(' '),
  ...['', 'actualusage', '{"start":"9999-12-31 23:00"}', '[], "units": 2'],
];

function setting(dice: Dice): [string, string] {
  const path = dice.pick(PATHS) + dice.pick(['', '', '', '', '', '', '.0', '.x', '.', '[999]']);
  return [path, dice.below(3) === 0 ? writing(dice) : dice.pick(VALUES)];
}

describe('fuzzed settings', () => {
  const baseOf = (kind) => cases({}, { kind, actualUsage: kind === 'invoice', now: '2026-12-21 09:00' })[0];

  fuzz(
    'any path and text make a case, or are refused in words',
    several((dice) => ({
      kind: dice.pick(['reservation', 'rate', 'invoice', 'approver', 'form', 'plain']),
      settings: Array.from({ length: 1 + dice.below(2) }, () => setting(dice)),
    })),
    (inputs) => {
      for (const { kind, settings } of inputs) {
        const result = orUnusable(() => caseWithSettings(baseOf(kind), settings).site());
        if (result instanceof Unusable) assertReadable(result.message, settings.join());
      }
    },
  );

  it('refuses what follows a value', () =>
    assert.throws(() => caseWithSettings(baseOf('rate'), [['reservable.tags', '[], "units": 2']]), Unusable));

  fuzz(
    'text stays as it was typed',
    (dice) => setting(dice)[1],
    (text) => {
      if (text === 'null') return;
      const { written } = caseWithSettings(baseOf('rate'), [['purpose', text]]);
      assert.equal(valueAt(written, ['reservation', 'purpose']), text);
    },
  );
});
